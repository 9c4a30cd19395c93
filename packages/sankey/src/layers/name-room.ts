import type { FlowNode } from "@ramify/core";
import {
  labelInLines,
  labelSize,
  nameSize,
  type FlowStyles,
  type LabelText,
} from "@ramify/core/internal";
import { isNode, max, sum } from "../layout/graph";
import type { NameSide, SankeySettings } from "../options";
import type { Margins, NamePlan, PlacedSankey, SankeyForms } from "../placed-sankey";
import { titleRoom } from "./titles";

/** The names at either end take no more than this share of the way. */
const MOST_SHARE = 0.17;
/** Those above and below the bars take no more than this share of a column. */
const MOST_ACROSS = 0.6;
/** Pixels that a horizontal diagram needs before it can spare room for names at its ends. */
const NARROWEST = 480;
/** Pixels between a bar and a name that may have been moved off it, and between names side by side. */
const [NAME_GAP, COLUMN_GAP] = [16, 6];
/** Pixels between a bar and a name above or below it. */
export const STACK_GAP = 3;
/** Of a column's names, this many of the longest are measured. */
const MEASURED = 12;
/** Where the flow runs downwards, what is above a bar is before it. */
const TURNED: Partial<Record<string, NameSide>> = { above: "before", below: "after" };

/** On which side each node's name stands, and the room that names and titles keep from the diagram. */
export function planNames(
  placed: PlacedSankey,
  styles: FlowStyles<SankeyForms>,
  options: SankeySettings,
  asked: (node: FlowNode) => NameSide | undefined,
): { plans: NamePlan[]; margins: Margins } {
  const { graph, plot, nodes } = placed;
  const { labelSide, labelRoom } = options;
  const vertical = options.orientation === "vertical";
  const along = vertical ? "height" : "width";
  const last = graph.columns.length - 1;
  const hasEnds = last > 0 && (vertical || plot.width >= NARROWEST);

  const plans = nodes.map((node): NamePlan => {
    const { column } = graph.nodes[node.index]!;
    const own =
      asked(node) ?? (/above|below/.test(labelSide) ? (labelSide as NameSide) : undefined);
    const atEnd =
      column === last && column && (labelRoom > 0 || labelSide === "outside")
        ? "after"
        : !column && labelSide === "outside" && "before";
    const firm = (vertical && TURNED[own!]) || own || atEnd;
    const isOutside = (firm === "before" && !column) || (firm === "after" && column === last);
    return { side: firm || (labelSide === "before" ? labelSide : "after"), isOutside };
  });
  const columns = graph.columns.map(({ blocks }) =>
    blocks.filter(isNode).map(({ index }) => nodes[index]!),
  );

  const roomAt = (column: number): number => {
    const outside = hasEnds ? columns[column]!.filter(({ index }) => plans[index]!.isOutside) : [];
    const longest = outside.sort((a, b) => b.name.length - a.name.length).slice(0, MEASURED);
    const total = sum(columns[column] ?? [], (node) => node.size);
    const length = max(longest, (node) => {
      const name = styles.nameOf(node);
      if (!name) return 0;
      const size = nameSize(name, plot, vertical ? 2 : 1);
      // The bars are yet to be fitted, so this guesses on the safe side whether the name will be turned.
      const cell = ((plot.width / 2) * node.size) / total;
      const mayTurn = vertical && keepsToItsBar(name, placed) && size.width > cell;
      return mayTurn
        ? Math.max(size.height, labelInLines(name, plot.height, 1).size.width)
        : size[along];
    });
    return length && Math.ceil(Math.min(length + NAME_GAP, plot[along] * MOST_SHARE));
  };
  const [before, after] = [roomAt(0), Math.max(roomAt(last), Math.min(labelRoom, plot[along] / 2))];

  const room = {
    width: (plot.width - before - after) / columns.length - COLUMN_GAP,
    height: plot.height / 4,
  };
  /** Measures a column's names that stand above or below, and gives how far the widest reaches past its bar's middle. */
  const stack = (column: FlowNode[]): number => {
    const stacked = column.filter(({ index }) => /above|below/.test(plans[index]!.side));
    let left = plot.height * MOST_ACROSS;
    return max(
      stacked.sort((a, b) => b.size - a.size),
      (node) => {
        const [plan, name] = [plans[node.index]!, left > 0 && styles.nameOf(node)];
        const size = name && labelSize(name, room);
        // The smallest nodes of a crowded column have their names beside them.
        if (size && size.width && (left -= size.height + STACK_GAP) >= 0) plan.size = size;
        else plan.side = "after";
        return Math.ceil((plan.size?.width ?? 0) / 2);
      },
    );
  };
  const reaches = columns.map(stack);
  return {
    plans,
    margins: {
      before: Math.max(before, reaches[0] ?? 0),
      after: Math.max(after, reaches[last] ?? 0),
      top: titleRoom(placed, styles, options),
    },
  };
}

/** Whether a name of a vertical diagram wraps or turns, where it would otherwise reach under other bars. */
export function keepsToItsBar({ look }: LabelText, { plot }: PlacedSankey): boolean {
  return !look.rotation && (look.wrap || plot.width < NARROWEST);
}

/** The pixels that a name takes of its column: below its bar or, if negative, above it. */
export function roomAcross({ side, size }: NamePlan): number {
  return size ? (size.height + STACK_GAP) * (side === "above" ? -1 : 1) : 0;
}
