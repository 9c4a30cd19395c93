import type { Color } from "../../base/color/color";
import { centerOf, NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { group, type Mark } from "../../output/marks/mark";
import type { Template } from "../styles/template-style";
import type { BaseFills } from "../../draw/nodes/base-fills";
import type { TreeItem } from "../../model/tree/tree-item";
import type { LayoutNode } from "../../draw/shapes/layout-node";
import type { Shape } from "../../draw/shapes/shape";
import type { Row } from "../../model/rows/row";
import { SeriesElement } from "../chart/series-element";
import type { IdleSettings } from "../entity/misspellings";
import type { Bullet } from "../elements/bullet";
import type { Label } from "../elements/label";
import type { Sprite } from "../sprites/sprite";
import type { List } from "../lists/list";
import type { ListTemplate } from "../lists/list-template";
import { fillOver } from "../sprites/paint-attributes";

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

/** What an element takes from the series of its level. */
interface Level extends Sprite {
  readonly labels: ListTemplate<Label>;
  readonly bullets: List<Bullet>;
}

/** What an element asks of its chart. */
export interface NodeHost {
  placeOf(item: TreeItem): Place<unknown> | undefined;
  /** Hears that a node's label has got a sprite. */
  labelMade(item: TreeItem): void;
  readonly fills: BaseFills;
  /** The colour under an item's shape. */
  colorBeneath(item: TreeItem): Color;
  respondsToClick(item: TreeItem): boolean;
}

const IDLE: IdleSettings = {
  keys: /^(x|y|width|height|(min|max)(Width|Height)|margin(Top|Right|Bottom|Left))$/,
  remedy: "The layout sizes and places a node. On a treemap, see minTileSize and paddingInner.",
};

/** The element of one node of a hierarchy chart: a tile, a slice or a circle. */
export class NodeElement<Geometry = unknown, R extends Row = Row> extends SeriesElement {
  static override readonly typeName: string = "NodeElement";

  /** @internal */
  declare item: TreeItem | undefined;

  /** @internal */
  elementHost?: NodeHost;
  private ownLabel?: Label;
  private ownBullets?: Map<Bullet, Bullet>;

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
    const { item, elementHost: host } = this;
    if (!item) return super.derived(key);
    if (key === "fill") return host?.fills.unassigned(item);
    if (key === "cursor") return host?.respondsToClick(item) ? "pointer" : undefined;
    const value = super.derived(key);
    if (value !== undefined || !this.properties[key]?.inherited) return value;
    const { currentPlace: place } = this;
    return (
      place?.shape.look?.(place.node)?.[key] ?? (key === "stroke" ? this.surfaceColor : undefined)
    );
  }

  protected override measure(_room: Size): Box {
    const box = this.lastExtent;
    if (this.childSprites.length) {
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
        d: this.outlinePath,
        class: this.kindClass,
        ...this.paintSource.paintAttributes(),
      },
    };
    return this.childSprites.length ? group([shape, ...this.paintMembers(extent)]) : shape;
  }

  protected override finish(mark: Mark | undefined): Mark | undefined {
    const finished = super.finish(mark);
    const { presence } = this.currentPlace!;
    if (mark && presence < 1) mark.attrs.opacity = round(presence * this.opacity);
    return finished;
  }

  /** @internal */
  get currentPlace(): Place<Geometry> | undefined {
    return this.item && (this.elementHost?.placeOf(this.item) as Place<Geometry> | undefined);
  }

  /** @internal */
  override get roomForImages(): Size {
    return this.lastExtent;
  }

  /** @internal */
  get idleSettings(): IdleSettings {
    return IDLE;
  }

  /** @internal */
  get ownerSeries(): Level {
    return this.owner as Level;
  }

  /** @internal The node's built-in label. */
  get nodeLabel(): Label {
    const { nodeLabelTemplate: labelTemplate } = this;
    if (this.ownLabel?.basis !== labelTemplate) {
      this.ownLabel = Object.assign(labelTemplate.instantiate(), { owner: this });
      if (this.item) this.elementHost?.labelMade(this.item);
    }
    return this.ownLabel;
  }

  /** @internal */
  get hasNodeLabel(): boolean {
    return !!this.ownLabel;
  }

  /** @internal */
  protected get nodeLabelTemplate(): Label {
    return this.ownerSeries.labels.template;
  }

  /** @internal The CSS class. A path that several elements share has it in the plural. */
  get kindClass(): string {
    return "ramify-node";
  }

  /** @internal This node's copy of each bullet of its level. */
  get nodeBullets(): Bullet[] {
    const models = this.ownerSeries.hasPart("bullets") ? this.ownerSeries.bullets.allEntries : [];
    if (!models.length) return [];
    const copyOf = (model: Bullet): Bullet =>
      this.ownBullets?.get(model) ?? Object.assign(model.instantiate(), { owner: this });
    this.ownBullets = new Map(models.map((model) => [model, copyOf(model)]));
    return [...this.ownBullets.values()];
  }

  /** @internal */
  override get outlinePath(): string | undefined {
    const { currentPlace: place } = this;
    return place && (this.ownOutline?.(place.geometry) ?? place.shape.outline(place.geometry));
  }

  /** @internal */
  override get isDrawable(): boolean {
    return !!this.currentPlace && super.isDrawable;
  }

  /** @internal */
  override get lastExtent(): Box {
    const { currentPlace: place } = this;
    return place ? place.shape.bounds(place.geometry) : NO_BOX;
  }

  /** @internal */
  override get backdropColor(): Color {
    return fillOver(
      this.paintSource,
      (this.item && this.elementHost?.colorBeneath(this.item)) ?? this.ownerSeries.backdropColor,
      this.opacity,
    );
  }

  /** @internal What writes the outline in the shape's place, for settings such as round corners. */
  get ownOutline(): Shape<Geometry>["outline"] | undefined {
    return undefined;
  }

  /** @internal */
  override innerSprites(): Sprite[] {
    return [
      ...super.innerSprites(),
      ...(this.ownLabel ? [this.ownLabel] : []),
      ...(this.ownBullets?.values() ?? []),
    ];
  }
}
