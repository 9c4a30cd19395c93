import { PROVING_DIGITS } from "../../model/table/rolled-up-totals";
import { addsUp, agreeingDigits } from "../../model/table/sum";
import { numbersOf } from "../guess/columns";
import type { LabelColumns, Line } from "./lines";

/** Among more rows than this, some agree by chance. */
const MOST_ROWS = 500;
const [MOST_PARTS, MOST_COLUMNS] = [60, 12];
/** A total may miss its parts by this share in the column of sizes, if other columns bear it out. */
const NEAR = 0.01;

/**
 * The rows that equal the same run of rows beside them in several columns of figures. One column may have too few
 * digits to show a total, or figures that were revised.
 */
export function sumsInSeveralColumns(lines: readonly Line[], { all }: LabelColumns): Line[] {
  if (!lines.length || lines.length > MOST_ROWS) return [];
  const rows = lines.map(({ row }) => row);
  const columns = Object.keys(rows[0]!)
    .filter((key) => !all.includes(key))
    .slice(0, MOST_COLUMNS)
    .map((key) => numbersOf(rows, key));

  /** The digits that agree, for each figure of a row that is the sum of a run. Copies of a column are one witness. */
  const witnesses = (at: number, run: readonly number[]): number[] => {
    const digits = new Map<number, number>();
    for (const numbers of columns) {
      const [stated, parts] = [numbers[at]!, run.map((i) => numbers[i] || 0)];
      if (parts.filter(Boolean).length > 1 && addsUp(stated, parts))
        digits.set(stated, agreeingDigits(stated, parts));
    }
    return [...digits.values()];
  };
  const sums = lines.flatMap((line, at) =>
    [1, -1]
      .flatMap((step) => runsNear(lines, at, step))
      .map((run) => ({ line, digits: witnesses(at, run) }))
      .filter(({ digits }) => digits.length),
  );
  const isBeyondChance = ({ digits }: (typeof sums)[0]): boolean =>
    digits.length > 2 && digits.reduce((a, b) => a + b) > PROVING_DIGITS;
  // Where one row is a total, others that are borne out by less may be too.
  return sums.some(isBeyondChance) ? sums.map(({ line }) => line) : [];
}

/** The runs of rows that start next to one, go on by `step`, and add up to about its value. */
function runsNear(lines: readonly Line[], at: number, step: number): number[][] {
  const [whole, run, runs] = [lines[at]!.value!, [] as number[], [] as number[][]];
  for (let i = at + step, sum = 0; lines[i] && run.length < MOST_PARTS; i += step) {
    run.push(i);
    sum += lines[i]!.value!;
    if (sum > whole * (1 + NEAR)) break;
    if (whole > 0 && sum >= whole * (1 - NEAR)) runs.push([...run]);
  }
  return runs;
}
