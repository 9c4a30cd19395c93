import { expect, test } from "vitest";
import { chooseFit } from "./choose-fit";

/** A character is 6 pixels wide at 12 pixels, and 5 at 10. */
const look = {
  face: { fontSize: 12, measure: (text) => text.length * 6 },
  wrap: true,
  truncate: true,
  hideOversized: true,
  minCharacters: 3,
  minFontSize: 10,
  joinLines: true,
};

function fit(text, width, height, shrinks = false) {
  const slots = [{ x: 0, y: 0, width, height, shrinks }];
  const { fontSize, block } = chooseFit(look, [{ text, style: {} }], slots);
  return [fontSize, ...block.lines.map(({ runs }) => runs[0].text)];
}

test("a narrow shape takes the least font rather than break a name", () => {
  expect(fit("Route 66\n9", 44, 90)).toEqual([10, "Route 66", "9"]);
  expect(fit("Ohio\n1,234", 44, 90)).toEqual([12, "Ohio", "1,234"]);
  expect(fit("Rhode Island\n9", 64, 90)).toEqual([12, "Rhode", "Island", "9"]);
});

test("a small header shrinks for its name, and a wide one or a tile for its value too", () => {
  expect(fit("Rhode Island\n9", 64, 16, true)).toEqual([10, "Rhode Island"]);
  expect(fit("Ohio\n1,234", 54, 16, true)).toEqual([12, "Ohio"]);
  expect(fit("Rhode Island\n1,234,567", 120, 16, true)[0]).toBe(10);
  expect(fit("Ohio\n1,234", 54, 16)).toEqual([10, "Ohio\u20021,234"]);
});
