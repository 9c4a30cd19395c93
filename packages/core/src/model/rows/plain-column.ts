import type { NumberColumn, NumberHints } from "./number-column";

const DIGITS = /^(?:-?\d{1,100}(?:\.(\d{1,100}))?)?$/;

const PLAIN: NumberColumn = {
  decimalSeparator: ".",
  read(cell) {
    if (cell == null || cell === "") return undefined;
    return Number.isFinite(+cell) ? +cell : NaN;
  },
};

/** What `numberColumn` makes of numbers, and of digits that can be read only one way. For other cells there is none. */
export function plainColumn(
  cells: readonly unknown[],
  { decimalSeparator }: NumberHints,
): NumberColumn | undefined {
  let [mayBeThousands, hasDecimals] = [false, false];
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (cell == null || typeof cell === "number") continue;
    const parts = typeof cell === "string" && decimalSeparator !== "," && DIGITS.exec(cell);
    if (!parts) return undefined;
    if (parts[1]?.length === 3) mayBeThousands = true;
    else if (parts[1]) hasDecimals = true;
  }
  return mayBeThousands && !hasDecimals ? undefined : PLAIN;
}
