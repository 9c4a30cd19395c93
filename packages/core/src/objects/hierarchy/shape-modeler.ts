import type { Color } from "../../base/color/color";
import type { Stage } from "../../base/events/broadcast";
import type { DataItem } from "../../model/rows/data-item";
import type { TreeItem } from "../../model/tree/tree-item";
import type { TreeModel } from "../../model/tree/tree-model";
import { colorOfPaint } from "../sprites/paint";
import type { Sprite } from "../sprites/sprite";
import { HierarchySeries } from "./hierarchy-series";
import type { NodeElement } from "./node-element";
import type { ShapeChart } from "./shape-chart";
import { TreeModeler } from "./tree-modeler";

/** A tree whose items get their elements, colours and captions from a picture of shapes. */
export class ShapeModeler extends TreeModeler {
  declare readonly component: ShapeChart<object>;

  spriteOf(item: DataItem): NodeElement {
    return this.component.plotter.nodeSet.elementOf(item as TreeItem) as NodeElement;
  }

  colorOf(item: DataItem): Color | undefined {
    return colorOfPaint(this.component.plotter.fills.of(item as TreeItem));
  }

  captionOf(item: DataItem): string | undefined {
    return this.component.plotter.captionOf(item);
  }

  /** No binding of a node's settings moves the node, since geometry comes from the layout alone. */
  override touched(stage: Stage, source: Sprite): void {
    super.touched(
      stage === "layout" && source instanceof HierarchySeries ? "paint" : stage,
      source,
    );
  }

  protected override modelReplaced(previous: TreeModel): void {
    this.component.plotter.carryOver(previous);
  }
}
