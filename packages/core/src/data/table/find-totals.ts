import { compactPivot } from "./compact-pivot";
import { CERTAIN, DOUBTFUL, type Form, type Mark } from "./evidence";
import type { Line } from "./line";
import { totalsInGroups } from "./totals-in-groups";
import { totalsInSequence } from "./totals-in-sequence";

/** More rounds than any table has levels and forms. */
const MOST_ROUNDS = 12;

export interface Totals {
  /** The rows that restate the sum of others, and the notes below the last of them. */
  certain: Line[];
  /** The rows that may. */
  doubtful: Line[];
  /** The names from the top, where the totals were all that showed the tree. */
  paths?: Map<Line, string[]>;
}

export interface TotalRules {
  /** The marks that may count. Default: all. */
  marks?: readonly Mark[];
  /** Whether a row's place among its neighbours means nothing, as among links. */
  isUnordered?: boolean;
  /** Whether a single column of names may not turn out to hold several levels. */
  hasFixedLevels?: boolean;
  /** Whether a row for a group itself is known to be wanted. */
  keepsParents?: boolean;
}

/**
 * Finds the rows of a table that restate the sum of others. Each round takes the form with the best
 * evidence, since a total may add up only once those inside it are gone.
 */
export function findTotals(all: readonly Line[], rules: TotalRules = {}): Totals {
  const pivot = rules.isUnordered || rules.hasFixedLevels ? undefined : compactPivot(all);
  if (pivot && pivot.form.evidence >= CERTAIN)
    return { certain: pivot.form.totals, doubtful: [], paths: pivot.paths };

  const [certain, doubtful] = [new Set<Line>(), new Set<Line>()];
  let [lines, forms] = [all, [] as Form[]];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const inGroups = totalsInGroups(lines);
    const inSequence = rules.isUnordered
      ? []
      : [lines, lines.toReversed()].flatMap(totalsInSequence);
    forms = [...inGroups, ...inSequence].filter((form) => isAllowed(form, rules, inGroups));
    const best = forms.reduce((a, b) => (b.evidence > a.evidence ? b : a));
    const isDone = best.evidence < CERTAIN;
    // Only the largest row of a group is tried there, so a labelled one that misses is still suspect.
    const suspect = isDone ? inGroups.find(({ mark }) => mark === "labelled")! : best;
    if (suspect.mark === "labelled") for (const line of suspect.misses) doubtful.add(line);
    if (isDone) break;
    for (const line of best.totals) certain.add(line);
    lines = lines.filter((line) => !certain.has(line));
  }

  for (const form of pivot && !certain.size ? [...forms, pivot.form] : forms)
    if (form.evidence >= DOUBTFUL) for (const line of form.totals) doubtful.add(line);
  const end = all.findLastIndex((line) => line.value !== undefined);
  const last = all[end];
  if (last && certain.has(last)) for (const note of all.slice(end)) certain.add(note);
  else if (last?.beside === "" && end > 0 && !rules.isUnordered) doubtful.add(last);
  return {
    certain: [...certain],
    doubtful: [...doubtful].filter((line) => !certain.has(line)),
  };
}

function isAllowed(form: Form, { marks, keepsParents }: TotalRules, inGroups: Form[]): boolean {
  if (marks && !marks.includes(form.mark)) return false;
  if (!keepsParents || (form.mark !== "own" && form.mark !== "sparse")) return true;
  const parents = new Set(inGroups.find(({ mark }) => mark === "own")!.totals);
  return !form.totals.some((line) => line.names.length && parents.has(line));
}
