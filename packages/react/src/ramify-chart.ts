"use client";

import type { Chart, Config } from "@ramify/core";
import { ChartBinding } from "@ramify/core/internal";
import {
  createElement,
  useEffect,
  useRef,
  type HTMLAttributes,
  type ReactElement,
  type Ref,
} from "react";

/** Any other prop, such as `style` or `className`, goes to the chart's `<div>`. */
export interface RamifyChartProps<Type extends Chart = Chart> extends Omit<
  HTMLAttributes<HTMLDivElement>,
  "children" | "dangerouslySetInnerHTML"
> {
  /** The chart's class, or a name that `register` made known. Default: the config's `type`. */
  type?: (new () => Type) | string;
  /** The whole config. A key that a later one leaves out goes back to its default. */
  config?: NoInfer<Config<Type>>;
  /** The rows, in place of the config's. They are read again when this is another array. */
  data?: unknown;
  /** Receives the live chart, and `null` when it goes. */
  chartRef?: Ref<NoInfer<Type>>;
}

/** A chart that follows its props and keeps its view. On a server it renders an empty `<div>`. */
export function RamifyChart<Type extends Chart = Chart>({
  type,
  config,
  data,
  chartRef,
  ...attributes
}: RamifyChartProps<Type>): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const binding = useRef<ChartBinding>(undefined);

  useEffect(() => () => binding.current?.dispose(), []);

  useEffect(() => {
    binding.current ??= new ChartBinding(container.current!);
    binding.current.update({ ...config, ...(type && { type }), ...(data != null && { data }) });
  }, [type, config, data]);

  const chartType = type ?? config?.type;
  useEffect(() => attach(chartRef, binding.current?.chart as Type), [chartRef, chartType]);

  return createElement("div", { ...attributes, ref: container });
}

/** Fills a ref as React does, and returns what empties it. */
function attach<T>(ref: Ref<T> | undefined, value: T): (() => void) | undefined {
  if (typeof ref === "function") {
    const cleanUp = ref(value);
    return typeof cleanUp === "function" ? cleanUp : () => void ref(null);
  }
  if (!ref) return undefined;
  ref.current = value;
  return () => void (ref.current = null);
}
