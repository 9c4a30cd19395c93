import { AT_EDGE, Form } from "./evidence";
import type { Line } from "./line";
import { Sum } from "./old-sum";

const DEEPEST = 4;

/** Subtotals in the one column of names, and the names from the top that they give the other rows. */
export interface CompactPivot {
  form: Form;
  paths: Map<Line, string[]>;
}

/**
 * Reads a list in which each group's row comes just before its members and nothing else sets it apart:
 * a pivot table that lost its indentation. Every row must fit, to the same depth.
 */
export function compactPivot(all: readonly Line[]): CompactPivot | undefined {
  const grand = [all.at(-1), all[0]].find((line) => line?.beside === "");
  const lines = all.filter((line) => line !== grand && line.value !== undefined);
  if (lines.some(({ names, label }) => names.length !== 1 || label)) return undefined;
  for (let depth = DEEPEST; depth > 0; depth--) {
    const [form, paths] = [new Form("plain"), new Map<Line, string[]>()];
    let next = 0;

    /** Takes the next row with all its members, and gives its value if they add up. */
    const take = (above: string[]): number | undefined => {
      const line = lines[next++];
      if (!line) return undefined;
      const path = [...above, ...line.names];
      if (above.length === depth) {
        paths.set(line, path);
        return line.value;
      }
      const [stated, sum] = [Sum.of(line.value!), new Sum()];
      for (let value; (value = take(path)) !== undefined && !sum.add(value).exceeds(stated);) {
        const agreement = sum.agreement(stated);
        if (!agreement?.isExact) continue;
        form.hit([line], agreement.surprise, false);
        return line.value;
      }
      return undefined;
    };

    const top = new Sum();
    let value: number | undefined = 0;
    while (next < lines.length && (value = take([])) !== undefined) top.add(value);
    if (value === undefined || top.count < 2) continue;
    if (!grand) form.hit([], 0, true);
    else if (top.agreement(Sum.of(grand.value ?? 0), true)) form.hit([grand], 3 * AT_EDGE, true);
    else continue;
    return { form, paths };
  }
  return undefined;
}
