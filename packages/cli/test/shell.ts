import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { onTestFinished } from "vitest";
import { run } from "../src/run";

export const SALES = "region,city,revenue\nNorth,Oslo,30\nNorth,Bergen,10\nSouth,Rome,60\n";

/** Runs a command line in this process. A text is split at its spaces. */
export async function ramify(args: string | string[], input: string | Buffer = "", isTTY = false) {
  const [out, err] = [[], []];
  const code = await run(typeof args === "string" ? args.split(" ").filter(Boolean) : args, {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: { write: (chunk) => out.push(Buffer.from(chunk)) },
    stderr: { write: (chunk) => err.push(chunk), isTTY },
  });
  const bytes = Buffer.concat(out);
  return { code, bytes, stdout: bytes.toString(), stderr: err.join("") };
}

/** The model that a command line gives. */
export async function model(args: string | string[], input?: string | Buffer) {
  const asJSON = typeof args === "string" ? `${args} --format json` : [...args, "--format", "json"];
  const { stdout, stderr, code } = await ramify(asJSON, input);
  if (code) throw new Error(stderr);
  const parsed = JSON.parse(stdout);
  const values = Object.fromEntries(parsed.nodes.map(({ id, value }) => [id, value]));
  return { ...parsed, values, stderr };
}

/** A folder with some files, for one test. Gives the path of a name in it. */
export function folder(files: Record<string, string | Buffer> = {}) {
  const path = mkdtempSync(join(tmpdir(), "ramify-"));
  onTestFinished(() => rmSync(path, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(path, name), contents);
  return (name = "") => join(path, name);
}
