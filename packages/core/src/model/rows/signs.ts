import { countHas, firstCase, type Diagnostics } from "./diagnostics";
import type { Fields } from "./fields";
import type { Row } from "./row";

/** A sum of signed values, without the trace that floating point leaves where they cancel. */
export function netOf(sum: number, sumOfMagnitudes: number): number {
  return !Number.isInteger(sum) && Math.abs(sum) <= sumOfMagnitudes * 1e-14 ? 0 : sum;
}

/** Gives leaves or links the room that their rows state, where a row is the net of amounts with both signs. */
export function takeMagnitudes(
  items: readonly { dataContext?: Row; size: number; children?: readonly unknown[] }[],
  fields: Fields,
  scale = 1,
): void {
  const magnitudeOf = fields.reader("magnitude", []);
  if (!magnitudeOf) return;
  for (const item of items) {
    const given = item.dataContext && !item.children?.length && magnitudeOf(item.dataContext);
    if (Number.isFinite(given)) item.size = Math.max(item.size, (given as number) * scale);
  }
}

/** A node or a link that `negativeValues: "omit"` left out. */
export interface Omitted {
  name: string;
  value: number;
  rows: readonly Row[];
}

/** Says what was left out for its sign. `all` are the rows of the data. */
export function reportOmitted(
  omitted: readonly Omitted[],
  all: readonly Row[],
  diagnostics: Diagnostics,
): void {
  const byRow = new Map(omitted.flatMap((each) => each.rows.map((row) => [row, each] as const)));
  all.forEach((row, index) => {
    const item = byRow.get(row);
    if (!item) return;
    diagnostics.add(
      "negative-value",
      row,
      (count) =>
        `${countHas(count)} a negative value, or a part in one, and ${count === 1 ? "was" : "were"} left out ` +
        `${firstCase(index, item.name, item.value)}. Set negativeValues to "absolute" to show them.`,
    );
  });
}
