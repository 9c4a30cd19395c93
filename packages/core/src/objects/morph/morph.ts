import { RamifyError } from "../../base/faults/ramify-error";
import { quote } from "../../base/faults/wording";
import { Chart } from "../chart/chart";
import { carrySettings } from "./carry-settings";
import { handOver } from "./hand-over";
import { Scene } from "../scene/scene";

/**
 * Replaces a chart by one of another class in the same element, and returns that. The data, the colours, the
 * selection, the search, the view and the settings that both classes have are carried over, and the old chart is disposed.
 * Under `themes.animated`, each node moves to its new shape.
 */
export function morph<Next extends Chart>(chart: Chart, type: new () => Next): Next {
  const host = chart instanceof Chart && !chart.isDisposed() && chart.ownScene?.host;
  if (!host)
    throw new RamifyError(
      "no-container",
      `morph was given ${quote(chart)}. Expected a live chart that create() put in an element.`,
    );
  const next =
    typeof type === "function" && type.prototype instanceof Chart ? new type() : undefined;
  if (!next)
    throw new RamifyError(
      "unknown-type",
      `The class is ${quote(type)}. Expected a chart's class, such as Sunburst.`,
    );

  const { viewState } = chart;
  const startFromOld = handOver(chart);
  const successor = host.successor?.() ?? host;
  next.pipeline.succeed(chart.pipeline);
  carrySettings(chart, next);
  chart.pipeline.itemView.selection.link?.replace(chart, next);
  chart.dispose();
  new Scene(successor, next);
  next.viewState = viewState;
  startFromOld(next);
  return next;
}
