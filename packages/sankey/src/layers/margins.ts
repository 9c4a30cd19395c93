import type { FlowNode, Label, Size } from "@ramify/core";
import {
  escapeMarkup,
  group,
  LINE_HEIGHT,
  nameSize,
  type Mark,
  type StandIn,
} from "@ramify/core/internal";
import type { SankeyNode } from "../elements/sankey-node";
import { isNode, max } from "../layout/graph";
import type { Margins, View } from "../view";

export type LabelSide = "after" | "before" | "outside";

/** The names at either end take no more than this share of the way. */
const MOST_SHARE = 0.17;
/** Pixels that a horizontal diagram needs before it can spare room for names. */
const NARROWEST = 480;
/** Pixels between a bar and a name that may have been moved off it, and under a title. */
const [NAME_GAP, TITLE_GAP] = [16, 5];
/** Of a column's names, this many of the longest are measured. */
const MEASURED = 12;

/** The room that names outside the first and last columns, and titles, keep from the diagram. */
export function marginsOf(
  view: View,
  plot: Size,
  vertical: boolean,
  { side, room }: { side: LabelSide; room: number },
  anyNode: StandIn<FlowNode, SankeyNode>,
  titles: readonly Label[],
): Margins {
  const { columns } = view.graph;
  const along = vertical ? plot.height : plot.width;
  const roomFor = (column: number): number => {
    const isOutside = side === "outside" || (column < 0 && room > 0);
    if (!isOutside || columns.length < 2 || (!vertical && along < NARROWEST)) return 0;
    const nodes = columns
      .at(column)!
      .blocks.filter(isNode)
      .map(({ index }) => view.nodes[index]!);
    const longest = nodes.sort((a, b) => b.name.length - a.name.length).slice(0, MEASURED);
    const length = max(longest, (node) => {
      const size = anyNode.read(node, ({ nameLabel }) =>
        nameLabel.disabled ? undefined : nameSize(nameLabel.label, plot, vertical ? 2 : 1),
      );
      return size?.[vertical ? "height" : "width"] ?? 0;
    });
    return length && Math.ceil(Math.min(length + NAME_GAP, along * MOST_SHARE));
  };
  const title = max(titles, (label) => label.extentIn(plot)[vertical ? "width" : "height"]);
  const across = vertical ? plot.width : plot.height;
  return {
    before: roomFor(0),
    after: Math.max(roomFor(-1), Math.min(room, along / 2)),
    top: title && Math.ceil(Math.min(title + TITLE_GAP, across / 4)),
  };
}

/** One label for each text, which shows it as it is. */
export function titleLabels(template: Label, texts: readonly string[]): Label[] {
  return texts.map((text) =>
    Object.assign(template.instantiate(), { owner: template.owner, text: escapeMarkup(text) }),
  );
}

/** Each title stands over its column, and takes the room half way to the next. */
export function drawTitles(view: View, titles: readonly Label[]): Mark {
  const { graph, current, margins, frame, size } = view;
  const middles = graph.columns.map(({ blocks }) => {
    const bar = current.bars[blocks.find(isNode)?.index ?? -1];
    return bar && (bar.x0 + bar.x1) / 2;
  });
  const marks = titles.map((label, column) => {
    const middle = middles[column];
    if (middle === undefined) return undefined;
    const [before, after] = [
      middles.slice(0, column).findLast(isDefined),
      middles.slice(column + 1).find(isDefined),
    ];
    const x0 = before === undefined ? -margins.before : (before + middle) / 2 + 2;
    const x1 = after === undefined ? size.width + margins.after : (after + middle) / 2 - 2;
    const box = view.boxOf({ x0, x1, y0: -margins.top, y1: -TITLE_GAP });
    const over = view.boxOf({ x0: middle, x1: middle, y0: -TITLE_GAP, y1: -TITLE_GAP });
    const height = frame.vertical ? box.height : Math.max(box.height, label.fontSize * LINE_HEIGHT);
    const slot = { x: box.x + box.width / 2, y: box.y + box.height / 2, width: box.width, height };
    const location = frame.vertical
      ? { x: 0.5, y: (over.y - box.y) / box.height }
      : { x: (over.x - box.x) / box.width, y: 0.5 };
    return label.drawIn([slot], location);
  });
  return group(marks, { class: "ramify-column-titles" });
}

const isDefined = (value: unknown): boolean => value !== undefined;
