import { clamp } from "./box";

export interface Wish {
  /** Where the item would like to start. */
  start: number;
  /** The room from its start to the earliest start of the next. */
  size: number;
  /** How strongly it wishes. Positive. */
  weight: number;
}

/**
 * Places items in their order between two bounds, without overlap, as near to their wishes as can
 * be in the least-squares sense. This is isotonic regression, by pooling adjacent violators.
 */
export function spread(wishes: readonly Wish[], low: number, high: number): number[] {
  const pools: { shift: number; weight: number; count: number }[] = [];
  let packed = 0;
  const offsets = wishes.map(({ start, size, weight }) => {
    const pool = { shift: start - packed, weight, count: 1 };
    while (pools.length && pools.at(-1)!.shift > pool.shift) {
      const previous = pools.pop()!;
      pool.weight += previous.weight;
      pool.count += previous.count;
      pool.shift += (previous.shift - pool.shift) * (previous.weight / pool.weight);
    }
    pools.push(pool);
    packed += size;
    return packed - size;
  });

  let i = 0;
  for (const { shift, count } of pools) {
    for (const end = i + count; i < end; i++) offsets[i]! += clamp(shift, low, high - packed);
  }
  return offsets;
}
