import type { Totals } from "../../model/table/prove-totals";
import { PROVING_DIGITS } from "../../model/table/rolled-up-totals";
import { addsUp } from "../../model/table/sum";
import { plainName } from "../../model/table/total-words";
import { isBare, sumsBy, textAt, type LabelColumns, type Line } from "./lines";
import { digitsIn, matchRuns, type Match } from "./runs";

/** One "Total spending" is believed if so many digits agree, or if it has so many parts. */
const ENOUGH = 4;
/** A label and a sum this near are worth a question. */
const NEAR = 0.05;

/** Whether a line's label is a word for "total", alone or with a name from some rows. */
function namesGroupOf({ label }: Line, keys: readonly string[], ...lines: (Line | undefined)[]) {
  const isNamed = (line: Line | undefined): boolean =>
    !!line && keys.some((key) => label!.groups.includes(plainName(textAt(line.row, key)) || "\0"));
  return !!label && (isBare(label) || lines.some(isNamed));
}

/**
 * Finds rows that are labelled as totals and equal the rows just before them. Where most rows with such a
 * label are no sums, it is only a name.
 */
export function labelledTotals(lines: readonly Line[], { all }: LabelColumns): Totals<Line> {
  const isNamed = ({ line, first, last, heading }: Match): boolean =>
    namesGroupOf(line, all, line, first, last, heading);
  const matches = matchRuns(
    lines,
    all,
    ({ label }) => !!label,
    (match) => isNamed(match) || (match.line.label!.hints && match.isClose),
  );
  const matched = new Set(matches.map(({ line }) => line));
  const others = lines.filter((line) => line.label && !matched.has(line));
  const failed = others.filter(({ value }) => value);

  const named = matches.filter(isNamed);
  const areNamedSound =
    named.length >= failed.filter(({ label }) => isBare(label!)).length &&
    named.some(({ count, line }) => count > 1 || !isBare(line.label!));

  const hinted = matches.filter((match) => !isNamed(match));
  const sums = hinted.filter(({ count }) => count > 1);
  const areMost = hinted.length >= failed.filter(({ label }) => label!.hints).length;
  const areHintedSound =
    (areMost && areNamedSound) ||
    (areMost && (sums.length > 1 || sums.some((m) => Math.max(m.count, m.digits) >= ENOUGH))) ||
    (sums.length > 0 && digitsIn(sums) >= PROVING_DIGITS * sums.length);

  const proved = [...(areNamedSound ? named : []), ...(areHintedSound ? hinted : [])];
  return {
    proved: proved.map(({ line }) => line),
    doubtful: areMost && !areHintedSound ? sums.map(({ line }) => line) : [],
  };
}

/**
 * Finds the rows of a member such as "Total" beside "Men" and "Women", in any column, that together equal all
 * the other rows. Such a member is doubtful if it is the largest, and no level shows it.
 */
export function totalMembers(lines: readonly Line[], { levels }: LabelColumns): Totals<Line> {
  const labels = new Set(
    lines.filter(({ label, value }) => label && value).map(({ label }) => label!),
  );
  const doubtful: Line[] = [];
  for (const { key, text, groups } of [...labels]
    .filter((l) => isBare(l) || !l.groups.length)
    .slice(0, 20)) {
    const isMember = ({ row }: Line): boolean => textAt(row, key) === text;
    const sums = sumsBy(lines, key);
    const stated = sums.get(text)!;
    if (sums.size < 2 || [...sums.values()].some((sum) => Math.abs(sum) > Math.abs(stated)))
      continue;
    const members = lines.filter(isMember);
    const rest = lines.flatMap((line) => (isMember(line) ? [] : (line.value ?? [])));
    if (members.length > 1 && sums.size > 2 && addsUp(stated, rest))
      return { proved: members, doubtful: [] };
    if (!levels.includes(key) && (groups.length || sums.size > 2))
      for (const line of members) doubtful.push(line);
  }
  return { proved: [], doubtful };
}

/** Finds labelled rows that are no sums, but are larger than each row of the stretch before or after them. */
export function unprovedTotals(lines: readonly Line[], { all, placing }: LabelColumns): Line[] {
  const valued = lines.filter(({ value }) => value);
  const isEdge = (i: number): boolean => !i || i === valued.length - 1;
  const marks: number[] = [];
  valued.forEach(({ label, row }, i) => {
    if (label || (isEdge(i) && placing.every((key) => !textAt(row, key)))) marks.push(i);
  });
  const [named, hinted] = [[] as Line[], [] as Line[]];
  let namedCount = 0;
  marks.forEach((at, i) => {
    const line = valued[at]!;
    const size = Math.abs(line.value!);
    const stretches = [
      valued.slice((marks[i - 1] ?? -1) + 1, at),
      valued.slice(at + 1, marks[i + 1]),
    ];
    if (namesGroupOf(line, all, line, valued[at - 1], valued[at + 1])) {
      namedCount++;
      const tops = (parts: Line[]): boolean =>
        parts.length > 1 && parts.every(({ value }) => Math.abs(value!) < size);
      if (stretches.some(tops)) named.push(line);
    } else if (line.label?.hints ?? true) {
      const isNear = (parts: Line[]): boolean =>
        parts.length > 2 &&
        Math.abs(parts.reduce((sum, { value }) => sum + value!, -line.value!)) <= size * NEAR;
      if (stretches.some(isNear)) hinted.push(line);
    }
  });
  const hintedCount = marks.length - namedCount;
  return [
    ...(named.length > namedCount / 2 ? named : []),
    ...(hinted.length > hintedCount / 2 ? hinted : []),
  ];
}
