import { expect, test } from "vitest";
import { nearestName } from "./wording";

test.each([
  ["RADIUS", 0],
  ["raduis", 1],
  ["radiux", 1],
  ["radiusxx", 2],
  ["xadiuy", 2],
])("finds the name behind %s with %i edits, and not with fewer", (typed, edits) => {
  const known = ["rotation", "radius"];
  expect(nearestName(typed, known, edits)).toBe("radius");
  expect(nearestName(typed, known, edits - 1)).toBeUndefined();
});
