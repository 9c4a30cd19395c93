import { TreeMap } from "@ramify/charts";
import type { Chart } from "@ramify/core";
import type { Job } from "./draw";

/**
 * Absolute paths share their first folders, which would fill a treemap as one tile. A file cannot be
 * clicked, so the job is made to start at the folder where the paths part.
 */
export async function openLoneBranch(chart: Chart, { config }: Job): Promise<void> {
  if (!(chart instanceof TreeMap) || config.viewState || config.maxLevels) return;
  let [siblings, depth] = [chart.dataItems, 0];
  for (; siblings.length === 1 && siblings[0]!.children.length; depth++)
    siblings = siblings[0]!.children;
  if (depth < 2) return;
  chart.drillTo(siblings[0]!.parent);
  config.viewState = chart.viewState;
  // A web page is made from the config, and so keeps its button.
  chart.zoomOutButton.disabled = true;
  await chart.whenReady();
}
