import { isObject, quote } from "../../base/faults/wording";
import { need } from "../optional";
import { countHas, type Diagnostics } from "../rows/diagnostics";
import type { Fields, Reader } from "../rows/fields";
import { isEmpty, setCell, textOf, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { applyFilter } from "./filter";
import type { OwnRows } from "./group";
import type { Entry } from "./prove-totals";
import { mayRestate, readsAsTotal } from "./total-words";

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
  /** Whether the levels are the two ends of links. An end may be an object: its node's row. */
  areLinks?: boolean;
}

/** Leaves out the totals of a table, and applies the filter. */
export function tidyTable(
  fields: Fields,
  levels: readonly Reader[],
  options: ReadOptions,
  rules: TableRules,
): Table {
  const { numberOf, areLinks } = rules;
  const { filter, diagnostics } = options;
  const { rows } = fields;
  const isSought = options.subtotals !== "keep" && !fields.isMapped("continues");
  // An open end, or a link from a node to itself, is a flow like any other.
  const isSuspect = areLinks ? readsAsTotal : mayRestate;
  const mayHoldTotals = lookOver(
    rows,
    levels,
    isSought ? isSuspect : undefined,
    areLinks ? undefined : diagnostics,
  );
  const { namesOf, filledRows } = options.fillDown
    ? filledDown(rows, levels)
    : { namesOf: (row: Row) => writtenNames(row, levels), filledRows: rows };
  const passes = filter && applyFilter(filter, filledRows, fields, diagnostics);
  const passing = (index: number): boolean => !passes || passes[index]!;
  if (!mayHoldTotals || !numberOf) return { namesOf, keeps: passing };

  const entries = rows.map((row, i): Entry => ({ names: namesOf(row, i), value: numberOf(row) }));
  const totals = need(options).totalsOfTable(rows, entries, { ...options, ...rules, passes });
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
  isSuspect: typeof mayRestate | undefined,
  diagnostics: Diagnostics | undefined,
): boolean {
  let mayHoldTotals = false;
  rows.forEach((row, index) => {
    let above: string | undefined;
    for (let level = 0; level < levels.length; level++) {
      const cell = levels[level]!(row);
      if (typeof cell === "string" && (mayHoldTotals || !isSuspect)) continue;
      const name = textOf(cell).trim();
      mayHoldTotals ||= !!isSuspect?.(name, above);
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
