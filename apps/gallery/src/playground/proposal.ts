import * as read from "@ramify/core/read";
import type { Reading } from "./reading";
import type { Config, Picks } from "./settings";
import { cellOf, type Table } from "./table";

/** A config to start from, and what there is to say about its choices. */
export interface Proposal extends Omit<read.Proposal, "settings"> {
  config: Config;
  /** The columns and the filter, picked or guessed, as the pickers show them. */
  picked: read.Proposal["settings"];
}

const FLOWS = ["SankeyDiagram", "ChordDiagram"];
/** What a live chart has beyond a picture. */
const CONTROLS: Record<string, object> = {
  SankeyDiagram: {},
  ChordDiagram: {},
  Tree: { zoomable: true },
  ForceDirectedTree: { zoomable: true },
};

export function propose(reading: Reading, type: string, picks: Picks): Proposal {
  const { levels, value, filter, answers = [] } = picks;
  // With levels picked, a format's own sizes would win over a wish to count.
  const contents = levels?.length ? { ...reading, settings: undefined } : reading;
  const { settings, ...guess } = read.propose(contents, type, {
    dataFields: {
      ...(levels?.length && { levels }),
      ...(value !== undefined && { value: value || undefined }),
    },
    counts: value === "",
    filter: answers.reduce(read.withAnswer, filter ?? {}),
    hasSheet: picks.sheet !== undefined,
  });
  const notes = [...reading.notes, ...guess.notes];
  const { table } = reading;
  const color = table.columns.some(({ name }) => name === picks.color)
    ? read.colorColumn(table.rows, picks.color!)
    : undefined;
  const { dataFields } = settings;
  const ofLinks = FLOWS.includes(type) && !!dataFields.fromName;
  const coloring = color && read.colorBy(color, ofLinks, {});
  const config: Config = {
    type,
    ...(guess.caption && { titles: [guess.caption] }),
    ...coloring,
    ...settings,
    dataFields: { ...coloring?.dataFields, ...dataFields },
    ...(answers.some(({ subtotals }) => subtotals) && { subtotals: "keep" }),
    ...read.chartDefaults(type, color),
    ...(CONTROLS[type] ?? { navigationBar: {} }),
  };

  // A node of several categories would be grey. A flow splits its links by itself.
  const maySplit = color?.kind === "categories" && dataFields.levels && !FLOWS.includes(type);
  if (maySplit && isMixed(table, dataFields.levels!, color.key)) {
    config.dataFields = { ...dataFields, levels: [...dataFields.levels!, color.key] };
    notes.push(`Each group is split by "${color.key}", so that it can be coloured.`);
  }
  // The pickers show what was picked, and not what an answer leaves out.
  const isAnswered = (key: string): boolean =>
    !Object.hasOwn(filter ?? {}, key) &&
    answers.some(({ except, where }) => Object.hasOwn({ ...except, ...where }, key));
  const shown = Object.entries({ ...settings.filter, ...filter }).filter(
    ([key]) => !isAnswered(key),
  );
  return { ...guess, notes, config, picked: { ...settings, filter: Object.fromEntries(shown) } };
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
