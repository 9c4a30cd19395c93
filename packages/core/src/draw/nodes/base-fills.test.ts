import fc from "fast-check";
import { expect, test } from "vitest";
import { Color } from "../../base/color/color";
import { BaseFills } from "./base-fills";

const [NAVY, WHITE] = [new Color(40, 80, 160), new Color(255, 255, 255)];

function shadesOf(sizes) {
  const parent = { up: {}, level: 0, children: [] };
  parent.children = sizes.map((size) => ({ size, level: 1, up: parent }));
  const fills = new BaseFills(
    undefined,
    WHITE,
    (item) => (item === parent ? NAVY : undefined),
    0.5,
  );
  return parent.children.map((child) => `${fills.of(child)}`);
}

test("gives a further shade for each doubling of rank, and the last one from the ninth on", () => {
  const shades = shadesOf([12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
  expect(shades.map((shade) => shades.indexOf(shade))).toEqual([
    0, 1, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8,
  ]);
});

test("shades siblings by size in whatever order they come, and equal ones by that order", () => {
  const property = fc.property(fc.array(fc.nat(9), { maxLength: 30, size: "max" }), (sizes) => {
    const order = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
    const shades = shadesOf(sizes);
    expect(order.map((i) => shades[i])).toEqual(shadesOf(sizes.map((_, i) => 100 - i)));
  });
  fc.assert(property, { seed: 1 });
});
