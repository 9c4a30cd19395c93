import type { Row } from "@ramify/core";
import { namesTotal } from "@ramify/core/internal";
import type { Found, Reading } from "../reading";
import { areDelimited, most, type Lines } from "./lines";
import { isPath, normalPath, pathRows } from "./paths";

const countsAndName = (counts: number): RegExp =>
  new RegExp(`^ {0,20}((?:\\d{1,20} {1,20}){${counts}})(\\S.*)$`);

/** The output of `wc`, with one count or with three, and that of `uniq -c`. The first count is the value. */
export function readWc(lines: Lines, reading: Reading): Found | undefined {
  const { sample } = lines;
  const pattern = [3, 2, 1]
    .map(countsAndName)
    .find((each) => sample.every((line) => each.test(line)));
  if (!pattern || !sample.length || areDelimited(sample)) return undefined;
  const names = sample.map((line) => pattern.exec(line)![2]!);
  const isPadded = sample.some((line) => line.startsWith(" "));
  const areFiles = most(names, (name) => isPath(name) || /\.[a-z]\w{0,9}$/i.test(name));
  if (!most(names, (name) => /\p{L}/u.test(name))) return undefined;
  if (!isPadded && !areFiles && !names.some((name) => namesTotal(name))) return undefined;

  const rows = lines.read("a count and a name", (line): Row | undefined => {
    const [, counts, name] = pattern.exec(line) ?? [];
    if (!counts || !name) return undefined;
    const [value, words, bytes] = counts.trim().split(/ +/).map(Number);
    return { path: normalPath(name), value, ...(bytes !== undefined && { words, bytes }) };
  });
  if ("bytes" in rows[0]!)
    reading.notes.push('The value is the count of lines. The rows also have "words" and "bytes".');
  return pathRows("wc", withoutTotals(rows, reading), reading);
}

/** wc ends with a total. Under `xargs` it runs several times, and each run has one. */
function withoutTotals(rows: Row[], reading: Reading): Row[] {
  const totals = rows.filter(({ path }) => namesTotal(path));
  const files = rows.filter(({ path }) => !namesTotal(path));
  const sum = (list: Row[]): number => list.reduce((total, { value }) => total + value, 0);
  // A last run on one file prints no total.
  const isExplained = sum(totals) === sum(files) || sum(totals) === sum(files.slice(0, -1));
  if (!totals.length || files.length < 2 || !isExplained) return rows;
  reading.notes.push(
    `What wc gives as "${totals[0]!.path}" is the sum of the rest, and was left out.`,
  );
  return files;
}
