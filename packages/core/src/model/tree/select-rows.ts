/** What a filter leaves of rows that are each one node of a tree. */
export interface Selection {
  /** Whether a row is a node: it passes, or leads to one that does. */
  keeps(index: number): boolean;
  /** Whether a row's own value still holds. */
  isValued(index: number): boolean;
}

/** Gives the selection for the rows that pass. `parents` has the index of each row's parent, or -1. */
export type Select = (passes: readonly boolean[], parents: readonly number[]) => Selection;

export const EVERY_ROW: Selection = { keeps: () => true, isValued: () => true };

/** Where a parent's value is its total, that value holds no longer once a row beneath it has gone. */
export function selectRows(
  passes: readonly boolean[],
  parents: readonly number[],
  areTotals: boolean,
): Selection {
  const ancestorsOf = (passing: boolean): Set<number> => {
    const found = new Set<number>();
    passes.forEach((pass, index) => {
      if (pass !== passing) return;
      for (let i = parents[index]!; i >= 0 && !found.has(i); i = parents[i]!) found.add(i);
    });
    return found;
  };
  const [needed, partial] = [ancestorsOf(true), areTotals ? ancestorsOf(false) : undefined];
  return {
    keeps: (index) => passes[index]! || needed.has(index),
    isValued: (index) => passes[index]! && !partial?.has(index),
  };
}
