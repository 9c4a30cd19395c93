import type { Chart } from "../chart/chart";
import type { ChartTarget } from "../chart/mount";
import { typeIn } from "../entity/config";
import { findType } from "../entity/registry";
import { rootTypeOf, undrawable } from "../entity/root-type";
import { isObject } from "../../base/faults/wording";
import { handOver } from "../morph/hand-over";
import { reconfigure } from "./reconfigure";

/**
 * Keeps the chart in a container true to the latest of a series of whole configs. It imports no class, so that a
 * wrapper that is only given functions brings no object model.
 */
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
      this.chart = open(config, this.container);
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

function open(config: object, container: ChartTarget): Chart {
  const type = rootTypeOf(config);
  const chart = new (findType(type, "type"))() as Chart;
  if (!chart.openIn) throw undrawable(type, "type");
  chart.openIn(container, config);
  return chart;
}
