import { isIndented } from "../../data/rows/indentation";
import { cellOf, textOf } from "../../data/rows/row";
import { findName, labelsOf, share, without, type Column, type Table } from "./columns";
import { SIZE_NAME } from "./vocabulary";

const CODE = /^\d+(\.\d+)*\.?$/;

/** The column that gives a tree by its indentation or by codes such as `1.2`, and the codes' labels. */
export function findOutline(table: Table): { outline: string; name?: string } | undefined {
  const standsIn = (key: string): boolean =>
    table.sample.some((row) => /^\s/.test(textOf(cellOf(row, key))));
  const indented = labelsOf(table.columns).find(
    ({ key }) => standsIn(key) && isIndented(table.rows, key),
  );
  if (indented) return { outline: indented.key };
  const codes = table.columns.find((column) => holdsCodes(table, column));
  return codes && { outline: codes.key, name: findName(without(table, [codes.key]).columns) };
}

/** Prices have dots too, but each does not follow its own whole part, counting from 1. */
function holdsCodes({ rows }: Table, { key, words, cells, distinct }: Column): boolean {
  const couldBe =
    !SIZE_NAME.test(words) &&
    distinct.size >= cells.length * 0.9 &&
    share(cells, (cell) => CODE.test(cell)) >= 0.75 &&
    cells.some((cell) => /\.0*1\.?$/.test(cell));
  if (!couldBe) return false;
  const seen = new Set<string>();
  let [nested, placed] = [0, 0];
  for (const row of rows) {
    const code = textOf(cellOf(row, key)).trim().replace(/\.$/, "");
    if (!CODE.test(code)) continue;
    seen.add(code);
    if (!code.includes(".")) continue;
    nested++;
    if (seen.has(code.slice(0, code.lastIndexOf(".")))) placed++;
  }
  return placed >= Math.max(2, nested * 0.9);
}
