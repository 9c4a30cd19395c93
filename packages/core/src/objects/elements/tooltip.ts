import { besidePoint, insideOf, tooltipRoom } from "../../draw/frame/panel";
import { TOOLTIP } from "../../style/presets";
import type { DataItem } from "../../model/rows/data-item";
import * as kinds from "../../base/kinds";
import { part, property } from "../entity/property";
import { Container, paddingSettings } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";
import { Label } from "./label";
import { toPixels } from "../../base/geometry/percent";
import type { Tip } from "../../output/host/host";
import { escapeMarkup } from "../../text/markup/markup";
import { colorOfPaint } from "../../style/paint";
import type { Paint } from "../sprites/paint";
import type { Box, Point, Size } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import { presetPanel } from "./panel";
import { isObject } from "../../base/faults/wording";
import { cornersOf } from "../sprites/rounded-rectangle";
import { itemOf } from "../sprites/item-of";

/** Shows the `tooltipText` of the sprite under the pointer or the keyboard focus. */
export class Tooltip<Item extends DataItem = DataItem> extends Container {
  static override readonly typeName: string = "Tooltip";

  /** The tooltip's text. */
  @part(() => new Label().preset({ wrap: true })) declare readonly label: Label;

  /**
   * Gives a node's or a link's tooltip content of the user's own. A string is shown as text, `""` shows
   * none, and `undefined` leaves the item its `tooltipText`. Default: none.
   */
  @property(kinds.callback) declare render:
    { of(dataItem: Item): Node | string | null | undefined }["of"] | undefined;

  constructor() {
    super();
    const look = {
      maxWidth: TOOLTIP.maxWidth,
      className: "ramify-tooltip",
      ...paddingSettings(...TOOLTIP.padding),
    };
    this.preset({ layout: "vertical", interactionsEnabled: false, role: "tooltip", ...look });
  }

  protected override members(): readonly Sprite[] {
    return [this.label, ...super.members()];
  }

  /** @internal The content of the user's own for a sprite, if there is any. */
  contentFor(source: Sprite): Node | string | undefined {
    const item = itemOf(source);
    const content = (item?.owner && this.render?.(item as Item)) ?? undefined;
    return content === undefined || (isObject(content) && "nodeType" in content)
      ? (content as Node | undefined)
      : `${content}`;
  }

  /** @internal The same look in CSS, for content of the user's own. */
  panelLook(source: Sprite): Tip["look"] {
    this.dressFor(source);
    this.forgetDrawing();
    const { background, label, paddingTop, paddingRight, paddingBottom, paddingLeft } = this;
    const solid = (paint: Paint | undefined): string =>
      `${(background.isDrawable && colorOfPaint(paint)) || "transparent"}`;
    const pixels = (lengths: readonly number[]): string =>
      lengths.map((each) => `${each}px`).join(" ");
    const style = {
      padding: pixels([paddingTop, paddingRight, paddingBottom, paddingLeft]),
      background: solid(background.fill),
      border: `${background.strokeWidth}px solid ${solid(background.stroke)}`,
      borderRadius: pixels(cornersOf(background)),
      color: `${colorOfPaint(label.fill)}`,
      fontSize: `${label.fontSize}px`,
      fontFamily: label.fontFamily ?? this.scene?.environment.fontFamily,
    };
    return {
      style,
      maxWidth: toPixels(this.maxWidth ?? TOOLTIP.maxWidth, this.scene?.environment.width ?? 0),
    };
  }

  /** @internal Draws the text of `source`, or else `text`, beside a point, and whole inside `bounds`. */
  drawFor(source: Sprite, point: Point, bounds: Box, text?: string): Mark | undefined {
    const room = tooltipRoom(bounds);
    this.item = itemOf(source);
    this.label.textSubject = source;
    this.label.preset({
      text: text === undefined ? source.tooltipText : escapeMarkup(text),
      truncate: false,
    });
    this.dressFor(source);
    this.forgetDrawing();
    if (!this.label.currentText) return undefined;
    if (this.extentIn(room).height > room.height) {
      this.label.preset({ truncate: true });
      this.forgetDrawing();
    }

    const corner = this.cornerFor(point, this.extentIn(room), bounds);
    const mark = this.drawAt(insideOf(bounds, corner, this.extentIn(room)), room);
    return mark && { ...mark, transient: true };
  }

  /** @internal */
  protected dressFor(_source: Sprite): void {
    presetPanel(this);
  }

  /** @internal Below a point and to its right, where there is room. */
  protected cornerFor(point: Point, size: Size, bounds: Box): Point {
    return besidePoint(point, size, bounds);
  }
}
