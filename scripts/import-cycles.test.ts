// ESLint finds cycles of values alone. This counts types, re-exports and `import()` too.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";

const ROOT = join(import.meta.dirname, "../packages");

/** For each source file of all packages, the others that it imports. */
function importsIn(root) {
  const files = packagesIn(root).flatMap((name) =>
    readdirSync(join(root, name, "src"), { recursive: true })
      .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
      .map((file) => `${name}/src/${file.replaceAll("\\", "/")}`),
  );
  const known = new Set(files);
  const resolve = (from, specifier) => {
    const [, name, entry = "."] = /^@ramify\/([^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
    if (!name && !specifier.startsWith(".")) return [];
    const base = name
      ? posix.join(name, "src", entry.replace(/^lang\//, "text/locales/"))
      : posix.join(posix.dirname(from), specifier.replace(/\.[jt]s$/, ""));
    const found = [".ts", ".tsx", "/index.ts"].map((end) => base + end).find((f) => known.has(f));
    if (!found && !specifier.endsWith(".json"))
      throw new Error(`${from} imports ${specifier}, which is no source file.`);
    return found ?? [];
  };
  return new Map(
    files.map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(root, file), "utf8"));
      return [file, importedFiles.flatMap(({ fileName }) => resolve(file, fileName))];
    }),
  );
}

function packagesIn(root) {
  return readdirSync(root).filter((name) => existsSync(join(root, name, "src")));
}

/** The shortest way from a file back to itself, if there is one. */
function cycleThrough(start, imports) {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    for (const next of imports.get(file)) {
      if (next === start) return way;
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
}

/** Each cycle once, as text that starts at its first file by name. */
function cyclesIn(root) {
  const imports = importsIn(root);
  const cycles = [...imports.keys()].map((file) => cycleThrough(file, imports)).filter(Boolean);
  const text = (way) => {
    const first = way.indexOf(way.toSorted()[0]);
    return [...way.slice(first), ...way.slice(0, first + 1)].join(" → ");
  };
  return [...new Set(cycles.map(text))];
}

const cycles = cyclesIn(ROOT);

test.each(packagesIn(ROOT))("no file of %s imports itself in the end, even for a type", (name) =>
  expect(cycles.filter((cycle) => cycle.includes(`→ ${name}/`))).toEqual([]),
);

test("finds a cycle that a type, a re-export, an import() or another package closes", () => {
  const root = mkdtempSync(join(tmpdir(), "ramify-cycles-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = {
    "a/src/free.ts": 'import "./one"; import "d3-shape";',
    "a/src/one.ts": 'import type { T } from "./deep";',
    "a/src/deep/index.ts": 'export { one } from "../one";',
    "a/src/index.ts": 'export const later = () => import("@ramify/b/internal");',
    "b/src/internal.ts": 'export type A = import("@ramify/a").A;',
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  expect(cyclesIn(root).sort()).toEqual([
    "a/src/deep/index.ts → a/src/one.ts → a/src/deep/index.ts",
    "a/src/index.ts → b/src/internal.ts → a/src/index.ts",
  ]);
});
