import {
  drawLabel,
  group,
  labelSize,
  LINE_HEIGHT,
  nameSize,
  type FlowStyles,
  type LabelText,
  type Mark,
} from "@ramify/core/internal";
import { isNode, max } from "../layout/graph";
import type { SankeySettings } from "../options";
import type { Margins, PlacedSankey } from "../placed-sankey";

/** The names at either end take no more than this share of the way. */
const MOST_SHARE = 0.17;
/** Pixels that a horizontal diagram needs before it can spare room for names. */
const NARROWEST = 480;
/** Pixels between a bar and a name that may have been moved off it, and under a title. */
const [NAME_GAP, TITLE_GAP] = [16, 5];
/** Of a column's names, this many of the longest are measured. */
const MEASURED = 12;

/** The titles of the columns, by column. */
export function titlesOf(
  { model }: PlacedSankey,
  styles: FlowStyles,
  { columnTitles: asked }: SankeySettings,
): (LabelText | undefined)[] {
  return (asked === true ? model.stages : asked || []).map((text) => styles.titleOf(text));
}

/** The room that names outside the first and last columns, and titles, keep from the diagram. */
export function marginsOf(
  placed: PlacedSankey,
  styles: FlowStyles,
  options: SankeySettings,
): Margins {
  const { graph, plot } = placed;
  const { labelSide, labelRoom } = options;
  const vertical = options.orientation === "vertical";
  const [along, across] = vertical
    ? (["height", "width"] as const)
    : (["width", "height"] as const);
  const roomFor = (column: number): number => {
    const isOutside = labelSide === "outside" || (column < 0 && labelRoom > 0);
    if (!isOutside || graph.columns.length < 2 || (!vertical && plot.width < NARROWEST)) return 0;
    const nodes = graph.columns
      .at(column)!
      .blocks.filter(isNode)
      .map(({ index }) => placed.nodes[index]!);
    const longest = nodes.sort((a, b) => b.name.length - a.name.length).slice(0, MEASURED);
    const length = max(longest, (node) => {
      const name = styles.nameOf(node);
      return name ? nameSize(name, plot, vertical ? 2 : 1)[along] : 0;
    });
    return length && Math.ceil(Math.min(length + NAME_GAP, plot[along] * MOST_SHARE));
  };
  const title = max(titlesOf(placed, styles, options), (label) =>
    label ? labelSize(label, plot)[across] : 0,
  );
  return {
    before: roomFor(0),
    after: Math.max(roomFor(-1), Math.min(labelRoom, plot[along] / 2)),
    top: title && Math.ceil(Math.min(title + TITLE_GAP, plot[across] / 4)),
  };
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
