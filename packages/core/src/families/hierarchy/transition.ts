import { round } from "../../base/geometry/outlines";
import type { Attributes, Mark } from "../../output/marks/mark";
import type { TreeItem } from "../../data/tree/tree-item";
import type { LayoutNode } from "./layout-node";
import type { Shape } from "./shape";

/** How a node looked when a transition began. */
export interface Snapshot<Geometry> {
  /** The node's item in the current model, or the old one if it has gone. */
  item: TreeItem;
  geometry: Geometry;
  presence: number;
  /** The paint of each kind of element, where it had one. */
  paints: (Attributes | undefined)[];
}

interface Move<Geometry> {
  from: Geometry;
  to: Geometry;
  presence: number;
}

function blend<Geometry>({ from, to }: Move<Geometry>, progress: number): Geometry {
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
 * or goes fades, carried along by the nearest node that is in both.
 */
export class Transition<Geometry> {
  progress = 0;
  private readonly moves = new Map<TreeItem, Move<Geometry>>();
  private readonly leaving: (Snapshot<Geometry> & Move<Geometry>)[] = [];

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
        geometry: blend(move, this.progress),
        presence: move.presence + (1 - move.presence) * this.progress,
      }
    );
  }

  /** The nodes that are on their way out, as they are just now. */
  departing(): Snapshot<Geometry>[] {
    const { progress } = this;
    return this.leaving.map((each) => ({
      ...each,
      geometry: blend(each, progress),
      presence: each.presence * (1 - progress),
    }));
  }

  /** One kind of element of the nodes that are on their way out. */
  drawDeparting(shape: Shape<Geometry>, kind: number): Mark[] {
    return this.departing().flatMap(({ geometry, presence, paints: { [kind]: paint } }) => {
      if (!paint) return [];
      const fading = { opacity: round(presence), "pointer-events": "none" };
      return { tag: "path", attrs: { ...paint, d: shape.outline(geometry), ...fading } };
    });
  }
}
