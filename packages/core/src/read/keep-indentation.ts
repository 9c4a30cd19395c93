import { matchKey } from "../model/rows/fields";
import { indentOf, isOutline } from "../model/rows/indentation";
import { cellOf, setCell, type Row } from "../model/rows/row";

/** For each column that had any, the white space that was cut from the front of each row's cell. */
export type Indents = Map<string, (string | undefined)[]>;

/** Puts the indentation back in the column named `outlineField`, and in any that is plainly an outline. */
export function keepIndentation(rows: readonly Row[], cut: Indents, outlineField?: string): void {
  const asked = outlineField && matchKey([...cut.keys()], outlineField);
  for (const [key, indents] of cut) {
    if (key !== asked && !isOutlineColumn(rows, key, indents)) continue;
    rows.forEach((row, i) => {
      if (indents[i] && cellOf(row, key)) setCell(row, key, indents[i] + cellOf(row, key));
    });
  }
}

function isOutlineColumn(
  rows: readonly Row[],
  key: string,
  indents: (string | undefined)[],
): boolean {
  const widths = rows.flatMap((row, i) => (cellOf(row, key) ? indentOf(indents[i] ?? "") : []));
  if (!isOutline(widths)) return false;
  // Numbers are padded to line up. A name that another column refers to has to go on matching it.
  const inner = new Set(rows.flatMap((row, i) => (indents[i] && cellOf(row, key)) || []));
  return (
    [...inner].some((cell) => /\p{L}{2}/u.test(`${cell}`)) &&
    !rows.some((row) => Object.keys(row).some((other) => other !== key && inner.has(row[other])))
  );
}
