import { basename } from "node:path";
import type { Rolldown, UserConfig } from "tsdown";
import { CHARDET_FOLDER, chardetWithoutFiles } from "./chardet.ts";
import { PLATFORM_MODULES, eitherPlatform } from "./platform-modules.ts";
import { LOCALES } from "./locale-scripts.ts";
import type { Manifest } from "./manifest.ts";
import { notices } from "./notices.ts";
import { inlineFonts } from "./pdf-writer.ts";

/**
 * ES modules and declarations, one file for each source file. Decorators run when a module loads,
 * so a bundler can only drop an unused class if it has a module to itself.
 */
export function modules(cwd: string, manifest: Manifest): UserConfig {
  const isCore = manifest.name === "@ramify/core";
  return {
    entry: [...entries(manifest), ...(isCore ? PLATFORM_MODULES : []), "!**/*.test.ts"],
    plugins: [eitherPlatform, chardetWithoutFiles, inlineFonts()],
    deps: { alwaysBundle: ["chardet"], onlyBundle: false },
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    root: `${cwd}/src`,
    format: "esm",
    platform: "neutral",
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
          : `${name.replace(LOCALES, "lang").replace(CHARDET_FOLDER, "_chardet/")}.js`,
      postBanner: ({ name, moduleIds }) =>
        name.endsWith("chardet/lib/index") ? notices("chardet", moduleIds) : "",
    },
  };
}

/**
 * The same for a `require` that cannot load ES modules, such as Jest's. It holds the d3 modules, which
 * have no other form. Node and bundlers take the ES modules either way, so a program has one core.
 */
export function commonJS(cwd: string, manifest: Manifest): UserConfig {
  return {
    entry: [...entries(manifest), "!**/*.test.ts"],
    root: `${cwd}/src`,
    outDir: "dist/cjs",
    format: "cjs",
    platform: "neutral",
    dts: false,
    clean: false,
    deps: { alwaysBundle: [/^(?!@ramify\/|react)/], onlyBundle: false },
    plugins: [sharedDeclarations(), chardetWithoutFiles, inlineFonts()],
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    outputOptions: {
      exports: "named",
      postBanner: ({ moduleIds }) => notices(`${manifest.name} | MIT licence`, moduleIds),
      entryFileNames: ({ name }) => `${name.replace(LOCALES, "lang")}.cjs`,
    },
  };
}

/** Each CommonJS entry passes on the declarations of its ES module, so that both have the same types. */
function sharedDeclarations(): Rolldown.Plugin {
  return {
    name: "shared-declarations",
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== "chunk" || !chunk.isEntry) continue;
        const name = chunk.fileName.replace(/\.cjs$/, "");
        const original = `${"../".repeat(name.split("/").length)}${name}.js`;
        const source = `export ${chunk.exports.includes("default") ? "{ default }" : "*"} from "${original}";\n`;
        this.emitFile({ type: "asset", fileName: `${name}.d.cts`, source });
      }
    },
  };
}

/** Each `dist/x.js` that the manifest names in `exports` is built from `src/x.ts`. */
function entries({ exports = {} }: Manifest): string[] {
  return Object.values(exports)
    .map((target) => (typeof target === "string" ? target : target.default))
    .flatMap((file) => /^(?:\.\/)?dist\/(.+)(?<!\.umd)\.js$/.exec(file ?? "")?.[1] ?? [])
    .map((name) => `src/${name.replace(/^lang\b/, LOCALES)}.ts`);
}
