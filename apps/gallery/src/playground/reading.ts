import { guessFields, type FieldGuess } from "@ramify/charts";
import { importFile, type Imported } from "@ramify/import";

export type Config = Record<string, unknown> & { type: string };

/** What the visitor gave: a file's bytes, or pasted text. */
export interface Source {
  content: string | Uint8Array;
  fileName?: string;
}

/** A source's rows. They depend on the column of values, whose numbers are read. */
export interface Reading extends Imported {
  source: Source;
  valueField?: string;
}

/** A config to start from, and what there is to say about its choices. */
export interface Proposal extends Omit<FieldGuess, "settings"> {
  config: Config;
}

export async function read(source: Source, valueField?: string): Promise<Reading> {
  const { content, fileName } = source;
  // The chart finds totals at every level.
  const contents = await importFile(content, { fileName, valueField, subtotals: "keep" });
  return { ...contents, source, valueField };
}

/** This reading, or another where the config takes its values from another column. */
export async function suitedTo(config: Config, reading: Reading): Promise<Reading> {
  const { value } = (config.dataFields ?? {}) as { value?: unknown };
  const valueField = typeof value === "string" ? value : undefined;
  return valueField === reading.valueField ? reading : read(reading.source, valueField);
}

export function propose({ data, settings: known, notes }: Reading, type: string): Proposal {
  const { settings, ...guess } = guessFields(data, type, known);
  const extras =
    type === "SankeyDiagram"
      ? { sortBy: "auto" }
      : type === "Tree" || type === "ForceDirectedTree"
        ? { zoomable: true }
        : { navigationBar: {} };
  return { ...guess, notes: [...notes, ...guess.notes], config: { type, ...settings, ...extras } };
}
