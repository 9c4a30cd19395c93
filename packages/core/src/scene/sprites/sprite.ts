import { Entity } from "../../settings/entity/entity";
import { themeValue } from "../../settings/entity/theme";
import type { Stage } from "../../base/events/broadcast";
import { NO_BOX, sameSize, type Box, type Point, type Size } from "../../base/geometry/box";
import { pathBounds } from "../../base/geometry/path-bounds";
import {
  IDENTITY,
  transformBox,
  transformText,
  untransformPoint,
  type Transform,
} from "../../base/geometry/transform";
import type { KeyInput } from "../../output/host/host";
import type { ServiceKey, Services } from "../../text/language/service";
import type { Mark } from "../../output/marks/mark";
import type { Scene } from "../scene";
import { themesIn } from "../surroundings";
import { parseMarkup, plainText } from "../../text/markup/markup";
import { fillTemplate } from "../../text/markup/placeholders";
import { addCommonAttributes } from "./common-attributes";
import type { Container } from "./container";
import { colorOfPaint, type Paint } from "./paint";
import { Painted } from "./painted";
import { placementOf, sizeLimits, withinLimits } from "./placement";
import type { SpriteEvents } from "./sprite-events";

/** Counts changes, so that anything cached can tell whether it is older than the last one. */
let revision = 0;

const ORIGIN: Point = { x: 0, y: 0 };

/** Anything drawn. By itself it draws its `path`. */
export class Sprite extends Painted {
  static override readonly typeName: string = "Sprite";

  declare readonly "~events": SpriteEvents;
  /** @internal Set on the sprite at the top of a scene. */
  ownScene?: Scene;
  /** @internal From this sprite's pixels to its parent's, as last drawn. */
  placement: Transform = IDENTITY;

  /** When this sprite, and with it all inside, last changed. */
  private changedAt = 0;
  /** When anything inside last changed. */
  private touchedAt = 0;
  private measured?: { at: number; room: Size; extent: Box };
  private drawn?: { at: number; room: Size; position: Point; mark: Mark | undefined };
  private inherited?: { at: number; values: Map<string, unknown> };
  private inited?: boolean;

  /** The sprite around this one. Assigning a container moves the sprite into its `children`. */
  get parent(): Sprite | undefined {
    return this.outer;
  }
  set parent(container: Container | undefined) {
    if (container) container.children.push(this);
    else this.leaveParent();
  }

  /** The chart that the sprite belongs to, or else the outermost sprite. */
  get baseSprite(): Sprite {
    return this.outer?.baseSprite ?? this;
  }

  /** Where the sprite was last drawn, in pixels from the top left corner of the SVG. */
  get bounds(): Box {
    return this.toGlobal(this.lastExtent);
  }

  /** A point of the SVG, such as an event's `point`, in this sprite's own pixels. */
  toLocal(point: Point): Point {
    return untransformPoint(this.placement, this.outer?.toLocal(point) ?? point);
  }

  /** Moves the keyboard focus here. */
  focus(): void {
    this.scene?.focus(this);
  }

  override dispose(): void {
    if (this.isDisposed()) return;
    this.ownScene?.dispose();
    this.leaveParent();
    super.dispose();
  }

  // The tree

  /** @internal */
  override get scene(): Scene | undefined {
    return this.ownScene ?? this.owner?.scene;
  }

  /** @internal */
  get outer(): Sprite | undefined {
    let { owner } = this;
    while (owner && !(owner instanceof Sprite)) owner = owner.owner;
    return owner;
  }

  /** @internal */
  inner(): Sprite[] {
    return [...(this.parts?.values() ?? [])].filter((part) => part instanceof Sprite);
  }

  /** @internal */
  leaveParent(): void {
    this.outer?.release(this);
    this.owner?.invalidate("paint");
  }

  /** @internal Lets go of a sprite inside. */
  release(_sprite: Sprite): void {}

  /** @internal */
  override joinAsPart(owner: Entity): void {
    this.owner = owner;
  }

  /** @internal The formatter or language of the nearest sprite that has its own. */
  nearest<Key extends ServiceKey>(key: Key): Services[Key] {
    const { outer } = this;
    return outer && !this.hasPart(key) ? outer.nearest(key) : (this as Services)[key];
  }

  /** @internal A built-in text in the chart's language. */
  translate(prompt: string, ...values: (string | number)[]): string {
    return this.nearest("language").translate(prompt, undefined, ...values);
  }

  /** @internal A value as `{value}` shows it, without styles. Pass `false` for a count or a share. */
  formatNumber(value: number | undefined, isValue = true): string {
    const durations = this.nearest("durationFormatter");
    const text = (
      isValue && durations.durationFields.includes("value")
        ? durations
        : this.nearest("numberFormatter")
    ).format(value);
    return plainText(parseMarkup(text, (placeholder) => ({ text: `{${placeholder}}` })));
  }

  /** @internal What `{key}` stands for when the data has no such field. */
  placeholder(key: string): unknown {
    const name = key === "color" ? "fill" : key;
    const value =
      this.properties[name] && !this.properties[name].part ? Reflect.get(this, name) : undefined;
    return value instanceof Entity
      ? colorOfPaint(value as Paint)
      : (value ?? this.outer?.placeholder(key));
  }

  // Changes

  /** @internal */
  override invalidate(stage: Stage): void {
    if (this.isTemplate) return super.invalidate(stage);
    this.changedAt = ++revision;
    this.touch(stage, this);
  }

  /** @internal Notes that `source`, which is this sprite or one inside it, has to be drawn again. */
  touch(stage: Stage, source: Sprite): void {
    this.touchedAt = ++revision;
    this.ownScene?.requestDraw();
    this.outer?.touch(stage, source);
  }

  /** @internal When the settings that this sprite reads or inherits last changed. */
  get styledAt(): number {
    return Math.max(this.changedAt, this.outer?.styledAt ?? 0);
  }

  /** @internal Drops what is cached, for a sprite that its chart changed while drawing. */
  forget(): void {
    this.changedAt = ++revision;
  }

  /** @internal Inherited values are shared by many elements, so a container remembers them. */
  override passDown(key: string): unknown {
    if (this.item) return super.passDown(key);
    const at = this.styledAt;
    if (this.inherited?.at !== at) this.inherited = { at, values: new Map() };
    const { values } = this.inherited;
    if (!values.has(key)) values.set(key, super.passDown(key));
    return values.get(key);
  }

  // Drawing

  /** @internal The sprite's box in its own pixels, given the room that its parent offers. */
  extent(room: Size): Box {
    if (!this.isFresh(this.measured, room))
      this.measured = { at: revision, room, extent: this.measure(room) };
    return this.measured!.extent;
  }

  /** @internal The box that the sprite covers in its parent when it is put at the origin. */
  footprint(room: Size): Box {
    const extent = this.extent(room);
    return transformBox(placementOf(this, extent, ORIGIN), extent);
  }

  /** @internal Whether the sprite can make do with less room, as text that wraps can. */
  get shrinks(): boolean {
    return false;
  }

  /** @internal The sprite's mark. It is the same object for as long as nothing has changed. */
  draw(position: Point, room: Size): Mark | undefined {
    const last = this.drawn;
    if (
      this.isFresh(last, room) &&
      last!.position.x === position.x &&
      last!.position.y === position.y
    )
      return last!.mark;
    const at = revision;
    let mark: Mark | undefined;
    if (this.isShown) {
      const extent = this.extent(room);
      const shifted = { x: position.x + this.dx, y: position.y + this.dy };
      this.placement = placementOf(this, extent, shifted, this.pivot(extent));
      mark = this.finish(this.paint(extent));
    }
    this.drawn = { at, room, position, mark };
    return mark;
  }

  /** @internal */
  get isShown(): boolean {
    return (
      !this.disabled && !this.isDisposed() && (this.visible || (this.isHidden && this.opacity > 0))
    );
  }

  /** @internal */
  get lastMark(): Mark | undefined {
    return this.drawn?.mark;
  }

  /** @internal */
  get lastExtent(): Box {
    return this.measured?.extent ?? NO_BOX;
  }

  /** @internal A box in this sprite's pixels, in those of the SVG. */
  toGlobal(box: Box): Box {
    const placed = transformBox(this.placement, box);
    return this.outer?.toGlobal(placed) ?? placed;
  }

  /** @internal What a screen reader calls the picture that this sprite is the top of. */
  get readerName(): string {
    return this.ownReaderName ?? this.translate("Chart");
  }

  /** @internal Handles a key while the focus is here or inside, and says whether it did. */
  handleKey(_input: KeyInput): boolean {
    return false;
  }

  /** @internal Gives the built-in answer to a click on the first sprite of `path`. */
  handleHit(_path: readonly Sprite[]): void {}

  /** @internal Follows a drag. */
  dragBy(shift: Point): void {
    this.dx = (this.unadapted("dx") as number) + shift.x;
    this.dy = (this.unadapted("dy") as number) + shift.y;
  }

  /** @internal The outermost sprite, such as a legend's own container, looks as a chart would. */
  protected override derived(key: string): unknown {
    if (!this.ownScene || !this.properties[key]?.inherited) return super.derived(key);
    return this.coerce(
      key,
      themeValue(
        themesIn(this.activeThemes, this.ownScene.environment),
        { typeName: "Chart" },
        key,
      ),
    );
  }

  /** The sprite's box in its own pixels. */
  protected measure(room: Size): Box {
    const { path } = this;
    return path ? pathBounds(path) : { ...ORIGIN, ...withinLimits(NO_BOX, sizeLimits(this, room)) };
  }

  /** The sprite's shape, as a new mark, in its own pixels. */
  protected paint(_extent: Box): Mark | undefined {
    return this.pathMark(this.path);
  }

  /** A path in the sprite's paint. */
  protected pathMark(d: string | undefined): Mark | undefined {
    return d ? { tag: "path", attrs: { d, ...this.paintAttributes() } } : undefined;
  }

  /** The point that `rotation` and `scale` leave in place, if it is not the sprite's position. */
  protected pivot(_extent: Box): Point | undefined {
    return undefined;
  }

  /** Adds to a new mark what all sprites have: place, opacity, filters, pointer and ARIA. */
  protected finish(mark: Mark | undefined): Mark | undefined {
    if (!mark) return undefined;
    const { ownReaderName } = this;
    const { attrs } = mark;
    attrs.transform = transformText(this.placement);
    addCommonAttributes(this, attrs);
    if (ownReaderName !== undefined) attrs["aria-label"] = ownReaderName;
    mark.target = this;
    if (!this.inited && this.listens("inited")) this.scene?.afterDraw(() => this.emit("inited"));
    this.inited = true;
    if (!this.hasPart("filters")) return mark;
    return this.filters.allEntries.reduce<Mark>(
      (inside, filter) => ({
        tag: "g",
        attrs: { filter: filter.toMark() },
        children: [inside],
        key: this,
      }),
      mark,
    );
  }

  private get ownReaderName(): string | undefined {
    const { readerTitle } = this;
    return readerTitle ? plainText(fillTemplate(readerTitle, this)) : undefined;
  }

  private isFresh(cache: { at: number; room: Size } | undefined, room: Size): boolean {
    return (
      !!cache &&
      sameSize(cache.room, room) &&
      cache.at >= this.touchedAt &&
      cache.at >= this.styledAt
    );
  }
}

declare module "../../base/upper-types.js" {
  interface UpperTypes {
    Sprite: Sprite;
    Scene: Scene;
  }
}
