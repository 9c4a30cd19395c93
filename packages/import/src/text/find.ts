import type { Found, Reading } from "../reading";
import { areDelimited, most, type Lines } from "./lines";
import { folderOf, isPath, normalPath, pathRows } from "./paths";

const HEADING =
  /^"?(full|relative|file)?[ _]?(path|file|name|folder|dir|directory|key|id|url|page|category)s?"?$/i;
/** A figure before or after the path, or the columns of `ls -l`, or quotes: there is more to the line. */
const MORE_THAN_A_PATH = /^\s*[\d.]+\w?\s|\s[\d.]{1,30}$|^[-dl][-rwxst]{9}|^"/;

/** One path to a line, as `find`, `git ls-files`, `tar -t` and `dir /s /b` write them. */
export function readFind(lines: Lines, reading: Reading): Found | undefined {
  const { sample } = lines;
  if (
    sample.length < 2 ||
    areDelimited(sample) ||
    most(sample, (line) => MORE_THAN_A_PATH.test(line))
  )
    return undefined;
  const paths = sample.map(normalPath);
  const folders = new Set(paths.map(folderOf));
  const isKnown = (path: string): boolean =>
    isPath(path) || folders.has(path) || /^\.|\.[a-z]\w{0,9}$/i.test(path);
  if (!paths.some(isPath) || !most(paths, isKnown) || /^\s*</.test(sample[0]!)) return undefined;

  // A bare word at the top is the header of a table with one column, unless it is one of several files.
  const first = paths[0]!;
  const isFile =
    /^([A-Z]{6,}|[A-Z][a-z]+file)$/.test(first) || paths.slice(1).some((path) => !isPath(path));
  if (reading.asksFor(first) && !folders.has(first)) return undefined;
  if (!isKnown(first) && (HEADING.test(first) || !isFile)) return undefined;

  const rows = lines.read("a path", (line) => ({ path: normalPath(line) }));
  return pathRows(
    "find",
    rows.filter(({ path }) => path !== "."),
    reading,
  );
}
