import type { LayoutNode, Size } from "@ramify/core";
import { group, looseLabels, ShapePlotter, toPixels, type Mark } from "@ramify/core/internal";
import { layoutSlices, type Sector, type SunburstOptions } from "./layout";
import { drawCuts, drawOutsideLabels, takesLeader } from "./surround";
import type { Sunburst } from "./sunburst";

/** A ring is at least as thick as this many lines are tall. */
const LINES_ACROSS = 2;

/** Lays the rings out, and draws what stands around the wheel. */
export class SlicePlotter extends ShapePlotter<Sector> {
  declare readonly chart: Sunburst;

  /** Those of the last layout. */
  options?: SunburstOptions;
  private cuts: Sector[] = [];

  protected override trimmings(
    size: Size,
    labelsOf: (node: LayoutNode<Sector>) => readonly Mark[],
  ): Mark | undefined {
    const { chart } = this;
    const { nodes } = this.viewLayout;
    if (!nodes.length) return undefined;
    const cuts = drawCuts(this.cuts, chart.solidSurface);
    if (!chart.outsideLabels) return cuts;
    const unnamed = nodes
      .filter(takesLeader)
      .filter((node) => node.depth && !node.isOpen && !labelsOf(node).length);
    const withLabel = looseLabels((item) => chart.modeler.seriesOf(item));
    const rim = nodes.at(-1)!.geometry!.radius;
    return group([cuts, drawOutsideLabels(unnamed, withLabel, rim, size, chart.solidSurface)]);
  }

  arrange(root: LayoutNode<Sector>, { width, height }: Size): void {
    const { chart } = this;
    const radius = Math.max(0, toPixels(chart.radius, Math.min(width, height) / 2));
    this.options = {
      x: width / 2,
      y: height / 2,
      radius,
      innerRadius: toPixels(chart.innerRadius, radius),
      startAngle: chart.startAngle,
      endAngle: chart.endAngle,
      hasCenter: this.drawsCurrent,
      leastThickness: chart.askedValue("maxLevels")
        ? 0
        : LINES_ACROSS * this.labelHeight(root.item.level + 1),
      thicknessOf: (depth) => {
        const series = chart.seriesTemplates.create(
          root.item.level + depth - (root.item.isGroup ? 1 : 0),
        );
        const thickness = this.watch(`thickness ${depth}`, () => series.thickness);
        return thickness === undefined ? undefined : Math.max(0, toPixels(thickness, radius));
      },
    };
    this.cuts = layoutSlices(root, this.options);
  }
}
