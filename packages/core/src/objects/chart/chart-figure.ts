import type { Sprite } from "../sprites/sprite";
import type { Chart } from "./chart";
import { ComponentFigure } from "./component-figure";

/** A chart goes by its title, and leaves clicks to its plotter. */
export class ChartFigure extends ComponentFigure {
  declare readonly sprite: Chart;

  override get readerName(): string {
    return (
      (!this.sprite.readerTitle && this.sprite.titles.getIndex(0)?.currentText) || super.readerName
    );
  }

  override handleHit(path: readonly Sprite[]): void {
    this.sprite.plotter.handleHit(path);
  }
}
