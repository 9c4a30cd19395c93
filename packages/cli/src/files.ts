import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { getSystemErrorMap } from "node:util";
import { RamifyError, type Limits } from "@ramify/core";
import { checkLimit } from "@ramify/core/internal";
import type { Streams } from "./terminal";

/** The contents of a file or of standard input, and what to call it in a message. */
export interface Input {
  name: string;
  bytes: Uint8Array;
}

export const isStandard = (file: string | undefined): file is "-" | undefined =>
  file === undefined || file === "-";

/** Reads a file, or standard input for `-`. It stops as soon as the input passes the limit. */
export async function readInput(
  file: string | undefined,
  stdin: Streams["stdin"],
  limits: Partial<Limits> = {},
): Promise<Input> {
  if (file === undefined && stdin.isTTY)
    throw new RamifyError("no-input", "Name a file, or pipe the data in. See ramify --help.");
  const name = isStandard(file) ? "Standard input" : file;
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of isStandard(file) ? stdin : createReadStream(file)) {
      checkLimit(limits, "bytes", (length += chunk.length), "bytes");
      chunks.push(chunk);
    }
  } catch (error) {
    throw explained(error, `Cannot read ${name}`);
  }
  if (!length) throw new RamifyError("no-input", `${name} is empty.`);
  return { name, bytes: Buffer.concat(chunks) };
}

export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all(
    [a, b].map((file) => stat(file, { bigint: true }).catch(() => {})),
  );
  return !!first?.isFile() && first.dev === second?.dev && first.ino === second.ino;
}

export function explained(error: unknown, action: string): unknown {
  const { errno = 0, code } = error as NodeJS.ErrnoException;
  const cause = code === "EISDIR" ? "it is a folder" : getSystemErrorMap().get(errno)?.[1];
  return cause ? new RamifyError("file", `${action}: ${cause}.`) : error;
}

/** Where an installed package's manifest is. Its other files are found from there. */
export function manifestOf(name: string): URL {
  return pathToFileURL(createRequire(import.meta.url).resolve(`${name}/package.json`));
}
