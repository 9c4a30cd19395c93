import { expect, onTestFinished, test, vi } from "vitest";
import { ColorSet, Container, create, createFromConfig, HeadlessHost } from "../../index";

test("names a container that does not exist", () => {
  vi.stubGlobal("document", { getElementById: () => null });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(() => create("chrat", Container)).toThrow('"chrat"');
});

test("says which argument comes first when the two are swapped", () => {
  expect(() => createFromConfig("chart", {}, Container)).toThrow("as the first argument");
});

test("refuses a class that cannot be drawn", () => {
  expect(() => create(new HeadlessHost(), ColorSet)).toThrow("Use a chart class");
});
