import { toPixels } from "../../base/geometry/percent";
import type { Tip } from "../../output/host/host";
import { escapeMarkup } from "../../text/markup/markup";
import { colorOfPaint, type Paint } from "../sprites/paint";
import { clamp, type Box, type Point, type Size } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import type { Sprite } from "../sprites/sprite";
import { presetPanel } from "./panel";
import { isObject } from "../../base/faults/wording";
import { ContainerFigure } from "../sprites/container-figure";
import type { Tooltip } from "./tooltip";
import { cornersOf } from "../sprites/rounded-rectangle";

/** Pixels between the pointer and the tooltip. */
const GAP = 14;

/** Pixels between the tooltip and the edge of what is visible. */
const INSET = 2;

/** Draws a tooltip for a sprite, or gives what a host needs to show the user's own content. */
export class TooltipFigure extends ContainerFigure {
  declare readonly sprite: Tooltip;

  /** The content of the user's own for a sprite, if there is any. */
  contentFor({ datum }: Sprite): Node | string | undefined {
    const content = (datum?.owner && this.sprite.render?.(datum)) ?? undefined;
    return content === undefined || (isObject(content) && "nodeType" in content)
      ? (content as Node | undefined)
      : `${content}`;
  }

  /** The same look in CSS, for content of the user's own. */
  panelLook(source: Sprite): Tip["look"] {
    const { sprite } = this;
    this.dress(source);
    this.forget();
    const { background, label, paddingTop, paddingRight, paddingBottom, paddingLeft } = sprite;
    const solid = (paint: Paint | undefined): string =>
      `${(background.figure.isShown && colorOfPaint(paint)) || "transparent"}`;
    const pixels = (lengths: readonly number[]): string =>
      lengths.map((each) => `${each}px`).join(" ");
    const style = {
      padding: pixels([paddingTop, paddingRight, paddingBottom, paddingLeft]),
      background: solid(background.fill),
      border: `${background.strokeWidth}px solid ${solid(background.stroke)}`,
      borderRadius: pixels(cornersOf(background)),
      color: `${colorOfPaint(label.fill)}`,
      fontSize: `${label.fontSize}px`,
      fontFamily: label.fontFamily ?? sprite.scene?.environment.fontFamily,
    };
    return {
      style,
      maxWidth: toPixels(sprite.maxWidth ?? 320, sprite.scene?.environment.width ?? 0),
    };
  }

  /** Draws the text of `source`, or else `text`, beside a point, and whole inside `bounds`. */
  drawFor(source: Sprite, point: Point, bounds: Box, text?: string): Mark | undefined {
    const { sprite } = this;
    const room = { width: bounds.width - 2 * INSET, height: bounds.height - 2 * INSET };
    sprite.item = source.datum;
    sprite.label.figure.subject = source;
    sprite.label.preset({
      text: text === undefined ? source.tooltipText : escapeMarkup(text),
      truncate: false,
    });
    this.dress(source);
    this.forget();
    if (!sprite.label.currentText) return undefined;
    if (this.extent(room).height > room.height) {
      sprite.label.preset({ truncate: true });
      this.forget();
    }

    const size = this.extent(room);
    const wanted = this.cornerFor(point, size, bounds);
    const inside = (at: "x" | "y", axis: keyof Size): number =>
      Math.round(
        clamp(wanted[at], bounds[at] + INSET, bounds[at] + INSET + room[axis] - size[axis]),
      );
    const mark = this.draw({ x: inside("x", "width"), y: inside("y", "height") }, room);
    return mark && { ...mark, transient: true };
  }

  private dress(_source: Sprite): void {
    presetPanel(this.sprite);
  }

  /** Below a point and to its right, where there is room. */
  private cornerFor(point: Point, size: Size, bounds: Box): Point {
    const beside = (at: "x" | "y", axis: keyof Size): number =>
      point[at] + GAP + size[axis] > bounds[at] + bounds[axis] - INSET
        ? point[at] - GAP - size[axis]
        : point[at] + GAP;
    return { x: beside("x", "width"), y: beside("y", "height") };
  }
}
