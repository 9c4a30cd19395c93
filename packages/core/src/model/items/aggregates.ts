import type { Source } from "../rows/data-item";
import type { Reader } from "../rows/fields";
import { numberColumn, type NumberHints } from "../rows/number-column";
import { categoryKey, isEmpty, type Row } from "../rows/row";
import type { AggregateName } from "./aggregate-rules";

/** What a rule makes of some rows, each with the value that it gives. Empty cells are passed over. `all` shows how the column writes numbers. */
export function aggregator(
  rule: AggregateName,
  cellOf: Reader,
  all: readonly Row[],
  hints: NumberHints,
): (rows: readonly Source[]) => unknown {
  const cellsOf = (rows: readonly Source[]): unknown[] =>
    rows.map(([row]) => cellOf(row)).filter((cell) => !isEmpty(cell));
  if (rule === "count") return (rows) => cellsOf(rows).length;
  if (rule === "distinct") return (rows) => new Set(cellsOf(rows).map(categoryKey)).size;

  const cells = all.map((row) => cellOf(row)).filter((cell) => !isEmpty(cell));
  const { read, clashOf } = numberColumn(cells, hints);
  const numbersOf = (rows: readonly Source[]): number[] => {
    const own = cellsOf(rows);
    // Dollars and euros have no sum, and no greatest.
    const withUnit = clashOf && own.find((cell) => /[^-+\d.,\s]/.test(`${cell}`) && read(cell));
    if (withUnit && own.some((cell) => clashOf(withUnit, cell))) return [];
    return own.map(read).filter((number): number is number => Number.isFinite(number));
  };
  if (rule === "weightedMean") {
    return (rows) => {
      const numbers = numbersOf(rows);
      // A weight is the room that a row takes, so rows of opposite signs cannot cancel to none.
      const weights = rows.flatMap(([row, value]) =>
        Number.isFinite(read(cellOf(row))) ? [Math.abs(value)] : [],
      );
      const total = weights.reduce((a, b) => a + b, 0);
      const shareOf = (i: number): number => (total ? weights[i]! / total : 1 / numbers.length);
      return numbers.length
        ? numbers.reduce((sum, each, i) => sum + each * shareOf(i), 0)
        : undefined;
    };
  }
  if (rule === "sum" || rule === "mean") {
    return (rows) => {
      const numbers = numbersOf(rows);
      const sum = numbers.reduce((a, b) => a + b, 0);
      return numbers.length ? (rule === "sum" ? sum : sum / numbers.length) : undefined;
    };
  }
  // Dates, and text such as 2024-03-01, have an order too.
  const isNumeric = cells.some((cell) => !(cell instanceof Date) && Number.isFinite(read(cell)));
  return (rows) =>
    ((isNumeric ? numbersOf(rows) : cellsOf(rows)) as number[]).reduce<number | undefined>(
      (best, each) =>
        best === undefined || (rule === "min" ? each < best : each > best) ? each : best,
      undefined,
    );
}
