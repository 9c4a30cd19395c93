import { journeysIn } from "@ramify/charts/internal";
import { RamifyError } from "@ramify/core";
import { captionLine, chartDefaults } from "@ramify/core/read";
import type { Imported } from "@ramify/import";
import { Columns } from "./columns";
import { legendOf, merge, type Config } from "./config";
import { EVENT_FLAGS, type Flags } from "./flags";
import type { Reading } from "./reading";
import { filterOf } from "./where";

export const asksForJourneys = (flags: Flags): boolean =>
  EVENT_FLAGS.some((flag) => flags[flag] !== undefined);

/** The config of a chart of the journeys in a log of events. */
export function fromEvents(type: string, contents: Imported, flags: Flags, extra: Config): Reading {
  const columns = new Columns(contents.data);
  if (!columns.rows.length) throw new RamifyError("no-input", "The log has no rows of events.");
  const [id, time, step] = (["case", "time", "step"] as const).map((flag) => {
    if (flags[flag] !== undefined) return columns.require(flag, flags[flag]);
    const message = `A log of events needs --case, --time and --step, and --${flag} is missing.`;
    throw new RamifyError("bad-setting", message);
  }) as [string, string, string];
  const { firstStep: from, lastStep: to, maxSteps, collapseRepeats, gap, keep, dateFormat } = flags;
  const { summary: text, ...found } = journeysIn(columns.rows, {
    ...{ case: id, time, step, from, to, maxSteps, collapseRepeats, gap, keep, dateFormat },
    filter: filterOf(flags, columns, extra.filter),
  });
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
