import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { ESLint } from "eslint";
import { expect, onTestFinished, test } from "vitest";

/** The rules that a made-up workspace breaks, by file. */
async function lint(files) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), "ramify-lint-")));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const manifests = { "core/package.json": '{"name":"a"}', "pack/package.json": '{"name":"b"}' };
  for (const [file, text] of Object.entries({ ...manifests, ...files })) {
    mkdirSync(dirname(join(cwd, "packages", file)), { recursive: true });
    writeFileSync(join(cwd, "packages", file), text);
  }
  const overrideConfigFile = join(import.meta.dirname, "../eslint.config.js");
  const results = await new ESLint({ cwd, overrideConfigFile }).lintFiles(".");
  return Object.fromEntries(
    results
      .filter(({ messages }) => messages.length > 0)
      .map(({ filePath, messages }) => [
        relative(join(cwd, "packages"), filePath).replaceAll("\\", "/"),
        messages.map(({ ruleId }) => ruleId),
      ]),
  );
}

test("forbids a cycle of imports, unless one of them is a type", async () => {
  expect(
    await lint({
      "core/src/a.ts": 'import { b } from "./b"; export const a = () => b;',
      "core/src/b.ts": 'import { a } from "./a"; export const b = () => a;',
      "core/src/c.ts": 'import { d } from "./d"; export type C = 1; export const c = d;',
      "core/src/d.ts": 'import type { C } from "./c"; export const d: C = 1;',
    }),
  ).toEqual({ "core/src/a.ts": ["import-x/no-cycle"], "core/src/b.ts": ["import-x/no-cycle"] });
});

test("forbids reaching into another package's files", async () => {
  expect(
    await lint({
      "core/src/a.ts": "export const a = 1;",
      "pack/src/by-path.ts": 'export { a } from "../../core/src/a";',
      "pack/src/by-name.ts": 'export { a } from "@ramify/core/src/a";',
    }),
  ).toEqual({
    "pack/src/by-path.ts": ["import-x/no-relative-packages"],
    "pack/src/by-name.ts": ["no-restricted-imports"],
  });
});

test("lets a layer of core import only from those below it, types included", async () => {
  expect(
    await lint({
      "core/src/base/a.ts": "export type A = 1;",
      "core/src/objects/b.ts": 'export type { A as B } from "../base/a";',
      "core/src/model/rows/c.ts": 'import type { B } from "../../objects/b"; export type C = B;',
    }),
  ).toEqual({ "core/src/model/rows/c.ts": ["@typescript-eslint/no-restricted-imports"] });
});

test("forbids reaching a member through brackets, but not a type or a key that is no name", async () => {
  expect(
    await lint({
      "pack/src/call.ts": 'export const f = (chart: never) => chart["arrange"]();',
      "pack/src/read.ts": 'export const f = (chart: never) => chart?.["shape"];',
      "pack/src/fine.ts": 'export const f = (attrs: Element["dir"][]) => attrs["aria-label"];',
    }),
  ).toEqual({ "pack/src/call.ts": ["dot-notation"], "pack/src/read.ts": ["dot-notation"] });
});

test("forbids smuggling a type up from a lower layer", async () => {
  expect(
    await lint({
      "core/src/base/a.ts": 'export type A = Upper<"Sprite">;',
      "pack/src/b.ts": "export interface UpperTypes { Sprite: 1 }",
    }),
  ).toEqual({
    "core/src/base/a.ts": ["no-restricted-syntax"],
    "pack/src/b.ts": ["no-restricted-syntax"],
  });
});

test("lets only the browser host name the page", async () => {
  const source = "export const page = [document, globalThis.window];";
  expect(
    await lint({ "core/src/a.ts": source, "core/src/output/host/browser/a.ts": source }),
  ).toEqual({
    "core/src/a.ts": ["no-restricted-globals", "no-restricted-properties"],
  });
});
