import {
  createFromConfig,
  HeadlessHost,
  RamifyError,
  type Chart,
  type Config,
  type TypedConfig,
} from "@ramify/core";
import { quote } from "@ramify/core/internal";

export interface RenderOptions {
  /** Pixels. Default 800. */
  width?: number;
  /** Pixels. Default 600. */
  height?: number;
  /** Whether the chart reads from right to left. Default `false`. */
  rtl?: boolean;
}

/** Draws a config with no DOM, and resolves to a standalone SVG. Equal input gives equal bytes. */
export function renderToSVG<Root extends Chart>(
  config: { type: { new (): Root; readonly typeName?: string } } & NoInfer<Config<Root>>,
  options?: RenderOptions,
): Promise<string>;
export function renderToSVG(config: TypedConfig, options?: RenderOptions): Promise<string>;
export async function renderToSVG(
  config: object,
  { width = 800, height = 600, rtl = false }: RenderOptions = {},
): Promise<string> {
  // A chart with no size waits to be shown, which here would be for ever.
  if (![width, height].every((length) => Number.isFinite(length) && length > 0)) {
    const size = `${quote(width)} by ${quote(height)}`;
    throw new RamifyError("no-size", `The size is ${size}. Expected numbers above 0.`);
  }
  const chart = createFromConfig(
    config as { type: string },
    new HeadlessHost({ width, height, rtl }),
  );
  try {
    // The rejection tells the caller, so the console need not.
    chart.events.on("error", () => {});
    await chart.whenReady();
    return chart.toSVG();
  } finally {
    chart.dispose();
  }
}
