import * as Ramify from "@ramify/charts";
import { cellOf, idKey, isRecord } from "@ramify/core/internal";
import * as read from "@ramify/core/read";
import { isChartType, isFlow, NETWORK, TYPES } from "./chart-types";
import type { Reading } from "./reading";
import { partOf } from "./state/edits";
import { overlaid, without, withoutNulls, withValue } from "./state/json";
import type { Config, Settings } from "./state/work";
import { distinctCells, type Table } from "./table";

/** The config to draw, and what there is to say about it. */
export interface Plan {
  config: Config;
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
const CONTROLS: Record<string, object> = {
  SankeyDiagram: {},
  ChordDiagram: {},
  Tree: { zoomable: true },
  ForceDirectedTree: { zoomable: true },
};

/** Whether a kind of chart has a setting. */
export const takes = (type: string, key: string): boolean =>
  isChartType(type) && key in Ramify[type].prototype;

/** Fills in what the settings leave open. It throws if the data does not suit the kind of chart. */
export function planOf(reading: Reading, settings: Settings): Plan {
  const { type } = settings.config;
  if (!isChartType(type)) throw new Error(`The config needs a "type": ${TYPES.join(", ")}.`);
  // A key that no chart has is a mistake, of which the chart warns.
  const unused = Object.keys(settings.config).filter(
    (key) => !takes(type, key) && TYPES.some((other) => takes(other, key)),
  );
  const chosen = usable(without(settings.config, unused));
  const guess = settings.asWritten ? undefined : proposalFor(reading, chosen, settings);
  const notes = [...(guess ? [guess.summary] : []), ...reading.notes, ...(guess?.notes ?? [])];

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
      ...(CONTROLS[type] ?? { navigationBar: {} }),
    }),
  };
  // A ramp of numbers has a neutral colour in place of the palette.
  const own = coloring.colors ? without(chosen, ["colors"]) : chosen;
  let config = withoutNulls(overlaid(overlaid(proposed, coloring), own)) as Config;
  if (!Object.keys(partOf(config, "filter")).length) config = without(config, ["filter"]);
  if (type === NETWORK && config.pathSeparator && !Array.isArray(config.series))
    config = withValue(
      without(config, ["pathSeparator"]),
      "series.pathSeparator",
      config.pathSeparator,
    );

  // A node of several categories would be grey. A flow splits its links by itself.
  const maySplit = guess && color?.kind === "categories" && roles.levels && !isFlow(type);
  if (maySplit && isMixed(table, [roles.levels].flat(), color.key)) {
    config = withValue(config, "dataFields.levels", [roles.levels, color.key].flat());
    notes.push(`Each group is split by "${color.key}", so that it can be coloured.`);
  }
  if (unused.length) notes.push(`Kept for other kinds of chart: ${unused.join(", ")}.`);
  const doubts = guess?.diagnostics.map(({ message }) => message) ?? [];
  // A format that picked a year says so only while no column is named.
  if (guess && partOf(chosen, "dataFields").value === undefined)
    for (const { code, message } of reading.diagnostics)
      if (code === "chosen-year") doubts.unshift(message);
  const guessedFilters = Object.keys(
    without(partOf(config, "filter"), Object.keys(partOf(chosen, "filter"))),
  );
  const { whole = [], question } = guess ?? {};
  return { config, roles, whole, guessedFilters, notes, doubts, question };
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

function proposalFor(
  reading: Reading,
  chosen: Config,
  settings: Settings,
): read.Proposal & Pick<Plan, "whole"> {
  const roles = partOf(chosen, "dataFields");
  const counts = roles.value === null || roles.value === false;
  const conditions = partOf(chosen, "filter");
  // With levels picked, a format's own sizes would win over a wish to count.
  const contents = roles.levels ? { ...reading, settings: undefined } : reading;
  const { pathSeparator, parentValues, fillDown } = withoutNulls(chosen);
  const filter = withoutNulls(conditions) as read.CellFilter;
  const whole: string[] = [];
  for (;;) {
    const proposal = read.propose(contents, chosen.type, {
      dataFields: { ...without(withoutNulls(roles), ["color"]), ...(counts && { value: false }) },
      ...{ counts, filter, pathSeparator, parentValues, fillDown },
      hasSheet: settings.reading?.sheet !== undefined,
    });
    // Only a list of the cells to keep stops a year from being picked.
    const picked = Object.entries(proposal.settings.filter ?? {});
    const [column] =
      picked.find(
        ([key, cells]) =>
          Object.hasOwn(conditions, key) && !whole.includes(key) && cells !== filter[key],
      ) ?? [];
    if (column === undefined) return { ...proposal, whole };
    const left = new Set((conditions[column]?.except ?? []).map(idKey));
    const cells = distinctCells(reading.table, column).map(({ cell }) => cell);
    filter[column] = cells.filter((cell) => !left.has(idKey(cell)));
    whole.push(column);
  }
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
