import { expect, test } from "vitest";
import { svgSnapshot } from "./svg-snapshot";

const tiles = (lastFill) =>
  `<svg>${'<rect fill="red"/>'.repeat(5000)}<rect fill="${lastFill}"/><text>Oats</text></svg>`;

test("stays short for a large drawing, and keeps lines of every tag", () => {
  const snapshot = svgSnapshot(tiles("red"));
  expect(snapshot.length).toBeLessThan(2000);
  expect(snapshot).toContain("<text>Oats</text>");
});

test("changes with an element that it does not list", () => {
  expect(svgSnapshot(tiles("blue"))).not.toBe(svgSnapshot(tiles("red")));
});

test("does not depend on the ids that a chart happened to get", () => {
  const withId = (id) => `<svg><pattern id="${id}"/><rect fill="url(#${id})"/></svg>`;
  expect(svgSnapshot(withId("a1"))).toBe(svgSnapshot(withId("b7")));
});
