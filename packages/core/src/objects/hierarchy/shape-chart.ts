import { labelTemplateOf } from "./level-text";
import * as kinds from "../../base/kinds";
import { property } from "../entity/property";
import type { Size } from "../../base/geometry/box";
import { LINE_HEIGHT } from "../../text/markup/text-layout";
import { HierarchyChart } from "./hierarchy-chart";
import { LayoutNode } from "../../draw/shapes/layout-node";
import type { Shape } from "../../draw/shapes/shape";
import type { Row } from "../../model/rows/row";
import { collaborators } from "../entity/collaborators";
import { ShapePlotter } from "./shape-plotter";
import { ShapeModeler } from "./shape-modeler";

/** A hierarchy chart that draws one shape for each node. A subclass gives a layout and a shape. */
@collaborators({ modeler: ShapeModeler, plotter: ShapePlotter })
export abstract class ShapeChart<
  Geometry extends object,
  R extends Row = Row,
> extends HierarchyChart<R> {
  static override readonly typeName: string = "ShapeChart";
  /** @internal */
  declare readonly plotter: ShapePlotter<Geometry>;

  /**
   * With more nodes in view than this, the small ones share a few SVG paths instead of having an
   * element each. They look and behave the same. Default 1000.
   */
  @property(kinds.between(1), 1000) declare maxElements: number;

  /** How a geometry is drawn. */
  protected abstract readonly shape: Shape<Geometry>;

  /** Gives `root` and its descendants their `geometry`, in a plot of this size. */
  protected abstract arrange(root: LayoutNode<Geometry>, size: Size): void;

  /** @public Whether the node that fills the view has a shape too. Default: below the home view. */
  protected get drawsCurrent(): boolean {
    return this.modeler.viewRoot !== this.modeler.home;
  }

  /** @public Whether the page runs from right to left. A layout that reads it follows a change. */
  protected get isRightToLeft(): boolean {
    return this.plotter.watch("rtl", () => !!this.scene?.environment.rtl);
  }

  /** @public The height of a line of a level's labels, or 0 for none. The layout follows it too. */
  protected labelHeight(level: number): number {
    return this.plotter.watch(`label ${level}`, () => {
      const label = labelTemplateOf(this.seriesTemplates.create(level));
      const fontSize = label.unadaptedValue("disabled")
        ? 0
        : (label.unadaptedValue("fontSize") as number);
      return Math.ceil(fontSize * LINE_HEIGHT);
    });
  }
}
