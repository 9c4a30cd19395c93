import { expect, test } from "vitest";
import { color } from "../base/color/color";
import { changeColors, changeLimit, changeStep } from "./change-scale";

const limitOf = (...percents) => changeLimit(percents.map((percent) => ({ percent, size: 1 })));

test("ends at a round percent that covers the changes", () => {
  expect([limitOf(4, -18, 9), limitOf(0.21, 0.1), limitOf(50), limitOf(0, 0), limitOf()]).toEqual([
    20, 0.3, 50, 10, 10,
  ]);
});

test("is not washed out by one outlier, among few items or many, small or large", () => {
  expect(limitOf(4, -8, 9, 5000)).toBe(10);
  expect(limitOf(...Array(50).fill(-4), 5000, 900)).toBe(5);
  expect(changeLimit([3, -4, 5, 900].map((percent) => ({ percent, size: percent ** 2 })))).toBe(5);
});

// The simulations of Viénot, Brettel and Mollon (1999), on linear RGB.
const SIGHTS = {
  protanopia: ([r, g, b]) => [0.11238 * r + 0.88762 * g, 0.004 * r - 0.004 * g + b],
  deuteranopia: ([r, g, b]) => [0.29275 * r + 0.70725 * g, -0.02234 * r + 0.02234 * g + b],
};

test.each(Object.entries(SIGHTS))("tells a fall from a rise with %s", (_, see) => {
  const blueness = (percent) => {
    const { r, g, b } = changeColors(color("#fff"))[
      changeStep({ changePercent: percent, change: 1 }, 10)
    ];
    const [yellow, blue] = see([r, g, b].map((channel) => (channel / 255) ** 2.2));
    return blue / yellow;
  };
  expect(blueness(0)).toBeCloseTo(1, 1);
  for (const percent of [3, 10, 5000]) {
    expect(blueness(percent)).toBeGreaterThan(1.2);
    expect(blueness(-percent)).toBeLessThan(0.8);
  }
});
