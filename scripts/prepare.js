// Makes this repository a package of its own, for `npm install <git URL>`. A git dependency cannot
// name workspace packages, so it carries them, built, in dist/node_modules.
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { run } from "./run.js";
import { PACKAGES, ROOT } from "./workspace.js";

// The install below runs this script again, as does every install by a contributor.
const caller = `${process.env.npm_config_user_agent} ${basename(process.env.npm_execpath ?? "")}`;
if (process.env.RAMIFY_IN_PNPM || caller.includes("pnpm")) process.exit();

// Without this, pnpm would ask before it replaces the node_modules that npm has just made.
process.env.CI = "true";
for (const step of [
  ["install", "--frozen-lockfile", "--filter=ramify-charts", "--filter=./packages/*"],
  ["exec", "turbo", "run", "build", "--filter=./packages/*"],
]) {
  if (!run("node", ["scripts/pnpm.js", ...step])) process.exit(1);
}

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });

/**
 * @param {string} file
 * @param {string} text
 */
function write(file, text) {
  mkdirSync(dirname(join(dist, file)), { recursive: true });
  writeFileSync(join(dist, file), `${text}\n`);
}

/**
 * @param {string} name
 * @param {string} text
 */
function writeModule(name, text) {
  for (const ending of [".js", ".d.ts"]) write(name + ending, text);
}

for (const { name, path, manifest } of PACKAGES) {
  // An alias has to find its modules by their paths.
  if (name === "compat") {
    cpSync(join(path, "dist"), join(dist, "compat"), { recursive: true });
    continue;
  }
  const { version, type, sideEffects, exports, imports } = manifest;
  const folder = `node_modules/${manifest.name}`;
  const shipped = { name: manifest.name, version, type, sideEffects, exports, imports };
  write(`${folder}/package.json`, JSON.stringify(shipped, null, 2));
  cpSync(join(path, "dist"), join(dist, folder, "dist"), { recursive: true });
  if (["charts", "react", "element", "import", "sql"].includes(name))
    writeModule(name, `export * from "${manifest.name}";`);
}
cpSync(join(ROOT, "packages/element/types"), join(dist, "element"), { recursive: true });
for (const file of readdirSync(join(ROOT, "packages/core/dist/lang"))) {
  const code = /^(\w+)\.js$/.exec(file)?.[1];
  if (code) writeModule(`lang/${code}`, `export { default } from "@ramify/core/lang/${code}";`);
}
for (const file of [
  "charts/dist/schema.json",
  "charts/dist/ramify.umd.js",
  "charts/dist/pdf.umd.js",
  "compat/dist/amcharts4.umd.js",
  "element/dist/element.umd.js",
  "import/dist/import.umd.js",
])
  cpSync(join(ROOT, "packages", file), join(dist, basename(file)));
write(
  "ramify.js",
  '#!/usr/bin/env node\nawait import("./node_modules/@ramify/cli/dist/ramify.js");',
);
