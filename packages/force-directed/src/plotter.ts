import type { Box, Size, Sprite, TreeItem } from "@ramify/core";
import { group, Plotter, Zoom, type Mark, type Navigator } from "@ramify/core/internal";
import { GraphNavigator } from "./navigator";
import { ForceDirectedSeries } from "./series";
import type { ForceDirectedTree } from "./force-directed-tree";
import type { GraphModeler } from "./graph-modeler";

/** One of `count` equal strips along the plot's longer side. */
function strip({ width, height }: Size, index: number, count: number): Box {
  return width >= height
    ? { x: (width * index) / count, y: 0, width: width / count, height }
    : { x: 0, y: (height * index) / count, width, height: height / count };
}

/** Gives each series its strip of the plot, and zooms them together. */
export class ForcePlotter extends Plotter {
  declare readonly chart: ForceDirectedTree;

  readonly zoom: Zoom;
  private readonly walker: GraphNavigator;

  constructor(chart: ForceDirectedTree) {
    super(chart);
    this.zoom = new Zoom<TreeItem>(chart, (item) => {
      const { cast, component } = item.owner as GraphModeler;
      const place = cast.placeOf(item);
      return place && component.positionOf(place);
    });
    this.walker = new GraphNavigator(chart, () => this.shownSeries.map(({ modeler }) => modeler));
  }

  drawPlot(size: Size): Mark {
    const drawn = this.shownSeries.filter((series) => series.modeler.tree.items.length);
    for (const series of this.shownSeries)
      series.arrangeIn(strip(size, Math.max(0, drawn.indexOf(series)), drawn.length || 1));
    const transform = this.zoom.update(size);
    const { emphasis } = this.chart.modeler.itemView;
    return this.zoom.frame(
      group(
        this.chart.series.entries.map((series) => series.drawZoomed(transform, size, emphasis)),
      ),
    );
  }

  override statusText(): string | undefined {
    const progress = this.chart.series.entries
      .map(({ arrangement }) => arrangement.progress)
      .find((each) => each !== undefined);
    return (
      super.statusText() ??
      (progress === undefined
        ? undefined
        : `${this.chart.translate("Loading…")} ${10 * Math.floor(progress * 10)}%`)
    );
  }

  override get navigator(): Navigator {
    return this.walker;
  }

  override controls(): readonly Sprite[] {
    return this.zoom.controls();
  }

  override handleHit(path: readonly Sprite[]): void {
    this.zoom.handleHit(path);
  }

  override dispose(): void {
    this.zoom.dispose();
    super.dispose();
  }

  private get shownSeries(): ForceDirectedSeries[] {
    return this.chart.series.entries.filter((series) => series.isDrawable);
  }
}
