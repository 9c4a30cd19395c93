import type { Animation } from "../../base/animation/animation";
import { color, type Color } from "../../base/color/color";
import type { Stage } from "../../base/events/broadcast";
import { NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import { pathBounds } from "../../base/geometry/path-bounds";
import { sizeLimits, withinLimits } from "../../base/geometry/sizes";
import {
  IDENTITY,
  transformBox,
  untransformPoint,
  type Transform,
} from "../../base/geometry/transform";
import * as kinds from "../../base/kinds";
import type { DataItem } from "../../model/rows/data-item";
import type { KeyInput } from "../../output/host/host";
import type { Attributes, Mark } from "../../output/marks/mark";
import type { Registration } from "../adapters/registration";
import type { Entity } from "../entity/entity";
import { callbacksOf } from "../entity/lookup";
import { property } from "../entity/property";
import type { ServiceKey } from "../formatters/service";
import type { Services } from "../formatters/services";
import type { List } from "../lists/list";
import type { SpriteScreen } from "../scene/sprite-screen";
import { adaptOnce, type AdapterResult } from "./adapt-once";
import { dressMark, readerNameOf, withFilters } from "./common-attributes";
import { Drawing } from "./drawing";
import { itemOf } from "./item-of";
import { paintAttributesOf, solidColor } from "./paint-attributes";
import { placementOf } from "./placement";
import type { SpriteEvents } from "./sprite-events";
import { SpriteSettings } from "./sprite-settings";
import {
  boundValue,
  chartThemeValue,
  settingAsText,
  siblingValue,
  templateValue,
  type Constants,
} from "./sprite-values";
import { chooseState, enterStates, NO_STATES, reveal, statedValue } from "./state-stack";

const ORIGIN: Point = { x: 0, y: 0 };

/** Anything drawn. By itself it draws its `path`. */
export class Sprite extends SpriteSettings {
  static override readonly typeName: string = "Sprite";

  declare readonly "~events": SpriteEvents;
  /** @internal The item that this very sprite stands for. */
  item?: DataItem;
  /** @internal The states that the sprite itself is in, strongest first. */
  ownStates = NO_STATES;
  /** @internal Set while the sprite has no settings of its own, and is read as one of many alike. */
  sharedConstants?: Constants;
  /** @internal Whether one of the sprite's adapters is running. */
  isAdapting = false;
  /** @internal */
  adapterResults?: Map<string, AdapterResult>;
  /** @internal Set on the sprite at the top of a scene. */
  ownScene?: SpriteScreen<Sprite>;
  /** @internal From this sprite's pixels to its parent's, as last drawn. */
  lastPlacement: Transform = IDENTITY;
  private readonly ownDrawing = new Drawing();
  private wasDrawn?: boolean;

  /** The data item that the sprite, or the one around it, stands for. */
  get dataItem(): DataItem | undefined {
    return itemOf(this);
  }

  /** Whether the `"active"` state holds. A change fires `toggled`. */
  @property(kinds.flag)
  get isActive(): boolean {
    return this.ownStates.includes("active");
  }
  set isActive(on: boolean) {
    if (on === this.isActive) return;
    this.switchState("active", on);
    this.emit("toggled");
  }

  /** Whether the pointer is over the sprite. Set it to mark a sprite from code. */
  get isHover(): boolean {
    return this.ownStates.includes("hover");
  }
  set isHover(on: boolean) {
    this.switchState("hover", on);
  }

  /** Whether `hide()` is in force. */
  get isHidden(): boolean {
    return this.ownStates.includes("hidden");
  }

  /** Enters a state, and leaves any earlier one of the user's. `"default"` leaves them all. */
  setState(name: string): void {
    chooseState(this, name);
  }

  /** Fades the sprite out through its `"hidden"` state, and then fires `hidden`. */
  hide(duration?: number): Animation {
    return reveal(this, false, duration);
  }

  /** Undoes `hide()` and `visible = false`, and then fires `shown`. */
  show(duration?: number): Animation {
    if (this.configuredValue("visible") === false && !this.isHidden) this.visible = true;
    return reveal(this, true, duration);
  }

  /** The sprite around this one. Assigning a container moves the sprite into its `children`. */
  get parent(): Sprite | undefined {
    return this.outer;
  }
  set parent(container: (Sprite & { readonly children: List<Sprite> }) | undefined) {
    if (container) container.children.push(this);
    else this.leaveParent();
  }

  /** The chart that the sprite belongs to, or else the outermost sprite. */
  get baseSprite(): Sprite {
    return this.outer?.baseSprite ?? this;
  }

  /** Where the sprite was last drawn, in pixels from the top left corner of the SVG. */
  get bounds(): Box {
    return this.toGlobalBox(this.lastExtent);
  }

  /** A point of the SVG, such as an event's `point`, in this sprite's own pixels. */
  toLocal(point: Point): Point {
    return untransformPoint(this.lastPlacement, this.outer?.toLocal(point) ?? point);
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

  /** @internal */
  override get scene(): SpriteScreen<Sprite> | undefined {
    let scene = this.ownScene;
    for (let each = this.owner; each && !scene; each = each.owner)
      scene = (each as Sprite).ownScene;
    return scene;
  }

  /** @internal */
  get outer(): Sprite | undefined {
    let { owner } = this;
    while (owner && !(owner instanceof Sprite)) owner = owner.owner;
    return owner;
  }

  /** @internal */
  innerSprites(): Sprite[] {
    return [...(this.ownParts?.values() ?? [])].filter((part) => part instanceof Sprite);
  }

  /** @internal */
  leaveParent(): void {
    (this.outer?.ownParts?.get("children") as List<Sprite> | undefined)?.removeValue(this);
    this.owner?.invalidate("paint");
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

  /** @internal What `{key}` stands for when the data has no such field. */
  placeholder(key: string): unknown {
    return settingAsText(this, key) ?? this.outer?.placeholder(key);
  }

  /** @internal */
  override invalidate(stage: Stage): void {
    if (this.isTemplate) return super.invalidate(stage);
    this.forgetDrawing();
    this.markStale(stage, this);
  }

  /** @internal A sprite serves one owner alone. */
  override joinAsPart(owner: Entity): void {
    this.owner = owner;
  }

  /** @internal */
  switchState(name: string, on: boolean, duration?: number): Animation | undefined {
    if (on === this.ownStates.includes(name)) return undefined;
    const others = this.ownStates.filter((other) => other !== name);
    return enterStates(this, on ? [...others, name] : others, duration);
  }

  /** @internal Whether the sprites inside share this one's states, though it has no data item. */
  get passesStates(): boolean {
    return false;
  }

  // A sprite's settings also come from its states, its data row and the sprites around it.

  /** @internal */
  protected override givenValue(key: string): unknown {
    const constants = this.sharedConstants;
    if (!constants || constants.varying.has(key)) return super.givenValue(key);
    if (!constants.values.has(key)) constants.values.set(key, super.givenValue(key));
    return constants.values.get(key);
  }

  /** @internal */
  override configuredValue(key: string): unknown {
    const own = this.ownSettings?.get(key);
    return (
      statedValue(this, key) ?? (own && siblingValue(this, key, own)) ?? this.assignedValue(key)
    );
  }

  /** @internal The value that data and templates give an item, before its element's own values and states. */
  assignedValue(key: string, item = itemOf(this)): unknown {
    const fromData = item && (boundValue(this, item.row, key) ?? this.valueFromData(key, item));
    return fromData ?? templateValue(this, key, item);
  }

  /** @internal What the chart reads from the data for this setting, such as a heat rule's result. */
  valueFromData(_key: string, _item: DataItem): unknown {
    return undefined;
  }

  /** @internal What the sprites inside inherit. Many elements ask a container, so it remembers. */
  passedValue(key: string): unknown {
    const known = this.item ? undefined : this.ownDrawing.passedDown(this.styledAt);
    if (known?.has(key)) return known.get(key);
    const value = this.adaptValue(key, this.specifiedValue(key), true);
    known?.set(key, value);
    return value;
  }

  /** @internal What passes down to the sprite. The outermost one, such as a legend's own container, looks as a chart would. */
  inheritedValue(key: string): unknown {
    return this.ownScene
      ? chartThemeValue(this, key)
      : siblingValue(this, key, this.outer?.passedValue(key));
  }

  /** @internal */
  override adapterCallbacks(): readonly Registration[] {
    return this.sharedConstants?.callbacks ?? callbacksOf(this);
  }

  /** @internal */
  protected override runCallbacks(
    entries: readonly Registration[],
    key: string,
    input: unknown,
  ): unknown {
    return adaptOnce(this, key, input, () => super.runCallbacks(entries, key, input));
  }

  /** @internal */
  protected override derived(key: string): unknown {
    return this.properties[key]?.inherited ? this.inheritedValue(key) : undefined;
  }

  // Drawing

  /** @internal Notes that `source`, which is this sprite or one inside it, has to be drawn again. */
  markStale(stage: Stage, source: Sprite): void {
    this.ownDrawing.touch();
    this.ownScene?.requestDraw();
    this.outer?.markStale(stage, source);
  }

  /** @internal Drops what is cached, for a sprite that its chart changed while drawing. */
  forgetDrawing(): void {
    this.ownDrawing.change();
  }

  /** @internal The same where no setting has changed, so that what is inside keeps its styles. */
  touchDrawing(): void {
    this.ownDrawing.touch();
  }

  /** @internal When the settings that this sprite reads or inherits last changed. */
  get styledAt(): number {
    let at = this.ownDrawing.changedAt;
    for (let each = this.owner; each; each = each.owner)
      if (each instanceof Sprite) at = Math.max(at, each.ownDrawing.changedAt);
    return at;
  }

  /** @internal */
  get isDrawable(): boolean {
    return (
      !this.disabled && !this.isDisposed() && (this.visible || (this.isHidden && this.opacity > 0))
    );
  }

  /** @internal Whether the sprite can make do with less room, as text that wraps can. */
  get canShrink(): boolean {
    return false;
  }

  /** @internal The sprite's box in its own pixels, given the room that its parent offers. */
  extentIn(room: Size): Box {
    return this.ownDrawing.measure(this.styledAt, room, () => this.measure(room));
  }

  /** @internal The box that the sprite covers in its parent when it is put at the origin. */
  footprintIn(room: Size): Box {
    const extent = this.extentIn(room);
    return transformBox(placementOf(this, extent, ORIGIN), extent);
  }

  /** @internal The sprite's mark. It is the same object for as long as nothing has changed. */
  drawAt(position: Point, room: Size): Mark | undefined {
    return this.ownDrawing.draw(this.styledAt, position, room, () => {
      if (!this.isDrawable) return undefined;
      const extent = this.extentIn(room);
      const shifted = { x: position.x + this.dx, y: position.y + this.dy };
      this.lastPlacement = placementOf(this, extent, shifted, this.pivot(extent));
      return this.finish(this.paint(extent));
    });
  }

  /** @internal */
  get lastMark(): Mark | undefined {
    return this.ownDrawing.mark;
  }

  /** @internal */
  get lastExtent(): Box {
    return this.ownDrawing.extent;
  }

  /** @internal A box in this sprite's pixels, in those of the SVG. */
  toGlobalBox(box: Box): Box {
    const placed = transformBox(this.lastPlacement, box);
    return this.outer?.toGlobalBox(placed) ?? placed;
  }

  /** @internal The opaque colour behind anything that is drawn over this sprite. */
  get backdropColor(): Color {
    return this.outer?.backdropColor ?? this.solidSurface;
  }

  /** @internal */
  get solidSurface(): Color {
    return solidColor(this, color(this.surfaceColor));
  }

  /** @internal The size that an image in here may not exceed, if there is one. */
  get roomForImages(): Size | undefined {
    return this.outer?.roomForImages;
  }

  /** @internal The automatic colours of the chart around. */
  get autoColors(): readonly Color[] {
    return this.outer?.autoColors ?? [];
  }

  /** @internal The attributes that fill and outline a shape. */
  paintAttributes(): Attributes {
    return paintAttributesOf(this);
  }

  /** @internal What a screen reader calls the picture that this sprite is the top of. */
  get readerName(): string {
    return readerNameOf(this) ?? this.translate("Chart");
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
    dressMark(mark, this, this.lastPlacement).target = this;
    if (!this.wasDrawn && this.listens("inited")) this.scene?.afterDraw(() => this.emit("inited"));
    this.wasDrawn = true;
    return this.withEffects(mark);
  }

  /** @internal The last step of drawing. A mark that needs it is `isElaborate`. */
  protected withEffects(mark: Mark): Mark {
    return this.hasPart("filters") ? withFilters(mark, this.filters.allEntries, this) : mark;
  }

  /** @internal Whether the sprite has to draw itself, even where it is one of many alike. */
  get isElaborate(): boolean {
    return this.hasPart("filters") || this.listens("inited");
  }

  // Input

  /** @internal Handles a key while the focus is here or inside, and says whether it did. */
  answerKey(_input: KeyInput): boolean {
    return false;
  }

  /** @internal Gives the built-in answer to a click on the first sprite of `path`, or to a double click that stands for one. */
  answerHit(_path: readonly Sprite[], _isDouble?: boolean): void {}

  /** @internal */
  followDrag(shift: Point): void {
    this.dx = (this.unadaptedValue("dx") as number) + shift.x;
    this.dy = (this.unadaptedValue("dy") as number) + shift.y;
  }
}
