import { textOf } from "../rows/row";
import { Form } from "./evidence";
import { sharedLevels, type Line } from "./line";
import { Sum, type Agreement } from "./old-sum";
import { plainName } from "./old-words";

/** The evidence from a total that repeats the name of its group, or has no name. */
const ECHO = 2;
/** The steps that the search may take for each line, which keeps it linear. */
const STEPS_PER_LINE = 40;

interface Run {
  agreement: Agreement;
  /** Whether the total's label names one of its rows. */
  echoes: boolean;
  isAtEdge: boolean;
}

/** Finds marked rows that are the sum of the rows just before them. Reverse the lines for those after. */
export function totalsInSequence(lines: readonly Line[]): Form[] {
  const [labelled, worded, sparse] = [new Form("labelled"), new Form("worded"), new Form("sparse")];
  const totals = new Set<Line | undefined>();
  const canOvershoot = lines.some(({ value = 0 }) => value < 0);
  let steps = STEPS_PER_LINE * lines.length + 1e5;

  /** The best run of rows before a line that adds up to it. Totals inside the run are passed over. */
  function runBefore(at: number, nearest: Line): Run | undefined {
    const line = lines[at]!;
    const { beside } = line;
    const [stated, sum] = [Sum.of(line.value ?? 0), new Sum()];
    let shared = Math.max(nearest.names.length - 1, sharedLevels(nearest, line));
    let [echoes, best] = [false, undefined as Run | undefined];
    for (let i = at - 1; i >= 0 && steps-- > 0 && !best?.isAtEdge; i--) {
      const [part, before] = [lines[i]!, lines[i - 1]];
      if (totals.has(part)) continue;
      if (sum.add(part.value ?? 0).exceeds(stated) && !canOvershoot) break;
      shared = Math.min(shared, sharedLevels(nearest, part));
      const agreement = sum.agreement(stated, beside !== undefined);
      if (!agreement) continue;
      echoes ||=
        repeatsName(line, part) || (!!before && isHeading(before) && repeatsName(line, before));
      const isWhole =
        !before ||
        totals.has(before) ||
        isHeading(before) ||
        sharedLevels(nearest, before) < shared;
      if (!isWhole && !(agreement.isExact && (beside === "" || (beside && echoes)))) continue;
      const after = lines[at + 1];
      const isLast = !after?.value || !!after.label || sharedLevels(nearest, after) < shared;
      if (!best || agreement.isExact) best = { agreement, echoes, isAtEdge: isWhole && isLast };
      if (isWhole && agreement.isExact && (echoes || !beside)) break;
    }
    return best;
  }

  let nearest: Line | undefined;
  lines.forEach((line, at) => {
    const { beside, value, detail } = line;
    if (nearest && (beside !== undefined || (value && detail < nearest.detail))) {
      const run = runBefore(at, nearest);
      const isLabelled = beside === "" || (beside && run?.echoes);
      const form = isLabelled ? labelled : beside ? worded : sparse;
      if (run) {
        const { agreement, echoes, isAtEdge } = run;
        const bits = echoes ? ECHO + Math.max(0, agreement.digits) : agreement.surprise;
        form.hit([line], bits, isAtEdge);
        if (form !== worded) return void totals.add(line);
      } else if (value) form.miss(line);
    }
    nearest = line;
  });
  return [labelled, worded, sparse];
}

const isHeading = (line: Line): boolean => line.value === undefined;

/** Whether a possible total has a name of one of its rows in its own, or has no name at all. */
function repeatsName({ beside, names }: Line, part: Line): boolean {
  if (beside === undefined) {
    const own = names.at(-1);
    return !own || part.names.some((name) => name && ` ${own} `.includes(` ${name} `));
  }
  const cells = [...part.names, ...Object.values(part.row)];
  return !!beside && cells.some((cell) => plainName(textOf(cell)) === beside);
}
