"use client";

import type { Chart, Config, DrawTarget, ItemEventFields } from "@ramify/core";
import type { ItemOf } from "@ramify/core/internal";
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
import type { Binding, Handle } from "./binding";
import { bindClass } from "./class-binding";
import { FunctionBinding, isDrawFunction } from "./function-binding";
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

type DrawFunction = (target: DrawTarget, options: never) => object;

/** The items that the options of a function are about. */
type ItemIn<Draw extends DrawFunction> = Parameters<Draw>[1] extends {
  onHover?: (item: infer Item) => void;
}
  ? NonNullable<Item>
  : never;

/** The props of a chart that a function draws. Each means what it does for a class. */
export interface RamifyFunctionProps<Draw extends DrawFunction> extends Omit<
  RamifyChartProps,
  "type" | "config" | "data" | "chartRef" | "onSelectionChange" | "onItemHit" | "tooltip"
> {
  /** A function such as `drawTreemap`, or `drawTreemap<Sale>` to have the rows checked. */
  type: Draw;
  /** The function's options. */
  config?: NoInfer<Partial<Parameters<Draw>[1]>>;
  data?: NoInfer<Parameters<Draw>[1]["data"]>;
  chartRef?: NoInfer<Ref<ReturnType<Draw>>>;
  onSelectionChange?: NoInfer<(selection: string[], dataItems: ItemIn<Draw>[]) => void>;
  onItemHit?: NoInfer<(event: ItemEventFields<ItemIn<Draw>>) => void>;
  tooltip?: NoInfer<(dataItem: ItemIn<Draw>) => ReactNode>;
}

/** A chart that follows its props and keeps its view. On a server it renders a `<div>` with its `initialSVG`. */
export function RamifyChart<Draw extends DrawFunction>(
  props: RamifyFunctionProps<Draw>,
): ReactElement;
export function RamifyChart<
  Type extends Chart = Chart,
  Data = unknown,
  Named extends string = never,
>(props: RamifyChartProps<Type, Data, Named>): ReactElement;
export function RamifyChart(props: object): ReactElement {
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
  } = props as RamifyChartProps;
  const container = useRef<HTMLDivElement>(null);
  const binding = useRef<Binding>(undefined);
  const [chart, setChart] = useState<Handle>();
  // It never changes, or React would empty the `<div>` with the chart in it.
  const [markup] = useState(initialSVG ? () => ({ __html: filling(initialSVG) }) : undefined);

  const chartType = type ?? config?.type;
  const isFunction = isDrawFunction(chartType);
  useEffect(() => {
    const element = container.current!;
    if (!binding.current || isFunction !== binding.current instanceof FunctionBinding)
      binding.current = isFunction ? new FunctionBinding(element) : bindClass(element);
    return () => binding.current!.dispose();
  }, [isFunction]);
  useEffect(() => {
    binding.current!.update({ ...config, ...(type && { type }), ...(data != null && { data }) });
    setChart(binding.current!.handle);
  }, [type, config, data]);

  useEffect(
    () => attach(chartRef as Ref<object>, binding.current!.handle?.live),
    [chartRef, chartType],
  );
  useEffect(() => onItemHit && chart?.on("itemhit", onItemHit), [chart, onItemHit]);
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
