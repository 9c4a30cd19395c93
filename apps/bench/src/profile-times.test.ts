import { expect, test } from "vitest";
import { timesBy } from "./profile-times.ts";

test("gives a sample to its function, and once to each caller", () => {
  const node = (id, functionName, ...children) => ({ id, callFrame: { functionName }, children });
  const profile = {
    nodes: [node(1, "draw", 2, 4), node(2, "read", 3), node(3, "read"), node(4, "(idle)")],
    samples: [1, 2, 3, 4, 1],
    timeDeltas: [9000, 1000, 2000, 4000, 8000],
  };
  expect(timesBy([profile], (frame) => frame.functionName)).toEqual([
    ["read", { self: 6, total: 6 }],
    ["draw", { self: 1, total: 15 }],
  ]);
});
