import { guessFields, type FieldGuess } from "@ramify/charts";
import type { Reading } from "./reading";
import type { Config, Picks } from "./settings";
import { cellOf, type Table } from "./table";

/** A config to start from, and what there is to say about its choices. */
export interface Proposal extends Omit<FieldGuess, "settings"> {
  config: Config;
  /** The columns and the filter, picked or guessed, as the pickers show them. */
  picked: FieldGuess["settings"];
}

const FLOWS = ["SankeyDiagram", "ChordDiagram"];
const EXTRAS: Record<string, object> = {
  SankeyDiagram: { sortBy: "auto" },
  ChordDiagram: {},
  Tree: { zoomable: true },
  ForceDirectedTree: { zoomable: true },
};

export function propose(reading: Reading, type: string, picks: Picks): Proposal {
  const { levels, value, color, filter } = picks;
  // Levels take the place of the shape that a format has of its own.
  const known = levels?.length ? { dataFields: { levels } } : (reading.settings ?? {});
  const { settings, ...guess } = guessFields(reading.data, type, {
    ...known,
    dataFields: { ...known.dataFields, ...(value !== undefined && { value: value || undefined }) },
    counts: value === "",
    filter,
  });
  const notes = [...reading.notes, ...guess.notes];
  const config: Config = { type, ...settings, ...(EXTRAS[type] ?? { navigationBar: {} }) };
  if (filter && !Object.keys(settings.filter ?? {}).length) delete config.filter;

  const column = reading.table.columns.find(({ name }) => name === color);
  const { dataFields } = settings;
  if (column?.isNumeric) {
    config.heatRules = [{ dataField: color, min: "#dcebf2", max: "#17456e" }];
    config.legend = { type: "HeatLegend" };
  } else if (column) {
    Object.assign(config, { colorBy: color, legend: {} });
    // A node of several categories would be grey. A flow splits its links by itself.
    if (dataFields.levels && !FLOWS.includes(type)) {
      if (isMixed(reading.table, dataFields.levels, column.name)) {
        config.dataFields = { ...dataFields, levels: [...dataFields.levels, color] };
        notes.push(`Each group is split by "${color}", so that it can be coloured.`);
      }
      if (type === "TreeMap") config.maxLevels = dataFields.levels.length + 1;
    }
  }
  return { ...guess, notes, config, picked: settings };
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
