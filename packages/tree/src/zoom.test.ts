import { draw, takeConsole } from "ramify-testing";
import { expect, it } from "vitest";
import { Tree } from "./index";

const data = {
  id: "Farm",
  children: [{ id: "Grain", children: [{ id: "Oats" }, { id: "Rye" }] }, { id: "Beans" }],
};

it("warns of a node that it cannot zoom to, and keeps its view", async () => {
  const { chart, ready, withClass } = await draw(Tree, { data });
  chart.zoomToDataItem("ghost", 3);
  await ready();
  expect(takeConsole()).toEqual([expect.stringContaining('no node "ghost"')]);
  expect([chart.zoomLevel, withClass("ramify-zoom-out")]).toEqual([1, []]);
});

it("zooms to the collapsed ancestor of a node that does not show", async () => {
  const { chart, ready, sprite } = await draw(Tree, { data });
  chart.collapse("Grain");
  chart.zoomToDataItem("Rye", 3, true);
  await ready();
  const { x, y, width } = sprite("Grain").bounds;
  expect([x + width / 2, y + width / 2]).toEqual([expect.closeTo(200), expect.closeTo(150)]);
});

it("mirrors its zoom-out button on a right-to-left page", async () => {
  const boxes = [];
  for (const rtl of [false, true]) {
    const { chart, ready } = await draw(Tree, { data }, { rtl });
    chart.zoomToDataItem("Rye", 3);
    await ready();
    boxes.push(chart.zoomOutButton.bounds);
  }
  expect([boxes[0].x + boxes[0].width, boxes[1].x]).toEqual([397, 3]);
});
