import { ElementFigure } from "../chart/data-element";
import type { Color } from "../../base/color/color";
import type { Bullet } from "../elements/bullet";
import type { Label } from "../elements/label";
import { NO_BOX, type Box } from "../../base/geometry/box";
import type { Sprite } from "../sprites/sprite";
import type { HierarchySeries } from "./hierarchy-series";
import type { Shape } from "../../draw/shapes/shape";
import { fillOver } from "../sprites/paint-attributes";
import type { NodeElement, NodeHost, Place } from "./node-element";

/** Where a node's element is in its chart's picture, with its label and its bullets. */
export class NodeFigure<Geometry = unknown> extends ElementFigure {
  declare readonly sprite: NodeElement<Geometry>;

  host?: NodeHost;
  private ownLabel?: Label;
  private ownBullets?: Map<Bullet, Bullet>;

  get place(): Place<Geometry> | undefined {
    return (
      this.sprite.item && (this.host?.placeOf(this.sprite.item) as Place<Geometry> | undefined)
    );
  }

  get series(): HierarchySeries {
    return this.sprite.owner as HierarchySeries;
  }

  /** The node's built-in label. */
  get nodeLabel(): Label {
    const { sprite, labelTemplate } = this;
    if (this.ownLabel?.basis !== labelTemplate) {
      this.ownLabel = Object.assign(labelTemplate.instantiate(), { owner: sprite });
      if (sprite.item) this.host?.labelMade(sprite.item);
    }
    return this.ownLabel;
  }

  get hasLabel(): boolean {
    return !!this.ownLabel;
  }

  protected get labelTemplate(): Label {
    return this.series.labels.template;
  }

  /** The CSS class. A path that several elements share has it in the plural. */
  get kindClass(): string {
    return "ramify-node";
  }

  /** This node's copy of each bullet of its level. */
  get nodeBullets(): Bullet[] {
    const models = this.series.hasPart("bullets") ? this.series.bullets.allEntries : [];
    if (!models.length) return [];
    const copyOf = (model: Bullet): Bullet =>
      this.ownBullets?.get(model) ?? Object.assign(model.instantiate(), { owner: this.sprite });
    this.ownBullets = new Map(models.map((model) => [model, copyOf(model)]));
    return [...this.ownBullets.values()];
  }

  override get outline(): string | undefined {
    const { place } = this;
    return place && (this.ownOutline?.(place.geometry) ?? place.shape.outline(place.geometry));
  }

  override get isShown(): boolean {
    return !!this.place && super.isShown;
  }

  override get lastExtent(): Box {
    const { place } = this;
    return place ? place.shape.bounds(place.geometry) : NO_BOX;
  }

  override get backdrop(): Color {
    const { sprite } = this;
    return fillOver(
      this.painter,
      (sprite.item && this.host?.plotter.beneath(sprite.item)) ?? this.series.figure.backdrop,
      sprite.opacity,
    );
  }

  /** What writes the outline in the shape's place, for settings such as round corners. */
  get ownOutline(): Shape<Geometry>["outline"] | undefined {
    return undefined;
  }

  override inner(): Sprite[] {
    return [
      ...super.inner(),
      ...(this.ownLabel ? [this.ownLabel] : []),
      ...(this.ownBullets?.values() ?? []),
    ];
  }
}
