import * as Ramify from "@ramify/charts";
import { journeysIn } from "@ramify/charts/internal";
import { cellOf, isRecord } from "@ramify/core/internal";
import * as read from "@ramify/core/read";
import { isChartType, isFlow, NETWORK, TYPES } from "./chart-types";
import { proposalFor } from "./proposal";
import type { Reading } from "./reading";
import { partOf } from "./state/edits";
import { overlaid, without, withoutNulls, withValue } from "./state/json";
import { isLog, type Config, type EventOptions, type Settings } from "./state/work";
import type { Table } from "./table";

/** The config to draw, and what there is to say about it. */
export interface Plan {
  /** As the editor shows it, and the command takes it. */
  config: Config;
  /** As a chart takes it. For a log of events, it has the journeys as its `data`. */
  drawn: Config;
  /** What the columns are for, before a level is added for the colours. */
  roles: Ramify.Row;
  /** The columns of which the visitor wants every row, where the command would pick some. */
  whole: string[];
  /** The columns whose filter was guessed, as a year's is. */
  guessedFilters: string[];
  notes: string[];
  /** The guesses that could well be wrong. */
  doubts: string[];
  /** What to ask before drawing. */
  question?: read.Question;
}

/** What a live chart has beyond a picture. */
function controlsOf(type: string): Ramify.Row {
  // A flame graph keeps the callers of a zoom in view.
  if (isFlow(type) || type === "FlameGraph") return {};
  return type === "Tree" || type === NETWORK ? { zoomable: true } : { navigationBar: {} };
}

/** The settings that a network has on its series. */
const OF_SERIES = ["pathSeparator", "maxLevels", "clusterBy"];

/** Whether a kind of chart has a setting. */
export const takes = (type: string, key: string): boolean =>
  isChartType(type) &&
  (key in Ramify[type].prototype || (type === NETWORK && OF_SERIES.includes(key)));

/** Fills in what the settings leave open. It throws if the data does not suit the kind of chart. */
export function planOf(reading: Reading, settings: Settings): Plan {
  const { type } = settings.config;
  if (!isChartType(type)) throw new Error(`The config needs a "type": ${TYPES.join(", ")}.`);
  // A key that no chart has is a mistake, of which the chart warns.
  const unused = Object.keys(settings.config).filter(
    (key) => !takes(type, key) && TYPES.some((other) => takes(other, key)),
  );
  const chosen = usable(without(settings.config, unused));
  const kept = unused.length ? [`Kept for other kinds of chart: ${unused.join(", ")}.`] : [];
  const plan = (isLog(settings.events) ? planOfLog : planOfTable)(reading, chosen, settings);
  return { ...plan, notes: [...plan.notes, ...kept] };
}

/** The proposed settings under the chosen ones, with nothing left that says "none". */
function settled(proposed: Ramify.Row, chosen: Ramify.Row): Config {
  const config = withoutNulls(overlaid(proposed, chosen)) as Config;
  return Object.keys(partOf(config, "filter")).length ? config : without(config, ["filter"]);
}

function planOfLog({ table, notes }: Reading, chosen: Config, { events }: Settings): Plan {
  const { type } = chosen;
  const { filter } = withoutNulls(chosen);
  const options = { ...(events as Required<EventOptions>), filter };
  const { data, dataFields, summary } = journeysIn(table.rows, options);
  const proposed = {
    type,
    subtitle: read.captionLine(summary),
    ...read.chartDefaults(type),
    ...controlsOf(type),
  };
  // The journeys have none of the log's columns.
  const config = settled(proposed, without(chosen, ["dataFields", "colorBy", "heatRules"]));
  const drawn = { ...without(config, ["filter"]), dataFields, data };
  return {
    config,
    drawn,
    roles: {},
    whole: [],
    guessedFilters: [],
    notes: [`${summary}.`, ...notes],
    doubts: [],
  };
}

function planOfTable(reading: Reading, chosen: Config, settings: Settings): Plan {
  const { type } = chosen;
  const guess = settings.asWritten ? undefined : proposalFor(reading, chosen, settings);
  // Its notes tell how the picture reads, and there is none while a question is open.
  const told = guess && !guess.question ? guess.notes : [];
  const notes = [...(guess ? [guess.summary] : []), ...reading.notes, ...told];

  const { table } = reading;
  const roles = rolesFor(
    type,
    withoutNulls({ ...guess?.settings.dataFields, ...partOf(chosen, "dataFields") }),
  );
  const color = colorOf(table, settings);
  const coloring =
    color && settings.color ? read.colorBy(color, isFlow(type) && !!roles.fromName, {}) : {};
  const proposed = {
    type,
    ...(guess?.caption && { subtitle: guess.caption }),
    ...guess?.settings,
    dataFields: roles,
    ...(guess && {
      ...read.chartDefaults(type, color),
      ...controlsOf(type),
      ...(roles.previous && !color && { colorByChange: true }),
    }),
  };
  // A ramp of numbers has a neutral colour in place of the palette.
  const own = coloring.colors ? without(chosen, ["colors"]) : chosen;
  const timed = guess ? read.withTimeline(proposed) : proposed;
  let config = settled(overlaid(timed, coloring), own);
  for (const key of type === NETWORK && !Array.isArray(config.series) ? OF_SERIES : [])
    if (key in config) config = withValue(without(config, [key]), `series.${key}`, config[key]);

  // A node of several categories would be grey. A flow splits its links by itself.
  const maySplit = guess && color?.kind === "categories" && roles.levels && !isFlow(type);
  if (maySplit && isMixed(table, [roles.levels].flat(), color.key)) {
    config = withValue(config, "dataFields.levels", [roles.levels, color.key].flat());
    notes.push(`Each group is split by "${color.key}", so that it can be coloured.`);
  }
  // Several columns of amounts stay as written, and the chart does not know the file's delimiter.
  const several = read.severalAmounts(roles);
  const mark =
    several.length && read.decimalMarkOf(several, table.rows, { delimiter: reading.delimiter });
  if (mark) config = { ...config, decimalSeparator: config.decimalSeparator ?? mark };
  const doubts = guess?.diagnostics.map(({ message }) => message) ?? [];
  // A format that picked a year says so only while no column is named.
  if (guess && partOf(chosen, "dataFields").value === undefined)
    for (const { code, message } of reading.diagnostics)
      if (code === "chosen-year") doubts.unshift(message);
  const guessedFilters = Object.keys(
    without(partOf(config, "filter"), Object.keys(partOf(chosen, "filter"))),
  );
  const { whole = [], question } = guess ?? {};
  return {
    config,
    drawn: read.inPanels(config) as Config,
    roles,
    whole,
    guessedFilters,
    notes,
    doubts,
    question,
  };
}

/** The roles that a kind of chart has, of some that may be meant for another. */
function rolesFor(type: string, roles: Ramify.Row): Ramify.Row {
  if (type === NETWORK) return { ...roles };
  return without(
    roles,
    isFlow(type) ? ["path", "parent", "children", "outline"] : ["fromName", "toName"],
  );
}

/** The controls hold choices that are half made: a level that is blank or repeated, a filter with nothing ticked. */
function usable(config: Config): Config {
  const dataFields = rolesFor(config.type, partOf(config, "dataFields"));
  if (Array.isArray(dataFields.levels)) {
    dataFields.levels = [...new Set(dataFields.levels.filter(Boolean))];
    if (!dataFields.levels.length) delete dataFields.levels;
  }
  const conditions = Object.entries(partOf(config, "filter")).map(([column, condition]) => {
    const cells = isRecord(condition) ? condition.except : condition;
    return [column, Array.isArray(cells) && !cells.length ? null : condition];
  });
  const isFilter = config.filter == null || isRecord(config.filter);
  return { ...config, dataFields, ...(isFilter && { filter: Object.fromEntries(conditions) }) };
}

function colorOf({ rows, columns }: Table, settings: Settings): read.ColorColumn | undefined {
  const key = settings.color ?? settings.config.colorBy;
  if (!columns.some(({ name }) => name === key)) return undefined;
  return settings.color ? read.colorColumn(rows, key) : { key, kind: "categories" };
}

/** Whether the rows of some leaf differ in a column. */
function isMixed({ rows }: Table, levels: readonly string[], name: string): boolean {
  const firsts = new Map<string, unknown>();
  return rows.some((row) => {
    const leaf = levels.map((level) => cellOf(row, level)).join("\0");
    if (!firsts.has(leaf)) firsts.set(leaf, cellOf(row, name));
    return firsts.get(leaf) !== cellOf(row, name);
  });
}
