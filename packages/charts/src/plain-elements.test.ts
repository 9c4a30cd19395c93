import { CHART_TYPES, draw } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import * as Ramify from "./index";

const TINTS = ["#fde725", "#21918c", "#440154"];
const data = Array.from({ length: 60 }, (_, i) => ({
  a: `Area ${i % 3}`,
  b: `Branch ${i}`,
  value: 1 + ((i * 7) % 23),
  rate: i % 11,
  tint: TINTS[(i >> 2) % 3],
  look: i % 4 ? undefined : { fillOpacity: 0.5 },
}));
const SIZE = { width: 900, height: 600 };
const stageOf = (type, config = {}) =>
  draw(Ramify[type], { data, dataFields: { levels: ["a", "b"] }, ...config }, SIZE);

/** Settings for the shapes of the nodes, or of the links. */
const STYLES = {
  "no settings": {},
  "a constant paint": { fill: "#123456", fillOpacity: 0.6, className: "mine", opacity: 0.9 },
  "an array of colours": { fill: TINTS },
  "a binding": { propertyFields: { fill: "tint", strokeWidth: "rate" } },
  "settings in the row": { templateField: "look" },
};
const itemsOf = (items) => items.flatMap((item) => [item, ...itemsOf(item.children ?? [])]);

/** Gives every item a sprite that differs in nothing to be seen, so that each is drawn by its own. */
async function withSprites({ chart, ready }) {
  for (const item of itemsOf(chart.dataItems)) item.sprite.dummyData = 1;
  await ready();
  return chart.toSVG();
}

/** The elements of a picture, each with its attributes in order. */
const elementsOf = (svg) =>
  svg.split("<").map((tag) =>
    tag
      .split(/ (?=[\w-]+=")|\/?>/)
      .sort()
      .join(" "),
  );

describe.each(CHART_TYPES.filter((type) => type !== "ForceDirectedTree"))("a %s", (type) => {
  const isFlow = /Diagram$/.test(type);
  const styled = (style) =>
    isFlow ? { links: style } : { seriesTemplates: { template: { nodes: style } } };
  const configs = [
    ...Object.entries(STYLES).map(([name, style]) => [name, styled(style)]),
    ["a heat rule", { heatRules: [{ dataField: "rate", min: "#ffffff", max: "#000033" }] }],
    ["a theme", { themes: [Ramify.themes.dark, Ramify.themes.patterns] }],
  ];
  if (!isFlow) {
    const labels = { text: "[bold]{name}[/] {value}", propertyFields: { fontSize: "value" } };
    configs.push(["bound labels", { seriesTemplates: { template: { labels } } }]);
  }

  test.each(configs)("with %s looks the same with and without sprites", async (_, config) => {
    const stage = await stageOf(type, config);
    const plain = stage.chart.toSVG();
    expect(elementsOf(plain)).toEqual(elementsOf(await withSprites(stage)));
  });

  test("paints no sprite for a plain item", async () => {
    const paint = vi.spyOn((isFlow ? Ramify.SankeyLink : Ramify.NodeElement).prototype, "paint");
    const { withClass } = await stageOf(type);
    expect(withClass(isFlow ? "ramify-link" : "ramify-node").length).toBeGreaterThanOrEqual(60);
    // A tree measures its longest labels.
    expect(paint.mock.calls.length).toBeLessThan(type === "Tree" ? 30 : 1);
    paint.mockRestore();
  });
});

const LINKS = data.map((row, i) => ({ ...row, from: row.b, to: `Branch ${(i * 7 + 1) % 23}` }));
const ofSeries = (series) => ({ series: [series] });
/** Charts whose nodes are more than a path. Each has its data, and a config for the settings of its nodes or links. */
const COMPOUND = {
  "a Sankey": ["SankeyDiagram", {}, (parts) => parts],
  "a chord diagram": ["ChordDiagram", {}, (parts) => parts],
  "a force-directed tree": [
    "ForceDirectedTree",
    { dataFields: {} },
    (parts) => ofSeries({ dataFields: { levels: ["a", "b"] }, ...parts }),
  ],
  "a network": [
    "ForceDirectedTree",
    { data: LINKS, dataFields: {} },
    (parts) => ofSeries({ dataFields: { fromName: "from", toName: "to" }, ...parts }),
  ],
};

describe.each(Object.entries(COMPOUND))("the nodes and names of %s", (_, [type, base, styled]) => {
  const stageWith = (parts) => stageOf(type, { ...base, ...styled(parts) });
  const ownerOf = (chart) => chart.series?.getIndex(0) ?? chart;
  const labelOf = (node) => node.nameLabel?.label ?? node.label;
  const label = { text: "[bold]{name}[/] {value}", propertyFields: { fill: "tint" } };

  test.each([
    ...Object.entries(STYLES).map(([name, style]) => [name, { nodes: style, links: style }]),
    ["a heat rule", { heatRules: [{ property: "opacity", min: 0.2, max: 1 }] }],
    ["bound labels", { nodes: type === "SankeyDiagram" ? { nameLabel: { label } } : { label } }],
  ])("with %s look the same with and without sprites", async (_, parts) => {
    const { chart, ready } = await stageWith(parts);
    const plain = chart.toSVG();
    for (const list of ["nodes", "links"])
      ownerOf(chart)[list].each((each) => (each.dummyData = 1));
    await ready();
    expect(elementsOf(plain)).toEqual(elementsOf(chart.toSVG()));
  });

  test("under the editorial theme look the same with and without sprites", async () => {
    const nodes = { width: 60, nameLabel: { locationX: 0 } };
    const parts = styled(type === "SankeyDiagram" ? { nodes } : {});
    const themes = [Ramify.themes.editorial];
    const { chart, ready } = await stageOf(type, { ...base, ...parts, themes });
    const plain = chart.toSVG();
    ownerOf(chart).nodes.each((each) => (each.dummyData = 1));
    await ready();
    expect(elementsOf(plain)).toEqual(elementsOf(chart.toSVG()));
  });

  test("follow a later change of their number format", async () => {
    const text = { text: "{value}", truncate: false };
    const nodes = type === "SankeyDiagram" ? { nameLabel: { label: text } } : { label: text };
    const { chart, ready, texts } = await stageWith({ nodes });
    chart.numberFormatter.numberFormat = "#'x'";
    await ready();
    expect(texts()).toContainEqual(expect.stringMatching(/^\d+x$/));
    chart.numberFormatter.adapter.add("numberFormat", () => "#'y'");
    await ready();
    expect(texts()).toContainEqual(expect.stringMatching(/^\d+y$/));
    expect(texts().join()).not.toMatch(/\dx/);
  });

  test("take a few sprites, however many they are", async () => {
    const made = vi.spyOn(Ramify.Sprite.prototype, "instantiate");
    const { withClass } = await stageWith({});
    expect(withClass("ramify-node").length).toBeGreaterThanOrEqual(60);
    expect(made.mock.calls.length).toBeLessThan(30);
    made.mockRestore();
  });

  test("know their size as soon as a program asks for them", async () => {
    const { chart, ready } = await stageWith({});
    const boxes = () => [...ownerOf(chart).nodes].map((node) => labelOf(node).lastExtent);
    const early = boxes();
    ownerOf(chart).nodes.each((node) => (node.dummyData = 1));
    await ready();
    expect(early.some(({ width }) => width > 0)).toBe(true);
    expect(early).toEqual(boxes());
  });
});

test("a sunburst's outside labels are the same from one label as from one each", async () => {
  const labels = { text: "[bold]{name}[/] {value}", fill: TINTS };
  const { chart, ready, withClass } = await draw(
    Ramify.Sunburst,
    {
      data,
      dataFields: { levels: ["a", "b"] },
      outsideLabels: true,
      radius: 90,
      seriesTemplates: { template: { labels } },
    },
    SIZE,
  );
  expect(withClass("ramify-leaders")[0].attrs.d.split("M").length).toBeGreaterThan(10);
  const plain = chart.toSVG();
  chart.seriesTemplates.template.labels.template.adapter.add("dx", (dx) => dx);
  await ready();
  expect(elementsOf(plain)).toEqual(elementsOf(chart.toSVG()));
});

test("a transition fits no label until it ends, and keeps those of nodes that keep their size", async () => {
  const config = { data, dataFields: { levels: ["a", "b"] }, transitionDuration: 300 };
  const { chart, host, frames, ready, texts } = await draw(Ramify.TreeMap, config, {
    ...SIZE,
    animates: true,
  });
  const measure = vi.spyOn(host, "measureText");
  chart.data = [...data, { a: "Area 0", b: "A new branch", value: 20 }];
  await frames(4);
  expect(texts()).toContain("Area 1");
  expect(measure).not.toHaveBeenCalled();
  await ready();
  expect(texts().join().replace(/\s/g, " ")).toContain("A new branch");
});

test("hundreds of nodes share a few paths while they move, and none is left out", async () => {
  const rows = (shift) =>
    Array.from({ length: 400 }, (_, i) => ({
      a: `Area ${i % 4}`,
      b: `Leaf ${i}`,
      value: 10 + ((i + shift) % 7),
    }));
  const config = { data: rows(0), dataFields: { levels: ["a", "b"] }, transitionDuration: 300 };
  const { chart, frames, ready, withClass } = await draw(Ramify.TreeMap, config, {
    ...SIZE,
    animates: true,
  });
  const outlines = () => withClass("ramify-node").map(({ attrs }) => attrs.d.split("M").length - 1);
  chart.data = rows(3);
  await frames(4);
  expect(outlines().length).toBeLessThan(20);
  expect(outlines().reduce((sum, count) => sum + count)).toBe(404);
  await ready();
  expect(outlines()).toEqual(Array(404).fill(1));
});

test("a shape says how its geometry moves", async () => {
  const outlines = new Set();
  class Polygons extends Ramify.ShapeChart {
    shape = {
      outline: (xs) => (outlines.add(xs[1]), `M${xs[0]},0H${xs[1]}V9Z`),
      bounds: (xs) => ({ x: xs[0], y: 0, width: xs[1] - xs[0], height: 9 }),
      contains: () => false,
      area: () => 100,
      labelSlots: () => [],
      interpolate: (from, to, progress) => to.map((x, i) => from[i] + (x - from[i]) * progress),
    };
    arrange(root) {
      root.geometry = [0, 100];
      for (const child of root.children) child.geometry = [0, child.item.value];
    }
  }
  const config = { data: [{ name: "a", value: 10 }], transitionDuration: 200 };
  const { chart, ready } = await draw(Polygons, config, { animates: true });
  chart.data = [{ name: "a", value: 90 }];
  await ready();
  expect([...outlines].filter((x) => x > 10 && x < 90).length).toBeGreaterThan(3);
});

test.each(["TreeMap", "SankeyDiagram"])(
  "a %s leaves the usual words free for a program's own properties",
  async (type) => {
    const { chart, ready } = await stageOf(type);
    const before = chart.toSVG();
    for (const name of ["state", "model", "view", "plot", "draw", "read", "parts", "validate"])
      chart[name] = "mine";
    chart.update();
    await ready();
    expect(chart.toSVG()).toBe(before);
  },
);
