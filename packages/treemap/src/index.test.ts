import { join } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";

test("can be imported with no page, and adds no global and no timer", async () => {
  const globals = Reflect.ownKeys(globalThis);
  const timer = vi.spyOn(globalThis, "setInterval");
  onTestFinished(() => timer.mockRestore());
  expect(globals).not.toContain("document");
  expect(await import("./index")).toHaveProperty("TreeMap");
  expect([Reflect.ownKeys(globalThis), timer.mock.calls]).toEqual([globals, []]);
});

test("has types that accept a user's program and catch its mistakes", () => {
  const root = join(import.meta.dirname, "../../..");
  const file = join(import.meta.dirname, "../test/typed-usage.ts");
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram([file], { ...options, pathsBasePath: root });
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(ts.formatDiagnostics(faults, ts.createCompilerHost(options))).toBe("");
});
