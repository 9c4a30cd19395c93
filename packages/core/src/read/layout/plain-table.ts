import type { Row } from "../../model/rows/row";
import { mayRestate } from "../../model/table/prove-totals";
import { sampleOf } from "../guess/columns";
import { linesOf, MOST_REMEMBERED, showsLabels, type LabelColumns } from "./lines";
import { outlineOfSums } from "./outline-of-sums";
import { mayHaveWholeMember } from "./whole-members";
import { MOST_KINDS, wholeBySum } from "./wholes";

/** A shorter table is simply searched. */
const LONG = 20_000;

/**
 * Whether a long table shows no sign of a layout, as the export of a program does. Each search for totals
 * needs one of these signs, and one pass for them costs a fraction of the searches.
 */
export function isPlainTable(rows: readonly Row[], columns: LabelColumns, key: string): boolean {
  if (rows.length <= LONG) return false;
  const { all, placing, levels } = columns;
  if (placing.some((each) => !hasPlainNames(rows, each, levels[levels.indexOf(each) - 1])))
    return false;
  if (all.some((each) => !placing.includes(each) && showsLabels(rows, each))) return false;

  const values: number[] = [];
  let [sum, largest] = [0, 0];
  for (const row of rows) {
    const value: unknown = row[key];
    if (typeof value !== "number") return false;
    if (value > values[largest]!) largest = values.length;
    values.push(value);
    sum += value;
  }
  const linesIn = (some: readonly Row[]) => linesOf(some, columns, (row) => row[key]);
  return (
    values[largest]! * (MOST_KINDS + 2) < sum &&
    !wholeBySum(linesIn(rows.slice(largest, largest + LONG))).doubtful.length &&
    !mayHaveWholeMember(linesIn(sampleOf(rows)), columns) &&
    !outlineOfSums(values) &&
    !outlineOfSums(values.reverse())
  );
}

/** Whether no cell of a column is blank, a word for "total", or the name in the level `above`. */
function hasPlainNames(rows: readonly Row[], key: string, above?: string): boolean {
  const plain = new Set<unknown>();
  let last: unknown = plain;
  for (const row of rows) {
    const cell: unknown = row[key];
    if (above !== undefined && cell === row[above]) return false;
    const isFull = plain.size >= MOST_REMEMBERED;
    if (cell === last || (!isFull && plain.has(cell))) continue;
    if (mayRestate(`${cell ?? ""}`.trim(), undefined)) return false;
    if (!isFull) plain.add(cell);
    last = cell;
  }
  return true;
}
