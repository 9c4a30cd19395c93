import { RamifyError, type Row } from "@ramify/core";
import { convertCells, Diagnostics, isEmpty, quote } from "@ramify/core/internal";
import { rowsPassing, type CellFilter } from "@ramify/core/read";
import { journeys, type JourneyOptions } from "@ramify/sankey";

/** What `journeys` reads as it stands: a number, or a date with the year first. */
const PLAIN_TIME = /^(-?[\d.]*\d(e[-+]?\d+)?$(?<!\..*\..*)|\d{4}-\d\d-\d\d)/i;

/** Which columns of a file make it a log of events, and which of its rows count. */
export interface LogOptions extends Omit<JourneyOptions, "case" | "time" | "step" | "filter"> {
  case: string;
  time: string;
  step: string;
  filter?: CellFilter;
  dateFormat?: string;
}

/** The journeys in the rows of a file, with some English words that say what they are. */
export function journeysIn(
  rows: readonly Row[],
  { filter = {}, dateFormat, ...options }: LogOptions,
): ReturnType<typeof journeys> & { summary: string } {
  const passing = new Set(rowsPassing(rows, filter));
  const events = withDates(rows, passing, options.time, dateFormat);
  const counted = new Set(events.filter((_, i) => passing.has(rows[i]!)));
  const found = journeys(events, { ...options, filter: (event) => counted.has(event) });
  if (!found.data.length) {
    const { from, to } = options;
    const ends = [from && `from ${quote(from)}`, to && `to ${quote(to)}`].filter(Boolean);
    throw new RamifyError("no-input", `No journey goes ${ends.join(" ") || "anywhere"}.`);
  }
  const count = found.data.reduce((sum, { value }) => sum + value, 0).toLocaleString("en");
  const isCut = found.data.some(({ continues }) => continues);
  const steps = isCut ? `, first ${found.dataFields.levels.length} steps` : "";
  return {
    ...found,
    summary: `${count} ${count === "1" ? "journey" : "journeys"} by ${options.step}${steps}`,
  };
}

/** The rows with dates for dates as people spell them. One that cannot be read stays, for `journeys` to name its row. */
function withDates(
  rows: readonly Row[],
  passing: Set<Row>,
  key: string,
  dateFormat?: string,
): readonly Row[] {
  const isPlain = ({ [key]: cell }: Row): boolean =>
    typeof cell !== "string" || isEmpty(cell) || PLAIN_TIME.test(cell);
  if (!dateFormat && [...passing].every(isPlain)) return rows;
  const cells = rows.map((row) => ({ [key]: row[key] }));
  const faults = new Diagnostics();
  convertCells(cells, { dateFields: [key], dateFormat }, [], {}, faults);
  const ambiguous = faults.list().find(({ code }) => code === "ambiguous-date");
  if (ambiguous) throw new RamifyError(ambiguous.code, ambiguous.message);
  return rows.map((row, i) => ({ ...row, [key]: cells[i]![key] ?? row[key] }));
}
