import { checkLimit, namesTotal } from "@ramify/core/internal";
import type { Found, Reading } from "../reading";
import { areDelimited, isNumeral, most, type Lines } from "./lines";
import { isPath, listsFolders, normalPath, pathRows } from "./paths";
import { reconcile, type Size } from "./rounded-sizes";

/** The size, its decimals, its unit, the gap, the time that `--time` adds, and the path. */
const LINE =
  /^ {0,8}(\d{1,20})(?:[.,](\d{1,2}))?([BKkMGTPE]?)(i?B?)(\t| {1,8})(?:\d{4}-\d\d-\d\d[ \d:.+-]{0,30}\t)?([^\t]+)$/;
const UNITS = "BKMGTPE";

/** `du -s *` prints no slash. Its names differ, and stand in the shell's order or in that of `sort -n`. */
function isSummary(sizes: readonly number[], names: readonly string[]): boolean {
  const count = names.length - +namesTotal(names.at(-1)!);
  const rises = <T>(items: readonly T[]): boolean =>
    items.slice(1, count).every((item, i) => item >= items[i]!);
  const letters = names.map((name) => name.toLowerCase().replace(/[^\p{L}\d]/gu, ""));
  const isList = sizes.every((size, i) => size === sizes[0]! + i);
  return (
    count > 1 &&
    !isList &&
    new Set(names).size === names.length &&
    !names.every(isNumeral) &&
    (rises(names) || rises(letters) || rises(sizes) || rises(sizes.map((size) => -size)))
  );
}

/** The output of `du`, GNU's or BSD's, in blocks or with `-h`. Sizes with units become bytes. */
export function readDu(lines: Lines, reading: Reading): Found | undefined {
  const matches = lines.sample.map((line) => LINE.exec(line));
  if (!matches.length || !matches.every((match) => !!match)) return undefined;
  const paths = matches.map((match) => match[6]!);
  const isRounded = matches.some((match) => match[3]);
  const hasTabs = matches.every((match) => match[5] === "\t");
  const hasPaths = most(paths, isPath) || listsFolders(paths.map(normalPath));
  // Beside sizes with units, only a count of bytes goes without one. Blocks come in whole numbers.
  if (
    matches.some(
      ([, whole, decimals, unit]) => !unit && (decimals || (isRounded && +whole! > 1023)),
    )
  )
    return undefined;
  const isDu = isRounded
    ? hasPaths ||
      (!areDelimited(paths) && matches.every(([, whole, , unit]) => unit || whole === "0"))
    : hasTabs &&
      (hasPaths ||
        isSummary(
          matches.map((match) => +match[1]!),
          paths,
        ));
  if (!isDu || (!hasTabs && areDelimited(paths))) return undefined;

  // `du --si` counts in thousands, and writes "k".
  const base = matches.some(([, , , unit, tail]) => unit === "k" || tail === "B") ? 1000 : 1024;
  const sizes = lines.read("a size and a path", (line): Size | undefined => {
    const [, whole, decimals = "", unit, , , path] = LINE.exec(line) ?? [];
    if (!path) return undefined;
    const scale = unit ? base ** UNITS.indexOf(unit.toUpperCase()) : 1;
    const value = Math.round(Number(`${whole}.${decimals}0`) * scale);
    // A count of blocks is rounded up too, which shows with `du -m`.
    const step = scale > 1 ? scale / 10 ** decimals.length : +!isRounded;
    return { path: normalPath(path), value, step };
  });
  checkLimit(reading.limits, "nodes", sizes.length, "nodes");
  if (sizes.some(({ step }) => step > 1)) {
    reading.notes.push(
      `Sizes are in bytes, with 1K as ${base}, and only as exact as du rounded them.`,
    );
  }
  const rows = reconcile(sizes, reading).map(({ path, value }) => ({ path, value }));
  return pathRows("du", rows, reading);
}
