import { readableOn } from "../base/color/contrast";
import type { Point, Size } from "../base/geometry/box";
import { rectangleOutline } from "../base/geometry/outlines";
import { placeBlock, type Block } from "../draw/frame/block";
import { CAPTIONS, marginsOf, type CaptionKey, type Captions } from "../draw/frame/captions";
import { NEGATIVE_KEY, negativeSwatch } from "../draw/frame/negative-key";
import { PANEL_RADIUS, panelColors, besidePoint, insideOf, tooltipRoom } from "../draw/frame/panel";
import { labelBlock } from "../draw/labels/label-text";
import { group, type Attributes, type Mark, type Target } from "../output/marks/mark";
import { STATUS, TOOLTIP, type Values } from "../style/presets";
import type { Run } from "../text/markup/markup";
import { runsOfText, type Canvas } from "./canvas";

/** A line drawing on a panel, in a corner of the plot. */
export interface Control {
  /** The path data of a square drawing of `size` pixels, and the pixels around that and around the panel. */
  button: { icon: string; size: number; padding: number; margin: number };
  /** What a screen reader calls it. */
  prompt: string;
  /** Default `"ramify-zoom-out"`. */
  className?: string;
  act(): void;
}

const INERT = { "pointer-events": "none" };

/** Plain text, measured in some room. */
export function textBlock(canvas: Canvas, text: string, settings: Values, room: Size): Block {
  return labelBlock({ look: canvas.labelLook(settings), runs: runsOfText(text) }, room);
}

function panel(canvas: Canvas, { width, height }: Size, shade?: number): Mark {
  const { fill, stroke } = panelColors(canvas.surface, shade);
  const r = PANEL_RADIUS;
  const d = rectangleOutline({ x: 0, y: 0, width, height }, [r, r, r, r]);
  return { tag: "path", attrs: { d, fill: `${fill}`, stroke: `${stroke}`, "stroke-width": 1 } };
}

/** Text on a panel, which is no larger than its room. */
function note(
  canvas: Canvas,
  runs: readonly Run[],
  room: Size,
  { maxWidth, padding: [down, across] }: { maxWidth: number; padding: readonly [number, number] },
  attrs: Attributes,
  textAlign?: string,
): Block {
  const inside = {
    width: Math.min(maxWidth, room.width) - 2 * across,
    height: room.height - 2 * down,
  };
  const look = canvas.labelLook({ wrap: true, truncate: true, textAlign });
  const text = labelBlock({ look, runs }, inside);
  const size = { width: text.width + 2 * across, height: text.height + 2 * down };
  const marks = [panel(canvas, size), placeBlock(text, { x: across, y: down })];
  return { ...size, mark: group(marks, { ...attrs, ...INERT }) };
}

export function drawTooltip(canvas: Canvas, runs: readonly Run[], point: Point): Mark {
  const bounds = canvas.screen.host.visibleBox();
  const attrs = { class: "ramify-tooltip", role: "tooltip" };
  const tip = note(canvas, runs, tooltipRoom(bounds), TOOLTIP, attrs);
  return {
    ...placeBlock(tip, insideOf(bounds, besidePoint(point, tip, bounds), tip)),
    transient: true,
  };
}

/** Shows a tooltip's own element above the page. */
export function showTip(canvas: Canvas, content: Node, point: Point): void {
  const { fill, stroke } = panelColors(canvas.surface);
  const { host, environment } = canvas.screen;
  const style = {
    padding: TOOLTIP.padding.map((each) => `${each}px`).join(" "),
    background: `${fill}`,
    border: `1px solid ${stroke}`,
    borderRadius: `${PANEL_RADIUS}px`,
    color: `${readableOn(fill)}`,
    font: `12px ${environment.fontFamily}`,
  };
  host.showTip({ content, point, look: { style, maxWidth: TOOLTIP.maxWidth } });
}

/** A message in the middle of a plot: that there is no data, or why it cannot be drawn. */
export function drawStatus(canvas: Canvas, message: string, { width, height }: Size): Mark {
  const room = { width: width - 2 * STATUS.margin, height };
  const attrs = { class: "ramify-status" };
  const status = note(canvas, runsOfText(message), room, STATUS, attrs, "middle");
  return placeBlock(status, { x: (width - status.width) / 2, y: (height - status.height) / 2 });
}

export function drawControl(
  canvas: Canvas,
  { button: { icon, size, padding, margin }, prompt, className = "ramify-zoom-out" }: Control,
  plot: Size,
  target: Target & { isHover: boolean },
): Mark {
  const side = size + 2 * padding;
  const ink = { fill: "none", stroke: `${readableOn(canvas.surface)}`, "stroke-width": 1.5 };
  const marks = [
    panel(canvas, { width: side, height: side }, target.isHover ? 0.08 : 0),
    placeBlock({ mark: { tag: "path", attrs: { d: icon, ...ink } } }, { x: padding, y: padding }),
  ];
  const mark = group(marks, {
    ...{ class: className, role: "button", tabindex: 0, cursor: "pointer" },
    "aria-label": canvas.words.translate(prompt),
  });
  const x = canvas.rtl ? margin : plot.width - margin - side;
  return { ...placeBlock({ mark: { ...mark, target } }, { x, y: margin }), transient: true };
}

export function negativeKey(canvas: Canvas, width: number): Block {
  const { prompt, indent, label, margins } = NEGATIVE_KEY;
  const [{ rtl }, { className, ...settings }] = [canvas, label];
  const room = { width: width - indent, height: Infinity };
  const text = textBlock(canvas, canvas.words.translate(prompt), settings, room);
  const start = { x: rtl ? text.width : 0, y: text.height / 2 };
  const swatch = negativeSwatch(start, `${readableOn(canvas.surface)}`, rtl);
  const corner = { x: rtl ? width - indent - text.width : indent, y: margins.marginTop };
  const mark = placeBlock({ mark: group([swatch, text.mark], { class: className }) }, corner);
  return { width, height: margins.marginTop + text.height + margins.marginBottom, mark };
}

/** Those of some captions that have a text. */
export function captionBlocks(
  canvas: Canvas,
  captions: Captions,
  keys: readonly CaptionKey[],
  width: number,
): Block[] {
  return keys.flatMap((key) => {
    if (!captions[key]) return [];
    const settings = { ...CAPTIONS[key], textAlign: canvas.rtl ? "end" : "start" };
    const text = textBlock(canvas, captions[key], settings, { width, height: Infinity });
    const [top, bottom] = marginsOf(key, captions);
    const mark = placeBlock(text, { x: canvas.rtl ? width - text.width : 0, y: top });
    return { width, height: top + text.height + bottom, mark };
  });
}
