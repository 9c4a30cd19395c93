import { draw, menu } from "ramify-testing";
import { describe, expect, onTestFinished, test } from "vitest";
import * as Ramify from "./index";

const SIZE = { width: 640, height: 420 };

const shops = ["North", "South", "Overseas territories"].flatMap((region, r) =>
  Array.from({ length: 14 - 4 * r }, (_, i) => ({
    region,
    kind: ["Bakery", "Hardware", "Flowers and plants"][i % 3],
    shop: `${["Elm", "Harbour", "Old Market"][(i + r) % 3]} ${i}`,
    sales: Math.round(9_400_000 / (i + 1 + r) ** 2),
  })),
);
const levels = { levels: ["region", "kind", "shop"], value: "sales" };

const TREES = {
  "a table": { data: shops, dataFields: levels },
  "nested rows": { data: menu },
  "negative values": {
    data: shops.map((row, i) => ({ ...row, sales: i % 5 === 1 ? -row.sales : row.sales })),
    dataFields: levels,
  },
  categories: { data: shops, dataFields: levels, colorBy: "kind" },
  "joined paths": { data: shops, dataFields: levels, maxElements: 5 },
  "no data": { data: [] },
};

const ties = shops.map(({ shop, kind, sales }, i) => ({
  from: shop,
  to: shops[(i * 7 + 3) % shops.length].shop,
  value: i % 9 === 4 ? -sales : sales,
  kind,
}));
const GRAPHS = {
  ...TREES,
  "a network": { data: ties },
  clusters: { data: shops, dataFields: levels, clusterBy: "region" },
};

const staff = [
  { name: "Director", image: "data:image/png;base64,AAAA" },
  { name: "Sales", parent: "Director" },
  { name: "Kitchen", parent: "Director", collapsed: true },
  { name: "Cook", parent: "Kitchen" },
  { name: "Driver", parent: "Sales", also: "Kitchen" },
];
const CIRCLES = { ...TREES, "second parents": { data: staff, dataFields: { linkWith: "also" } } };
const CARDS = Object.fromEntries(
  Object.entries(CIRCLES).map(([name, input]) => [
    `${name} on cards`,
    { ...input, nodeShape: "card", linkShape: "elbow" },
  ]),
);

const moves = shops.map(({ region, kind, sales }) => ({ from: region, to: kind, value: sales }));
const FLOWS = {
  "link rows": {
    data: [...moves, { from: "Bakery", to: "North", value: 9e5 }, { from: "Bakery", value: 3e6 }],
  },
  "a table": { data: shops, dataFields: levels },
  "negative values": TREES["negative values"],
  categories: TREES.categories,
  "joined paths": TREES["joined paths"],
  "no data": { data: [] },
};

/** A function, its class, their inputs, further layout options, and a saved view of the first input. */
const CHARTS = [
  ["drawTreemap", "TreeMap", TREES, { paddingInner: 2, maxLevels: 2 }, { current: "North" }],
  ["drawSunburst", "Sunburst", TREES, { innerRadius: "30%", padAngle: 1 }, { current: "North" }],
  ["drawPartition", "Partition", TREES, { orientation: "horizontal" }, { current: "North" }],
  ["drawFlameGraph", "FlameGraph", TREES, { bottomUp: true, inverted: true }, { current: "North" }],
  ["drawPack", "Pack", TREES, { nodePadding: 6 }, { current: "North" }],
  ["drawTree", "Tree", CIRCLES, { orientation: "radial" }, { current: "North" }],
  [
    "drawTree",
    "Tree",
    CARDS,
    { orientation: "vertical", compact: true, linkLabel: "{value}" },
    { collapsed: ["North"] },
  ],
  ["drawVoronoi", "VoronoiTreemap", TREES, { frame: "circle" }, { current: "North" }],
  [
    "drawForce",
    "ForceDirectedTree",
    GRAPHS,
    { maxLevels: 2, minRadius: 9 },
    { collapsed: ["North"] },
  ],
  [
    "drawSankey",
    "SankeyDiagram",
    FLOWS,
    { orientation: "vertical", linkLabels: true },
    { hidden: ["South"], positions: [["Hardware", 0.1]] },
  ],
  ["drawChord", "ChordDiagram", FLOWS, { endAngle: 90, linkLabels: true }, { hidden: ["South"] }],
];

/** Each shape and text as a viewer sees it: where it is, and what its own attributes and its groups' make of it. */
function seen(mark, at = [0, 0], around = {}) {
  const { transform = "", ...attrs } = mark.attrs;
  const shift = /^translate\((.*) (.*)\)$/.exec(transform);
  const place = shift ? at.map((each, i) => +(each + +shift[i + 1]).toFixed(1)) : at;
  const asText = (_, value) => (typeof value === "number" ? `${value}` : value);
  const turn = (!shift && transform) || undefined;
  const own = JSON.parse(JSON.stringify({ ...attrs, turn }, asText));
  if (mark.tag === "g" || mark.tag === "svg") {
    const inherited = { ...around, ...own, "aria-activedescendant": undefined, id: undefined };
    const inside = (mark.children ?? []).flatMap((child) => seen(child, place, inherited));
    return own.role === "treeitem" ? [own["aria-label"]] : inside;
  }
  const { tag, text, children } = mark;
  return [{ tag, place, ...around, ...own, text, spans: JSON.stringify(children) }];
}

async function both(name, type, options, environment = {}, dark = false) {
  const { themes } = Ramify;
  const settings = name === "drawForce" ? { series: [options] } : options;
  const config = { ...settings, themes: [themes.editorial, ...(dark ? [themes.dark] : [])] };
  const classy = await draw(Ramify[type], config, { ...SIZE, ...environment });
  const host = new Ramify.HeadlessHost({ ...SIZE, ...environment });
  const view = Ramify[name](host, { ...options, dark });
  onTestFinished(() => view.dispose());
  const expectSame = async () => {
    await Promise.all([view.whenReady(), classy.ready()]);
    expect(seen(host.picture)).toEqual(seen(classy.host.picture));
  };
  return { classy, host, view, expectSame };
}

describe.each(CHARTS)("%s and %s give the same picture", (name, type, inputs, layout, saved) => {
  const [first] = Object.values(inputs);

  test.each(Object.keys(inputs))("of %s", async (input) => {
    await (await both(name, type, inputs[input])).expectSame();
  });

  test("with other layout options, in the dark", async () => {
    await (await both(name, type, { ...first, ...layout }, {}, true)).expectSame();
  });

  test("from right to left, and under forced colours", async () => {
    await (await both(name, type, first, { rtl: true })).expectSame();
    await (await both(name, type, first, { forcedSurface: "#000" })).expectSame();
  });

  test("in a saved view", async () => {
    const { classy, view, expectSame } = await both(name, type, first);
    await expectSame();
    classy.chart.viewState = view.viewState = saved;
    await expectSame();
    expect(view.viewState).toEqual(classy.chart.viewState);
    expect(view.viewState).toMatchObject(saved);
  });

  test("with the keyboard focus and its tooltip", async () => {
    const { classy, host, expectSame } = await both(name, type, first);
    await expectSame();
    const plotIn = (mark) =>
      mark.attrs.role === "tree" ? [mark] : (mark.children?.flatMap(plotIn) ?? []);
    for (const each of [host, classy.host]) each.focus(plotIn(each.picture)[0].target);
    await expectSame();
    expect(classy.tooltip()).toBeTruthy();
  });
});
