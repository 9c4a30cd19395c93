import { guessFields, readFile, type Diagnostic } from "@ramify/charts";

export type Config = Record<string, unknown> & { type: string };

/** What the visitor gave: a file's bytes, or pasted text. */
export interface Source {
  content: string | Uint8Array;
  fileName?: string;
}

/** A source's rows. They depend on the column of values, whose numbers and total row are read. */
export class Reading {
  readonly data: unknown;
  readonly diagnostics: Diagnostic[];
  readonly isCSV: boolean;

  constructor(
    readonly source: Source,
    readonly valueField?: string,
  ) {
    const { data, diagnostics, delimiter } = readFile(source.content, { valueField });
    this.data = data;
    this.diagnostics = diagnostics;
    this.isCSV = delimiter !== undefined;
  }

  /** This reading, or another where the config takes its values from another column. */
  suitedTo(config: Config): Reading {
    const { value } = (config.dataFields ?? {}) as { value?: unknown };
    const valueField = typeof value === "string" ? value : undefined;
    return valueField === this.valueField ? this : new Reading(this.source, valueField);
  }
}

/** A config to start from, and the sentence that says which columns it uses. */
export function firstConfig(data: unknown, type: string): { config: Config; summary: string } {
  const { settings, summary } = guessFields(data, type);
  const extras =
    type === "SankeyDiagram"
      ? { sortBy: "auto" }
      : type === "Tree" || type === "ForceDirectedTree"
        ? { zoomable: true }
        : { navigationBar: {} };
  return { config: { type, ...settings, ...extras }, summary };
}
