import type { Size } from "../../base/geometry/box";
import type { LayoutNode } from "../../draw/shapes/layout-node";
import type { Shape } from "../../draw/shapes/shape";
import type { Row } from "../../model/rows/row";
import { lineHeightOf } from "../../pipeline/hierarchy/hierarchy-type";
import type { ShapesOf, ShapeType, TreeRoom } from "../../pipeline/hierarchy/shape-type";
import { HierarchyChart } from "./hierarchy-chart";

/** A hierarchy chart of your own, which draws one shape for each node. A subclass gives a layout and a shape. */
export abstract class ShapeChart<
  Geometry extends object,
  R extends Row = Row,
> extends HierarchyChart<R> {
  static override readonly typeName: string = "ShapeChart";

  /** How a geometry is drawn. */
  protected abstract readonly shape: Shape<Geometry>;

  /** What the layout that is under way goes by. */
  private layoutRoom?: TreeRoom<ShapesOf<Geometry, object>>;

  /** Gives `root` and its descendants their `geometry`, in a plot of this size. */
  protected abstract arrange(root: LayoutNode<Geometry>, size: Size): void;

  /** @public Whether children are drawn over their parents, and so hide them. Default `false`. */
  protected get stacksLevels(): boolean {
    return false;
  }

  /** @public Whether the node that fills the view has a shape too. Default: below the home view. */
  protected get drawsCurrent(): boolean {
    const { root, home } = this.pipeline.view;
    return root !== home;
  }

  /** @public Whether the page runs from right to left. A layout that reads it follows a change. */
  protected get isRightToLeft(): boolean {
    return this.layoutRoom?.isRightToLeft() ?? this.pipeline.styles.rtl;
  }

  /** @public The height of a line of a level's labels, or 0 for none. The layout follows it too. */
  protected labelHeight(level: number): number {
    return this.layoutRoom?.labelHeight(level) ?? lineHeightOf(this.pipeline.styles, level);
  }

  /** @internal */
  protected shapeType(): ShapeType<ShapesOf<Geometry, object>> {
    // A constructor may use the chart before the subclass has its fields.
    const [shapeOf, stacks] = [() => this.shape, () => this.stacksLevels];
    return {
      get shape() {
        return shapeOf();
      },
      get stacksLevels() {
        return stacks();
      },
      drawsCurrent: () => this.drawsCurrent,
      arrange: (root, room) => {
        this.layoutRoom = room;
        try {
          this.arrange(root, room.size);
        } finally {
          this.layoutRoom = undefined;
        }
        return {};
      },
    };
  }
}
