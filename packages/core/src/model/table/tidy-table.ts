import { isObject, quote } from "../../base/faults/wording";
import { countHas, type Diagnostics } from "../rows/diagnostics";
import type { Fields, Reader } from "../rows/fields";
import { isEmpty, setCell, textOf, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { applyFilter } from "./filter";
import type { OwnRows } from "./group";
import { mayRestate, proveTotals, type Entry, type Totals } from "./prove-totals";
import { reportTotals, type Suspect } from "./report-totals";
import { totalsThatPass } from "./totals-that-pass";

/** A row's names from the top. An empty one stands for a blank cell. */
export type NamesOf = (row: Row, index: number) => readonly string[];

/** The rows of a table keep their places, so that a message can count them as a user does. */
export interface Table {
  namesOf: NamesOf;
  /** Whether a row is to be read: it passes the filter, and is no total. */
  keeps(index: number): boolean;
}

export interface TableRules {
  /** Reads a row's number and warns of nothing. Without it there can be no totals. */
  numberOf?: (row: Row) => number | undefined;
  ownRows?: OwnRows;
  /** Whether a cell may be an object, as the end of a link may be its node's row. */
  takesObjects?: boolean;
  /** Finds the totals. Default: the two proofs. */
  prove?(entries: readonly Entry[]): Totals<number>;
}

/** Leaves out the totals of a table, and applies the filter. */
export function tidyTable(
  fields: Fields,
  levels: readonly Reader[],
  options: ReadOptions,
  {
    numberOf,
    ownRows,
    takesObjects,
    prove = (entries) => proveTotals(entries, ownRows),
  }: TableRules,
): Table {
  const { filter, diagnostics } = options;
  const { rows } = fields;
  const isSought = options.subtotals !== "keep" && !fields.isMapped("continues");
  const mayHoldTotals = lookOver(rows, levels, isSought, takesObjects ? undefined : diagnostics);
  const { namesOf, filledRows } = options.fillDown
    ? filledDown(rows, levels)
    : { namesOf: (row: Row) => writtenNames(row, levels), filledRows: rows };
  const passes = filter && applyFilter(filter, filledRows, fields, diagnostics);
  const passing = (index: number): boolean => !passes || passes[index]!;
  if (!mayHoldTotals || !numberOf) return { namesOf, keeps: passing };

  const entries = rows.map((row, i): Entry => ({ names: namesOf(row, i), value: numberOf(row) }));
  let { proved, doubtful } = prove(entries);
  const { totalRows } = options;
  if (totalRows?.size) {
    const isKnown = (i: number): boolean => totalRows.has(rows[i]!);
    proved = [...new Set([...proved, ...[...rows.keys()].filter(isKnown)])];
    doubtful = doubtful.filter((i) => !isKnown(i));
  }
  if (passes) {
    ({ proved, doubtful } = totalsThatPass(
      [...rows.keys()].filter(passing),
      proved,
      (rest, areAsked) => {
        const again = prove(areAsked ? [] : rest.map((i) => entries[i]!));
        return {
          proved: again.proved.map((i) => rest[i]!),
          doubtful: again.doubtful.map((i) => rest[i]!),
        };
      },
    ));
  }
  const suspects = (indices: readonly number[]): Suspect[] =>
    indices.toSorted((a, b) => a - b).map((i) => ({ row: rows[i], ...entries[i]! }));
  reportTotals(suspects(proved), suspects(doubtful), diagnostics);

  const totals = new Set(proved);
  return { namesOf, keeps: (i) => passing(i) && !totals.has(i) };
}

function writtenNames(row: Row, levels: readonly Reader[]): string[] {
  const names = levels.map((cellOf) => textOf(cellOf(row)).trim());
  while (names.at(-1) === "") names.pop();
  return names;
}

/** Warns of level cells that can give no name, and says whether any name could be a total's, if those are sought. */
function lookOver(
  rows: readonly Row[],
  levels: readonly Reader[],
  isSought: boolean,
  diagnostics: Diagnostics | undefined,
): boolean {
  let mayHoldTotals = false;
  rows.forEach((row, index) => {
    let above: string | undefined;
    for (let level = 0; level < levels.length; level++) {
      const cell = levels[level]!(row);
      if (typeof cell === "string" && (mayHoldTotals || !isSought)) continue;
      const name = textOf(cell).trim();
      mayHoldTotals ||= isSought && mayRestate(name, above);
      above = name;
      if (name || !isObject(cell) || cell instanceof Date) continue;
      const column = quote(levels[level]!.key ?? `level ${level + 1}`);
      diagnostics?.add(
        "object-name",
        row,
        (count) =>
          `${countHas(count, "cell")} an object or a list in place of a name, and counted as blank (first: row ${index + 1}, ` +
          `in ${column}). In dataFields, give a function of the row that returns the name.`,
      );
    }
  });
  return mayHoldTotals;
}

/** The names of each row with blanks filled from above, and the rows as a filter should then see them. */
export function filledDown(
  rows: readonly Row[],
  levels: readonly Reader[],
): { namesOf: NamesOf; filledRows: readonly Row[] } {
  let above: string[] = [];
  const table = rows.map((row) => {
    const names = writtenNames(row, levels);
    // Blanks at the end make a row its group's own. Only a lone level is filled there.
    if (!names.length && levels.length === 1) names.push("");
    let isSibling = true;
    names.forEach((name, level) => {
      if (isSibling) names[level] = name || (above[level] ?? "");
      isSibling &&= names[level] === above[level];
    });
    if (names.length) above = names;
    return names;
  });
  const filledRows = rows.map((row, i) => {
    const copy = { ...row };
    const blank = levels.filter(({ key }, level) => key && table[i]![level] && isEmpty(row[key]));
    for (const cellOf of blank) setCell(copy, cellOf.key!, table[i]![levels.indexOf(cellOf)]);
    return blank.length ? copy : row;
  });
  return { namesOf: (_, i) => table[i]!, filledRows };
}
