import type { Color } from "../../base/color/color";
import { centerOf, type Box, type Point, type Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { group, type Mark } from "../../output/marks/mark";
import type { Template } from "../styles/template-style";
import type { BaseFills } from "../../draw/nodes/base-fills";
import type { TreeItem } from "../../model/tree/tree-item";
import type { LayoutNode } from "../../draw/shapes/layout-node";
import type { Shape } from "../../draw/shapes/shape";
import type { Row } from "../../model/rows/row";
import { collaborators } from "../entity/collaborators";
import { NodeFigure } from "./node-figure";
import { SeriesElement } from "../chart/series-element";

/** Where an element is in the current picture. */
export interface Place<Geometry> {
  node: LayoutNode<Geometry>;
  shape: Shape<Geometry>;
  /** The node's own geometry, or one on the way to it. */
  geometry: Geometry;
  /** From 0 to 1 while the node comes into view. */
  presence: number;
}

/** Where a style gets the elements of its nodes. */
export type NodeHandles<Geometry> = Pick<
  Template<TreeItem, NodeElement<Geometry>, unknown>,
  "make" | "handleOf"
>;

/** What an element asks of its chart. */
export interface NodeHost {
  placeOf(item: TreeItem): Place<unknown> | undefined;
  /** Hears that a node's label has got a sprite. */
  labelMade(item: TreeItem): void;
  readonly plotter: {
    readonly fills: BaseFills;
    /** The colour under an item's shape. */
    beneath(item: TreeItem): Color;
    respondsToClick(item: TreeItem): boolean;
  };
}

/** The element of one node of a hierarchy chart: a tile, a slice or a circle. */
@collaborators({ figure: NodeFigure })
export class NodeElement<Geometry = unknown, R extends Row = Row> extends SeriesElement {
  static override readonly typeName: string = "NodeElement";
  /** @internal */
  declare readonly figure: NodeFigure<Geometry>;

  /** @internal */
  declare item: TreeItem | undefined;

  /** The node. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): TreeItem<R> {
    return super.dataItem as TreeItem<R>;
  }

  /** @internal Whether an element's class draws it in a way of its own. */
  static paintsItself(element: object): boolean {
    const { paint, finish } = element as NodeElement;
    return paint !== NodeElement.prototype.paint || finish !== NodeElement.prototype.finish;
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const { item } = this;
    const { host } = this.figure;
    if (!item) return super.derived(key);
    if (key === "fill") return host?.plotter.fills.unassigned(item);
    if (key === "cursor") return host?.plotter.respondsToClick(item) ? "pointer" : undefined;
    const value = super.derived(key);
    if (value !== undefined || !this.properties[key]?.inherited) return value;
    const { place } = this.figure;
    return (
      place?.shape.look?.(place.node)?.[key] ?? (key === "stroke" ? this.surfaceColor : undefined)
    );
  }

  protected override measure(_room: Size): Box {
    const box = this.figure.lastExtent;
    if (this.figure.childSprites.length) {
      this.preset({ width: box.width, height: box.height });
      super.measure(box);
    }
    return box;
  }

  protected override pivot(extent: Box): Point {
    return centerOf(extent);
  }

  protected override paint(extent: Box): Mark {
    const shape: Mark = {
      tag: "path",
      attrs: {
        d: this.figure.outline,
        class: this.figure.kindClass,
        ...this.figure.painter.figure.paintAttributes(),
      },
    };
    return this.figure.childSprites.length ? group([shape, ...this.paintMembers(extent)]) : shape;
  }

  protected override finish(mark: Mark | undefined): Mark | undefined {
    const finished = super.finish(mark);
    const { presence } = this.figure.place!;
    if (mark && presence < 1) mark.attrs.opacity = round(presence * this.opacity);
    return finished;
  }
}
