import type { Point } from "../../base/geometry/box";
import type { Mark, Target } from "../../output/marks/mark";
import { batchesOf, type Batch, type Join } from "./batches";

/** An item's own mark, and its height among the others. */
export interface Drawn {
  mark: Mark | undefined;
  zIndex?: number;
}

/** What a layer asks of its chart. An item is plain unless it has come to draw itself. */
export interface LayerSource<Item> {
  /** How a plain item shares a path, if it is to. */
  joinOf(item: Item): Join<Item> | undefined;
  /** Draws an item that shares no path. */
  drawAlone(item: Item): Drawn;
  /** The items that draw themselves, and know when their marks are stale. */
  own?: {
    has(item: Item): boolean;
    /** Whether it may look unlike a plain item just now. */
    differs(item: Item): boolean;
    moved(item: Item): void;
  };
  /** What an item's path goes by from one picture to the next. */
  keyOf(item: Item): unknown;
  /** Who gets the pointer at a point of the SVG, among the items of a path. Without it, such a path has no target. */
  pick?(items: readonly Item[], point: Point): Target;
}

/** A batch, and its mark unless that is stale. */
type Path<Item> = Batch<Item> & { mark?: Mark };

/**
 * Draws items that have one style and one layout. A plain item is a path of its
 * own, or shares one with others of its paint. One is lifted out of that while it differs from them.
 */
export class ElementLayer<Item> {
  /** The items that have a path of their own, each as last drawn, unless it has moved since. */
  private readonly alone = new Map<Item, Drawn | undefined>();
  private readonly batches: Path<Item>[];
  /** The items that are out of their paths for now. */
  private readonly lifted = new Map<Item, Path<Item>[]>();

  constructor(
    items: readonly Item[],
    private readonly source: LayerSource<Item>,
  ) {
    const joined: Item[] = [];
    const joins: Join<Item>[] = [];
    items.forEach((item) => {
      const join = source.own?.differs(item) ? undefined : source.joinOf(item);
      if (join) {
        joined.push(item);
        joins.push(join);
      } else this.alone.set(item, undefined);
    });
    this.batches = batchesOf(joined, joins);
  }

  /** The items that have a path of their own. */
  get singles(): Item[] {
    return [...this.alone.keys()];
  }

  /** Notes that an item's own look changed. Says whether that changed a shared path. */
  refresh(item: Item): boolean {
    const isDifferent = !!this.source.own?.differs(item);
    if (this.alone.has(item)) this.alone.set(item, undefined);
    if (isDifferent === this.alone.has(item)) return false;
    const paths = isDifferent
      ? this.batches.filter(({ items }) => items.includes(item))
      : this.lifted.get(item);
    if (!paths?.length) return false;
    for (const path of paths) path.mark = undefined;
    if (isDifferent) {
      this.lifted.set(item, paths);
      this.alone.set(item, undefined);
    } else {
      this.lifted.delete(item);
      this.alone.delete(item);
    }
    return true;
  }

  /** Notes that the items with a path of their own have moved. */
  moved(): void {
    for (const item of this.alone.keys()) {
      this.alone.set(item, undefined);
      this.source.own?.moved(item);
    }
  }

  /** The paths that items share. */
  drawJoined(): Mark[] {
    return this.batches.map((batch, key) => (batch.mark ??= this.drawBatch(batch, key)));
  }

  /** The paths of single items, with the lowest `zIndex` first. */
  drawSingles(): Mark[] {
    const { source } = this;
    const drawn: Drawn[] = [];
    for (const [item, known] of this.alone) {
      const now = (!source.own?.has(item) && known) || source.drawAlone(item);
      if (now !== known) this.alone.set(item, now);
      if (!now.mark) continue;
      now.mark.key = source.keyOf(item);
      drawn.push(now);
    }
    if (drawn.some(({ zIndex }) => zIndex)) drawn.sort((a, b) => (a.zIndex ?? 0) - (b.zIndex ?? 0));
    return drawn.map(({ mark }) => mark!);
  }

  private drawBatch({ join, items }: Batch<Item>, key: number): Mark {
    const { source, lifted } = this;
    const attrs = join.draw(lifted.size ? items.filter((item) => !lifted.has(item)) : items);
    const target = source.pick && ((point: Point) => source.pick!(items, point));
    return { tag: "path", attrs, key, target };
  }
}
