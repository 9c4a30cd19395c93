import { basename, join } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import { scriptPlatform } from "./platform-modules.ts";
import type { Manifest } from "./manifest.ts";
import { notices, UTF8_MARK } from "./notices.ts";
import { writerByScriptTag } from "./pdf-writer.ts";

const ENTRY = "virtual:script-entry";
const INTERNAL = "@ramify/core/internal";

/**
 * The minified UMD file, which adds the package's exports to the global `Ramify`. It bundles its
 * dependencies and expects the scripts of other Ramify packages before it, except in `@ramify/charts`, whose
 * script holds them all.
 */
export function script(cwd: string, { name, version }: Manifest): UserConfig {
  const whole = name === "@ramify/charts";
  return {
    // tsdown wants an entry that exists on disk.
    entry: "src/index.ts",
    inputOptions: (options) => ({ ...options, input: ENTRY }),
    plugins: [entryModule(cwd, name), pureD3, scriptPlatform, writerByScriptTag],
    format: "umd",
    platform: "browser",
    globalName: "Ramify",
    deps: { alwaysBundle: whole ? [/./] : [/^(?!@ramify\/)/], onlyBundle: false },
    minify: true,
    sourcemap: true,
    dts: false,
    outputOptions: {
      entryFileNames: `${whole ? "ramify" : basename(cwd)}.umd.js`,
      extend: true,
      codeSplitting: false,
      globals: (id) => (id === INTERNAL ? "Ramify._internal" : "Ramify"),
      postBanner: (chunk) =>
        UTF8_MARK + notices(`${name} ${version} | MIT licence`, chunk.moduleIds),
    },
  };
}

const CALL_AT_TOP = /^var \w+ = (?=\(function )/gm;
const OLD_STYLE_CLASS =
  /^function (\w+)\(.*\) \{\n(?: .*\n)*\}\n\n\1\.prototype = \{\n(?: .*\n)*\};/gm;

/** d3 makes its curves and its random distributions by statements that a bundler would keep, used or not. */
const pureD3: Rolldown.Plugin = {
  name: "pure-d3",
  transform: {
    filter: { id: /d3-(random|shape)\.mjs$/ },
    // The lines stay as they are, which is near enough for the source map.
    handler: (code) => ({
      code: code
        .replace(CALL_AT_TOP, "$&/* @__PURE__ */ ")
        .replace(OLD_STYLE_CLASS, "var $1 = /* @__PURE__ */ (() => { $& return $1; })();"),
      map: null,
    }),
  },
};

/** A script that holds core hands its internals to the scripts that follow. */
const CORE = `
  import { CORE_TYPES } from "${INTERNAL}";
  export * as _internal from "${INTERNAL}";
  register(...CORE_TYPES);`;

/** Modules have no side effects, but a script must know the JSON `type` name of every class. */
const REGISTRATIONS: Record<string, string | undefined> = {
  "@ramify/core": CORE,
  "@ramify/charts": `${CORE}
    import { registerAll } from "./register-all";
    registerAll();`,
};

const OWN_CLASSES = `
  import * as members from "./index";
  register(...Object.values(members).filter((member) => Object.hasOwn(member, "typeName")));`;

function entryModule(cwd: string, name: string): Rolldown.Plugin {
  const source = `
    import { register } from "@ramify/core";
    export * from "./index";
    ${REGISTRATIONS[name] ?? OWN_CLASSES}`;
  // The made-up module sits beside the index, so that its imports resolve as the index's do.
  const id = join(cwd, "src/script-entry.ts");
  return {
    name: "script-entry",
    resolveId: {
      filter: { id: new RegExp(`^${ENTRY}$`) },
      handler: () => ({ id, moduleSideEffects: true }),
    },
    load: { filter: { id }, handler: () => source },
  };
}
