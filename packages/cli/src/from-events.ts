import { journeys } from "@ramify/charts";
import { RamifyError, type Row } from "@ramify/core";
import { convertCells, Diagnostics, isEmpty, quote } from "@ramify/core/internal";
import { captionLine, chartDefaults, rowsPassing } from "@ramify/core/read";
import type { Imported } from "@ramify/import";
import { Columns } from "./columns";
import { legendOf, merge, type Config } from "./config";
import { EVENT_FLAGS, type Flags } from "./flags";
import type { Reading } from "./reading";
import { filterOf } from "./where";

/** What `journeys` reads as it stands: a number, or a date with the year first. */
const PLAIN_TIME = /^(-?[\d.]*\d(e[-+]?\d+)?$(?<!\..*\..*)|\d{4}-\d\d-\d\d)/i;

export const asksForJourneys = (flags: Flags): boolean =>
  EVENT_FLAGS.some((flag) => flags[flag] !== undefined);

/** The config of a chart of the journeys in a log of events. */
export function fromEvents(type: string, contents: Imported, flags: Flags, extra: Config): Reading {
  const columns = new Columns(contents.data);
  const [id, time, step] = (["case", "time", "step"] as const).map((flag) => {
    if (flags[flag] !== undefined) return columns.require(flag, flags[flag]);
    const message = `A log of events needs --case, --time and --step, and --${flag} is missing.`;
    throw new RamifyError("bad-setting", message);
  }) as [string, string, string];
  const passing = new Set(rowsPassing(columns.rows, filterOf(flags, columns, extra.filter)));
  readDates(columns.rows, passing, time, flags.dateFormat);

  const { firstStep: from, lastStep: to, maxSteps, collapseRepeats, gap, keep } = flags;
  const found = journeys(columns.rows, {
    ...{ case: id, time, step, from, to, maxSteps, collapseRepeats, gap, keep },
    filter: (row) => passing.has(row),
  });
  if (!found.data.length) {
    const ends = [from && `from ${quote(from)}`, to && `to ${quote(to)}`].filter(Boolean);
    throw new RamifyError("no-input", `No journey goes ${ends.join(" ") || "anywhere"}.`);
  }
  const count = found.data.reduce((sum, { value }) => sum + value, 0).toLocaleString("en");
  const isCut = found.data.some(({ continues }) => continues);
  const text = `${count} journeys by ${step}${isCut ? `, first ${found.dataFields.levels.length} steps` : ""}`;
  const isEnglish = /^en/i.test(flags.locale ?? "en");
  const own = { type, legend: legendOf(flags), maxLevels: flags.depth, ...found };
  return {
    config: { ...merge(chartDefaults(type), extra, own), filter: undefined },
    choices: [...contents.notes, `${text}.`],
    notes: [],
    caption: isEnglish ? captionLine(text) : undefined,
    diagnostics: contents.diagnostics,
  };
}

/** Turns dates as people spell them into dates. One that cannot be read stays, for `journeys` to name its row. */
function readDates(rows: Row[], passing: Set<Row>, key: string, dateFormat?: string): void {
  const isPlain = ({ [key]: cell }: Row): boolean =>
    typeof cell !== "string" || isEmpty(cell) || PLAIN_TIME.test(cell);
  if (!dateFormat && [...passing].every(isPlain)) return;
  const cells = rows.map((row) => ({ [key]: row[key] }));
  const faults = new Diagnostics();
  convertCells(cells, { dateFields: [key], dateFormat }, [], {}, faults);
  const ambiguous = faults.list().find(({ code }) => code === "ambiguous-date");
  if (ambiguous) throw new RamifyError(ambiguous.code, ambiguous.message);
  rows.forEach((row, i) => (row[key] = cells[i]![key] ?? row[key]));
}
