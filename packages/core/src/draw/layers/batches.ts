import type { Attributes } from "../../output/marks/mark";

/** A way for items to share one path. */
export interface Join<Item> {
  /** Items with the same key may share a path. */
  key: unknown;
  /** The attributes of a path that some of them share, its data included. */
  draw(items: readonly Item[]): Attributes;
  /** The same picture as two paths, one above the other, each of which more items may share. */
  coats?: { fill: Join<Item>; outline: Join<Item> };
}

/** The items of one path. */
export interface Batch<Item> {
  join: Join<Item>;
  items: Item[];
}

/** Lifting one item out of a path rewrites that path alone, so this bounds the cost of a hover. */
const BATCH_SIZE = 400;
/** Until its paints span a picture this many times over, writing each shape twice costs more than it saves. */
const MOST_SPANS = 100;

/**
 * Shares items out among paths, lowest first. Each item has its join at the same index.
 *
 * Under a heat rule, hundreds of paths are each strewn over the whole picture, and a browser
 * strokes such a path slowly. The outlines then get paths of their own, which neighbours share.
 */
export function batchesOf<Item>(
  items: readonly Item[],
  joins: readonly Join<Item>[],
): Batch<Item>[] {
  if (!isStrewn(joins)) return gather(items, joins);
  const outlines = joins.map((join) => join.coats?.outline);
  if (isStrewn(outlines)) return gather(items, joins);
  const fills = joins.map((join) => join.coats?.fill ?? join);
  return [...gather(items, fills), ...gather(items, outlines)];
}

/** Items that are close in the list are close in the picture, so a paint spans it from its first item to its last. */
function isStrewn(joins: readonly (Pick<Join<never>, "key"> | undefined)[]): boolean {
  const lastAt = new Map<unknown, number>();
  let spanned = 0;
  return joins.some((join, i) => {
    if (join === joins[i - 1]) return false;
    spanned += i - (lastAt.get(join?.key) ?? i);
    lastAt.set(join?.key, i);
    return spanned > MOST_SPANS * joins.length;
  });
}

function gather<Item>(
  items: readonly Item[],
  joins: readonly (Join<Item> | undefined)[],
): Batch<Item>[] {
  const batches: Batch<Item>[] = [];
  const filling = new Map<unknown, Batch<Item>>();
  joins.forEach((join, i) => {
    if (!join) return;
    let batch = filling.get(join.key);
    if (!batch || batch.items.length >= BATCH_SIZE) {
      filling.set(join.key, (batch = { join, items: [] }));
      batches.push(batch);
    }
    batch.items.push(items[i]!);
  });
  return batches;
}
