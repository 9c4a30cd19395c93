import fc from "fast-check";
import { expect, test } from "vitest";
import { color, parseColor } from "./color";
import { contrast, readableOn } from "./contrast";
import { randomColors } from "./random-colors";

test.each([
  ["#AbC", "#aabbcc"],
  [" #2F4b7c ", "#2f4b7c"],
  ["#ff000080", "rgba(255,0,0,0.502)"],
  ["rgb(1, 2, 3)", "#010203"],
  ["rgba(1,2,3,0.5)", "rgba(1,2,3,0.5)"],
  ["rgb(1 2 3 / 50%)", "rgba(1,2,3,0.5)"],
  ["hsl(120deg 100% 25%)", "#008000"],
  ["hsl(120 100 25)", "#008000"],
  ["#1234", "rgba(17,34,51,0.267)"],
  ["#ff000000", "rgba(255,0,0,0)"],
  ["rgba(1, 2, 3, 0)", "rgba(1,2,3,0)"],
  ["transparent", "rgba(0,0,0,0)"],
  ["Teal", "#008080"],
  [0x2f4b7c, "#2f4b7c"],
  [0, "#000000"],
  [color("navy"), "#000080"],
  ["var(--brand, red)", "var(--brand, red)"],
])("reads %s", (input, css) => expect(`${color(input)}`).toBe(css));

test.each([
  "",
  "#12",
  "#12345",
  "#1234567",
  "rgb(1, 2, 3, x)",
  "reddish",
  "constructor",
  "url(#a)",
  "var(--a, url(b))",
  -1,
  1.5,
  2 ** 24,
  NaN,
])("refuses %j", (input) => {
  expect(parseColor(input)).toBeUndefined();
  expect(() => color(input)).toThrow("is not a colour");
});

test("measures contrast as WCAG does", () => {
  expect(contrast(color("#000"), color("#fff"))).toBeCloseTo(21);
  expect(contrast(color("#fff"), color("#767676"))).toBeCloseTo(4.54);
});

test("finds a text colour that reaches 4.5:1 on any background", () => {
  const reaches = (bits: number) => contrast(readableOn(color(bits)), color(bits)) >= 4.5;
  fc.assert(fc.property(fc.nat(0xffffff), reaches), { seed: 1, numRuns: 2000 });
});

test("makes random colours of six digits over the whole range, the same for one seed", () => {
  const colors = randomColors(2000, 7);
  expect(colors.filter((each) => /^#[\da-f]{6}$/.test(each))).toHaveLength(2000);
  expect(new Set(colors.map((each) => each[1] + each[6])).size).toBeGreaterThan(250);
  expect(randomColors(2000, 7)).toEqual(colors);
  expect(randomColors(3, 8)).not.toEqual(colors.slice(0, 3));
  expect(randomColors(9)).not.toEqual(randomColors(9));
});
