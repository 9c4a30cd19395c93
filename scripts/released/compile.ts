import { join } from "node:path";
import ts from "typescript";
import { parseReport } from "./parse-report.ts";
import { ROOT, type Release } from "./releases.ts";

/** The packages that `@ramify/charts` does not pass on. */
const APART = ["@ramify/element", "@ramify/react"];
const REACT_TYPES = "./packages/react/node_modules/@types";

/**
 * The compiler's complaints about a release's programs, and about an import of each name that it
 * exported, given today's sources or the declarations of today's build.
 */
export function compileFaults(release: Release, against: "src" | "dist"): string {
  const extension = against === "src" ? "ts" : "d.ts";
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.ReactJSX,
    experimentalDecorators: true,
    types: [],
    pathsBasePath: ROOT,
    paths: {
      "@ramify/charts/schema.json": ["./packages/charts/dist/schema.json"],
      "@ramify/core/lang/*": [
        `./packages/core/${against === "src" ? "src/text/locales" : "dist/lang"}/*.${extension}`,
      ],
      "@ramify/core/*": [`./packages/core/${against}/*.${extension}`],
      "@ramify/*": [`./packages/*/${against}/index.${extension}`],
      react: [`${REACT_TYPES}/react/index.d.ts`],
      "react/*": [`${REACT_TYPES}/react/*.d.ts`],
      "react-dom/*": [`${REACT_TYPES}/react-dom/*.d.ts`],
    },
  };
  const names = join(ROOT, "released-names.ts");
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === names ? importsOf(release) : readFile(path));
  // Only a build has the schema, which the Vite app imports.
  const programs = release
    .files("types")
    .filter((path) => against === "dist" || !path.endsWith("vite-app.ts"));
  const roots = [names, ...programs];
  const program = ts.createProgram(roots, options, host);
  const isShipped = (path: string): boolean => /\/packages\/[^/]+\/dist\//.test(path);
  const faults = program
    .getSourceFiles()
    .filter(({ fileName }) => roots.includes(fileName) || isShipped(fileName))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  return ts.formatDiagnostics([...program.getOptionsDiagnostics(), ...faults], host);
}

function importsOf(release: Release): string {
  return parseReport(release.read("public-api.txt"))
    .flatMap(({ name, from, kind }, index) => {
      if (!from || name.includes(".")) return [];
      // The record of `instanceof` says which classes are values too.
      const use = kind === "value" ? (as: string) => `void ${as};` : () => "";
      return (APART.includes(from) ? [from] : [from, "@ramify/charts"]).map((source, i) => {
        const as = `${name}_${index}_${i}`;
        return `import { ${name} as ${as} } from "${source}"; ${use(as)}`;
      });
    })
    .join("\n");
}
