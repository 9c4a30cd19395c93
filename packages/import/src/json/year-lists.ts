import type { Row } from "@ramify/core";
import { allRows, isRecord, nameList, quote, textOf } from "@ramify/core/internal";
import type { Found, Reading } from "../reading";
import { isRowList, isScalar } from "./values";

type Series = [year: string, amount: unknown][];

const isYear = (cell: unknown): boolean => /^(19|20)\d\d$/.test(textOf(cell));
const isAmount = (cell: unknown): boolean => isScalar(cell) && !Number.isNaN(Number(cell));

/** Rows that hold their value for each year in a list. Each year becomes a field, and the latest the value. */
export function readYearLists(json: unknown, reading: Reading): Found | undefined {
  const key = seriesKey(json, 0);
  if (key === undefined) return undefined;
  const filled = new Map<string, number>();
  for (const row of allRows(json)) {
    const series = seriesOf(row[key]);
    if (!series) continue;
    reading.countCells(series.length);
    delete row[key];
    for (const [year, amount] of series) {
      if (amount === null || amount === "") continue;
      row[year] = (row[year] ?? 0) + Number(amount);
      filled.set(year, (filled.get(year) ?? 0) + 1);
    }
  }
  const years = [...filled.keys()].sort();
  const fullest = Math.max(...filled.values());
  const asked = years.find((year) => reading.asksFor(year));
  const value = asked ?? years.findLast((year) => filled.get(year)! > fullest / 2);
  if (!asked && years.length > 1) {
    reading.warn(
      "chosen-year",
      `${quote(key)} holds the years ${nameList(years)}, and only ${value} is shown. Name another in dataFields.value.`,
    );
  }
  return { kind: "json-years", data: json, settings: value ? { dataFields: { value } } : {} };
}

/** The key of the lists, going by the first rows of each level. A row that has one has a name too. */
function seriesKey(json: unknown, depth: number): string | undefined {
  if (depth > 12) return undefined;
  const rows = (Array.isArray(json) ? json.slice(0, depth < 4 ? 3 : 1) : [json]).filter(isRecord);
  for (const row of rows) {
    const cells = Object.entries(row).slice(0, 50);
    const isNamed =
      depth + +Array.isArray(json) && cells.some(([, cell]) => typeof cell === "string");
    const own = isNamed && !Number.isFinite(row.value) && cells.find(([, cell]) => seriesOf(cell));
    if (own) return own[0];
    const below = cells.find(
      ([, cell]) => Array.isArray(cell) && isRecord(cell[0]) && !seriesOf(cell),
    );
    const key = below && seriesKey(below[1], depth + 1);
    if (key !== undefined) return key;
  }
  return undefined;
}

/** Reads `[{ "year": 2024, "val": 8 }]`, `[[2024, 8]]` or `{ "2024": 8 }`. */
function seriesOf(cell: unknown): Series | undefined {
  if (isScalar(cell)) return undefined;
  const pairs: unknown[][] = !Array.isArray(cell)
    ? Object.entries(cell as Row)
    : isRowList(cell)
      ? cell.map(pairOf)
      : cell.map((entry) => [entry].flat());
  const fits = (pair: unknown[]): boolean =>
    pair.length === 2 && isYear(pair[0]) && isAmount(pair[1]);
  return pairs.length && pairs.every(fits)
    ? pairs.map(([year, amount]) => [textOf(year), amount])
    : undefined;
}

function pairOf(entry: Row): unknown[] {
  const keys = Object.keys(entry);
  const year = keys.find((key) => /year|^(yr|fy|x|date|period|jahr|ann[eé]e|año)$/i.test(key));
  const rest = keys.filter((key) => key !== year);
  return year ? [entry[year], ...rest.map((key) => entry[key])] : [];
}
