import { draw, menu } from "ramify-testing";
import { expect, test } from "vitest";
import * as Ramify from "./index";

const { Pack, Partition, Sunburst, Tree, TreeMap, VoronoiTreemap } = Ramify;
const config = { ...menu, trace: "ancestors", maxLevels: 2 };

test.each([TreeMap, Sunburst, Partition, Pack, VoronoiTreemap, Tree])(
  "$typeName lights the way to the node under the pointer, and nothing else",
  async (type) => {
    const { chart, hover, withClass, sprite, marks } = await draw(type, config);
    const plain = chart.toSVG();
    await hover("Cake/Date");
    const drawnAgain = [
      ...withClass("ramify-emphasis").flatMap(({ children }) => children),
      ...withClass("ramify-match"),
    ]
      .map(({ attrs }) => attrs.d)
      .join("");
    const ids = ["Soup", "Soup/Leek", "Cake", "Cake/Plum", "Cake/Date", "Tea"];
    const lit = ids.filter((id) => drawnAgain.includes(sprite(id).outlinePath));
    expect(lit).toEqual(["Cake", "Cake/Date"]);
    expect(marks(({ attrs }) => attrs.opacity === 0.25)).not.toEqual([]);
    await hover();
    expect(chart.toSVG()).toBe(plain);
  },
);

test("a sunburst's centre gives the node's share of all that shows", async () => {
  const { chart, hover, withClass } = await draw(Sunburst, config);
  const share = () =>
    withClass("ramify-share")[0]
      ?.children.slice(1)
      .map(({ text }) => text);
  expect(share()).toBeUndefined();
  await hover("Cake/Date");
  expect([parseFloat(share()[0]), share()[1]]).toEqual([expect.closeTo(2000 / 155, 1), "Date"]);
  chart.find("Soup").hide();
  await hover("Tea");
  expect(share()).toEqual(["40%", "Tea"]);
});

test("without trace, the pointer dims nothing", async () => {
  const { hover, withClass } = await draw(Sunburst, menu);
  await hover("Cake/Date");
  expect([...withClass("ramify-emphasis"), ...withClass("ramify-share")]).toEqual([]);
});
