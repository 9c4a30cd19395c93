import type { Box, LayoutNode, Size } from "@ramify/core";
import { cutMark, ROW_PADDING, ShapePlotter, type Mark } from "@ramify/core/internal";
import { layoutBands } from "./layout";
import type { Partition } from "./partition";

/** Where levels run across, a band is as wide as this many lines are tall, to hold a word. */
const LINES_ACROSS = 4;

/** Lays the bands out, and marks where deeper levels are cut off. */
export class BandPlotter extends ShapePlotter<Box> {
  declare readonly chart: Partition;

  private cuts = "";

  protected override trimmings(): Mark | undefined {
    return cutMark(this.viewLayout.nodes.length ? this.cuts : "", this.chart.solidSurface);
  }

  arrange(root: LayoutNode<Box>, size: Size): void {
    const { chart, isRightToLeft, drawsCurrent: hasRoot } = this;
    const { inverted } = chart;
    const vertical = chart.orientation === "vertical";
    const [flipX, flipY] = [isRightToLeft !== (inverted && !vertical), inverted && vertical];
    this.treeNavigator.flow = vertical ? (flipY ? "up" : "down") : flipX ? "left" : "right";
    this.treeNavigator.mirrored = vertical && flipX;
    const line = chart.askedValue("maxLevels") ? 0 : this.labelHeight(root.item.level + 1);
    const leastThickness = line && (vertical ? line + ROW_PADDING : line * LINES_ACROSS);
    this.cuts = layoutBands(root, {
      ...size,
      vertical,
      flipX,
      flipY,
      hasRoot,
      leastThickness,
    });
  }
}
