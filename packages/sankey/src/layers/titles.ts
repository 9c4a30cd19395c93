import {
  drawLabel,
  group,
  labelSize,
  LINE_HEIGHT,
  type FlowStyles,
  type LabelText,
  type Mark,
} from "@ramify/core/internal";
import { isNode, max } from "../layout/graph";
import type { SankeySettings } from "../options";
import type { PlacedSankey } from "../placed-sankey";

/** Pixels under a title. */
const TITLE_GAP = 5;

/** The titles of the columns, by column. */
export function titlesOf(
  { model }: PlacedSankey,
  styles: FlowStyles,
  { columnTitles: asked }: SankeySettings,
): (LabelText | undefined)[] {
  return (asked === true ? model.stages : asked || []).map((text) => styles.titleOf(text));
}

/** The room that the titles keep along the first side of the flow. */
export function titleRoom(
  placed: PlacedSankey,
  styles: FlowStyles,
  options: SankeySettings,
): number {
  const { plot } = placed;
  const across = options.orientation === "vertical" ? "width" : "height";
  const title = max(titlesOf(placed, styles, options), (label) =>
    label ? labelSize(label, plot)[across] : 0,
  );
  return title && Math.ceil(Math.min(title + TITLE_GAP, plot[across] / 4));
}

/** Each title stands over its column, and takes the room half way to the next. */
export function drawTitles(placed: PlacedSankey, titles: readonly (LabelText | undefined)[]): Mark {
  const { graph, current, margins, frame, size } = placed;
  const middles = graph.columns.map(({ blocks }) => {
    const bar = current.bars[blocks.find(isNode)?.index ?? -1];
    return bar && (bar.x0 + bar.x1) / 2;
  });
  const marks = titles.map((label, column) => {
    const middle = middles[column];
    if (!label || middle === undefined) return undefined;
    const [before, after] = [
      middles.slice(0, column).findLast(isDefined),
      middles.slice(column + 1).find(isDefined),
    ];
    const x0 = before === undefined ? -margins.before : (before + middle) / 2 + 2;
    const x1 = after === undefined ? size.width + margins.after : (after + middle) / 2 - 2;
    const box = placed.boxOf({ x0, x1, y0: -margins.top, y1: -TITLE_GAP });
    const over = placed.boxOf({ x0: middle, x1: middle, y0: -TITLE_GAP, y1: -TITLE_GAP });
    const line = label.look.face.fontSize * LINE_HEIGHT;
    const height = frame.vertical ? box.height : Math.max(box.height, line);
    const slot = { x: box.x + box.width / 2, y: box.y + box.height / 2, width: box.width, height };
    const location = frame.vertical
      ? { x: 0.5, y: (over.y - box.y) / box.height }
      : { x: (over.x - box.x) / box.width, y: 0.5 };
    return drawLabel(label, [slot], location)?.mark;
  });
  return group(marks, { class: "ramify-column-titles" });
}

const isDefined = (value: unknown): boolean => value !== undefined;
