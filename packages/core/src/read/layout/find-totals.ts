import { proveTotals, type Totals } from "../../model/table/prove-totals";
import { addsUp } from "../../model/table/sum";
import { asides, underOfWhich } from "./asides";
import { widerBands } from "./bands";
import { derivedRows } from "./derived-rows";
import { blankTotals } from "./blank-totals";
import { labelledTotals, totalMembers, unprovedTotals } from "./labelled-totals";
import { namesAt, textAt, type LabelColumns, type Line } from "./lines";
import { outlineOfMarks } from "./outline-of-marks";
import { outlineOfSums, type Outline } from "./outline-of-sums";
import { sumsInSeveralColumns } from "./sums-in-several-columns";
import { countryAmongItsParts, regionsAmongCountries } from "./wider-places";
import { rowsOfGroups, wholeMembers } from "./whole-members";
import {
  afterLastTotal,
  namesakes,
  repeatedWholes,
  secondBreakdown,
  wholeBySum,
  wholesAtEdge,
} from "./wholes";

/** More rounds than any table has kinds of totals inside each other. */
const MOST_ROUNDS = 8;
/** A longer table is no statement or summary, so its names are not read one by one. */
const MOST_NAMES_READ = 1000;

export interface FileTotals extends Totals<Line> {
  /** Rows that add up as parents would, in numbers too small to ask about. */
  possible: Line[];
  /** The parent of each row, where the sums were all that showed a tree. */
  parents?: Map<Line, Line>;
}

export const NO_TOTALS: FileTotals = { proved: [], doubtful: [], possible: [] };

/** Finds the rows of a file that restate others, by the proofs of any chart and then by their places. */
export function findTotals(all: readonly Line[], columns: LabelColumns): FileTotals {
  const { levels, placing } = columns;
  const proved = new Set<Line>();
  const isBlank = ({ row }: Line): boolean => !textAt(row, placing.at(-1)!);
  let [lines, doubtful] = [all, [] as Line[]];

  // A total adds up only once those inside it are gone, and they may be of another kind.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const hasLabels = (): boolean => lines.some(({ label }) => label);
    const searches = [
      () => inAnyOrder(lines, levels),
      () => hasLabels() && totalMembers(lines, columns),
      () => hasLabels() && eitherWay(lines, (some) => labelledTotals(some, columns)),
      () => lines.some(isBlank) && eitherWay(lines, (some) => blankTotals(some, columns)),
    ];
    const before = proved.size;
    // Rows that were in doubt beside proved ones stay so when those are gone.
    const lasting: Line[] = [];
    let passing: Line[] = [];
    for (const [i, search] of searches.entries()) {
      const found = search() || NO_TOTALS;
      if (i && found.proved.length) for (const line of found.doubtful) lasting.push(line);
      else passing = passing.concat(found.doubtful);
      for (const line of found.proved) proved.add(line);
      if (found.proved.length) lines = lines.filter((line) => !proved.has(line));
    }
    doubtful = doubtful.concat(lasting, proved.size === before ? passing : []);
    if (proved.size === before) break;
  }

  // Where totals are labelled, that of a group with no values is zero, or empty.
  if ([...proved].some(({ label }) => label))
    for (const line of lines) if (!line.value && line.label?.groups.length) proved.add(line);

  const isLeft = (line: Line): boolean => line.value !== undefined && !proved.has(line);
  const isShort = all.length <= MOST_NAMES_READ;
  const aside = isShort ? asides(lines.filter(isLeft), levels) : NO_TOTALS;
  for (const line of aside.proved) proved.add(line);

  const valued = lines.filter(isLeft);
  const bySums = parentsBySums(valued, isBlank);
  const byMarks = isShort && !bySums?.proved.length ? parentsByMarks(valued, columns) : undefined;
  const unnamed = byMarks ?? bySums ?? { ...NO_TOTALS, ...wholeBySum(valued) };
  const repeated = repeatedWholes(proved, valued);
  for (const line of repeated) proved.delete(line);
  for (const line of unnamed.proved) proved.add(line);
  lines = unnamed.proved.length ? lines.filter((line) => !proved.has(line)) : lines;
  doubtful = doubtful
    .concat(repeated, unnamed.doubtful, unprovedTotals(lines, columns))
    .filter((line) => !proved.has(line));
  if (!doubtful.length) doubtful = namesakes(proved, valued).filter((line) => !proved.has(line));
  const suspicions = [
    () => rowsOfGroups(valued, columns),
    () => wholeMembers(valued, columns),
    () => sumsInSeveralColumns(valued, columns),
    () => regionsAmongCountries(valued, columns),
    () => aside.doubtful,
    () => widerBands(valued, columns),
    () => (isShort ? underOfWhich(lines, levels) : []),
    () => (isShort ? derivedRows(valued, columns) : []),
    () => (isShort ? secondBreakdown(valued) : []),
    () => countryAmongItsParts(valued, columns),
    () => (proved.size ? afterLastTotal(proved, valued) : wholesAtEdge(valued, columns)),
  ];
  for (const suspect of suspicions)
    if (!doubtful.length && !unnamed.proved.length) doubtful = suspect();
  return { ...unnamed, proved: [...proved], doubtful: [...new Set(doubtful)] };
}

function inAnyOrder(lines: readonly Line[], levels: readonly string[]): Totals<Line> {
  const mayRestate = ({ row, label }: Line): boolean => {
    let above = "";
    for (const key of levels) {
      const name = textAt(row, key);
      if (!name || name === above) return true;
      above = name;
    }
    return !!label;
  };
  if (!lines.some(mayRestate)) return NO_TOTALS;
  const entries = lines.map(({ row, value }) => ({ names: namesAt(row, levels), value }));
  const { proved, doubtful } = proveTotals(entries);
  return { proved: proved.map((i) => lines[i]!), doubtful: doubtful.map((i) => lines[i]!) };
}

/** A file has its totals below their rows or above them, whichever explains more. */
function eitherWay(
  lines: readonly Line[],
  search: (lines: readonly Line[]) => Totals<Line>,
): Totals<Line> {
  const [below, above] = [search(lines), search(lines.toReversed())];
  const lead = above.proved.length - below.proved.length;
  return (lead || above.doubtful.length - below.doubtful.length) > 0 ? above : below;
}

function parentsByMarks(lines: readonly Line[], columns: LabelColumns): FileTotals | undefined {
  const outline = outlineOfMarks(lines, columns);
  if (!outline) return undefined;
  const { heads, parents, isProved } = outline;
  return isProved ? { ...NO_TOTALS, proved: heads, parents } : { ...NO_TOTALS, doubtful: heads };
}

/** The parents of an outline that only its sums show. They may stand above their members or below. */
function parentsBySums(
  all: readonly Line[],
  isBlank: (line: Line) => boolean,
): FileTotals | undefined {
  const grand = [all.at(-1), all[0]].find((line) => line && (line.label || isBlank(line)));
  const listed = grand ? all.filter((line) => line !== grand) : all;
  let found: [Outline, readonly Line[]] | undefined;
  const values = listed.map(({ value }) => value!);
  for (const isReversed of [false, true]) {
    const outline = outlineOfSums(isReversed ? values.reverse() : values, grand?.value);
    if (outline && (!found || outline.verdict === "proved"))
      found = [outline, isReversed ? listed.toReversed() : listed];
    if (outline?.verdict === "proved") break;
  }
  if (!found) return undefined;

  const [{ families, tops, verdict }, lines] = found;
  const heads = families.map(({ parent }) => lines[parent]!);
  if (verdict === "possible") return { ...NO_TOTALS, possible: heads };
  if (verdict === "doubtful") {
    const isAbove = grand && heads.every(({ value }) => value! < grand.value!);
    return { ...NO_TOTALS, doubtful: isAbove ? [grand, ...heads] : heads };
  }
  const topValues = tops.map((i) => lines[i]!.value!);
  if (grand && addsUp(grand.value!, topValues)) heads.push(grand);
  // A lone root would only put one more frame around the chart.
  const inner = families.filter(({ parent }) => tops.length > 1 || parent !== tops[0]);
  const pairs = inner.flatMap(({ parent, members }) =>
    members.map((i) => [lines[i]!, lines[parent]!] as const),
  );
  return { ...NO_TOTALS, proved: heads, parents: new Map(pairs) };
}
