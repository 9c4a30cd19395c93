import { expect, test } from "vitest";
import { defineChartElement } from "./chart-element";

test("a server can import and define the element", () => {
  expect(globalThis.HTMLElement).toBeUndefined();
  expect(() => defineChartElement()).not.toThrow();
});
