// ESLint finds cycles of values. These packages have none of types either.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const PACKAGES = ["legend"];

/** The modules that each module of a folder imports from it. */
function importsIn(folder: string): Map<string, string[]> {
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    /(?<!\.test)\.ts$/.test(name),
  );
  return new Map(
    files.map((name) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(folder, name), "utf8"));
      const local = importedFiles.filter(({ fileName }) => fileName.startsWith("."));
      return [name, local.map(({ fileName }) => join(dirname(name), `${fileName}.ts`))];
    }),
  );
}

function inCycles(imports: Map<string, string[]>): string[] {
  return [...imports.keys()].filter((start) => {
    const reached = new Set(imports.get(start));
    for (const name of reached) for (const next of imports.get(name) ?? []) reached.add(next);
    return reached.has(start);
  });
}

test.each(PACKAGES)("no module of %s imports itself in the end, even for a type", (name) => {
  const imports = importsIn(join(import.meta.dirname, "../packages", name, "src"));
  expect([...imports.values()].flat().filter((each) => !imports.has(each))).toEqual([]);
  expect(inCycles(imports)).toEqual([]);
});

test("finds the modules of a cycle, and no others", () => {
  const imports = { a: ["b"], b: ["c"], c: ["b", "d"], d: [] };
  expect(inCycles(new Map(Object.entries(imports)))).toEqual(["b", "c"]);
});
