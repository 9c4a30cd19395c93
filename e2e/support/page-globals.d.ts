import type * as Charts from "@ramify/charts";

/** What code in `page.evaluate` finds on a test page. */
declare global {
  var Ramify: typeof Charts;
  /** The chart that `stage.draw` or a gallery example made. */
  var chart: Charts.TreeMap;
  /** Every chart of a gallery example. */
  var charts: Charts.Chart[];
}
