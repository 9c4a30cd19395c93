import { type Block, type Column, type Graph, isNode, type Link, max, sum } from "./graph";

export interface Plot {
  /** The size along the flow. */
  width: number;
  /** The size across the flow. */
  height: number;
  nodePadding: number;
  /** The thickness of a node's bar. */
  nodeWidth: (node: number) => number;
  /** The length of a link with an open end. By default, half the gap between columns. */
  openLength?: (link: number) => number | undefined;
  /** Gives each node its `nameRoom`. Those of a column have to fit well within it. */
  nameRoom?: (node: number) => number;
}

/** The room that one column has across the flow. */
export interface Room {
  top: number;
  bottom: number;
  /** The factor by which the column's gaps shrink. */
  squeeze: number;
}

export interface Scale {
  /** Pixels for each unit of weight. */
  unit: number;
  /** The inner radius of a loop's turns beside a node. */
  radius: number;
  /** The gap between columns, where loops do not widen it. */
  gap: number;
  rooms: Room[];
}

/** The length of a node that has no link showing. */
const STUB = 8;
/** The gap between a loop's track and the nodes that it passes. */
export const CLEARANCE = 12;

export const stubLength = (block: Block): number =>
  block.incoming.length + block.outgoing.length ? 0 : STUB;

/** A lane keeps half the padding from a node, so the nodes round it are still a padding apart. */
export const gapBetween = (a: Block, b: Block | undefined, padding: number): number =>
  b ? ((+isNode(a) + +isNode(b)) * padding) / 2 : 0;

/** Finds the largest scale at which everything fits, and sets each block's place along the flow. */
export function fitScale(graph: Graph, plot: Plot): Scale {
  const { columns } = graph;
  const { width, height, nodePadding } = plot;

  for (const node of graph.nodes) node.nameRoom = plot.nameRoom?.(node.index) ?? 0;
  const barOf = (block: Block): number => (isNode(block) ? plot.nodeWidth(block.index) : 0);
  const bars = columns.map((column) => max(column.blocks, barOf));
  const barTotal = sum(bars, (bar) => bar);
  const barSqueeze = fraction(width * 0.75, barTotal);

  // There is a gap between each two columns, and one at each edge for loops and open ends.
  const inflows = graph.links.filter((link) => !link.source && link.target!.column === 0);
  const last = columns.length - 1;
  const outflows = graph.links.filter((link) => !link.target && link.source!.column === last);
  const between = width - barTotal * barSqueeze;
  const lengthOf = (link: Link): number | undefined => plot.openLength?.(link.index);
  const gaps = [...columns, undefined].map((next, i) => {
    const previous: Column | undefined = columns[i - 1];
    const open = !previous ? inflows : !next ? outflows : [];
    const legs = [previous?.after ?? 0, next?.before ?? 0].filter((weight) => weight > 0);
    return {
      share: previous && next ? 1 : open.some((link) => lengthOf(link) === undefined) ? 0.5 : 0,
      least: Math.min(
        between * 0.4,
        max(open, (link) => lengthOf(link) ?? 0),
      ),
      legs: legs.length,
      weight: sum(legs, (weight) => weight),
    };
  });
  const forLoops = (between - sum(gaps, (gap) => gap.least)) * 0.8;
  const legCount = sum(gaps, (gap) => gap.legs);
  const radius = (CLEARANCE / 2) * fraction(forLoops / 4, legCount * CLEARANCE);
  let unit = (forLoops - 2 * radius * legCount) / sum(gaps, (gap) => gap.weight);
  if (legCount === 0) unit = Infinity;

  const squeezes = columns.map(({ blocks, above, below }) => {
    const fixed =
      CLEARANCE * (+(above > 0) + +(below > 0)) +
      sum(blocks, (block) => {
        const next = blocks[block.order + 1];
        const ring = block.ring ? CLEARANCE : 0;
        return stubLength(block) + ring + gapBetween(block, next, nodePadding);
      });
    const names = sum(blocks, (block) => Math.abs(block.nameRoom));
    const squeeze = fraction((height - names) / 2, fixed);
    const weight = above + below + sum(blocks, (block) => block.weight + block.ring);
    if (weight > 0) unit = Math.min(unit, (height - names - fixed * squeeze) / weight);
    return squeeze;
  });
  if (unit === Infinity) unit = 0;

  const needs = gaps.map(({ share, least, legs, weight }, i) => {
    // Between columns, a second radius keeps the legs off whatever faces them.
    const margin = radius * legs * (i === 0 || i > last ? 1 : 2);
    return { share, least: Math.max(least, weight * unit + margin) };
  });
  const gap = evenGap(needs, between);
  const sizes = needs.map(({ share, least }) => Math.max(least, share * gap));
  let x = (between - sum(sizes, (size) => size)) / 2;
  columns.forEach(({ blocks }, i) => {
    x += sizes[i]!;
    for (const block of blocks) {
      block.x0 = x;
      block.x1 = x + (isNode(block) ? barOf(block) : bars[i]!) * barSqueeze;
    }
    x += bars[i]! * barSqueeze;
  });

  const rooms = columns.map(({ above, below }, i) => {
    const squeeze = squeezes[i]!;
    const tracks = (weight: number): number => weight && weight * unit + CLEARANCE * squeeze;
    return { top: tracks(above), bottom: height - tracks(below), squeeze };
  });
  return { unit, radius, gap, rooms };
}

/** The gap that fills `total` when each place takes its share of it, or its least size if more. */
function evenGap(needs: { share: number; least: number }[], total: number): number {
  let shares = sum(needs, (need) => need.share);
  let rest = total - sum(needs, (need) => (need.share ? 0 : need.least));
  const tightestFirst = needs
    .filter((need) => need.share)
    .sort((a, b) => b.least / b.share - a.least / a.share);
  for (const { share, least } of tightestFirst) {
    if (least / share <= rest / shares) return rest / shares;
    shares -= share;
    rest -= least;
  }
  return 0;
}

/** How much of what is wanted fits in the room, from 0 to 1. */
const fraction = (room: number, wanted: number): number => (wanted > room ? room / wanted : 1);
