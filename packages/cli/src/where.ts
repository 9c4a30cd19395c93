import { RamifyError } from "@ramify/core";
import { cellOf, didYouMean, nameList, quote, textOf } from "@ramify/core/internal";
import type { Columns } from "./columns";

const ANY = "*";

/** The `filter` that some `--where` flags stand for. Values of one column are alternatives. */
export function filterOf(
  conditions: readonly string[],
  columns: Columns,
): Record<string, string[]> {
  const filter = new Map<string, string[]>();
  for (const condition of conditions) {
    const [key, value] = split(condition, columns);
    filter.set(key, [...(filter.get(key) ?? []), ...cellsLike(value, key, columns)]);
  }
  return Object.fromEntries(filter);
}

/** The column and the value may each hold a `=` of their own. */
function split(condition: string, columns: Columns): [key: string, value: string] {
  const pieces = condition.split("=");
  const last = pieces.findIndex((_, i) => columns.find(pieces.slice(0, i + 1).join("=")));
  const name = pieces.splice(0, Math.max(last, 0) + 1).join("=");
  return [columns.require("where", name), pieces.join("=").trim()];
}

/** The cells that a value means. A slip of the finger must not pass for an empty selection. */
function cellsLike(value: string, key: string, { rows }: Columns): string[] {
  const cells = [...new Set(rows.map((row) => textOf(cellOf(row, key))))];
  const isSame = (cell: string): boolean =>
    cell.trim().normalize() === value.normalize() || (!!cell.trim() && !!value && +cell === +value);
  const found = cells.includes(value) ? [value] : cells.filter(isSame);
  if (found.length) return found;
  if (value === ANY) return cells;
  const known = cells.filter(Boolean);
  throw new RamifyError(
    "no-input",
    `--where asks for ${quote(value)} in ${quote(key)}, but no row has that.` +
      `${Number.isNaN(+value) ? didYouMean(value, known) : ""} The column has: ${nameList(known)}.`,
  );
}
