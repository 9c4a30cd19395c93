import { color, type Color } from "../../base/color/color";
import type { Stage } from "../../base/events/broadcast";
import type { Box, Point, Size } from "../../base/geometry/box";
import {
  IDENTITY,
  transformBox,
  transformText,
  type Transform,
} from "../../base/geometry/transform";
import type { KeyInput } from "../../output/host/host";
import type { Attributes, Mark } from "../../output/marks/mark";

import { plainText } from "../../text/markup/markup";
import { fillTemplate } from "../../text/markup/placeholders";
import type { Scene } from "../scene/scene";
import { Drawing } from "./drawing";
import { paintAttributesOf, solidColor } from "./paint-attributes";
import { placementOf } from "./placement";
import type { Sprite } from "./sprite";
import { addCommonAttributes } from "./common-attributes";

const ORIGIN: Point = { x: 0, y: 0 };

/** A sprite as it is on screen: its place, its mark, and its answer to input. */
export class Figure {
  /** Set on the sprite at the top of a scene. */
  ownScene?: Scene;
  /** From this sprite's pixels to its parent's, as last drawn. */
  placement: Transform = IDENTITY;

  private readonly drawing = new Drawing();
  private inited?: boolean;

  constructor(readonly sprite: Sprite) {}

  /** The sprites inside. */
  inner(): Sprite[] {
    return [...(this.sprite.ownParts?.values() ?? [])].filter(
      (part): part is Sprite => "figure" in part,
    );
  }

  leaveParent(): void {
    const { sprite } = this;
    sprite.outer?.figure.release(sprite);
    sprite.owner?.invalidate("paint");
  }

  /** Lets go of a sprite inside. */
  release(_sprite: Sprite): void {}

  /** Notes that `source`, which is this sprite or one inside it, has to be drawn again. */
  touch(stage: Stage, source: Sprite): void {
    this.drawing.touch();
    this.ownScene?.requestDraw();
    this.sprite.outer?.figure.touch(stage, source);
  }

  /** When the settings that this sprite reads or inherits last changed. */
  get styledAt(): number {
    return Math.max(this.drawing.changedAt, this.sprite.outer?.figure.styledAt ?? 0);
  }

  /** Drops what is cached, for a sprite that its chart changed while drawing. */
  forget(): void {
    this.drawing.change();
  }

  /** The values that the sprites inside inherit, as far as they have been asked for. */
  get passedDown(): Map<string, unknown> {
    return this.drawing.passedDown(this.styledAt);
  }

  /** The opaque colour behind anything that is drawn over this sprite. */
  get backdrop(): Color {
    return this.sprite.outer?.figure.backdrop ?? this.surface;
  }

  get surface(): Color {
    return solidColor(this.sprite, color(this.sprite.surfaceColor));
  }

  /** The automatic colours of the chart around. */
  get palette(): readonly Color[] {
    return this.sprite.outer?.figure.palette ?? [];
  }

  /** The attributes that fill and outline a shape. */
  paintAttributes(): Attributes {
    return paintAttributesOf(this.sprite);
  }

  /** The sprite's box in its own pixels, given the room that its parent offers. */
  extent(room: Size): Box {
    return this.drawing.measure(this.styledAt, room, () => this.sprite["measure"](room));
  }

  /** The box that the sprite covers in its parent when it is put at the origin. */
  footprint(room: Size): Box {
    const extent = this.extent(room);
    return transformBox(placementOf(this.sprite, extent, ORIGIN), extent);
  }

  /** Whether the sprite can make do with less room, as text that wraps can. */
  get shrinks(): boolean {
    return false;
  }

  /** The sprite's mark. It is the same object for as long as nothing has changed. */
  draw(position: Point, room: Size): Mark | undefined {
    const { sprite } = this;
    return this.drawing.draw(this.styledAt, position, room, () => {
      if (!this.isShown) return undefined;
      const extent = this.extent(room);
      const shifted = { x: position.x + sprite.dx, y: position.y + sprite.dy };
      this.placement = placementOf(sprite, extent, shifted, sprite["pivot"](extent));
      return sprite["finish"](sprite["paint"](extent));
    });
  }

  get isShown(): boolean {
    const { sprite } = this;
    return (
      !sprite.disabled &&
      !sprite.isDisposed() &&
      (sprite.visible || (sprite.isHidden && sprite.opacity > 0))
    );
  }

  get lastMark(): Mark | undefined {
    return this.drawing.mark;
  }

  get lastExtent(): Box {
    return this.drawing.extent;
  }

  /** A box in this sprite's pixels, in those of the SVG. */
  toGlobal(box: Box): Box {
    const placed = transformBox(this.placement, box);
    return this.sprite.outer?.figure.toGlobal(placed) ?? placed;
  }

  /** What a screen reader calls the picture that this sprite is the top of. */
  get readerName(): string {
    return this.ownReaderName ?? this.sprite.translate("Chart");
  }

  /** Handles a key while the focus is here or inside, and says whether it did. */
  handleKey(_input: KeyInput): boolean {
    return false;
  }

  /** Gives the built-in answer to a click on the first sprite of `path`, or to a double click that stands for one. */
  handleHit(_path: readonly Sprite[], _isDouble?: boolean): void {}

  /** Follows a drag. */
  dragBy(shift: Point): void {
    const { sprite } = this;
    sprite.dx = (sprite.unadaptedValue("dx") as number) + shift.x;
    sprite.dy = (sprite.unadaptedValue("dy") as number) + shift.y;
  }

  /** Adds to a new mark what all sprites have: place, opacity, filters, pointer and ARIA. */
  finish(mark: Mark | undefined): Mark | undefined {
    if (!mark) return undefined;
    const { sprite, ownReaderName } = this;
    const { attrs } = mark;
    attrs.transform = transformText(this.placement);
    addCommonAttributes(sprite, attrs);
    if (ownReaderName !== undefined) attrs["aria-label"] = ownReaderName;
    mark.target = sprite;
    if (!this.inited && sprite.listens("inited"))
      sprite.scene?.afterDraw(() => sprite.emit("inited"));
    this.inited = true;
    if (!sprite.hasPart("filters")) return mark;
    return sprite.filters.allEntries.reduce<Mark>(
      (inside, filter) => ({
        tag: "g",
        attrs: { filter: filter.toMark() },
        children: [inside],
        key: sprite,
      }),
      mark,
    );
  }

  private get ownReaderName(): string | undefined {
    const { readerTitle } = this.sprite;
    return readerTitle ? plainText(fillTemplate(readerTitle, this.sprite)) : undefined;
  }
}
