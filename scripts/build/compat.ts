import { readFileSync } from "node:fs";
import ts from "typescript";
import type { Rolldown, UserConfig } from "tsdown";
import { LOCALE_NAMES, THEME_NAMES } from "../../packages/compat/src/namespace/module-names.ts";
import { scriptPlatform } from "./platform-modules.ts";
import type { Manifest } from "./manifest.ts";
import { notices, UTF8_MARK } from "./notices.ts";
import { writerByScriptTag } from "./pdf-writer.ts";

/** The modules of `@ramify/compat` import the app's Ramify. Its script holds all that it needs, since it is a page's only one. */
export function compatBuilds(cwd: string, { name, version }: Manifest): UserConfig[] {
  const banner = ({ moduleIds }: { moduleIds: string[] }): string =>
    notices(`${name} ${version} | MIT licence`, moduleIds);
  return [
    {
      platform: "browser",
      deps: { alwaysBundle: [/^d3-/], onlyBundle: false },
      entry: [
        "src/core.ts",
        "src/charts.ts",
        "src/plugins/*.ts",
        "src/namespace/{themes,locales}.ts",
      ],
      root: `${cwd}/src`,
      format: "esm",
      fixedExtension: false,
      dts: false,
      plugins: [namedModules(), declarations(cwd)],
      outputOptions: { postBanner: banner },
    },
    {
      platform: "browser",
      deps: { alwaysBundle: [/./], onlyBundle: false },
      entry: "src/script.ts",
      format: "iife",
      plugins: [scriptPlatform, writerByScriptTag],
      minify: true,
      sourcemap: true,
      dts: false,
      outputOptions: {
        entryFileNames: "amcharts4.umd.js",
        codeSplitting: false,
        postBanner: (chunk) => UTF8_MARK + banner(chunk),
      },
    },
  ];
}

/** The files that the types lie in. They name nothing of Ramify's, so each is declared by itself. */
const DECLARED = [
  "core",
  "charts",
  "plugins/sunburst",
  "plugins/forceDirected",
  "types",
  "namespace/utilities",
];

function declarations(cwd: string): Rolldown.Plugin {
  return {
    name: "declarations",
    generateBundle() {
      for (const name of DECLARED) {
        const { outputText, diagnostics } = ts.transpileDeclaration(
          readFileSync(`${cwd}/src/${name}.ts`, "utf8"),
          { reportDiagnostics: true },
        );
        for (const { messageText } of diagnostics ?? [])
          this.error(`${name}.ts: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
        const source = outputText
          .replace(/^import ".*";\n/gm, "")
          .replace(/(from "\.[^"]*)"/g, '$1.js"');
        this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source });
      }
    },
  };
}

/** A module of one line for each theme and each locale. */
function namedModules(): Rolldown.Plugin {
  return {
    name: "named-modules",
    generateBundle() {
      const emit = (name: string, code: string, type: string): void => {
        this.emitFile({ type: "asset", fileName: `${name}.js`, source: `${code}\n` });
        this.emitFile({
          type: "asset",
          fileName: `${name}.d.ts`,
          source: `declare const value: ${type};\nexport default value;\n`,
        });
      };
      for (const name of THEME_NAMES)
        emit(
          `themes/${name}`,
          `import { themes } from "../namespace/themes.js";\nexport default themes.${name};`,
          "(target: unknown) => void",
        );
      for (const name of LOCALE_NAMES)
        emit(
          `lang/${name}`,
          `import { localeNamed } from "../namespace/locales.js";\nexport default localeNamed("${name}");`,
          "Record<string, unknown>",
        );
    },
  };
}
