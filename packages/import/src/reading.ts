import { RamifyError, type Limits } from "@ramify/core";
import { checkLimit, Diagnostics, looseName } from "@ramify/core/internal";
import type { Imported, ImportOptions } from "./imported";

/** What a format makes of a file. */
export type Found = Pick<Imported, "kind" | "data" | "settings" | "delimiter" | "sheets">;

/** Reads input of its own kind. For any other it gives nothing, and has noted and warned of nothing. */
export type Format<Input> = (input: Input, reading: Reading) => Found | undefined;

/** A row costs the memory of a few cells, however short it is. */
const LEAST_CELLS = 4;

/** One reading of one file: what was asked for, how much is used up, and what there is to say. */
export class Reading {
  readonly diagnostics = new Diagnostics();
  readonly notes: string[] = [];
  readonly limits: Partial<Limits>;
  private readonly asked: ReadonlySet<string>;
  private cells = 0;

  constructor(readonly options: ImportOptions) {
    this.limits = options.limits ?? {};
    const { expected = [], valueField = "value" } = options;
    // Every chart expects these two, whatever its fields are.
    const named = [...expected, valueField].filter((key) => key !== "name" && key !== "value");
    this.asked = new Set(named.map(looseName));
  }

  /** Whether the caller has named this field, and so wants it to stay as it is. */
  asksFor(key: string): boolean {
    return this.asked.has(looseName(key));
  }

  /** Refuses the file once its cells have passed the limit. */
  countCells(count: number): void {
    this.checkCells((this.cells += count));
  }

  /** Refuses a number of cells without adding it to the count. */
  checkCells(count: number): void {
    checkLimit(this.limits, "cells", count, "cells");
  }

  countRow(cells = 0): void {
    this.countCells(Math.max(LEAST_CELLS, cells));
  }

  /** Warns once of each `code`. A function gets the number of cases. */
  warn(code: string, message: string | ((count: number) => string)): void {
    this.diagnostics.add(code, undefined, typeof message === "string" ? () => message : message);
  }
}

/** The result of the first format that knows the input. */
export function firstFound<Input>(
  formats: readonly Format<Input>[],
  input: Input,
  reading: Reading,
): Found | undefined {
  for (const format of formats) {
    const found = format(input, reading);
    if (found) return found;
  }
  return undefined;
}

/** The refusal of a file of a known kind that is broken. `cause` may be a library's error. */
export function damaged(kind: string, cause: unknown): RamifyError {
  if (cause instanceof RamifyError) return cause;
  const detail = cause instanceof Error ? cause.message : String(cause);
  return new RamifyError(
    "damaged-file",
    `The ${kind} is damaged or cut short${detail && ` (${detail.slice(0, 100)})`}. Save or download it again.`,
  );
}

/** The refusal of a kind of file that is known but not read. */
export function unsupported(kind: string, remedy: string): RamifyError {
  return new RamifyError(
    "unsupported-format",
    `The file is ${kind}, which Ramify does not read. ${remedy}`,
  );
}
