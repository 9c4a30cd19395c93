import {
  DictionaryTemplate,
  ShapeChart,
  type LayoutNode,
  type Row,
  type Size,
  type TreeItem,
} from "@ramify/core";
import {
  collaborators,
  kinds,
  knows,
  part,
  property,
  ShapePlotter,
  type AskedRow,
} from "@ramify/core/internal";
import { bubbleShape } from "./bubble-shape";
import { layoutBubbles, type Bubble } from "./layout";
import { PackSeries } from "./series";

/** A header's height in lines of its text. The rest lies above, where the circle is too narrow. */
const HEADER_LINES = 1.5;

class BubblePlotter extends ShapePlotter<Bubble> {
  /** A parent shows around its children, so a click on it can go straight in. */
  protected override clickTarget(item: TreeItem): TreeItem | undefined {
    const { modeler, drillable } = this.chart;
    const isOpen = item !== modeler.viewRoot && this.viewLayout.nodeOf(item)?.isOpen;
    return isOpen && drillable ? item : super.clickTarget(item);
  }
}

/** Shows a hierarchy as nested circles, with the area of each leaf in proportion to its value. */
@collaborators({ plotter: BubblePlotter })
@knows(PackSeries)
export class Pack<R extends Row = Row> extends ShapeChart<Bubble, R> {
  static override readonly typeName: string = "Pack";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Pack<AskedRow<this>>;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new PackSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<PackSeries<R>>;
  /** Pixels between circles. It gives way among very small ones. Default 2. */
  @property(kinds.size, 2, "layout") declare nodePadding: number;
  /** Whether a parent has its name above its children, where there is room. Default `true`. */
  @property(kinds.flag, true, "layout") declare headers: boolean;

  protected readonly shape = bubbleShape;

  protected override get stacksLevels(): boolean {
    return true;
  }

  protected arrange(root: LayoutNode<Bubble>, size: Size): void {
    const { headers, nodePadding: padding, drawsCurrent: hasRoot } = this;
    const headerOf = ({ item }: LayoutNode<Bubble>): number =>
      headers ? this.labelHeight(item.level) * HEADER_LINES : 0;
    layoutBubbles(root, { ...size, padding, headerOf, hasRoot });
  }
}
