import type { Totals } from "../../model/table/prove-totals";
import { PROVING_DIGITS } from "../../model/table/rolled-up-totals";
import { namesAt, textAt, type LabelColumns, type Line } from "./lines";
import { digitsIn, distinctSums, matchRuns, type Match } from "./runs";

/** A lone sum below this is as likely to be chance. */
const LEAST_ALONE = 10;

/**
 * Finds rows whose label is blank, and that end a group and equal its other rows. Reverse the lines for those
 * that head one. If other blank rows of that level are no sums, blanks are missing names.
 */
export function blankTotals(lines: readonly Line[], columns: LabelColumns): Totals<Line> {
  const { placing, levels } = columns;
  const isBlank = ({ row }: Line): boolean => !textAt(row, placing.at(-1)!);
  const depthOf = ({ row }: Line): number => placing.findLastIndex((key) => textAt(row, key)) + 1;

  /** A total's last name may say more than its group's, as in a language that is not listed. */
  const isInside = (part: Line | undefined, total: Line): boolean =>
    !!part &&
    depthOf(part) > depthOf(total) &&
    namesAt(total.row, placing).every((name, i, { length }) => {
      const own = textAt(part.row, placing[i]!).normalize();
      return !name || name === own || (i === length - 1 && ` ${name} `.includes(` ${own} `));
    });
  const fits = ({ line, last, shared, isClose }: Match): boolean =>
    isClose &&
    isInside(last, line) &&
    placing.every((key) => shared.includes(key) || !textAt(line.row, key));
  const endsGroup = ({ next, last, shared }: Match): boolean =>
    !next?.value ||
    !!next.label ||
    shared.some((key) => textAt(next.row, key) !== textAt(last.row, key));

  const matches = matchRuns(lines, placing, isBlank, fits);
  const matched = new Set(matches.map(({ line }) => line));
  let [proved, doubtful] = [[] as Line[], [] as Line[]];
  for (const depth of new Set(matches.map(({ line }) => depthOf(line)))) {
    const hits = matches.filter(({ line }) => depthOf(line) === depth);
    const sums = hits.filter(({ count }) => count > 1);
    if (!sums.length || !hits.some(endsGroup)) continue;
    const isOther = (line: Line): boolean =>
      !!line.value && !line.label && !matched.has(line) && depthOf(line) === depth;
    const misses = lines.filter(
      (line, i) => isOther(line) && (isInside(lines[i - 1], line) || isInside(lines[i + 1], line)),
    );
    const isStrong = digitsIn(distinctSums(sums, ({ line }) => line.value)) >= PROVING_DIGITS;
    const showsBlank = levels.some((key) => placing.indexOf(key) >= depth);
    const isAloneSound = (): boolean => showsBlank && isLarge(sums[0]!) && !lines.some(isOther);
    // A blank in a column that the chart does not show is more likely a note that was not needed.
    const areSeveral = showsBlank
      ? hits.length > 1 && hits.some(isLarge)
      : sums.filter(isLarge).length > 1 && hits.every(endsGroup) && !lines.some(isOther);
    const isSound = misses.length
      ? isStrong && hits.length >= misses.length
      : isStrong || areSeveral || isAloneSound();
    const found = hits.map(({ line }) => line);
    if (isSound) [proved, doubtful] = [proved.concat(found), doubtful.concat(misses)];
    else if (showsBlank && sums.filter(isLarge).length > Math.max(1, misses.length))
      doubtful = doubtful.concat(found, misses);
  }
  return { proved, doubtful };
}

const isLarge = ({ line, digits }: Match): boolean =>
  digits > 0 && (Math.abs(line.value!) >= LEAST_ALONE || !Number.isInteger(line.value));
