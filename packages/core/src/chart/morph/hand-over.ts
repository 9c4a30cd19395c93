import { NO_BOX } from "../../base/geometry/box";
import type { Chart } from "../chart";
import { outlineMark, outlinesOf } from "./outlines";
import { group } from "../../output/marks/mark";

/**
 * Notes how a chart looks just before it goes. The function that it returns has the next chart in the element
 * start from that picture, if that chart animates. The code for the movement is loaded only then.
 */
export function handOver(chart: Chart): (next: Chart) => void {
  const outlines =
    chart.scene?.animates && chart.transitionDuration ? outlinesOf(chart) : undefined;
  return (next) => {
    const { scene } = next;
    const { plot } = next.plotter;
    if (!outlines?.size || !scene?.animates || !next.transitionDuration) return;
    plot.disguise = () => {
      const origin = plot.figure.toGlobal(NO_BOX);
      return group([...outlines.values()].map((outline) => outlineMark(outline, origin)));
    };
    const unmask = (): void => void (plot.disguise = undefined);
    scene.hold(
      import("./glide")
        .then(({ glide }) => glide(next, outlines), unmask)
        .then(() => plot.figure.touch("paint", plot)),
    );
  };
}
