import type { DateReader } from "../text/format/format-date";
import { parseISO } from "../text/format/date-parser";

export interface DateColumn {
  /** A cell's date, or `undefined` if it cannot be read. */
  read(cell: unknown): Date | undefined;
  /** A cell that is one date with the day first and another with the month first, if nothing says which. */
  ambiguous?: string;
}

const TIMES = ["", " H:mm", " H:mm:ss", " h:mm a", " h:mm:ss a"];
const SURE = ["yyyy M d", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "d MMM yy"];
const DAY_FIRST = ["d M yyyy", "d M yy"];
const MONTH_FIRST = ["M d yyyy", "M d yy"];

const valid = (date: Date): Date | undefined => (Number.isNaN(+date) ? undefined : date);

/** Reads dates by a pattern or, without one, as people write them. Day and month order is chosen once. */
export function dateColumn(
  cells: readonly unknown[],
  formatter: DateReader,
  pattern?: string,
): DateColumn {
  const stated = (text: string): Date | undefined =>
    valid(formatter.parse(text, pattern)) ?? valid(new Date(parseISO(text, formatter.zone())));
  const spelled = (text: string, patterns: readonly string[]): Date | undefined => {
    const words = text.length > 60 ? "" : text.replace(/[-/.,\s]+/g, " ");
    for (const time of words.includes(":") ? TIMES.slice(1) : [""]) {
      for (const date of patterns) {
        const found = valid(formatter.parse(words, date + time));
        if (found) return found;
      }
    }
    return undefined;
  };

  let lead = 0;
  let open: string | undefined;
  for (const cell of pattern ? [] : new Set(cells)) {
    if (typeof cell !== "string" || stated(cell)) continue;
    // Nobody writes the month first with points between.
    const [day, month] = [
      spelled(cell, DAY_FIRST),
      cell.includes(".") ? undefined : spelled(cell, MONTH_FIRST),
    ];
    lead += +!!day - +!!month;
    if (day && month && +day !== +month) open ??= cell;
  }
  const ambiguous = lead ? undefined : open;
  const patterns = pattern
    ? []
    : [...SURE, ...(ambiguous ? [] : lead < 0 ? MONTH_FIRST : DAY_FIRST)];
  const read = (cell: unknown): Date | undefined => {
    if (typeof cell === "number" || cell instanceof Date) return valid(new Date(cell));
    if (typeof cell !== "string") return undefined;
    return (
      stated(cell) ?? (/^-?\d{10,}$/.test(cell) ? valid(new Date(+cell)) : spelled(cell, patterns))
    );
  };
  return { read, ambiguous };
}
