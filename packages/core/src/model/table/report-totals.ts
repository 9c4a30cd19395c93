import type { Diagnostics } from "../rows/diagnostics";
import type { Row } from "../rows/row";
import { quote } from "../../base/faults/wording";

/** A row that is, or may be, a total. */
export interface Suspect {
  row: Row | undefined;
  /** From the top. The last is what the message calls it. */
  names: readonly string[];
  value: number | undefined;
}

const NAMED = 3;

/** Says which rows were left out as totals, and which were kept in doubt. */
export function reportTotals(
  certain: readonly Suspect[],
  doubtful: readonly Suspect[],
  diagnostics: Diagnostics,
): void {
  for (const { row } of certain) {
    diagnostics.add(
      "total-row",
      row,
      () =>
        `${counted(certain, "row is the sum of others and was", "rows are sums of others and were")} left out ` +
        `(${listed(certain)}). Set subtotals to "keep" to draw every row.`,
    );
  }
  for (const { row } of doubtful) {
    diagnostics.add(
      "doubtful-total",
      row,
      () =>
        `${counted(doubtful, "row may be a total", "rows may be totals")} (${listed(doubtful)}), but the numbers do not ` +
        `prove it, so nothing was left out. Use filter to leave a total out, or set subtotals to "keep" if there is none.`,
    );
  }
}

function counted({ length }: readonly Suspect[], one: string, several: string): string {
  return `${length.toLocaleString("en")} ${length === 1 ? one : several}`;
}

function listed(suspects: readonly Suspect[]): string {
  const named = suspects
    .slice(0, NAMED)
    .map(({ names, value }) => `${quote(names.at(-1) ?? "")}, ${value}`);
  return named.join("; ") + (suspects.length > NAMED ? "; and more" : "");
}
