import { clamp } from "@ramify/core/internal";

/** A stretch of the ring, in degrees clockwise from 3 o'clock. It may run backwards. */
export type Span = readonly [start: number, end: number];

/** A link between the nodes with these indices. One with an open end lacks one of them. */
export interface Flow {
  source?: number;
  target?: number;
  value: number;
}

/** Where a link meets the ring. */
export interface Ribbon {
  source?: Span;
  target?: Span;
  /** Whether both ends are at one node, side by side. */
  isLoop: boolean;
}

export interface ChordLayout {
  /** By node. */
  arcs: Span[];
  /** By link. One of no value has none. */
  ribbons: (Ribbon | undefined)[];
}

export interface RingOptions {
  /** The indices of all nodes, in their order around the ring. */
  order: readonly number[];
  startAngle: number;
  endAngle: number;
  /** Degrees between neighbours. */
  padding: number;
}

/** The share of the ring that the gaps may take. */
const MOST_PADDING = 0.25;
/** Degrees that a node keeps when none of its links shows, so that it can be toggled on again. */
const STUB = 2;
const MOST_STUBS = 0.1;

/** The rank of both ends of a link from a node to itself. */
const LOOP = 1;

interface End {
  link: number;
  side: "source" | "target";
  /** Ends meet their node in this order. */
  rank: number;
}

/**
 * Gives each node an arc for all that it sends and receives, and each link a part of the arcs at its ends.
 * d3's own layout takes a matrix, which has no room for parallel links or open ends.
 */
export function layoutChords(flows: readonly Flow[], options: RingOptions): ChordLayout {
  const { order, startAngle, endAngle } = options;
  const ends = endsOf(flows, order);
  const turn = clamp(endAngle - startAngle, -360, 360);
  const [whole, direction] = [Math.abs(turn), Math.sign(turn)];
  const gaps = whole === 360 && order.length > 1 ? order.length : order.length - 1;
  const gap = gaps > 0 ? Math.min(options.padding, (whole * MOST_PADDING) / gaps) : 0;
  const stubs = ends.filter((each) => !each.length).length;
  const stub = stubs && Math.min(STUB, (whole * MOST_STUBS) / stubs);

  // In units of the largest value, since the sum of the values themselves may overflow.
  const most = flows.reduce((largest, { value }) => Math.max(largest, value), 0);
  const weightOf = ({ link }: End): number => flows[link]!.value / most;
  let total = 0;
  for (const each of ends) for (const end of each) total += weightOf(end);
  const scale = (whole - gap * gaps - stub * stubs) / total;

  const layout: ChordLayout = { arcs: [], ribbons: flows.map(() => undefined) };
  let angle = startAngle + (gaps === order.length ? (direction * gap) / 2 : 0);
  for (const node of order) {
    const start = angle;
    for (const end of ends[node]!)
      (layout.ribbons[end.link] ??= { isLoop: end.rank === LOOP })[end.side] = [
        angle,
        (angle += direction * scale * weightOf(end)),
      ];
    if (!ends[node]!.length) angle += direction * stub;
    layout.arcs[node] = [start, angle];
    angle += direction * gap;
  }
  return layout;
}

/**
 * The ends at each node: what leaves, what stays and what arrives. Within each, those that lead furthest
 * round the ring come first, so that they do not cross.
 */
function endsOf(flows: readonly Flow[], order: readonly number[]): End[][] {
  const count = order.length;
  const ends = order.map((): End[] => []);
  const places: number[] = [];
  order.forEach((node, place) => (places[node] = place));
  const ahead = (from: number, to = from): number => (places[to]! - places[from]! + count) % count;
  flows.forEach(({ source, target, value }, link) => {
    if (!(value > 0)) return;
    const isLoop = source === target;
    if (source !== undefined) {
      const rank = isLoop ? LOOP : -ahead(source, target);
      ends[source]!.push({ link, side: "source", rank });
    }
    if (target !== undefined) {
      const rank = isLoop ? LOOP : LOOP + 1 + count - ahead(target, source);
      ends[target]!.push({ link, side: "target", rank });
    }
  });
  for (const each of ends) each.sort((a, b) => a.rank - b.rank);
  return ends;
}

/** An order in which each node is followed by the one that it has most to do with, of those that are left. */
export function byAffinity(flows: readonly Flow[], largestFirst: readonly number[]): number[] {
  const ties = largestFirst.map(() => new Map<number, number>());
  for (const { source, target, value } of flows) {
    if (source === undefined || target === undefined) continue;
    const tie = (ties[source]!.get(target) ?? 0) + value;
    ties[source]!.set(target, tie);
    ties[target]!.set(source, tie);
  }
  const placed = new Set<number>();
  for (const first of largestFirst) {
    for (let node: number | undefined = first; node !== undefined && !placed.has(node);) {
      placed.add(node);
      const free: [number, number][] = [...ties[node]!].filter(([other]) => !placed.has(other));
      node = free.sort((a, b) => b[1] - a[1])[0]?.[0];
    }
  }
  return [...placed];
}
