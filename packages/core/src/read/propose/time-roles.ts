import { isRecord } from "../../base/faults/wording";
import { cellOf, idKey, type Row } from "../../model/rows/row";
import { allRows } from "../convert-cells";
import type { FieldGuess } from "../guess/guess-fields";
import { stemOf } from "../guess/year-columns";

/** The roles that give a row several amounts, or give it a period or a panel. */
export type TimeRoles = {
  previous?: string;
  period?: string | string[];
  /** What `SmallMultiples` divides the rows `by`. */
  panel?: string | string[];
};

/**
 * The data as one picture sees it, for guessing its other roles: the rows of the fullest period and panel, without
 * the columns that `roles` name. Of a wide table, the last column stays, and is the `value`.
 */
export function onePicture(
  data: unknown,
  { previous, period, panel }: TimeRoles,
): { data: unknown; value?: string } {
  const keys = [period, panel].filter((role) => typeof role === "string");
  const wide = [period, panel].filter((role) => Array.isArray(role)).flat();
  const gone = new Set([...keys, previous, ...wide.slice(0, -1)]);
  const strip = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(strip);
    if (!isRecord(value)) return value;
    const kept = Object.entries(value).filter(([key]) => !gone.has(key));
    return Object.fromEntries(kept.map(([key, cell]) => [key, strip(cell)]));
  };
  const isTable = keys.length > 0 && Array.isArray(data) && allRows(data) === data;
  return { data: strip(isTable ? fullestPart(data as Row[], keys) : data), value: wide.at(-1) };
}

function fullestPart(rows: readonly Row[], keys: readonly string[]): Row[] {
  const parts = new Map<string, Row[]>();
  let names: string[] = [];
  for (const row of rows) {
    // A pivot table writes a period once.
    names = keys.map((key, i) => idKey(cellOf(row, key)) || names[i]!);
    if (!parts.get(names.join())?.push(row)) parts.set(names.join(), [row]);
  }
  return [...parts.values()].reduce((most, part) => (part.length >= most.length ? part : most), []);
}

/** Where a guess picked one year of several: the `period` role that has them all, and that year. */
export function yearsOf(
  { choice }: Pick<FieldGuess, "choice">,
  data: unknown,
): { role: string | string[]; chosen: string } | undefined {
  const { year, value, guessed } = choice;
  if (year) return { role: year.column, chosen: year.value };
  if (!value || !guessed.includes("value")) return undefined;
  const keys = new Set(allRows(data).slice(0, 1000).flatMap(Object.keys));
  const columns = [...keys]
    .filter((key) => stemOf({ words: key }) === stemOf({ words: value }))
    .sort();
  return columns.length > 1 ? { role: columns, chosen: value } : undefined;
}
