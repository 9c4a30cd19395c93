import type { Contents } from "../items/contents";
import { wholeOf } from "../items/parts";
import type { Compared, DataItem, Gone, Part } from "../rows/data-item";
import { textOf, type Row } from "../rows/row";
import { netOf } from "../rows/signs";

/** What toggles leave of the earlier items. One that is whole has no entry. */
type Parts = ReadonlyMap<DataItem, Part>;

/** What the items of a model were in an earlier one. */
export class Comparison implements Compared {
  /** The earlier items that each item stands for: none if it is new, several if it is a group. */
  private readonly counterparts = new Map<DataItem, readonly DataItem[]>();
  /** The earlier children or links of each item that take no room now. */
  private readonly lost = new Map<DataItem | undefined, DataItem[]>();

  constructor(
    /** There is none for the first period. */
    readonly earlier: Contents | undefined,
    /** The column of the periods, which is no part of what a row is about. */
    private readonly periodKey?: string,
  ) {}

  counterpartsOf(item: DataItem): readonly DataItem[] {
    return this.counterparts.get(item) ?? [];
  }

  pair(item: DataItem, earlier: readonly DataItem[]): void {
    this.counterparts.set(item, earlier);
  }

  /** Notes that an earlier item has gone from a present one, if that is still there. */
  lose(item: DataItem | undefined, earlier: DataItem): void {
    if (!this.lost.get(item)?.push(earlier)) this.lost.set(item, [earlier]);
  }

  before(item: DataItem, parts?: Parts): Part | undefined {
    if (!this.earlier) return undefined;
    let [value, size] = [0, 0];
    for (const each of this.counterpartsOf(item)) {
      const part = partOf(each, parts);
      value += part.value;
      size += part.size;
    }
    return { value: netOf(value, size), size };
  }

  goneFrom(item: DataItem, parts?: Parts): Gone[] {
    return (this.lost.get(item) ?? [])
      .map((each) => ({ each, ...partOf(each, parts) }))
      .filter(({ size }) => size)
      .sort((a, b) => b.size - a.size)
      .map(({ each: { id, name }, value }) => ({ id, name, previous: value }));
  }

  /** Toggles off the earlier items whose present ones are off, and no others. */
  copyToggles(): void {
    for (const item of this.earlier?.everything ?? []) item.isOff &&= false;
    for (const [item, earlier] of this.counterparts)
      if (item.isOff) for (const each of earlier) each.isOff = true;
  }

  /**
   * Pairs off items that share a name: first those of the same row, then those whose rows have the same words,
   * and then the rest in order. It gives the present item for each earlier one that has any.
   */
  pairTwins<Item extends DataItem>(now: readonly Item[], before: readonly Item[]): Map<Item, Item> {
    const [pairs, free] = [new Map<Item, Item>(), new Set(now)];
    for (const keyOf of [(row?: Row) => row, (row?: Row) => this.wordsOf(row), () => 0]) {
      const waiting = new Map<unknown, Item[]>();
      for (const item of [...free].reverse()) {
        const key = keyOf(item.dataContext);
        if (!waiting.get(key)?.push(item)) waiting.set(key, [item]);
      }
      for (const item of free.size ? before : []) {
        const match = pairs.has(item) ? undefined : waiting.get(keyOf(item.dataContext))?.pop();
        if (match && free.delete(match)) pairs.set(item, match);
      }
    }
    return pairs;
  }

  private wordsOf(row: Row = {}): string {
    const isWord = (key: string): boolean =>
      key !== this.periodKey && /^\p{L}/u.test(textOf(row[key]));
    return JSON.stringify(
      Object.keys(row)
        .filter(isWord)
        .sort()
        .map((key) => textOf(row[key])),
    );
  }
}

/** The line of a network stands for another amount than its `value`, which is its target's. */
function partOf(item: DataItem, parts: Parts | undefined): Part {
  const { amount = 0, value = 0 } = item;
  if (amount !== value) return { value: amount, size: Math.abs(amount) };
  return parts?.get(item) ?? wholeOf(item);
}
