import type { Chart } from "../chart/chart";
import { glide } from "./glide";
import { outlinesOf } from "./outlines";

/**
 * Notes how a chart looks just before it goes. The function that it returns has the next chart in the element
 * start from that picture, if that chart animates.
 */
export function handOver(chart: Chart): (next: Chart) => void {
  const outlines =
    chart.scene?.animates && chart.transitionDuration ? outlinesOf(chart) : undefined;
  return (next) => {
    if (outlines?.size && next.scene?.animates && next.transitionDuration) glide(next, outlines);
  };
}
