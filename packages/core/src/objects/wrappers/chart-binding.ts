import type { Chart } from "../chart/chart";
import { createFromConfig, type ChartTarget } from "../chart/create";
import { typeIn } from "../entity/config";
import type { TypedConfig } from "../entity/setting-types";
import { isObject } from "../../base/faults/wording";
import { reconfigure } from "./reconfigure";
import { handOver } from "../morph/hand-over";

/** Keeps the chart in a container true to the latest of a series of whole configs. */
export class ChartBinding {
  chart?: Chart;
  /** The config that the chart is known to match. */
  private applied?: object;
  /** The view of the last chart, which the next one opens. */
  private view?: unknown;
  /** The `viewState` of the last config. It wins over the user's view only when it is new. */
  private givenView?: string;

  constructor(private readonly container: ChartTarget) {}

  /** Changes the chart in place. Only another `type` makes a new one, which takes over the view and the shapes. */
  update(config: object): Chart {
    const { chart, applied } = this;
    // A config that throws halfway leaves the chart matching none, so the next one starts afresh.
    this.applied = undefined;
    const givenView = JSON.stringify(isObject(config) ? config.viewState : undefined);
    if (chart && !chart.isDisposed() && applied && typeIn(applied) === typeIn(config)) {
      reconfigure(chart, applied, config, []);
    } else {
      const startFromOld = chart && !chart.isDisposed() ? handOver(chart) : undefined;
      this.dispose();
      this.chart = createFromConfig(config as TypedConfig, this.container);
      if (this.view && (!givenView || givenView === this.givenView))
        Reflect.set(this.chart, "viewState", this.view);
      if (chart) this.chart!.pipeline.itemView.query = chart.pipeline.itemView.query;
      startFromOld?.(this.chart!);
    }
    this.applied = config;
    this.givenView = givenView;
    return this.chart!;
  }

  /** Disposes the chart. A later `update` draws one with the same view. */
  dispose(): void {
    const { chart } = this;
    // Until its data comes, a chart has no view but the one that it was handed.
    if (chart && !chart.isDisposed() && !chart.pipeline.isEmpty)
      this.view = Reflect.get(chart, "viewState");
    chart?.dispose();
    this.chart = undefined;
  }
}
