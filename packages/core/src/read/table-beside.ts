import { numberColumn } from "../model/rows/number-column";
import { cellOf, textOf, type Row } from "../model/rows/row";

const SAMPLE = 50;
/** A total and a note may make one column of a table so much longer than another. */
const SLACK = 2;

const { read } = numberColumn([]);

/**
 * The heading under which a second table starts, to the right of the first. Like the first, it has names and then
 * figures. Either it has the same heading over other names, or it stands after an empty column and has another
 * length. `keys` are the fields that the `header` gave the rows.
 */
export function tableBeside(
  header: readonly string[],
  keys: readonly string[],
  rows: readonly Row[],
): string | undefined {
  const top = rows.slice(0, SAMPLE);
  const cellsOf = (i: number, some = rows): string[] =>
    some.map((row) => textOf(cellOf(row, keys[i]!)).trim());
  const length = (i: number): number => cellsOf(i).findLastIndex(Boolean);
  const kinds = keys.map((_, i) => {
    const cells = cellsOf(i, top).filter(Boolean);
    const figures = cells.filter((cell) => Number.isFinite(read(cell)));
    return !cells.length ? "empty" : figures.length > cells.length / 2 ? "figures" : "names";
  });
  const [names, figures] = [kinds.indexOf("names"), kinds.indexOf("figures")];
  if (names < 0 || figures < 0) return undefined;

  return header.find((heading, i) => {
    if (!heading || i <= Math.max(names, figures)) return false;
    if (kinds[i] !== "names" || kinds[i + 1] !== "figures") return false;
    if (heading === header[names]) return `${cellsOf(names, top)}` !== `${cellsOf(i, top)}`;
    const isApart = !header[i - 1] && kinds[i - 1] === "empty";
    return isApart && Math.abs(length(i) - length(names)) > SLACK;
  });
}
