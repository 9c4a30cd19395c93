import { RamifyError, readFile, type FileContents, type FileOptions } from "@ramify/core";
import type { Input } from "./files";

/** Core's reader, with the input's name in front of any refusal. */
export function parse({ name, bytes }: Input, options: FileOptions): FileContents {
  try {
    return readFile(bytes, options);
  } catch (error) {
    throw error instanceof RamifyError
      ? new RamifyError(error.code, `${name}: ${error.message}`)
      : error;
  }
}
