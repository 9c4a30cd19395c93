import { themes } from "@ramify/core";
import { draw, stage, takeConsole } from "ramify-testing";
import { expect, it } from "vitest";
import { ForceDirectedTree } from "./index";

const series = [
  {
    data: [
      { id: "Ashby", fixed: true, x: 100, y: 100, value: 1 },
      { id: "Brook", fixed: true, x: 300, y: 200, value: 1 },
    ],
    minRadius: 8,
    outsideLabels: false,
    nodes: { propertyFields: { x: "x", y: "y" } },
  },
];

function useful(drawn) {
  const onPlot = (kind, x, y, more = {}) =>
    drawn.pointer(kind, drawn.chart.plotArea, { point: { x, y }, ...more });
  /** The centre and the radius of a node. */
  const disc = (id = "Ashby") => {
    const { x, y, width } = drawn.sprite(id).bounds;
    return [x + width / 2, y + width / 2, width / 2].map((n) => +n.toFixed(3));
  };
  return { ...drawn, onPlot, disc };
}
const zoomable = async (config = {}, environment = {}) =>
  useful(await draw(ForceDirectedTree, { series, zoomable: true, ...config }, environment));

it("zooms around the pointer, shows labels that then fit, and resets by its button", async () => {
  const { chart, onPlot, ready, disc, texts, withClass, click } = await zoomable();
  expect([texts(), withClass("ramify-zoom-out")]).toEqual([[], []]);
  for (const deltaY of [-400, -400]) expect(onPlot("wheel", 110, 100, { deltaY })).toBe(true);
  await ready();
  expect([disc(), chart.zoomLevel, texts()]).toEqual([[70, 100, 32], 4, ["Ashby"]]);
  await click(chart.zoomOutButton);
  expect([disc(), withClass("ramify-zoom-out")]).toEqual([[100, 100, 8], []]);
});

it.each([
  ["by default", { zoomable: undefined }, -100],
  ["when told to", { mouseWheelBehavior: "none" }, -100],
  ["when there is no zoom to undo", {}, 100],
])("leaves the wheel to the page %s", async (_, config, deltaY) => {
  const { onPlot, chart } = await zoomable(config);
  expect([onPlot("wheel", 50, 50, { deltaY }), chart.zoomLevel]).toEqual([false, 1]);
});

it("pans by a drag on the background, and not by one on a node", async () => {
  const { onPlot, pointer, ready, disc } = await zoomable();
  onPlot("down", 200, 50);
  onPlot("move", 230, 70);
  onPlot("up", 230, 70);
  onPlot("move", 300, 90);
  await ready();
  expect(disc()).toEqual([130, 120, 8]);
  pointer("down", "Brook");
  pointer("move", "Brook", { point: { x: 250, y: 200 } });
  await ready();
  expect([disc(), disc("Brook")]).toEqual([
    [130, 120, 8],
    [250, 200, 8],
  ]);
});

it("leaves one finger to the page until two have zoomed in", async () => {
  const { onPlot, ready, disc } = await zoomable({ mouseWheelBehavior: "none" });
  const finger = (pointerId, kind, x) => onPlot(kind, x, 100, { touch: true, pointerId });
  expect([finger(1, "down", 60), finger(1, "move", 80)]).toEqual([false, false]);
  expect([finger(2, "down", 120), finger(2, "move", 140), finger(1, "move", 60)]).toEqual([
    true,
    true,
    true,
  ]);
  await ready();
  expect(disc()).toEqual([100, 100, 16]);
  finger(2, "up", 140);
  finger(1, "move", 90);
  await ready();
  expect(disc()).toEqual([130, 100, 16]);
});

it("zooms to a point, in place or into the middle, even before the first draw", async () => {
  const { chart, ready, disc } = useful(stage(ForceDirectedTree, { series }));
  chart.zoomToPoint({ x: 100, y: 100 }, 2);
  await ready();
  expect(disc()).toEqual([100, 100, 16]);
  chart.zoomToPoint({ x: 100, y: 100 }, 3, true);
  await ready();
  expect(disc()).toEqual([200, 150, 24]);
});

it("glides to a clicked node, and keeps it in the middle while it moves", async () => {
  const hit = ({ target }) => target.baseSprite.zoomToDataItem(target.dataItem, 3, true);
  const data = { id: "root", children: [{ id: "a", children: [{}, {}, {}] }, {}, {}] };
  const config = {
    themes: [themes.animated],
    series: [{ data, settleFirst: true, nodes: { events: { hit } } }],
  };
  const { click, disc, frames } = await zoomable(config, { animates: true });
  const [, , radius] = disc("a");
  const done = click("a");
  await frames(5);
  expect(disc("a")[2]).toBeGreaterThan(radius);
  expect(disc("a")[2]).toBeLessThan(2.5 * radius);
  await done;
  expect(disc("a")).toEqual([200, 150, expect.closeTo(3 * radius)]);
});

it("drags a node by the pointer's pixels while zoomed", async () => {
  const { chart, pointer, ready, disc } = await zoomable();
  chart.zoomToDataItem("Ashby", 4, true);
  await ready();
  pointer("down", "Ashby");
  pointer("move", "Ashby", { point: { x: 240, y: 170 } });
  await ready();
  expect(disc()).toEqual([240, 170, 32]);
});

it("brings the node with the keyboard focus into view", async () => {
  const { chart, press, disc } = await zoomable();
  chart.zoomToDataItem("Ashby", 4, true);
  await press(["Home", "ArrowRight"]);
  expect(disc("Brook")).toEqual([200, 150, 32]);
});

it("warns of a level, a point or a node that it cannot zoom to", async () => {
  const { chart, ready, disc } = await zoomable();
  chart.zoomToPoint({ x: 1, y: 1 }, -2);
  chart.zoomToPoint({ x: NaN, y: 1 }, 2);
  chart.zoomToDataItem("ghost", 2);
  await ready();
  expect(takeConsole()).toEqual(
    ["level is -2", "point to zoom to", 'no node "ghost"'].map((part) =>
      expect.stringContaining(part),
    ),
  );
  expect(disc()).toEqual([100, 100, 8]);
});

it("waits for the data that has the node to zoom to", async () => {
  const { chart, ready, disc } = await zoomable({ series: [{ ...series[0], data: [] }] });
  chart.zoomToDataItem("Ashby", 2, true);
  await ready();
  chart.series.getIndex(0).data = series[0].data;
  await ready();
  expect(disc()).toEqual([200, 150, 16]);
});

it("zooms to an item in its own series, where another has the same ids", async () => {
  const { chart, ready, disc } = await zoomable({ series: [...series, ...series] });
  const second = chart.series.getIndex(1).find("Ashby");
  chart.zoomToDataItem(second, 2, true);
  await ready();
  expect(disc(second).slice(0, 2)).toEqual([200, 150]);
});
