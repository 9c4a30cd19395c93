import { basename } from "node:path";
import type { UserConfig } from "tsdown";
import { LOCALES } from "./locale-scripts.ts";
import type { Manifest } from "./manifest.ts";

/**
 * ES modules and declarations, one file for each source file. Decorators run when a module loads,
 * so a bundler can only drop an unused class if it has a module to itself.
 */
export function modules(cwd: string, manifest: Manifest): UserConfig {
  return {
    entry: [...entries(manifest), "!**/*.test.ts"],
    root: `${cwd}/src`,
    format: "esm",
    platform: manifest.bin ? "node" : "neutral",
    fixedExtension: false,
    unbundle: true,
    sourcemap: true,
    // Reading the built declarations of other packages is quicker than reading their sources,
    // and `npm run typecheck` checks everything once.
    dts: { sourcemap: true, compilerOptions: { paths: {}, noCheck: true, stripInternal: true } },
    outputOptions: {
      // The compiler's own helpers would otherwise get a folder named after its version.
      entryFileNames: ({ name }) =>
        name.startsWith("_virtual/")
          ? `_runtime/${basename(name)}.js`
          : `${name.replace(LOCALES, "lang")}.js`,
    },
  };
}

/** Each `dist/x.js` that the manifest names in `exports` or `bin` is built from `src/x.ts`. */
function entries({ exports = {}, bin = {} }: Manifest): string[] {
  return [...Object.values(exports), ...Object.values(bin)]
    .map((target) => (typeof target === "string" ? target : target.default))
    .flatMap((file) => /^(?:\.\/)?dist\/(.+)(?<!\.umd)\.js$/.exec(file)?.[1] ?? [])
    .map((name) => `src/${name.replace(/^lang\b/, LOCALES)}.ts`);
}
