import { DataItem } from "../../model/rows/data-item";
import type { Size } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import type { Sprite } from "../sprites/sprite";
import type { Navigator } from "../../pipeline/navigator";
import type { Plot } from "../chart/plot";
import type { LegacyChart as Chart } from "./legacy";

/** Draws a chart's model in its plot. Each kind of chart has its own. */
export abstract class Plotter {
  readonly plot: Plot;

  constructor(readonly chart: Chart) {
    this.plot = chart.plotArea;
  }

  /** The picture of the data, in the plot's pixels. */
  abstract drawPlot(size: Size): Mark | undefined;

  get navigator(): Navigator | undefined {
    return undefined;
  }

  /** The items that have a shape in the last picture, the lowest first. */
  get drawnItems(): readonly DataItem[] {
    return [];
  }

  /** Buttons that float over the picture, placed by their `align` and `valign`. */
  controls(): readonly Sprite[] {
    return [];
  }

  /** What the plot says in place of a picture, or over it. */
  statusText(): string | undefined {
    const { chart } = this;
    if (chart.modeler.isLoading) return chart.translate("Loading…");
    return (
      chart.modeler.failure?.message ??
      (chart.modeler.isEmpty ? chart.translate("No data") : undefined)
    );
  }

  /** Hears of each sprite in the plot that changed. */
  plotTouched(_source: Sprite): void {}

  /** Gives the built-in answer to a click on the first sprite of `path`. */
  handleHit(_path: readonly Sprite[]): void {}

  dispose(): void {}
}
