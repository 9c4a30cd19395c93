/** The share of a level's cells that must be blank for it to look like merged cells. */
const LEAST_BLANK = 0.2;

/**
 * Gives blank levels the name above them, as a pivot table means them, in place. `hasMore` tells
 * whether a row says anything to the right of its levels. Unless `isForced`, a level is filled only
 * among siblings where that is evident. Returns the indices of the rows that changed.
 */
export function fillDown(
  table: string[][],
  levels: number,
  hasMore: (index: number) => boolean,
  isForced: boolean,
): Set<number> {
  const filled = new Set<number>();
  for (let level = 0; level < levels; level++) {
    // A row with no names further on is a total or a note, and belongs to no group above it.
    const isOpen = (i: number): boolean =>
      !table[i]![level] && (table[i]!.length > level || (level === levels - 1 && hasMore(i)));
    const runs = siblingRuns(table, level).map((run) => {
      const named = run.filter((i) => table[i]![level]);
      const open = run.filter(isOpen);
      // A name on a group's own row may come again on its first member.
      const names = named.flatMap((i) =>
        table[i]!.length > level + 1 || level === levels - 1 ? table[i]![level]! : [],
      );
      const contradicts = new Set(names).size < names.length || open[0]! < (named[0] ?? Infinity);
      return {
        run,
        named,
        open,
        contradicts,
        weight: open.length >= LEAST_BLANK * run.length ? open.length : 0,
      };
    });
    // One name above blanks alone shows no habit.
    if (!isForced && runs.flatMap(({ named }) => named).length < 2) continue;
    let balance = 0;
    for (const { open, contradicts, weight } of runs)
      balance += contradicts ? -2 * open.length : weight;

    for (const { run, contradicts } of runs) {
      if (!isForced && (contradicts || balance <= 0)) continue;
      let above = "";
      for (const i of run) {
        if (above && isOpen(i)) {
          table[i]![level] = above;
          filled.add(i);
        } else above = table[i]![level] || above;
      }
    }
  }
  return filled;
}

/** The indices of each run of rows that share their names above a level. */
function siblingRuns(table: readonly string[][], level: number): number[][] {
  const runs: number[][] = [];
  table.forEach((names, i) => {
    const before = table[i - 1];
    let shared = 0;
    while (before && shared < level && names[shared] === before[shared]) shared++;
    if (before && shared === level) runs.at(-1)!.push(i);
    else runs.push([i]);
  });
  return runs;
}
