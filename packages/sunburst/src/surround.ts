import type { Color, LayoutNode, Point, Size } from "@ramify/core";
import {
  cutMark,
  drawLabel,
  group,
  LINE_HEIGHT,
  neutralOn,
  polar,
  readableOn,
  round,
  type Mark,
  type LabelText,
  type TreeStyles,
} from "@ramify/core/internal";
import { sectorSlots } from "./label-slots";
import type { Sector } from "./layout";
import { placeCallouts, type Callout } from "./outside-labels";

/** Degrees that a slice needs for its leader to point at it and no other. */
const THINNEST = 0.25;
/** Of more slices than this, the smaller are not tried. */
const MOST_TRIED = 400;

const pair = ({ x, y }: Point): string => `${round(x)},${round(y)}`;

/** A dotted line outside the slices whose children wait for a drill. */
export function drawCuts(sectors: readonly Sector[], surface: Color): Mark | undefined {
  const arcs = sectors.map((sector) => {
    const { startAngle, arc } = sector;
    const radius = round(sector.radius + 3);
    const at = (share: number): string => pair(polar(sector, radius, startAngle + arc * share));
    return `M${at(0)}${[0.5, 1].map((share) => `A${radius},${radius} 0 0 1 ${at(share)}`).join("")}`;
  });
  return cutMark(arcs.join(""), surface);
}

/** The label in the middle of a wheel that has several top nodes, and so none to stand there. */
export function drawCenter(
  { item, geometry }: LayoutNode<Sector>,
  styles: TreeStyles<Sector>,
): Mark | undefined {
  const label = geometry && styles.partLabel?.("centerLabel", item);
  if (!label) return undefined;
  const { fontSize } = label.look.face;
  return drawLabel(
    label,
    sectorSlots(geometry, { fontSize, rotation: 0, isOpen: true, rtl: styles.rtl }),
  )?.mark;
}

/** Whether a leader can point at a slice. Most slices of a large wheel are too thin. */
export function takesLeader({ geometry }: LayoutNode<Sector>): boolean {
  return geometry!.arc >= THINNEST;
}

/** Labels beside the wheel, each with a line to its slice. The largest slices go first. */
export function drawOutsideLabels(
  nodes: readonly LayoutNode<Sector>[],
  styles: TreeStyles<Sector>,
  rim: number,
  plot: Size,
): Mark {
  const [labels, leaders, dots]: [Mark[], string[], string[]] = [[], [], []];
  const wanted = nodes.toSorted((a, b) => b.value - a.value).slice(0, MOST_TRIED);
  const callers = wanted.flatMap(({ item, geometry, isOpen }) => {
    const label = styles.looseLabel(item);
    return label
      ? { label, sector: geometry!, isOpen, height: label.look.face.fontSize * LINE_HEIGHT }
      : [];
  });
  const markOf = (
    { label, height }: { label: LabelText; height: number },
    { at, side }: Callout,
  ): Mark | undefined => {
    const width = (side > 0 ? plot.width - at.x : at.x) - 1;
    const align = side > 0 ? "start" : "end";
    return drawLabel(label, [{ x: at.x + (side * width) / 2, y: at.y, width, height, align }])
      ?.mark;
  };
  for (const [caller, callout] of placeCallouts(
    callers,
    rim,
    plot.height,
    (...each) => !!markOf(...each),
  )) {
    const mark = markOf(caller, callout);
    if (!mark) continue;
    const { sector, isOpen } = caller;
    labels.push(mark);
    // A leader to an inner slice crosses its children, so it ends in a dot where it belongs.
    const inside = polar(
      sector,
      (sector.innerRadius + sector.radius) / 2,
      sector.startAngle + sector.arc / 2,
    );
    if (isOpen) dots.push(`M${pair(inside)}h0`);
    leaders.push(`M${(isOpen ? [inside, ...callout.leader] : callout.leader).map(pair).join("L")}`);
  }
  const attrs = {
    d: leaders.join(""),
    fill: "none",
    stroke: `${neutralOn(styles.surface, 0.5)}`,
    "stroke-width": 0.75,
  };
  const lines = leaders.length > 0 && { tag: "path", attrs: { ...attrs, class: "ramify-leaders" } };
  const ends = [4.5, 3].map((width, i) => ({
    tag: "path",
    attrs: {
      d: dots.join(""),
      stroke: `${i ? readableOn(styles.surface) : styles.surface}`,
      "stroke-width": width,
      "stroke-linecap": "round",
    },
  }));
  return group([lines, ...(dots.length ? ends : []), ...labels], { "pointer-events": "none" });
}
