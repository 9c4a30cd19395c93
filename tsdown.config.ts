import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";
import { command } from "./scripts/build/command.ts";
import { compatBuilds } from "./scripts/build/compat.ts";
import { localeScripts } from "./scripts/build/locale-scripts.ts";
import { readManifest, type Manifest } from "./scripts/build/manifest.ts";
import { commonJS, modules } from "./scripts/build/modules.ts";
import { pdfScripts } from "./scripts/build/pdf-writer.ts";
import { schemaFile } from "./scripts/build/schema-file.ts";
import { script } from "./scripts/build/script.ts";

/** What a package ships follows from its package.json. A command or a React component has no script. */
function usualBuilds(cwd: string, manifest: Manifest): UserConfig[] {
  if (manifest.bin) return [command(manifest)];
  const modulesOnly = manifest.peerDependencies?.react;
  const scripts = modulesOnly ? [] : [script(cwd, manifest), ...localeScripts(cwd)];
  const esm = modules(cwd, manifest);
  if (manifest.exports?.["./schema.json"]) esm.plugins = [esm.plugins, schemaFile(cwd)];
  return [esm, commonJS(cwd, manifest), ...scripts];
}

function builds(cwd: string): UserConfig[] {
  const manifest = readManifest(cwd);
  const own = (manifest.name === "@ramify/compat" ? compatBuilds : usualBuilds)(cwd, manifest);
  return [...own, ...pdfScripts(manifest)].map((build) => ({
    cwd,
    target: "es2022",
    report: false,
    logLevel: "warn",
    checks: { pluginTimings: false },
    ...build,
  }));
}

/** Declarations take most of the time, and a browser test needs none. */
function quickBuilds(packages: string): UserConfig[] {
  return readdirSync(packages, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => builds(join(packages, name)))
    .filter(({ format }) => format !== "cjs")
    .map((build) => ({ ...build, dts: false, clean: false }));
}

// Run in a package, as turbo does, this builds that package. Run in the root, it builds them all.
const cwd = process.cwd();
export default defineConfig(
  cwd === import.meta.dirname ? quickBuilds(join(cwd, "packages")) : builds(cwd),
);
