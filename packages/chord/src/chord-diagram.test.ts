import { themes } from "@ramify/core";
import { importFile } from "@ramify/import";
import { corpusBytes, corpusCSV, draw, hasCorpus, stage, takeConsole } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { ChordDiagram } from "./index";

const links = (...rows) => rows.map(([from, to, value]) => ({ from, to, value }));
const data = links(["A", "B", 30], ["B", "A", 10], ["B", "C", 15], ["C", "C", 5]);
const diagram = (config = {}) =>
  draw(ChordDiagram, { data, ...config }, { width: 600, height: 400 });
const byName = (chart, read) =>
  Object.fromEntries(chart.nodeItems.map((node) => [node.name, read(node)]));

test("a node's value, rows, percent and arc are of both its sides", async () => {
  const { chart } = await diagram({ nodePadding: 0 });
  expect(byName(chart, (node) => node.value)).toEqual({ A: 40, B: 55, C: 25 });
  expect(byName(chart, (node) => +node.sprite.arc.toFixed(6))).toEqual({ A: 120, B: 165, C: 75 });
  expect(chart.find("C").rows).toEqual(data.slice(2));
  expect([chart.find("A").percentOfTotal, chart.find("A→B").percentOfTotal]).toEqual([
    expect.closeTo(33.33),
    50,
  ]);
});

test("takes its radii, angles and order from the settings", async () => {
  const { sprite } = await diagram({
    radius: 150,
    innerRadius: "80%",
    startAngle: 180,
    endAngle: 360,
    nodePadding: 6,
    sortBy: "value",
  });
  expect(sprite("B").placedSector).toMatchObject({
    radius: 150,
    innerRadius: 120,
    startAngle: 180,
  });
  expect(sprite("A").startAngle).toBeCloseTo(180 + sprite("B").arc + 6);
  expect(sprite("C").startAngle + sprite("C").arc).toBeCloseTo(360);
});

test("ends a directed ribbon in an arrow, and draws a line with nonRibbon", async () => {
  const arcsIn = async (config) =>
    (await diagram(config)).sprite("A→B").outlinePath.match(/A/g)?.length ?? 0;
  expect([
    await arcsIn({}),
    await arcsIn({ directed: true }),
    await arcsIn({ nonRibbon: true }),
  ]).toEqual([2, 1, 0]);
});

test("colours a link by its source, its target or both", async () => {
  const fill = async (colorMode) => (await diagram({ links: { colorMode } })).attrs("A→B").fill;
  const { chart } = await diagram();
  const ends = ["A", "B"].map((name) => `${chart.find(name).color}`);
  expect([await fill("fromNode"), await fill("toNode")]).toEqual(ends);
  expect((await fill("gradient")).children.map(({ attrs }) => attrs["stop-color"])).toEqual(ends);
});

test("lights the links of a node under the pointer", async () => {
  const { hover, withClass, tooltip } = await diagram();
  await hover("A");
  expect(withClass("ramify-trace")[0].children.map(({ key }) => key.id)).toEqual(["A→B", "B→A"]);
  expect(tooltip()).toBe("A: 40");
});

test("finds a link that has no element by its place", async () => {
  const { chart, marks } = await diagram({ maxElements: 1 });
  const [ground] = marks(({ target }) => typeof target === "function");
  const point = chart.pipeline.lastLayout.pointOn(chart.find("B→C"), undefined, 0.98);
  expect(ground.target(point).dataItem.id).toBe("B→C");
  expect(ground.target({ x: 1, y: 1 })).toBe(chart.plotArea);
});

test("a click turns a node off and leaves a stub, and the view state keeps that", async () => {
  const { chart, click, sprite, attrs } = await diagram();
  await click("C");
  expect([sprite("C").arc, attrs("B→C")]).toEqual([expect.closeTo(2), undefined]);
  expect(sprite("A").arc).toBeCloseTo(sprite("B").arc);
  expect((await diagram({ viewState: chart.viewState })).chart.toSVG()).toContain(
    sprite("A").outlinePath,
  );
});

test("the keys go round the ring and along links", async () => {
  const { chart, press, marks } = await diagram();
  const visited = [];
  for (const key of ["Home", "ArrowRight", "ArrowDown", "ArrowDown"])
    visited.push(await press(key).then(() => chart.pipeline.highlighted.id));
  expect(visited).toEqual(["A", "B", "B→C", "C"]);
  expect(marks(({ attrs }) => attrs.role === "tree")[0].attrs["aria-label"]).toBe(
    "Chord diagram. Nodes: 3. Links: 4. Largest: B: 55, 45.8%.",
  );
});

test("leaves out zero, negative and missing values as a Sankey diagram does, and keeps an open end", async () => {
  const { chart, withClass } = await diagram({
    data: links(["A", "B", 5], ["A", "C", 0], ["A", "D", -3], ["A", "E", null], ["A", null, 2]),
    negativeValues: "omit",
  });
  expect([
    withClass("ramify-node").length,
    withClass("ramify-link").length,
    chart.find("A").value,
  ]).toEqual([2, 2, 7]);
  expect(takeConsole().join()).toMatch(/negative/);
});

test("moves to new values under the animated theme", async () => {
  const { chart, ready, frames, sprite } = stage(
    ChordDiagram,
    { data, themes: [themes.animated] },
    { animates: true },
  );
  await ready();
  const before = sprite("A").arc;
  chart.data = [...data, ...links(["A", "A", 200])];
  await frames(6);
  const midway = sprite("A").arc;
  await ready();
  expect(before < midway && midway < sprite("A").arc).toBe(true);
});

test("folds small nodes into one, and keeps every row and the total", async () => {
  const more = [...data, ...links(["D", "A", 1], ["E", "A", 2], ["D", "E", 4])];
  const { chart } = await diagram({ data: more, groupSmall: { keep: 3 } });
  expect(byName(chart, (node) => node.value)).toEqual({ A: 43, B: 55, C: 25, Other: 11 });
  expect(chart.find(["Other", "A"])).toMatchObject({ value: 3, rows: more.slice(4, 6) });
  expect(chart.find("Other").isGroup).toBe(true);
});

test("bends each name along its arc, upright, unless the arc is too short", async () => {
  const { sprite, marks } = await diagram({
    data: links(["Northern lands", "Southern lands", 30], ["Southern lands", "Small islands", 1]),
    labelOrientation: "arc",
    startAngle: 180,
    endAngle: 540,
  });
  const [north, south, small] = ["Northern lands", "Southern lands", "Small islands"].map(
    (name) => marks(({ target }) => target === sprite(name).label)[0],
  );
  const { x, y, radius } = sprite("Northern lands").placedSector;
  for (const { children } of [north, south]) {
    const reach = children.map(({ attrs }) => Math.hypot(attrs.x - x, attrs.y - y) - radius);
    expect(Math.max(...reach) - Math.min(...reach)).toBeLessThan(0.1);
    expect(reach[0]).toBeGreaterThan(3);
    expect(children.at(-1).attrs.x).toBeGreaterThan(children[0].attrs.x + 50);
  }
  expect(north.children.map(({ text }) => text).join("")).toBe("Northern lands");
  expect([north.children[0].attrs.y < y, small.text]).toEqual([true, "Small islands"]);
});

describe.skipIf(!hasCorpus)("on real data", () => {
  test("a list of links and its matrix give the same picture", async () => {
    const pictureOf = async (file) => {
      const { data, dataFields } = await importFile(corpusBytes(file));
      return (await diagram({ data, dataFields })).chart.toSVG();
    };
    expect(await pictureOf("migration-matrix.txt")).toBe(await pictureOf("migration.csv"));
  });

  test("a year of flights has every name that is left after folding", async () => {
    const dataFields = { fromName: "origin", toName: "destination", value: "count" };
    const rows = corpusCSV("us-flights-2008.csv");
    const { chart, texts } = await draw(
      ChordDiagram,
      { data: rows, dataFields, themes: [themes.editorial] },
      { width: 900, height: 550 },
    );
    expect(texts()).toHaveLength(25);
    const total = (values) => values.reduce((sum, value) => sum + +value, 0);
    expect(total(chart.dataItems.map((link) => link.value))).toBe(
      total(rows.map((row) => row.count)),
    );
  });
});
