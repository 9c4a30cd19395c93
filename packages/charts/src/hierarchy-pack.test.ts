import fc from "fast-check";
import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { crops, forests, isDrawn, itemsOf } from "../test/trees";
import { Pack } from "./index";

const circleOf = ({ sprite }) => sprite.currentPlace.geometry;
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const gapBetween = (a, b) => distance(a, b) - a.radius - b.radius;
const farApart = fc.integer({ min: -90, max: 90 }).map((power) => 10 ** (power / 10));

test.each([
  ["ordinary", fc.integer({ min: 1, max: 1000 })],
  ["18 orders of magnitude apart", farApart],
])("circles keep apart, stay inside, and follow values that are %s", async (_, values) => {
  const { chart, ready } = await draw(Pack);
  const settings = fc.record({
    data: forests(values),
    nodePadding: fc.constantFrom(0, 2, 40),
    sorting: fc.constantFrom("descending", "ascending", "none"),
  });
  const property = fc.asyncProperty(settings, async (config) => {
    await (chart.setAll(config), ready());
    const items = itemsOf(chart).filter(isDrawn);
    const leaves = items.filter((item) => !item.children.length);
    const density = (item) => circleOf(item).radius ** 2 / item.value;
    for (const leaf of leaves) expect(density(leaf) / density(leaves[0])).toBeCloseTo(1, 6);

    const clearances = items.flatMap((item) => {
      const [own, parent] = [
        circleOf(item),
        item.parent && isDrawn(item.parent) && circleOf(item.parent),
      ];
      const siblings = item.up.children.filter((other) => other !== item);
      return [
        ...[own.x, own.y, 400 - own.x, 300 - own.y].map((edge) => edge - own.radius),
        ...siblings.map((other) => gapBetween(own, circleOf(other))),
        parent ? parent.radius - distance(own, parent) - own.radius : 0,
      ];
    });
    expect(Math.min(...clearances)).toBeGreaterThan(-1e-6);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([0, 4, 12])("keeps %i pixels between neighbours", async (nodePadding) => {
  const { chart } = await draw(Pack, { data: crops(), nodePadding }, { width: 800, height: 600 });
  const gap = gapBetween(circleOf(chart.find("Grain/Oats")), circleOf(chart.find("Grain/Rye")));
  expect(Math.abs(gap - nodePadding)).toBeLessThan(0.3);
});

test("leaves room for a parent's surplus", async () => {
  const data = [
    { name: "a", value: 100, children: [{ name: "b", value: 1 }] },
    { name: "c", value: 100 },
  ];
  const { chart } = await draw(Pack, { data });
  expect(circleOf(chart.find("a")).radius).toBeGreaterThan(circleOf(chart.find("c")).radius);
});

test("puts a parent's name above all its children, in any font, or leaves it out", async () => {
  const { chart, ready, texts } = await draw(Pack, { data: crops() }, { width: 800, height: 600 });
  for (const fontSize of [12, 24]) {
    chart.seriesTemplates.create(0).labels.template.fontSize = fontSize;
    await ready();
    const { y, height } = chart.find("Grain").sprite.nodeLabel.bounds;
    expect(height).toBe(fontSize * 1.25);
    for (const { sprite } of chart.find("Grain").children)
      expect(sprite.bounds.y).toBeGreaterThan(y + height - 0.01);
  }
  chart.headers = false;
  await ready();
  expect(texts().sort()).toEqual(["Apple", "Beans", "Oats", "Pear", "Plum", "Rye"]);
});

test("goes one level towards a leaf that is clicked", async () => {
  const { chart, click } = await draw(Pack, { data: crops() });
  await click("Fruit/Pome/Pear");
  expect(chart.currentItem.name).toBe("Fruit");
});
