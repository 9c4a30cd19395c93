import { cellOf, textOf, type Row } from "./row";

/** The width of the white space in front of a cell. A tab counts as four. */
export function indentOf(cell: string): number {
  return cell.slice(0, cell.length - cell.trimStart().length).replace(/[\t\u3000]/g, "    ").length;
}

/** Whether some widths of indentation are an outline's, and not just stray spaces. */
export function isOutline(widths: readonly number[]): boolean {
  return isRegular(withoutStrays(widths));
}

/** The widths less the single spaces that put a few lines out of step, if the rest make an outline. */
export function withoutStrays(widths: readonly number[]): readonly number[] {
  if (isRegular(widths)) return widths;
  const step = widths.reduce(
    (least, width) => (width > 1 && width < least ? width : least),
    Infinity,
  );
  const even = widths.map((width) => (width % step === 1 ? width - 1 : width));
  const strays = even.filter((width, i) => width !== widths[i]).length;
  return strays <= widths.length / 3 && isRegular(even) ? even : widths;
}

/** At least two lines stand in, no level is skipped on the way from a parent, and steps of one space go two deep. */
function isRegular(widths: readonly number[]): boolean {
  const levels = [...new Set(widths)].sort((a, b) => a - b);
  const [base = 0, next = base] = levels;
  const step = next - base;
  if (step < (levels.length > 2 ? 1 : 2) || levels.some((width, i) => width !== base + i * step))
    return false;
  const descends = (from: readonly number[]): boolean =>
    from.every((width, i) => width <= (i ? from[i - 1]! + step : base));
  return (
    widths.filter((width) => width > base).length > 1 &&
    (descends(widths) || descends(widths.toReversed()))
  );
}

/** Whether a column is plainly indented as an outline. */
export function isIndented(rows: readonly Row[], key: string): boolean {
  const cells = rows.map((row) => textOf(cellOf(row, key)));
  return isOutline(cells.filter((cell) => cell.trim()).map(indentOf));
}
