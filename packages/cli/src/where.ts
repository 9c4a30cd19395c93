import { RamifyError } from "@ramify/core";
import { cellOf, didYouMean, nameList, quote, textOf } from "@ramify/core/internal";
import { withAnswer, type CellFilter } from "@ramify/core/read";
import type { Columns } from "./columns";
import type { Flags } from "./flags";

const ANY = "*";

type Flag = "where" | "except";

/** The `filter` that `--where` and `--except` stand for, over that of a config. */
export function filterOf(flags: Flags, columns: Columns, below: CellFilter = {}): CellFilter {
  const [where, except] = [cellsOf("where", flags, columns), cellsOf("except", flags, columns)];
  return withAnswer({ ...below, ...where }, { except });
}

/** Values of one column are alternatives. */
function cellsOf(flag: Flag, flags: Flags, columns: Columns): Record<string, string[]> {
  const found = new Map<string, string[]>();
  for (const condition of flags[flag] ?? []) {
    const [key, value] = split(flag, condition, columns);
    found.set(key, [...(found.get(key) ?? []), ...cellsLike(flag, value, key, columns)]);
  }
  return Object.fromEntries(found);
}

/** The column and the value may each hold a `=` of their own. */
function split(flag: Flag, condition: string, columns: Columns): [key: string, value: string] {
  const pieces = condition.split("=");
  const last = pieces.findIndex((_, i) => columns.find(pieces.slice(0, i + 1).join("=")));
  const name = pieces.splice(0, Math.max(last, 0) + 1).join("=");
  return [columns.require(flag, name), pieces.join("=").trim()];
}

/** The cells that a value, or a list of them, means. A slip of the finger must not pass for an empty selection. */
function cellsLike(flag: Flag, value: string, key: string, { rows }: Columns): string[] {
  const cells = [...new Set(rows.map((row) => textOf(cellOf(row, key))))];
  // A line break in a cell is printed, and typed, as a space.
  const plain = (text: string): string => text.replace(/\s/g, " ").trim().normalize();
  const like = (typed: string): string[] =>
    cells.includes(typed)
      ? [typed]
      : cells.filter(
          (cell) => plain(cell) === plain(typed) || (!!cell.trim() && !!typed && +cell === +typed),
        );
  const found = like(value);
  if (found.length) return found;
  if (value === ANY && flag === "where") return cells;
  const listed = value.split(",").map(like);
  if (listed.every(({ length }) => length)) return listed.flat();
  const known = cells.filter(Boolean);
  throw new RamifyError(
    "no-input",
    `--${flag} ${flag === "where" ? "asks for" : "names"} ${quote(value)} in ${quote(key)}, but no row has that.` +
      `${Number.isNaN(+value) ? didYouMean(value, known) : ""} The column has: ${nameList(known)}.`,
  );
}
