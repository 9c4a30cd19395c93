import { color, type ColorInput, type Color } from "../../base/color/color";
import type { Stage } from "../../base/events/broadcast";
import { NO_BOX, type Box, type Point, type Size } from "../../base/geometry/box";
import { pathBounds } from "../../base/geometry/path-bounds";
import type { Length } from "../../base/geometry/percent";
import {
  untransformPoint,
  IDENTITY,
  transformBox,
  transformText,
  type Transform,
} from "../../base/geometry/transform";
import type { DataItem } from "../../model/rows/data-item";
import type { Mark, Attributes } from "../../output/marks/mark";
import type { Animation } from "../../base/animation/animation";
import { Entity } from "../entity/entity";
import * as kinds from "../../base/kinds";
import { inherited, part, property, record } from "../entity/property";
import type { Input } from "../entity/setting-types";
import { listOf, type List } from "../lists/list";
import { DateFormatter } from "../formatters/date-formatter";
import { DurationFormatter } from "../formatters/duration-formatter";
import { NumberFormatter } from "../formatters/number-formatter";
import { Language } from "../formatters/language";
import type { ServiceKey } from "../formatters/service";
import type { Services } from "../formatters/services";
import type { SpriteScreen } from "../scene/sprite-screen";
import { colorOfPaint } from "../../style/paint";
import { Definition, paint, type Paint } from "./paint";
import { sizeLimits, withinLimits } from "../../base/geometry/sizes";
import { placementOf } from "./placement";
import type { SpriteEvents } from "./sprite-events";
import { chooseState, reveal, enterStates, NO_STATES, statedValue } from "./state-stack";
import { States } from "./states";
import type { Registration } from "../adapters/registration";
import { themeValue } from "../entity/theme";
import { themesIn } from "../scene/surroundings";
import { stillHolds, type AdapterResult } from "./adapter-results";
import { boundValue } from "./bindings";
import { currentPass, Drawing } from "./drawing";
import type { KeyInput } from "../../output/host/host";
import { plainText } from "../../text/markup/markup";
import { fillTemplate } from "../../text/markup/placeholders";
import { addCommonAttributes, withFilters } from "./common-attributes";
import { paintAttributesOf, solidColor } from "./paint-attributes";
import { callbacksOf } from "../entity/lookup";
import { itemOf } from "./item-of";

const ORIGIN: Point = { x: 0, y: 0 };

/** The settings that all elements of a template have alike, each looked up once. It is good until one changes. */
export interface Constants {
  /** The keys that are left out, since they may differ by item. */
  varying: ReadonlySet<string>;
  values: Map<string, unknown>;
  callbacks: readonly Registration[];
}

/** Anything drawn. By itself it draws its `path`. */
export class Sprite extends Entity {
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
  private adapterResults?: Map<string, AdapterResult>;
  /** @internal Set on the sprite at the top of a scene. */
  ownScene?: SpriteScreen<Sprite>;
  /** @internal From this sprite's pixels to its parent's, as last drawn. */
  lastPlacement: Transform = IDENTITY;
  private readonly ownDrawing = new Drawing();
  private wasDrawn?: boolean;

  // Place

  /** Position in the parent, in pixels or percent. A flowing layout ignores it. Default 0. */
  @property(kinds.length) declare x: Length | undefined;
  /** See `x`. */
  @property(kinds.length) declare y: Length | undefined;
  /** A shift to the right, in pixels, after layout. Default 0. */
  @property(kinds.number, 0) declare dx: number;
  /** A shift downwards, in pixels, after layout. Default 0. */
  @property(kinds.number, 0) declare dy: number;
  /** Pixels, or a percent of the room. Default: that of the content. */
  @property(kinds.length) declare width: Length | undefined;
  /** Pixels, or a percent of the room. Default: that of the content. */
  @property(kinds.length) declare height: Length | undefined;
  /** The least width. Default: none. */
  @property(kinds.length) declare minWidth: Length | undefined;
  /** The greatest width. Default: none. */
  @property(kinds.length) declare maxWidth: Length | undefined;
  /** The least height. Default: none. */
  @property(kinds.length) declare minHeight: Length | undefined;
  /** The greatest height. Default: none. */
  @property(kinds.length) declare maxHeight: Length | undefined;
  /** Degrees clockwise around the sprite's position. Default 0. */
  @property(kinds.number, 0) declare rotation: number;
  /** Magnification around the sprite's position. Default 1. */
  @property(kinds.number, 1) declare scale: number;
  /** The part of the sprite that sits at `x`. Default `"none"`: its own origin. */
  @property(kinds.oneOf("none", "left", "middle", "right"), "none")
  declare horizontalCenter: "none" | "left" | "middle" | "right";
  /** The part of the sprite that sits at `y`. Default `"none"`: its own origin. */
  @property(kinds.oneOf("none", "top", "middle", "bottom"), "none")
  declare verticalCenter: "none" | "top" | "middle" | "bottom";
  /** Higher is drawn above its siblings. Default 0. */
  @property(kinds.number, 0) declare zIndex: number;
  /** Where the parent's layout puts the sprite across. Default `"none"`. */
  @property(kinds.oneOf("none", "left", "center", "right"), "none")
  declare align: "none" | "left" | "center" | "right";
  /** Where the parent's layout puts the sprite down. Default `"none"`. */
  @property(kinds.oneOf("none", "top", "middle", "bottom"), "none")
  declare valign: "none" | "top" | "middle" | "bottom";
  /** Pixels kept free above. Default 0. */
  @property(kinds.number, 0) declare marginTop: number;
  /** Pixels kept free to the right. Default 0. */
  @property(kinds.number, 0) declare marginRight: number;
  /** Pixels kept free below. Default 0. */
  @property(kinds.number, 0) declare marginBottom: number;
  /** Pixels kept free to the left. Default 0. */
  @property(kinds.number, 0) declare marginLeft: number;
  /** `false` puts the sprite at its `x` and `y`, where it takes no room. Default `true`. */
  @property(kinds.flag, true) declare isMeasured: boolean;

  // Look

  /** A colour, gradient or pattern. An array gives each sibling its own entry. */
  @inherited(paint)
  get fill(): Paint | undefined {
    return this.readSetting("fill") as Paint | undefined;
  }
  set fill(value: Input<Paint | undefined>) {
    this.writeSetting("fill", value);
  }
  /** The outline's paint, in the same forms as `fill`. */
  @inherited(paint)
  get stroke(): Paint | undefined {
    return this.readSetting("stroke") as Paint | undefined;
  }
  set stroke(value: Input<Paint | undefined>) {
    this.writeSetting("stroke", value);
  }
  /** From 0 to 1. Default 1. */
  @inherited(kinds.fraction, 1) declare fillOpacity: number;
  /** Motifs, as path data in a square of 8 pixels, laid over the colours of data. Default: none. */
  @inherited(kinds.arrayOf(kinds.text)) declare fillPatterns: readonly string[] | undefined;
  /** Pixels. Default 1. */
  @inherited(kinds.size, 1) declare strokeWidth: number;
  /** From 0 to 1. Default 1. */
  @inherited(kinds.fraction, 1) declare strokeOpacity: number;
  /** Dash and gap lengths, such as `"4 2"`. Default: solid. */
  @inherited(kinds.text) declare strokeDasharray: string | undefined;
  /** Of the sprite and all inside it, from 0 to 1. Default 1. */
  @property(kinds.fraction, 1) declare opacity: number;
  /** Effects such as a `DropShadowFilter`. */
  @part(() => listOf(Definition)) declare readonly filters: List<Definition>;
  /** SVG path data that the sprite draws as its shape. */
  @property(kinds.text) declare path: string | undefined;
  /** CSS classes for the sprite's element. */
  @property(kinds.text) declare className: string | undefined;
  /** `false` hides the sprite, but keeps its room. Default `true`. */
  @property(kinds.flag, true) declare visible: boolean;
  /** `true` removes the sprite and its room. Default `false`. */
  @property(kinds.flag, false) declare disabled: boolean;
  /** The page's colour behind the chart. Text and separators follow it. Default white. */
  @inherited(kinds.color, color("#fff")) declare surfaceColor: ColorInput;
  /** Milliseconds that a change of state takes; on a chart, a change of view. Default 0. */
  @property(kinds.size, 0) declare transitionDuration: number;

  // Text

  /** Pixels. Default 12. */
  @inherited(kinds.size, 12) declare fontSize: number;
  /** A CSS font family list. Default: the page's. */
  @inherited(kinds.text) declare fontFamily: string | undefined;
  /** Such as `"bold"` or `600`. Default: normal. */
  @inherited(kinds.text) declare fontWeight: string | number | undefined;
  /** Such as `"italic"`. Default: normal. */
  @inherited(kinds.text) declare fontStyle: string | undefined;
  /** Such as `"underline"` or `"line-through"`. Default: none. */
  @inherited(kinds.text) declare textDecoration: string | undefined;
  /** Formats the numbers in this sprite's texts and those inside it. */
  @part(() => new NumberFormatter()) declare numberFormatter: NumberFormatter;
  /** Formats the dates in this sprite's texts and those inside it. */
  @part(() => new DateFormatter()) declare dateFormatter: DateFormatter;
  /** Formats the durations in this sprite's texts and those inside it. */
  @part(() => new DurationFormatter()) declare durationFormatter: DurationFormatter;
  /** Translates the built-in texts of this sprite and those inside it. */
  @part(() => new Language()) declare language: Language;

  // Behaviour

  /** Markup shown while the sprite is hovered or focused. `""` shows none. */
  @property(kinds.text) declare tooltipText: string | undefined;
  /** `false` lets the pointer pass through. Default `true`. */
  @property(kinds.flag, true) declare interactionsEnabled: boolean;
  /** `false` stops `hit` events. Default `true`. */
  @property(kinds.flag, true) declare clickable: boolean;
  /** Whether the sprite can be dragged. Default `false`. */
  @property(kinds.flag, false) declare draggable: boolean;
  /** Whether a click switches `isActive`. Default `false`. */
  @property(kinds.flag, false) declare togglable: boolean;
  /** Whether the Tab key stops here. Enter and Space then act as a click. Default `false`. */
  @property(kinds.flag, false) declare focusable: boolean;
  /** A CSS cursor, such as `"pointer"`. */
  @property(kinds.text) declare cursor: string | undefined;
  /** The ARIA role. */
  @property(kinds.text) declare role: string | undefined;
  /** Markup for the name that a screen reader gives. */
  @property(kinds.text) declare readerTitle: string | undefined;
  /** Settings that hold while the sprite is hovered, pressed, and so on. */
  @part(() => new States()) declare readonly states: States<this>;

  // Data

  /** Binds settings to keys of the element's data row: `{ fill: "tint" }`. */
  @record("layout") declare propertyFields: Record<string, string | undefined>;
  /** The key of the data row that holds an object of settings for the element. */
  @property(kinds.text, undefined, "layout") declare templateField: string | undefined;

  /** Sets the four margins, clockwise from the top. */
  margin(top: number, right = top, bottom = top, left = right): this {
    return Object.assign(this, {
      marginTop: top,
      marginRight: right,
      marginBottom: bottom,
      marginLeft: left,
    });
  }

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
    this.outer?.releaseChild(this);
    this.owner?.invalidate("paint");
  }

  /** @internal Lets go of a sprite inside. */
  protected releaseChild(_sprite: Sprite): void {}

  /** @internal The formatter or language of the nearest sprite that has its own. */
  nearest<Key extends ServiceKey>(key: Key): Services[Key] {
    const { outer } = this;
    return outer && !this.hasPart(key) ? outer.nearest(key) : (this as Services)[key];
  }

  /** @internal A built-in text in the chart's language. */
  translate(prompt: string, ...values: (string | number)[]): string {
    return this.nearest("language").translate(prompt, undefined, ...values);
  }

  /** @internal What `{key}` stands for in an item's data. */
  placeholderIn(item: Pick<DataItem, "placeholder">, key: string): unknown {
    return item.placeholder(key);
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
      statedValue(this, key) ?? (own && this.siblingValue(key, own)) ?? this.assignedValue(key)
    );
  }

  /** @internal The value that data and templates give an item, before its element's own values and states. */
  assignedValue(key: string, item = itemOf(this)): unknown {
    let value = item && (boundValue(this, item.row, key) ?? this.valueFromData(key, item));
    for (let each = this.basis; each && value === undefined; each = each.basis) {
      value = each.ownTweens?.valueOf(key) ?? each.ownSettings?.get(key);
      value &&= this.siblingValue(key, value, item);
    }
    return value;
  }

  /** @internal What the chart reads from the data for this setting, such as a heat rule's result. */
  valueFromData(_key: string, _item: DataItem): unknown {
    return undefined;
  }

  /** @internal From an array of colours, the entry for an item's place among its siblings. */
  siblingValue(key: string, value: unknown, given?: DataItem): unknown {
    if (!Array.isArray(value) || !this.properties[key]?.kind.perSibling) return value;
    const item = given ?? itemOf(this);
    if (!item) return value;
    const entry = this.coerceValue(key, value[item.index % value.length]);
    return Array.isArray(entry) ? undefined : entry;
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
    const { ownScene } = this;
    if (!ownScene) return this.siblingValue(key, this.outer?.passedValue(key));
    const themes = themesIn(this.activeThemes, ownScene.environment);
    return this.coerceValue(key, themeValue(themes, { typeName: "Chart" }, key));
  }

  /** @internal */
  override adapterCallbacks(): readonly Registration[] {
    return this.sharedConstants?.callbacks ?? callbacksOf(this);
  }

  /** @internal While a picture is drawn, an item's adapters run once, however often drawing asks for their key. */
  protected override runCallbacks(
    entries: readonly Registration[],
    key: string,
    input: unknown,
  ): unknown {
    const { ownStates: states, isAdapting } = this;
    const pass = itemOf(this) && currentPass();
    const known = pass && this.adapterResults?.get(key);
    if (known && stillHolds(known, { pass, styledAt: this.styledAt, states, input }))
      return known.output;
    this.isAdapting = true;
    const output = super.runCallbacks(entries, key, input);
    this.isAdapting = isAdapting;
    // Inside another adapter, this one may have been shown that one's value unadapted.
    if (pass && !isAdapting) {
      const { styledAt } = this;
      (this.adapterResults ??= new Map()).set(key, { pass, styledAt, states, input, output });
    }
    return output;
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
    return this.ownReaderName ?? this.translate("Chart");
  }

  private get ownReaderName(): string | undefined {
    const { readerTitle } = this;
    return readerTitle ? plainText(fillTemplate(readerTitle, this)) : undefined;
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
    mark.attrs.transform = transformText(this.lastPlacement);
    addCommonAttributes(this, mark.attrs);
    if (ownReaderName !== undefined) mark.attrs["aria-label"] = ownReaderName;
    mark.target = this;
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
