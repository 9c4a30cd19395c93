import { DataItem, type Component } from "@ramify/core";
import { keeperOf, textOf } from "@ramify/core/internal";
import { lineageOf, type LegendRow } from "./legend-entry";

/** How many of the longest names decide the size of the cells in a long legend. */
const SAMPLED_NAMES = 3;

/** A legend's sources in the order shown, with what is worth working out only once. */
export class Sources {
  private readonly places = new Map<unknown, number>();
  private readonly categories = new Map<unknown, number>();
  private readonly owners = new Set<Component>();

  constructor(readonly rows: readonly LegendRow[]) {
    rows.forEach((row, index) => {
      this.places.set(row, index);
      // A deep node's id takes a walk to the top.
      if (row instanceof DataItem && row.category !== undefined && row.category === row.id)
        this.categories.set(row.id, index);
      const keeper = row instanceof DataItem && keeperOf(row);
      if (keeper) this.owners.add(keeper as Component);
    });
  }

  /** What keeps an item's element, and with it the focus, from one set of data to the next. */
  keyOf(index: number): string | number {
    const row = this.rows[index];
    return row instanceof DataItem && this.indexOf(row) === index ? row.id : index;
  }

  indexOf(source: unknown): number | undefined {
    return this.places.get(source);
  }

  /** The node under the pointer or the focus, and the place of its nearest listed ancestor. */
  pointed(): { node: DataItem; index: number } | undefined {
    for (const { pipeline } of this.owners) {
      const node = pipeline.highlighted;
      for (const each of lineageOf(node)) {
        const index = this.indexOf(each) ?? this.categories.get(each.category);
        if (index !== undefined) return { node: node!, index };
      }
    }
    return undefined;
  }

  /** The places of the few sources that are likely to need the most room. */
  largest(): number[] {
    const top = (count: number, score: (row: LegendRow) => number): number[] => {
      const scores = this.rows.map(score);
      return Array.from({ length: count }, () => {
        const best = scores.reduce((at, each, index) => (each > scores[at]! ? index : at), 0);
        scores[best] = -1;
        return best;
      });
    };
    return [
      ...top(SAMPLED_NAMES, (row) => textOf(row.name).length),
      ...top(1, (row) => textOf(row.value).length),
    ];
  }
}
