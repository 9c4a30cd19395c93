// Runs the pinned pnpm with the given arguments, on a machine that has only Node and npm.
// npx also puts pnpm on the PATH of everything that it starts, which turbo needs.
import { readFileSync } from "node:fs";
import { run } from "./run.js";

const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

process.env.TURBO_TELEMETRY_DISABLED = "1";
// npm leaves its own name in the environment, so the `prepare` script could not tell who calls it.
process.env.RAMIFY_IN_PNPM = "1";
process.exitCode = run("npx", ["-y", manifest.packageManager, ...process.argv.slice(2)]) ? 0 : 1;
