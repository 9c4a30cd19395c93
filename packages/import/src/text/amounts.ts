import type { Row } from "@ramify/core";
import { setCell } from "@ramify/core/internal";
import type { Found, Reading } from "../reading";
import { areDelimited, isNumeral, most, type Lines } from "./lines";
import { isPath, normalPath, pathRows } from "./paths";

/** Takes the last word off a line. */
function split(line: string): [name: string, last: string] {
  const space = line.lastIndexOf(" ");
  return [line.slice(0, Math.max(0, space)).trim(), line.slice(space + 1)];
}

/** A name or a path, a space and a number on each line, as `awk` and `find -printf` write them. */
export function readAmounts(lines: Lines, reading: Reading): Found | undefined {
  const [top, ...rest] = lines.sample.map(split);
  const isAmount = ([name, last]: [string, string]): boolean =>
    /\p{L}/u.test(name) && isNumeral(last);
  if (!top?.[0] || !rest.length || !rest.every(isAmount) || areDelimited(lines.sample))
    return undefined;
  // "Route 66" under the heading "Road name" is a name, so a heading must be two plain words for a name and a number.
  const hasHeader = !isAmount(top);
  if (hasHeader && (top[0].includes(" ") || /name|title|label/i.test(top[1]))) return undefined;
  if (
    reading.asksFor(lines.sample[0]!) ||
    rest.some(([name]) => name === rest[0]![0] && name === top[0])
  )
    return undefined;

  const pairs = lines.read("a name and a number", (line) =>
    isAmount(split(line)) || (hasHeader && line === lines.sample[0]) ? split(line) : undefined,
  );
  if (hasHeader) pairs.shift();
  if (!hasHeader && most(pairs, ([name]) => isPath(name))) {
    const rows = pairs.map(([path, size]) => ({ path: normalPath(path), value: +size }));
    return pathRows("amounts", rows, reading);
  }
  const data = pairs.map(([name, amount]) => {
    const row: Row = { name, value: +amount };
    if (hasHeader && reading.asksFor(top[0])) setCell(row, top[0], name);
    if (hasHeader && reading.asksFor(top[1])) setCell(row, top[1], +amount);
    return row;
  });
  reading.notes.push("Each line was read as a name and, after its last space, a number.");
  return { kind: "amounts", data };
}
