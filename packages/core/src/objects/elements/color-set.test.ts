import { lab } from "d3-color";
import { takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { ColorSet } from "./color-set";

const [R, G, B] = ["#ff0000", "#00ff00", "#0000ff"];
const first = (count: number, settings = {}) => {
  const set = new ColorSet().setAll(settings);
  return Array.from({ length: count }, (_, n) => set.getIndex(n).hex);
};

test("hands out entry n × step", () => {
  expect(first(2, { list: [R, G, B], step: 2 })).toEqual([R, B]);
});

test("generates colours anew for a new palette", () => {
  const set = new ColorSet().setAll({ list: [R] });
  const before = set.getIndex(3).hex;
  expect(set.setAll({ list: [B] }).getIndex(3).hex).toBe(first(4, { list: [B] })[3]);
  expect(set.getIndex(3).hex).not.toBe(before);
});

test("takes the palette under either name, and one colour as a list of one", () => {
  expect(new ColorSet().set("colors", "red").list.map(String)).toEqual([R]);
});

test("starts again with reuse, stops without wrap, and lets reuse win", () => {
  expect(first(4, { list: [R, G], reuse: true })).toEqual([R, G, R, G]);
  expect(first(4, { list: [R, G], wrap: false })).toEqual([R, G, G, G]);
  expect(first(4, { list: [R, G], wrap: false, reuse: true })).toEqual([R, G, R, G]);
});

test.each([{}, { step: 2 }, { list: "grey" }, { list: [] }])(
  "keeps neighbours apart in the list and beyond it, the same on each run: %j",
  (settings) => {
    const colors = first(100, settings);
    colors.slice(1).forEach((hex, i) => {
      const [p, q] = [lab(hex), lab(colors[i])];
      expect(Math.hypot(p.l - q.l, p.a - q.a, p.b - q.b), `${i}`).toBeGreaterThan(20);
    });
    expect(new Set(colors).size).toBeGreaterThan(90);
    expect(first(100, settings)).toEqual(colors);
  },
);

test("loses only the entry that is no colour, and names it", () => {
  expect(first(3, { list: [R, "grene", B] })).toEqual([R, first(2)[1], B]);
  expect(takeConsole()).toEqual([expect.stringContaining('colors.list.1 is "grene"')]);
});

test("does not let one set edit the palette of all others", () => {
  const before = first(1);
  const edited = new ColorSet();
  edited.list.unshift(R);
  expect([`${edited.getIndex(0)}`, `${edited.getIndex(1)}`]).toEqual([R, before[0]]);
  expect(first(1)).toEqual(before);
});

test("uses the colours that are pushed to an emptied list, through any reference to it", () => {
  const colors = new ColorSet();
  colors.list = [];
  const held = colors.list;
  colors.list.push(R);
  held.push("#0000ff");
  expect([0, 1].map((n) => `${colors.getIndex(n)}`)).toEqual([R, "#0000ff"]);
  colors.list = ["#00ff00"];
  expect([colors.list.map(String), held.length]).toEqual([["#00ff00"], 2]);
});
