import { centerOf } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { group, type Attributes, type Mark } from "../../output/marks/mark";
import type { TreeItem } from "../../model/tree/tree-item";
import type { LayoutNode } from "../shapes/layout-node";
import type { Shape } from "../shapes/shape";

/** How a node looked when a transition began. */
export interface Snapshot<Geometry> {
  /** The node's item in the current model, or the old one if it has gone. */
  item: TreeItem;
  geometry: Geometry;
  presence: number;
  /** The paint of each kind of element, where it had one. */
  paints: (Attributes | undefined)[];
  labels?: readonly Mark[];
}

interface Move<Geometry> {
  from: Geometry;
  to: Geometry;
  presence: number;
}

/** A label goes along with a node whose width and height change by less than this factor. */
const MOST_STRETCH = 1.25;

/** Moves each number of a geometry evenly. */
function blend<Geometry>(from: Geometry, to: Geometry, progress: number): Geometry {
  const result = { ...to };
  for (const key in to) {
    const [start, end] = [from[key], to[key]];
    if (typeof start === "number" && typeof end === "number")
      result[key] = (start + (end - start) * progress) as typeof end;
  }
  return result;
}

/**
 * The way from one picture to the next. A node in both moves between its two places. One that comes
 * or goes fades, carried along by the nearest node that is in both. No label is fitted on the way.
 */
export class Transition<Geometry> {
  progress = 0;
  private readonly moves = new Map<TreeItem, Move<Geometry>>();
  private readonly leaving: (Snapshot<Geometry> & Move<Geometry>)[] = [];
  private readonly carried: { move: Move<Geometry>; labels: readonly Mark[] }[] = [];

  constructor(
    private readonly shape: Shape<Geometry>,
    before: readonly Snapshot<Geometry>[],
    after: readonly LayoutNode<Geometry>[],
    nodeOf: (item: TreeItem) => LayoutNode<Geometry> | undefined,
  ) {
    const anchors = new Map<TreeItem | undefined, Move<Geometry> | undefined>();
    for (const { item, geometry: from, presence, paints } of before) {
      const to = nodeOf(item)?.geometry;
      if (to) anchors.set(item, { from, to, presence: paints.some(Boolean) ? presence : 0 });
    }
    for (const [item, move] of anchors) this.moves.set(item!, move!);
    for (const { item, labels } of before) {
      const move = anchors.get(item);
      if (move && labels?.length && this.keepsSize(move)) this.carried.push({ move, labels });
    }
    // The deeper of the two view roots is in both pictures, and the whole zoom follows it.
    const zoom = anchors.get(after[0]?.item) ?? anchors.get(before[0]?.item);
    const anchorOf = (item: TreeItem): Move<Geometry> | undefined => anchors.get(item.up) ?? zoom;

    for (const { item, geometry } of after) {
      if (anchors.has(item)) continue;
      const anchor = anchorOf(item);
      anchors.set(item, anchor);
      const from = (anchor && shape.reframe?.(geometry!, anchor.to, anchor.from)) ?? geometry!;
      this.moves.set(item, { from, to: geometry!, presence: 0 });
    }
    for (const snapshot of before) {
      const { item, geometry: from } = snapshot;
      if (anchors.has(item) || !snapshot.paints.some(Boolean)) continue;
      const anchor = anchorOf(item);
      anchors.set(item, anchor);
      this.leaving.push({
        ...snapshot,
        from,
        to: (anchor && shape.reframe?.(from, anchor.from, anchor.to)) ?? from,
      });
    }
  }

  /** Where a node of the new picture is just now. */
  current(item: TreeItem): { geometry: Geometry; presence: number } | undefined {
    const move = this.moves.get(item);
    return (
      move && {
        geometry: this.geometryOf(move),
        presence: move.presence + (1 - move.presence) * this.progress,
      }
    );
  }

  /** The nodes that are on their way out, as they are just now. */
  departing(): Snapshot<Geometry>[] {
    const { progress } = this;
    return this.leaving.map((each) => ({
      ...each,
      geometry: this.geometryOf(each),
      presence: each.presence * (1 - progress),
    }));
  }

  /** One kind of element of the nodes that are on their way out. Those of one paint share a path. */
  drawDeparting(shape: Shape<Geometry>, kind: number): Mark[] {
    const paths = new Map<Attributes, { d: string; opacity: number }[]>();
    for (const { geometry, presence, paints } of this.departing()) {
      const [paint, opacity] = [paints[kind], round(presence)];
      if (!paint || !opacity) continue;
      if (!paths.has(paint)) paths.set(paint, []);
      const alike = paths.get(paint)!;
      // A gradient is stretched over its whole path.
      if (alike.at(-1)?.opacity !== opacity || typeof paint.fill === "object")
        alike.push({ d: "", opacity });
      alike.at(-1)!.d += shape.outline(geometry);
    }
    return [...paths].flatMap(([paint, alike]) =>
      alike.map((path) => ({
        tag: "path",
        attrs: { ...paint, ...path, "pointer-events": "none" },
      })),
    );
  }

  /** The old labels of the nodes that keep their size, so that new values do not make them blink. */
  drawLabels(): Mark[] {
    return this.carried.map(({ move, labels }) => {
      const [start, now] = [move.from, this.geometryOf(move)].map((each) =>
        centerOf(this.shape.bounds(each)),
      );
      return group(labels, {
        transform: `translate(${round(now!.x - start!.x)},${round(now!.y - start!.y)})`,
      });
    });
  }

  private geometryOf({ from, to }: Move<Geometry>): Geometry {
    return this.shape.interpolate?.(from, to, this.progress) ?? blend(from, to, this.progress);
  }

  private keepsSize({ from, to }: Move<Geometry>): boolean {
    const [a, b] = [this.shape.bounds(from), this.shape.bounds(to)];
    return [a.width / b.width, a.height / b.height].every(
      (ratio) => Math.max(ratio, 1 / ratio) < MOST_STRETCH,
    );
  }
}
