import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../../../packages/cli/dist/ramify.js", import.meta.url));

/** What the built command writes for some input. */
export function ramify(args: string[], input: string): Buffer {
  return execFileSync(process.execPath, [BIN, ...args], {
    input,
    stdio: "pipe",
    maxBuffer: Infinity,
  });
}
