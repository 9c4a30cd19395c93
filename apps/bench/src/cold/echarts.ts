import { TooltipComponent } from "echarts/components";
import { init, use } from "echarts/core";
import { CanvasRenderer } from "echarts/renderers";

/** Draws with only the parts of ECharts that one kind of chart needs. */
export function drawWith(
  kind: Parameters<typeof use>[0],
  element: HTMLElement,
  option: Record<string, unknown>,
): Promise<unknown> {
  use(kind);
  use([TooltipComponent, CanvasRenderer]);
  return new Promise((resolve) => {
    const chart = init(element);
    chart.on("finished", () => resolve(chart));
    chart.setOption(option);
  });
}
