import { labelsOf, sampleOf, share, TELLING_CELLS, type Column, type Table } from "./columns";
import { ADDRESS_NAME, PATH_NAME } from "./vocabulary";

const SEPARATORS = ["/", "\\", " > ", ">", "::"];
/** These are common in plain names too, so they count only where there is no other structure. */
const WEAK_SEPARATORS = [";", "|", ":", ".", "-"];
/** A range, a numbered line, one that is indented by points, or a name and its remark. */
const PUNCTUATED = /^(\d+ ?- ?\d+\b|\d[\d.]* |\.\.+\p{L})|: /u;

/** The column whose cells are paths. */
export function findPath({ columns }: Table, separator?: string): string | undefined {
  const labels = labelsOf(columns);
  if (separator)
    return labels.find(({ cells }) => cells.some((cell) => cell.includes(separator)))?.key;
  const isAlone = labels.length === 1;
  const names = labels.filter(({ kind }) => kind === "name");
  const isNamedPath = (column: Column): boolean =>
    /^(file ?)?path$/.test(column.words) && (isAlone || !!separatorOf(column, false));
  const [, runnerUp = 0] = names.map(({ distinct }) => distinct.size).sort((a, b) => b - a);
  const isPath = (column: Column): boolean => {
    const { words, distinct, cells } = column;
    const separator = distinct.size > cells.length / 2 && separatorOf(column, isAlone);
    if (!separator || isAlone) return !!separator;
    // Where other names tell the rows apart, a slash may be that of a link, "I/O" or "MB/s".
    if (ADDRESS_NAME.test(words)) return false;
    return PATH_NAME.test(words) || distinct.size > runnerUp || branchesTwice(column, separator);
  };
  return (names.find(isNamedPath) ?? names.find(isPath))?.key;
}

/** Whether some paths have three names or more, and lie in different folders. */
function branchesTwice({ cells }: Column, separator: string): boolean {
  const folders = sampleOf(cells, TELLING_CELLS).map((cell) => cell.split(separator).slice(0, -1));
  return (
    folders.some((names) => names.filter(Boolean).length > 1) &&
    new Set(folders.map((names) => names.join(separator))).size > 1
  );
}

/**
 * What splits a column's cells into names, so that many of them start alike. Less evidence will do
 * if it `mustBe` the column that gives the tree.
 */
export function separatorOf(column: Column, mustBe: boolean): string | undefined {
  const { words, kind } = column;
  if (kind === "date") return undefined;
  const isPunctuation = mustBe && share(column.cells, (cell) => PUNCTUATED.test(cell)) > 0.5;
  const cells = mustBe ? column.cells : sampleOf(column.cells, TELLING_CELLS);
  const isNamed = words.endsWith("path");
  return [...SEPARATORS, ...(mustBe && !isPunctuation ? WEAK_SEPARATORS : [])].find((separator) => {
    const paths = cells.filter((cell) =>
      // Census tables indent a name by a point.
      cell.includes(separator, WEAK_SEPARATORS.includes(separator) ? 1 : 0),
    );
    if (isNamed && SEPARATORS.includes(separator))
      return paths.length >= (mustBe ? 1 : cells.length / 2);
    const tops = new Set(paths.map((cell) => cell.split(separator, 1)[0]));
    return paths.length >= Math.max(2, cells.length * 0.6) && (isNamed || tops.size < paths.length);
  });
}
