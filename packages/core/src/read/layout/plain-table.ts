import type { Row } from "../../model/rows/row";
import { mayRestate } from "../../model/table/total-words";
import { sampleOf } from "../guess/columns";
import { widerBands } from "./bands";
import { linesOf, MOST_REMEMBERED, showsLabels, type LabelColumns } from "./lines";
import { outlineOfSums } from "./outline-of-sums";
import { mayHaveWholeMember } from "./whole-members";
import { MOST_KINDS, wholeBySum } from "./wholes";
import { namesRegion } from "./wider-places";

/** A shorter table is simply searched. */
const LONG = 20_000;

/**
 * Whether a long table shows no sign of a layout, as the export of a program does. Each search for totals
 * needs one of these signs, and one pass for them costs a fraction of the searches.
 */
export function isPlainTable(rows: readonly Row[], columns: LabelColumns, key: string): boolean {
  if (rows.length <= LONG) return false;
  const { all, placing, levels } = columns;
  if (all.some((each) => !placing.includes(each) && showsLabels(rows, each))) return false;

  const tests = placing.map((each) => plainNameTest(each, levels[levels.indexOf(each) - 1]));
  const values: number[] = [];
  let [sum, largest] = [0, 0];
  for (const row of rows) {
    const value: unknown = row[key];
    if (typeof value !== "number") return false;
    for (const isPlain of tests) if (!isPlain(row)) return false;
    if (value > values[largest]!) largest = values.length;
    values.push(value);
    sum += value;
  }
  const linesIn = (some: readonly Row[]) => linesOf(some, columns, (row) => row[key]);
  const sample = linesIn(sampleOf(rows));
  return (
    values[largest]! * (MOST_KINDS + 2) < sum &&
    !wholeBySum(linesIn(rows.slice(largest, largest + LONG))).doubtful.length &&
    !mayHaveWholeMember(sample, columns) &&
    !placing.some((each) => namesRegion(sample, each)) &&
    !widerBands(sample, columns).length &&
    !outlineOfSums(values) &&
    !outlineOfSums(values.reverse())
  );
}

/** The test that a row's cell is not blank, a word for "total", or the name in the level `above`. */
function plainNameTest(key: string, above?: string): (row: Row) => boolean {
  const plain = new Set<unknown>();
  let last: unknown = plain;
  return (row) => {
    const cell: unknown = row[key];
    if (above !== undefined && cell === row[above]) return false;
    const isFull = plain.size >= MOST_REMEMBERED;
    if (cell === last || (!isFull && plain.has(cell))) return true;
    if (!isFull) plain.add(cell);
    return !mayRestate(`${(last = cell) ?? ""}`.trim(), undefined);
  };
}
