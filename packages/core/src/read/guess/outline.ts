import { isIndented } from "../../model/rows/indentation";
import { cellOf, textOf, type Row } from "../../model/rows/row";
import { parentsByPrefix } from "../../model/table/code-prefixes";
import {
  combinations,
  findName,
  labelsOf,
  numbersOf,
  share,
  without,
  type Column,
  type Table,
} from "./columns";
import { findValue } from "./value";
import { SIZE_NAME } from "./vocabulary";

/** These show whether a long table is worth reading to its end. */
const FIRST_ROWS = 1000;
const CODE = /^\d+(\.\d{1,4})*\.?$/;

/** The column that gives a tree by its indentation or by codes such as `1.2` or `K012`, and the codes' labels. */
export function findOutline(table: Table): { outline: string; name?: string } | undefined {
  const standsIn = (key: string): boolean => {
    const inner = table.sample
      .map((row) => textOf(cellOf(row, key)))
      .filter((cell) => /^\s/.test(cell));
    // Some statistics indent their regions, below the last of the countries.
    return inner.length > 0 && !inner.some((cell) => /^\s+World$/.test(cell));
  };
  const indented = labelsOf(table.columns).find(
    ({ key }) => standsIn(key) && isIndented(table.rows, key),
  );
  if (indented) return { outline: indented.key };
  const codes = table.columns.find(
    (column) => holdsCodes(table, column) || holdsPrefixes(table, column),
  );
  if (!codes) return undefined;
  const namesEach = ({ distinct }: Column): boolean => distinct.size > codes.distinct.size / 2;
  const name = findName(without(table, [codes.key]).columns.filter(namesEach));
  return { outline: codes.key, name };
}

/**
 * Whether each code extends its parent's. The figures must agree, since account 4000 may as well be
 * the neighbour of 4010 as its heading.
 */
function holdsPrefixes(table: Table, column: Column): boolean {
  const { words, kind, cells } = column;
  const couldBe = (kind === "name" || kind === "number") && !SIZE_NAME.test(words);
  if (!couldBe || share(cells, (cell) => /^\w\S*\d/.test(cell)) < 0.5) return false;
  const nests = (rows: readonly Row[]): boolean => nestByPrefix(rows, table, column);
  return (
    nests(table.rows.slice(0, FIRST_ROWS)) && (table.rows.length <= FIRST_ROWS || nests(table.rows))
  );
}

function nestByPrefix(rows: readonly Row[], table: Table, { key, cells }: Column): boolean {
  const codes = rows.map((row) => textOf(cellOf(row, key)));
  const parents = parentsByPrefix(codes);
  if (!parents) return false;
  const isPadded = cells.every(({ length }) => length === cells[0]!.length);
  const { value } = findValue(table, [key]);
  const namesRows = new Set(codes).size > codes.length / 2;
  if (!value) return !isPadded && namesRows && labelsOf(table.columns).length > 0;

  // A code may have a row for each year, so both sides are summed by code.
  const [stated, sums] = [new Map<string, number>(), new Map<string, number>()];
  const add = (tally: Map<string, number>, i: number, number: number): unknown =>
    tally.set(codes[i]!, (tally.get(codes[i]!) ?? 0) + (number || 0));
  numbersOf(rows, value).forEach((number, i) => {
    add(stated, i, number);
    if (parents[i]! >= 0) add(sums, parents[i]!, number);
  });
  const isTotal = ([code, sum]: [string, number]): boolean => {
    const own = stated.get(code)!;
    return !own || !sum || Math.abs(own / sum - 1) < 0.01 || (!isPadded && own > sum);
  };
  return share([...sums], isTotal) >= 0.9;
}

/** Prices have dots too, but each does not follow its own whole part, counting from 1. */
function holdsCodes({ rows, sample, columns }: Table, { key, words, cells }: Column): boolean {
  const years = columns.filter(({ kind }) => kind === "year").map((column) => column.key);
  const couldBe =
    !SIZE_NAME.test(words) &&
    share(cells, (cell) => CODE.test(cell)) >= 0.75 &&
    cells.some((cell) => /\.0*1\.?$/.test(cell)) &&
    combinations(sample, [key, ...years]) >= cells.length * 0.9;
  if (!couldBe) return false;
  const seen = new Set<string>();
  let [nested, placed, previous] = [0, 0, ""];
  for (const row of rows) {
    const code = textOf(cellOf(row, key)).trim().replace(/\.$/, "");
    if (!CODE.test(code)) continue;
    seen.add(code);
    const parent = code.slice(0, Math.max(0, code.lastIndexOf(".")));
    if (parent) nested++;
    if (seen.has(parent) && (!years.length || `${previous}.`.startsWith(`${parent}.`))) placed++;
    previous = code;
  }
  return placed >= Math.max(2, nested * 0.9);
}
