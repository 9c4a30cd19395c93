"use client";

import type { Chart, Config, ItemEventFields } from "@ramify/core";
import { ChartBinding, type ItemOf } from "@ramify/core/internal";
import {
  createElement,
  Fragment,
  useEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import type { NamedColumns, Typed } from "./typed-rows";
import { useSelection } from "./use-selection";
import { useTooltip } from "./use-tooltip";

/** Any other prop, such as `style` or `className`, goes to the chart's `<div>`. */
export interface RamifyChartProps<
  Type extends Chart = Chart,
  Data = unknown,
  Named extends string = never,
> extends Omit<HTMLAttributes<HTMLDivElement>, "children" | "dangerouslySetInnerHTML"> {
  /** The chart's class, or a name that `register` made known. Default: the config's `type`. */
  type?: { new (): Type; readonly typeName?: string } | string;
  /** The whole config. A key that a later one leaves out goes back to its default. */
  config?: NoInfer<Config<Typed<Type, Data, Named>>> & NamedColumns<Named>;
  /** The rows, in place of the config's. They are read again when this is another array. */
  data?: Data;
  /**
   * What `renderToSVG` gave for this chart. It is in the server's HTML, and shows until the chart has drawn.
   * It goes into the page as markup. Only its first value counts.
   */
  initialSVG?: string;
  /** Receives the live chart, and `null` when it goes. */
  chartRef?: NoInfer<Ref<Type> | Ref<Typed<Type, Data, Named>>>;
  /** The ids of the selected items. With it, only a change of this prop changes the selection. */
  selection?: readonly string[];
  /** Called when the user, or a linked chart, asks for another selection. */
  onSelectionChange?: NoInfer<
    (selection: string[], dataItems: ItemOf<Typed<Type, Data, Named>>[]) => void
  >;
  /** Hears the chart's `itemhit`. */
  onItemHit?: NoInfer<(event: ItemEventFields<ItemOf<Typed<Type, Data, Named>>>) => void>;
  /** Renders the tooltip of a node or a link. */
  tooltip?: NoInfer<(dataItem: ItemOf<Typed<Type, Data, Named>>) => ReactNode>;
}

/** A chart that follows its props and keeps its view. On a server it renders a `<div>` with its `initialSVG`. */
export function RamifyChart<
  Type extends Chart = Chart,
  Data = unknown,
  Named extends string = never,
>(props: RamifyChartProps<Type, Data, Named>): ReactElement {
  const {
    type,
    config,
    data,
    initialSVG,
    chartRef,
    selection,
    onSelectionChange,
    onItemHit,
    tooltip,
    ...attributes
  } = props as unknown as RamifyChartProps;
  const container = useRef<HTMLDivElement>(null);
  const binding = useRef<ChartBinding>(undefined);
  const [chart, setChart] = useState<Chart>();
  // It never changes, or React would empty the `<div>` with the chart in it.
  const [markup] = useState(initialSVG ? () => ({ __html: filling(initialSVG) }) : undefined);

  useEffect(() => () => binding.current?.dispose(), []);
  useEffect(() => {
    binding.current ??= new ChartBinding(container.current!);
    setChart(
      binding.current.update({ ...config, ...(type && { type }), ...(data != null && { data }) }),
    );
  }, [type, config, data]);

  const chartType = type ?? config?.type;
  useEffect(() => attach(chartRef, binding.current?.chart), [chartRef, chartType]);
  useEffect(() => onItemHit && chart?.events.on("itemhit", onItemHit), [chart, onItemHit]);
  useSelection(chart, selection, onSelectionChange);
  const portal = useTooltip(chart, tooltip);

  const div = createElement("div", {
    ...attributes,
    ref: container,
    dangerouslySetInnerHTML: markup,
  });
  return createElement(Fragment, null, div, portal);
}

/** An SVG that scales to its element, whose size a server cannot know. */
function filling(svg: string): string {
  return svg.replace(
    /^(<svg[^>]*?) width="[^"]*" height="[^"]*"/,
    '$1 width="100%" height="100%" display="block"',
  );
}

/** Fills a ref as React does, and returns what empties it. */
function attach<T>(ref: Ref<T> | undefined, value: T | undefined): (() => void) | undefined {
  if (typeof ref === "function") {
    const cleanUp = ref(value!);
    return typeof cleanUp === "function" ? cleanUp : () => void ref(null);
  }
  if (!ref) return undefined;
  ref.current = value!;
  return () => void (ref.current = null);
}
