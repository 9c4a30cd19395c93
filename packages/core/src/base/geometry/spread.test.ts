import { expect, it } from "vitest";
import { spread } from "./spread";

const wish = (start, weight = 1) => ({ start, size: 10, weight });

it("grants wishes that do not conflict", () => {
  expect(spread([wish(5), wish(40)], 0, 100)).toEqual([5, 40]);
});

it("parts items about their common place, moving the heavier less", () => {
  expect(spread([wish(50), wish(50)], 0, 100)).toEqual([45, 55]);
  expect(spread([wish(50, 4), wish(50)], 0, 100)).toEqual([48, 58]);
});

it("keeps to the order and the bounds", () => {
  expect(spread([wish(-30), wish(300), wish(90)], 0, 100)).toEqual([0, 80, 90]);
});
