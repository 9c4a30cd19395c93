import { nameKey } from "../rows/row";
import { Tally, type Group, type OwnRows } from "./group";
import { settleNamedTotals } from "./named-totals";
import { PROVING_DIGITS, rollUpsOf, type RollUp } from "./rolled-up-totals";
import { mayRestate } from "./total-words";

/** A row, as the proofs see it. They use nothing else, and not the order of the rows. */
export interface Entry {
  /** Its names from the top, with none for the blank levels at the end. */
  names: readonly string[];
  /** None if the cell is empty or no number. */
  value: number | undefined;
}

export interface Totals<T> {
  /** What restates other rows. */
  proved: T[];
  /** What looks as if it does, and has no proof. */
  doubtful: T[];
}

/**
 * Finds the rows of a table that restate others, by their indices. There are two proofs:
 *
 * - *Named:* the row is called a total, and equals the sum of the rest of its group.
 * - *Rolled up:* every group of a level has one row that stands for it and equals the rest of it, and
 *   too many digits agree for chance.
 */
export function proveTotals(entries: readonly Entry[], ownRows?: OwnRows): Totals<number> {
  const depth = entries[0]?.names.length;
  const isPlain = ({ names }: Entry): boolean =>
    names.length === depth && !names.some((name, level) => mayRestate(name, names[level - 1]));
  if (entries.every(isPlain)) return { proved: [], doubtful: [] };

  const root = groupEntries(entries);
  const totals = proveInTree(root, ownRows);
  return indicesOf({ ...totals, proved: totals.proved.concat(twinsIn(root, totals.proved)) });
}

/** Where namesakes are `proved` totals, a group whose only part has its name is listed twice, as a city state is. */
function twinsIn(root: Grouped, proved: Group[]): Grouped[] {
  const totals = new Set(proved);
  const hasNamesakeTotal = ({ name, children }: Group): boolean =>
    children.length > 1 && children.some((child) => child.name === name && totals.has(child));
  const groups = levelsOf(root).filter((level) => level.some(hasNamesakeTotal));
  return (groups.flat() as Grouped[]).flatMap(({ name, children: [part, other] }) => {
    const [first, second, third] = part!.amounts;
    const isTwin = !other && part!.name === name && first === second && third === undefined;
    return isTwin ? [{ ...part!, indices: part!.indices.slice(0, 1) }] : [];
  });
}

/** The first of the two proofs alone. */
export function proveNamedTotals(entries: readonly Entry[]): Totals<number> {
  return indicesOf(settle(levelsOf(groupEntries(entries)), new Tally("remainder"), false));
}

/** The same proofs, on a tree. It gives the groups whose own rows are totals. */
export function proveInTree(root: Group, ownRows: OwnRows): Totals<Group> {
  const levels = levelsOf(root);
  const trial = settle(levels, new Tally(ownRows), true);
  if (!trial.rollUps.length || digitsOf(trial.rollUps) >= PROVING_DIGITS) return trial;
  const { proved, doubtful } = settle(levels, new Tally(ownRows), false);
  const sums = trial.rollUps.filter(({ digits }) => digits);
  return {
    proved,
    doubtful: sums.length > 1 ? doubtful.concat(sums.flatMap(holdersOf)) : doubtful,
  };
}

/** The parents of each level. The lowest come first, since a total adds up only once those inside it are gone. */
function levelsOf(root: Group): Group[][] {
  const levels = [[root]];
  for (const level of levels) {
    const next = level.flatMap(({ children }) => children.filter((child) => child.children.length));
    if (next.length) levels.push(next);
  }
  return levels.reverse();
}

function settle(
  levels: readonly Group[][],
  tally: Tally,
  takesRollUps: boolean,
): Totals<Group> & { rollUps: RollUp[] } {
  let [doubtful, taken] = [[] as Group[], [] as RollUp[]];
  for (const level of levels) {
    doubtful = doubtful.concat(withAllBeneath(level.flatMap((g) => settleNamedTotals(g, tally))));
    const { rollUps, groups } = rollUpsOf(level, tally);
    if (takesRollUps && rollUps.length === groups) {
      for (const { holder, isOwn } of rollUps)
        (isOwn ? tally.rolledUp : tally.restating).add(holder);
      taken = taken.concat(rollUps);
    } else if (rollUps.length > groups / 2 && digitsOf(rollUps) >= PROVING_DIGITS)
      doubtful = doubtful.concat(rollUps.flatMap(holdersOf));
    // Summing level by level keeps a deep tree off the call stack.
    for (const group of level) tally.sumOf(group);
  }
  const proved = new Set([...withAllBeneath(tally.restating), ...tally.rolledUp]);
  return {
    proved: [...proved],
    doubtful: doubtful.filter((group) => !proved.has(group)),
    rollUps: taken,
  };
}

const digitsOf = (rollUps: readonly RollUp[]): number =>
  rollUps.reduce((sum, { digits }) => sum + digits, 0);

const holdersOf = ({ holder, isOwn }: RollUp): Group[] =>
  isOwn ? [holder] : withAllBeneath([holder]);

function withAllBeneath(groups: Iterable<Group>): Group[] {
  const all = new Set(groups);
  for (const { children } of all) for (const child of children) all.add(child);
  return [...all];
}

interface Grouped extends Group {
  children: Grouped[];
  amounts: number[];
  /** Of the rows that end here. */
  indices: number[];
  byName?: Map<string, Grouped>;
}

function indicesOf({ proved, doubtful }: Totals<Group>): Totals<number> {
  const indicesIn = (groups: Group[]): number[] =>
    [...new Set((groups as Grouped[]).flatMap(({ indices }) => indices))].sort((a, b) => a - b);
  return { proved: indicesIn(proved), doubtful: indicesIn(doubtful) };
}

function groupEntries(entries: readonly Entry[]): Grouped {
  const create = (name: string): Grouped => ({ name, children: [], amounts: [], indices: [] });
  const root = create("");
  entries.forEach(({ names, value }, index) => {
    if (value === undefined) return;
    let group = root;
    for (const name of names) {
      const [key, siblings] = [nameKey(name), (group.byName ??= new Map())];
      if (!siblings.has(key)) group.children.push(siblings.set(key, create(key)).get(key)!);
      group = siblings.get(key)!;
    }
    group.amounts.push(value);
    group.indices.push(index);
  });
  return root;
}
