import fc from "fast-check";
import { createFromConfig, globalAdapter, HeadlessHost, percent } from "@ramify/core";
import { draw, takeConsole } from "ramify-testing";
import { expect, onTestFinished, test } from "vitest";
import { forests, isDrawn, itemsOf } from "../test/trees";
import { PieSeries, Sunburst, SunburstSeries } from "./index";

const dataFields = { name: "task", value: "hours", children: "parts" };
const roof = [
  { task: "Beams", hours: 25 },
  { task: "Tiles", hours: 15 },
];
const data = [
  {
    task: "Build",
    parts: [
      { task: "Frame", hours: 20 },
      { task: "Roof", parts: roof },
    ],
  },
  { task: "Paint", hours: 40 },
];
const house = (config = {}) =>
  draw(Sunburst, { data, dataFields, ...config }, { width: 600, height: 400 });
const tidy = (...numbers) => numbers.map((each) => +each.toFixed(6) + 0);
const angles = ({ startAngle, arc }) => tidy(startAngle, arc);
const radii = ({ innerRadius, radius }) => tidy(innerRadius, radius);

test("shares the circle in row order, clockwise from 12 o'clock", async () => {
  const { sprite } = await house();
  expect(["Build", "Build/Frame", "Build/Roof", "Paint"].map(sprite).map(angles)).toEqual([
    [-90, 216],
    [-90, 72],
    [-18, 144],
    [126, 144],
  ]);
});

test("gives any node the angle of its share, within its parent's", async () => {
  const { chart, ready } = await house();
  chart.dataFields = {};
  const angleFollowsValue = fc.asyncProperty(
    forests(),
    fc.integer({ min: -360, max: 360 }),
    async (rows, span) => {
      chart.setAll({ data: rows, endAngle: -90 + span });
      await ready();
      for (const { sprite, parent, percentOfTotal } of itemsOf(chart).filter(isDrawn)) {
        expect(sprite.arc).toBeCloseTo((Math.abs(span) * percentOfTotal) / 100, 6);
        if (!parent) continue;
        const offset = sprite.startAngle - parent.sprite.startAngle;
        expect(Math.min(offset, parent.sprite.arc - offset - sprite.arc)).toBeGreaterThan(-1e-9);
        expect(sprite.innerRadius).toBeCloseTo(parent.sprite.radius, 6);
      }
    },
  );
  await fc.assert(angleFollowsValue, { seed: 1, numRuns: 30 });
});

test("has equal rings between innerRadius and radius, and follows a resize", async () => {
  const { chart, host, sprite, ready } = await house();
  const rings = () => ["Paint", "Build/Roof", "Build/Roof/Beams"].map(sprite).map(radii);
  expect(rings()).toEqual([tidy(0, 190 / 3), tidy(190 / 3, 380 / 3), tidy(380 / 3, 190)]);
  chart.setAll({ radius: percent(50), innerRadius: "10%" });
  host.change({ height: 800 });
  await ready();
  expect(rings()).toEqual([
    [15, 60],
    [60, 105],
    [105, 150],
  ]);
});

test("closes a lone slice into a centred ring with no seam", async () => {
  const { attrs, sprite } = await house({
    data: [{ task: "All", hours: 1 }],
    dataFields: { name: "task", value: "hours" },
    radius: 100,
    innerRadius: 40,
  });
  expect(sprite("All").bounds).toEqual({ x: 200, y: 100, width: 200, height: 200 });
  expect(attrs("All").d.match(/[MLZ]/g)).toEqual(["M", "Z", "M", "Z"]);
});

test("gives a leaf with no value no slice, label or focus", async () => {
  const fruit = [
    { name: "pear", value: 6 },
    { name: "plum", value: null },
  ];
  const rows = [
    { name: "fruit", children: fruit },
    { name: "nuts", value: 2 },
  ];
  const { chart, sprite, texts, withClass } = await draw(Sunburst, { data: rows });
  expect(["fruit", "fruit/pear", "nuts"].map((id) => sprite(id).arc)).toEqual([270, 270, 90]);
  expect(withClass("ramify-node")).toHaveLength(3);
  expect(texts()).toEqual(["fruit", "nuts", "pear"]);
  expect(chart.pipeline.navigator.reachable()).toHaveLength(3);
});

test("grows a parent to its children's sum, within a half circle", async () => {
  const east = [
    { name: "e1", value: 20 },
    { name: "e2", value: 10 },
  ];
  const rows = [
    { name: "east", value: 10, children: east },
    { name: "west", value: 10 },
  ];
  const { sprite } = await draw(Sunburst, { data: rows, startAngle: 0, endAngle: 180 });
  expect(["east", "east/e1", "east/e2", "west"].map(sprite).map(angles)).toEqual([
    [0, 135],
    [0, 90],
    [90, 45],
    [135, 45],
  ]);
  expect(takeConsole()).toEqual([expect.stringContaining('"east"')]);
});

test("leaves a parent's surplus empty", async () => {
  const rows = [{ name: "a", value: 4, children: [{ name: "b", value: 1 }] }, { value: 4 }];
  expect((await draw(Sunburst, { data: rows })).sprite("a/b").arc).toBe(45);
});

test("stays drilled through new data", async () => {
  const land = (rail) => ({
    name: "land",
    children: [
      { name: "bus", value: 1 },
      { name: "rail", value: rail },
    ],
  });
  const { chart, sprite, ready } = await draw(Sunburst, {
    data: [land(1), { name: "sea", value: 2 }],
  });
  chart.drillTo(["land"]);
  chart.data = [{ name: "sea", value: 9 }, land(3)];
  await ready();
  expect([chart.currentItem.name, sprite("land/bus").arc, sprite("land/rail").arc]).toEqual([
    "land",
    90,
    270,
  ]);
});

test("closes the gap of a hidden slice", async () => {
  const { chart, sprite, ready } = await house();
  chart.find("Build/Roof").hide();
  await ready();
  expect(["Build", "Paint"].map(sprite).map(angles)).toEqual([
    [-90, 120],
    [30, 240],
  ]);
});

test("shows the current node's name and value in the centre, where a click goes up", async () => {
  const { chart, click, texts, sprite, ready } = await house();
  await click("Build/Roof");
  expect(texts()).toEqual(expect.arrayContaining(["Roof\n40", "Beams", "Tiles"]));
  expect(radii(sprite("Build/Roof"))).toEqual([0, 95]);
  chart.centerLabel.text = "{value} h";
  await ready();
  expect(texts()).toContain("40 h");
  await click("Build/Roof");
  expect(texts()).toEqual(expect.arrayContaining(["60 h", "Roof"]));
});

test("keeps a level's settings to that level, also on a series of the user's", async () => {
  const { chart, attrs, ready } = await house({
    seriesTemplates: { 1: { slices: { fillOpacity: 0.75 } } },
  });
  chart.seriesTemplates.setKey("2", new PieSeries()).slices.template.fillOpacity = 0.5;
  await ready();
  const slices = ["Build", "Build/Roof", "Build/Roof/Beams"].map(attrs);
  expect(slices.map((each) => each["fill-opacity"])).toEqual([undefined, 0.75, 0.5]);
  expect(slices[0]).toMatchObject({ stroke: "#ffffff", "stroke-width": 1 });
});

test("takes colours from the palette by step, from the data, and from a global adapter", async () => {
  const colors = { list: ["#111111", "#222222", "#333333"], step: 2 };
  const rows = [
    { name: "a" },
    { name: "b" },
    { name: "c", color: "#00ff00", children: [{ name: "d" }] },
  ];
  const { attrs, ready } = await draw(Sunburst, { data: rows, colors });
  const fills = () => ["a", "b", "c/d"].map((id) => attrs(id).fill);
  expect(fills()).toEqual(["#111111", "#333333", "#00ff00"]);
  globalAdapter.addAll(PieSeries, "fill", () => "#ff0000");
  onTestFinished(() => globalAdapter.removeAll(SunburstSeries, "fill"));
  await ready();
  expect(fills()).toEqual(["#ff0000", "#ff0000", "#ff0000"]);
});

test("fills a label's placeholders", async () => {
  const text = "{category} = {value.value} h, {value.percent.formatNumber('#')}%";
  const { sprite } = await house({ seriesTemplates: { 1: { labels: { text } } } });
  expect(sprite("Build/Roof").nodeLabel.currentText).toBe("Roof = 40 h, 67%");
});

test("runs a label along the radius, around the ring where only that fits, or as it is told", async () => {
  const rows = [
    { name: "Up", value: 1 },
    { name: "Incomprehensible", value: 3 },
  ];
  const { chart, sprite, ready } = await draw(Sunburst, {
    data: rows,
    radius: 140,
    innerRadius: 100,
  });
  const turns = () =>
    rows
      .map(({ name }) => sprite(name).nodeLabel.lastPlacement)
      .map(({ sin, cos }) => Math.round((Math.atan2(sin, cos) * 180) / Math.PI));
  expect(turns()).toEqual([-45, 45]);
  chart.seriesTemplates.template.labels.template.rotation = 30;
  await ready();
  expect(turns()).toEqual([30, 30]);
});

test("knows its own classes by name", () => {
  const config = { seriesTemplates: { 0: { type: "PieSeries" } } };
  const chart = createFromConfig(config, new HeadlessHost(), Sunburst);
  expect(chart.seriesTemplates.getKey(0)).toBeInstanceOf(SunburstSeries);
  chart.dispose();
});

test("rounds its slices and parts them, by the chart's settings or a level's", async () => {
  const halves = [
    { name: "a", value: 1 },
    { name: "b", value: 1 },
  ];
  const { chart, attrs, ready } = await draw(Sunburst, {
    data: halves,
    radius: 100,
    innerRadius: 50,
    padAngle: 10,
  });
  const arcs = () => [...attrs("a").d.matchAll(/A([\d.]+)/g)].map(([, radius]) => +radius);
  // The right half starts to the right of the middle, which is at 200.
  expect(+/^M([\d.]+)/.exec(attrs("a").d)[1]).toBeCloseTo(
    200 + Math.hypot(100, 50) * Math.sin(Math.PI / 36),
    1,
  );
  expect(arcs()).toEqual([100, 50]);
  chart.cornerRadius = 4;
  await ready();
  expect(arcs()).toEqual([4, 100, 4, 4, 50, 4]);
  chart.seriesTemplates.create(0).slices.template.cornerRadius = 6;
  await ready();
  expect(arcs()).toEqual([6, 100, 6, 6, 50, 6]);
});

test("keeps a slice that is narrower than the gap", async () => {
  const rows = [
    { name: "a", value: 1 },
    { name: "b", value: 99 },
  ];
  const { attrs } = await draw(Sunburst, { data: rows, innerRadius: 50, padAngle: 10 });
  expect(attrs("a").d).toContain("A");
});
