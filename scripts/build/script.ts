import { basename, join } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import type { Manifest } from "./manifest.ts";
import { notices } from "./notices.ts";

const ENTRY = "virtual:script-entry";
const INTERNAL = "@ramify/core/internal";

/** Without a byte-order mark, a script is read in the encoding of its page, which garbles "…". */
export const UTF8_MARK = "\uFEFF";

/**
 * The minified UMD file, which adds the package's exports to the global `Ramify`. It bundles d3
 * and expects the scripts of other Ramify packages before it, except in `@ramify/charts`, whose
 * script holds them all.
 */
export function script(cwd: string, { name, version }: Manifest): UserConfig {
  const whole = name === "@ramify/charts";
  return {
    // tsdown wants an entry that exists on disk.
    entry: "src/index.ts",
    inputOptions: (options) => ({ ...options, input: ENTRY }),
    plugins: [registeringEntry(join(cwd, "src/index.ts"), whole || name === "@ramify/core")],
    format: "umd",
    platform: "browser",
    globalName: "Ramify",
    deps: { alwaysBundle: whole ? [/^d3-/, /^@ramify\//] : [/^d3-/], onlyBundle: false },
    minify: true,
    sourcemap: true,
    dts: false,
    outputOptions: {
      entryFileNames: `${whole ? "ramify" : basename(cwd)}.umd.js`,
      extend: true,
      globals: (id) => (id === INTERNAL ? "Ramify._internal" : "Ramify"),
      postBanner: (chunk) =>
        UTF8_MARK + notices(`${name} ${version} | MIT licence`, chunk.moduleIds),
    },
  };
}

/**
 * Modules have no side effects, but a script must know the JSON `type` name of every class. One
 * that holds core also hands its internals to the scripts that follow.
 */
function registeringEntry(index: string, holdsCore: boolean): Rolldown.Plugin {
  const source = `
    import { register } from "@ramify/core";
    import * as members from ${JSON.stringify(index)};
    export * from ${JSON.stringify(index)};
    ${holdsCore ? `export * as _internal from "${INTERNAL}";` : ""}
    register(
      ...Object.values(members).filter(
        (member) => typeof member === "function" && Object.hasOwn(member, "typeName"),
      ),
    );`;
  // The made-up module sits beside the index, so that its imports resolve as the index's do.
  const id = join(index, "../script-entry.ts");
  return {
    name: "registering-entry",
    resolveId: {
      filter: { id: new RegExp(`^${ENTRY}$`) },
      handler: () => ({ id, moduleSideEffects: true }),
    },
    load: { filter: { id }, handler: () => source },
  };
}
