import { RamifyError, readFile } from "@ramify/core";
import { importFile, type Imported, type ImportOptions } from "@ramify/import";
import type { Input } from "./files";

/** Reads data of any kind. */
export async function parseData(input: Input, options: ImportOptions): Promise<Imported> {
  try {
    return await importFile(input.bytes, { ...options, fileName: input.name });
  } catch (error) {
    throw naming(input, error);
  }
}

/** Reads JSON as it stands. */
export function parseJSON(input: Input): unknown {
  try {
    return readFile(input.bytes, { format: "json" }).data;
  } catch (error) {
    throw naming(input, error);
  }
}

/** A refusal, with the input's name in front. */
function naming({ name }: Input, error: unknown): unknown {
  return error instanceof RamifyError
    ? new RamifyError(error.code, `${name}: ${error.message}`)
    : error;
}
