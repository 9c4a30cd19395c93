import {
  DictionaryTemplate,
  ShapeChart,
  type Box,
  type LayoutNode,
  type Row,
  type Size,
} from "@ramify/core";
import {
  cutMark,
  kinds,
  part,
  property,
  ROW_PADDING,
  type AskedRow,
  type Mark,
  type NamedClass,
} from "@ramify/core/internal";
import { bandShape } from "./band-shape";
import { layoutBands } from "./layout";
import { PartitionSeries } from "./series";

/** Where levels run across, a band is as wide as this many lines are tall, to hold a word. */
const LINES_ACROSS = 4;

/** An icicle chart: one band for each level, in which a node is as long as its share. */
export class Partition<R extends Row = Row> extends ShapeChart<Box, R> {
  static override readonly typeName: string = "Partition";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Partition<AskedRow<this>>;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new PartitionSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<PartitionSeries<R>>;
  /** Whether the levels run down (`"vertical"`, the default) or across (`"horizontal"`). */
  @property(kinds.oneOf("vertical", "horizontal"), "vertical", "layout")
  declare orientation: "vertical" | "horizontal";
  /** `true` puts the top level at the other end, as in a flame graph. Default `false`. */
  @property(kinds.flag, false, "layout") declare inverted: boolean;

  protected readonly shape = bandShape;
  private cuts = "";

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [PartitionSeries, ...super.knownTypes];
  }

  protected arrange(root: LayoutNode<Box>, size: Size): void {
    const { inverted, isRightToLeft, drawsCurrent: hasRoot } = this;
    const vertical = this.orientation === "vertical";
    const [flipX, flipY] = [isRightToLeft !== (inverted && !vertical), inverted && vertical];
    this.treeNavigator.flow = vertical ? (flipY ? "up" : "down") : flipX ? "left" : "right";
    this.treeNavigator.mirrored = vertical && flipX;
    const line = this.asked("maxLevels") ? 0 : this.labelHeight(root.item.level + 1);
    const leastThickness = line && (vertical ? line + ROW_PADDING : line * LINES_ACROSS);
    this.cuts = layoutBands(root, { ...size, vertical, flipX, flipY, hasRoot, leastThickness });
  }

  /** @internal */
  protected override trimmings(): Mark | undefined {
    return cutMark(this.viewLayout.nodes.length ? this.cuts : "", this.surface);
  }
}
