import { readFile } from "@ramify/core";
import type { Imported, ImportOptions } from "./imported";

/** Reads a file of any kind that Ramify knows. It gives data, or rejects with a `RamifyError`. */
export async function importFile(
  source: Uint8Array | string,
  options: ImportOptions = {},
): Promise<Imported> {
  const contents = readFile(source, options);
  return { ...contents, kind: contents.delimiter ? "csv" : "json", notes: [] };
}
