import { DataElement, fromSeries, withSeriesPaint } from "../../chart/data-element";
import type { Color } from "../../base/color/color";
import type { Bullet } from "../../scene/elements/bullet";
import type { Label } from "../../scene/elements/label";
import type { Registration } from "../../settings/adapters/registration";
import { centerOf, NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { group, type Mark } from "../../output/marks/mark";
import type { Sprite } from "../../scene/sprites/sprite";
import type { BaseFills } from "./base-fills";
import type { TreeItem } from "../../data/tree/tree-item";
import type { HierarchySeries } from "./hierarchy-series";
import type { LayoutNode } from "./layout-node";
import type { Shape } from "./shape";
import { fillOver } from "../../scene/sprites/paint-attributes";
import type { Row } from "../../data/rows/row";

/** Where an element is in the current picture. */
export interface Place<Geometry> {
  node: LayoutNode<Geometry>;
  shape: Shape<Geometry>;
  /** The node's own geometry, or one on the way to it. */
  geometry: Geometry;
  /** From 0 to 1 while the node comes into view. */
  presence: number;
}

/** What an element asks of its chart. */
export interface NodeHost {
  placeOf(item: TreeItem, node?: LayoutNode<unknown>): Place<unknown> | undefined;
  /** Hears that a node's label has got a sprite. */
  labelMade(item: TreeItem): void;
  readonly chart: {
    readonly fills: BaseFills;
    /** The colour under an item's shape. */
    beneath(item: TreeItem): Color;
    respondsToClick(item: TreeItem): boolean;
  };
}

/** The element of one node of a hierarchy chart: a tile, a slice or a circle. */
export class NodeElement<Geometry = unknown, R extends Row = Row> extends DataElement {
  static override readonly typeName: string = "NodeElement";

  /** @internal */
  declare item: TreeItem | undefined;
  /** @internal */
  host?: NodeHost;
  /** @internal On a probe, which its chart does not track: the node whose settings it reads. */
  standsFor?: LayoutNode<Geometry>;
  private ownLabel?: Label;
  private ownBullets?: Map<Bullet, Bullet>;

  /** The node. It is unset only on a template, which drawing never hands to an adapter. */
  override get dataItem(): TreeItem<R> {
    return super.dataItem as TreeItem<R>;
  }

  /** @internal */
  get place(): Place<Geometry> | undefined {
    return (
      this.item && (this.host?.placeOf(this.item, this.standsFor) as Place<Geometry> | undefined)
    );
  }

  /** @internal */
  get series(): HierarchySeries {
    return this.owner as HierarchySeries;
  }

  /** @internal The node's built-in label. */
  get nodeLabel(): Label {
    const { labelTemplate } = this;
    if (this.ownLabel?.basis !== labelTemplate) {
      this.ownLabel = Object.assign(labelTemplate.instantiate(), { owner: this });
      if (this.item) this.host?.labelMade(this.item);
    }
    return this.ownLabel;
  }

  /** @internal */
  protected get labelTemplate(): Label {
    return this.series.labels.template;
  }

  /** @internal The CSS class. A path that several elements share has it in the plural. */
  get kindClass(): string {
    return "ramify-node";
  }

  /** @internal This node's copy of each bullet of its level. */
  get nodeBullets(): Bullet[] {
    const models = this.series.hasPart("bullets") ? this.series.bullets.allEntries : [];
    if (!models.length) return [];
    const copyOf = (model: Bullet): Bullet =>
      this.ownBullets?.get(model) ?? Object.assign(model.instantiate(), { owner: this });
    this.ownBullets = new Map(models.map((model) => [model, copyOf(model)]));
    return [...this.ownBullets.values()];
  }

  /** @internal */
  override get outline(): string | undefined {
    const { place } = this;
    return place && (this.ownOutline?.(place.geometry) ?? place.shape.outline(place.geometry));
  }

  /** @internal */
  override get isShown(): boolean {
    return !!this.place && super.isShown;
  }

  /** @internal */
  override get lastExtent(): Box {
    const { place } = this;
    return place ? place.shape.bounds(place.geometry) : NO_BOX;
  }

  /** @internal */
  override get backdrop(): Color {
    return fillOver(
      this.painter,
      (this.item && this.host?.chart.beneath(this.item)) ?? this.series.backdrop,
      this.opacity,
    );
  }

  /** @internal What writes the outline in the shape's place, for settings such as round corners. */
  get ownOutline(): Shape<Geometry>["outline"] | undefined {
    return undefined;
  }

  /** @internal Whether an element's class draws it in a way of its own. */
  static paintsItself(element: object): boolean {
    const { paint, finish } = element as NodeElement;
    return paint !== NodeElement.prototype.paint || finish !== NodeElement.prototype.finish;
  }

  /** @internal */
  override inner(): Sprite[] {
    return [
      ...super.inner(),
      ...(this.ownLabel ? [this.ownLabel] : []),
      ...(this.ownBullets?.values() ?? []),
    ];
  }

  /** @internal */
  override callbacks(): readonly Registration[] {
    return withSeriesPaint(super.callbacks(), this.item && this.series);
  }

  /** @internal */
  override assigned(key: string): unknown {
    return super.assigned(key) ?? fromSeries(this, this.series, key);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const { item, host } = this;
    if (!item) return super.derived(key);
    if (key === "fill") return host?.chart.fills.unassigned(item);
    if (key === "cursor") return host?.chart.respondsToClick(item) ? "pointer" : undefined;
    const value = super.derived(key);
    if (value !== undefined || !this.properties[key]?.inherited) return value;
    const { place } = this;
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
      attrs: { d: this.outline, class: this.kindClass, ...this.painter.paintAttributes() },
    };
    return this.childSprites.length ? group([shape, ...this.paintMembers(extent)]) : shape;
  }

  protected override finish(mark: Mark | undefined): Mark | undefined {
    const finished = super.finish(mark);
    const { presence } = this.place!;
    if (mark && presence < 1) mark.attrs.opacity = round(presence * this.opacity);
    return finished;
  }
}
