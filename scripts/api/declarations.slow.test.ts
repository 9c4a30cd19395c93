import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("the shipped declarations hold no internal member", () => {
  const shipped = (file) =>
    readFileSync(new URL(`../../packages/core/dist/${file}.d.ts`, import.meta.url), "utf8");
  expect(shipped("objects/sprites/sprite")).toContain("toLocal(");
  for (const file of ["objects/sprites/sprite", "objects/entity/entity", "objects/chart/component"])
    expect(shipped(file)).not.toContain("@internal");
});

test("a program that imports only core's public entry knows an item's sprite", () => {
  const entry = fileURLToPath(new URL("../../packages/core/dist/index.d.ts", import.meta.url));
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getSymbolAtLocation(program.getSourceFile(entry));
  const item = checker.getAliasedSymbol(checker.tryGetMemberInModuleExports("TreeItem", exported));
  const sprite = checker.getDeclaredTypeOfSymbol(item).getProperty("sprite");
  expect(sprite && checker.typeToString(checker.getTypeOfSymbol(sprite))).toBe(
    "Sprite | undefined",
  );
});
