import { color, type ColorInput } from "../../base/color/color";
import type { Length } from "../../base/geometry/percent";
import * as kinds from "../../base/kinds";
import { Entity } from "../entity/entity";
import { inherited, part, property, record } from "../entity/property";
import type { Input } from "../entity/setting-types";
import { DateFormatter } from "../formatters/date-formatter";
import { DurationFormatter } from "../formatters/duration-formatter";
import { Language } from "../formatters/language";
import { NumberFormatter } from "../formatters/number-formatter";
import { listOf, type List } from "../lists/list";
import { Definition, paint, type Paint } from "./paint";
import { States } from "./states";

/** The settings of every sprite. `Sprite` gives them their effect. */
export abstract class SpriteSettings extends Entity {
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
}
