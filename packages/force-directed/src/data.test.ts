import { corpusJSON, draw, hasCorpus, stage, takeConsole } from "ramify-testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ForceDirectedSeries, ForceDirectedTree, ForceDirectedTreeSeries } from "./index";

const drawSeries = async (series, more = {}) => {
  const drawn = await draw(ForceDirectedTree, { series: [series], ...more });
  return { ...drawn, series: drawn.chart.series.getIndex(0) };
};
const pairs = (series) =>
  [...series.links].map(({ dataItem: l }) => `${l.source.name}-${l.target.name}`);
const values = (series) =>
  Object.fromEntries([...series.nodes].map(({ dataItem: n }) => [n.name, n.value]));
const carried = (series) => [...series.links].map((link) => link.dataItem.linkValue);
const radii = (series) => [...series.circles].map((circle) => circle.radius);
const frozen = (value) => {
  if (typeof value === "object") Object.values(value).forEach(frozen);
  return Object.freeze(value);
};

const TOWNS = frozen([
  {
    town: "Ashby",
    near: [
      { town: "Brook", stops: 4 },
      { town: "Cole", stops: 9, rail: ["Dunn"] },
    ],
  },
  { town: "Dunn", stops: 6 },
]);
const TOWN_FIELDS = {
  name: "town",
  id: "town",
  value: "stops",
  children: "near",
  linkWith: "rail",
};

describe("series", () => {
  it("draws a pushed series from its own fields and frozen rows", async () => {
    const { chart, ready, withClass } = stage(ForceDirectedTree);
    const series = chart.series.push(new ForceDirectedSeries());
    Object.assign(series.dataFields, TOWN_FIELDS);
    series.data = TOWNS;
    await ready();
    expect(values(series)).toEqual({ Ashby: 13, Dunn: 6, Brook: 4, Cole: 9 });
    expect(pairs(series)).toEqual(["Ashby-Brook", "Ashby-Cole", "Cole-Dunn"]);
    expect([withClass("ramify-node").length, withClass("ramify-link").length]).toEqual([4, 3]);
  });

  it.each([
    [[{ type: "ForceDirectedTreeSeries" }]],
    [{ type: "ForceDirectedSeries" }],
    [[{}]],
    [undefined],
  ])("has one series for the chart's data, given %j", async (series) => {
    const config = { data: TOWNS, dataFields: TOWN_FIELDS, ...(series && { series }) };
    const { chart, withClass } = await draw(ForceDirectedTree, config);
    expect([...chart.series]).toEqual([expect.any(ForceDirectedTreeSeries)]);
    expect(withClass("ramify-node")).toHaveLength(4);
  });

  it("follows the chart's new data, and lets a later series take it over", async () => {
    const { chart, ready, withClass } = await draw(ForceDirectedTree, { data: [{ value: 1 }] });
    chart.data = [{ value: 1 }, { value: 2 }];
    await ready();
    expect(withClass("ramify-node")).toHaveLength(2);
    const series = chart.series.push(new ForceDirectedSeries());
    await ready();
    expect([...chart.series]).toEqual([series]);
    expect(withClass("ramify-node")).toHaveLength(2);
  });

  it("puts several series side by side, and drops one that is removed", async () => {
    const { chart, ready, sprite, withClass } = await draw(ForceDirectedTree, {
      series: [{ data: [{ name: "a" }] }, { data: [{ name: "b" }] }],
    });
    const middle = (name) => sprite(name).bounds.x + sprite(name).bounds.width / 2;
    expect(["a", "b"].map(middle)).toEqual([100, 300]);
    chart.series.removeValue(chart.series.getIndex(0));
    await ready();
    expect(withClass("ramify-node")).toHaveLength(1);
    expect(middle("b")).toBeCloseTo(200);
  });

  it("waits for a series' data source", async () => {
    vi.stubGlobal("fetch", async () => new Response("from,to\na,b\nb,c"));
    onTestFinished(() => void vi.unstubAllGlobals());
    const { series } = await drawSeries({ dataSource: { url: "links.csv" } });
    expect(pairs(series)).toEqual(["a-b", "b-c"]);
  });

  it("says when there is no data", async () => {
    expect((await drawSeries({ data: [] })).texts()).toEqual(["No data"]);
    expect((await draw(ForceDirectedTree)).texts()).toEqual(["No data"]);
  });

  it("draws flat values as unlinked, nameless bubbles", async () => {
    const { texts, withClass } = await drawSeries({
      data: [{ value: 3 }, { value: 8 }],
      minRadius: 30,
    });
    expect([withClass("ramify-node").length, withClass("ramify-link").length, texts()]).toEqual([
      2,
      0,
      [],
    ]);
  });

  it.each([
    [{ id: "id", parent: "up" }, [{ id: "b", up: "a" }, { id: "a" }]],
    [{ path: "file" }, [{ file: "a/b" }]],
    [{ levels: ["one", "two"] }, [{ one: "a", two: "b" }]],
  ])("reads a table with %j", async (dataFields, data) => {
    expect(pairs((await drawSeries({ dataFields, data })).series)).toEqual(["a-b"]);
  });
});

describe("values and radii", () => {
  it("uses a parent's own number, even 0, whatever its children hold", async () => {
    const parent = (name, value) => ({ name, value, children: [{ name: `${name}1`, value: 5 }] });
    const { series } = await drawSeries({
      data: [parent("a", 0), parent("b", 2), parent("c", undefined)],
    });
    expect(values(series)).toMatchObject({ a: 0, b: 2, c: 5 });
  });

  it("sizes from 1% to 8% of the shorter side, by area or by radius", async () => {
    const { series, ready } = await drawSeries({ data: [10, 20, 30].map((value) => ({ value })) });
    expect(radii(series)).toEqual([3, expect.closeTo(Math.sqrt((9 + 576) / 2)), 24]);
    series.setAll({ radiusScale: "linear", minRadius: 10, maxRadius: "10%" });
    await ready();
    expect(radii(series)).toEqual([10, 20, 30]);
    series.minRadius = 30;
    await ready();
    expect(radii(series)).toEqual([30, 30, 30]);
  });

  it("draws a node that counts as zero at the smallest radius", async () => {
    const { series } = await drawSeries({ data: [{ value: 0 }, {}, { value: 9 }] });
    expect(radii(series)).toEqual([3, 3, 24]);
  });
});

describe("cross-links", () => {
  it("links a pair once, ignores a node's own id, and changes no value", async () => {
    const { series } = await drawSeries({
      data: [
        { id: "a", value: 1, linkWith: ["b", "a", "b"] },
        { id: "b", value: 2, linkWith: ["c", "a"] },
        { id: "c", linkWith: "a", children: [{ id: "d", value: 4, linkWith: ["c"] }] },
      ],
    });
    expect(pairs(series)).toEqual(["c-d", "a-b", "b-c", "c-a"]);
    expect(values(series)).toEqual({ a: 1, b: 2, c: 4, d: 4 });
  });

  it("skips an unknown id, with one warning that names both ends", async () => {
    const { withClass, chart } = await draw(ForceDirectedTree, {
      data: [
        { name: "a", value: 1, id: "a", linkWith: ["b", "ghost"] },
        { name: "b", value: 1, id: "b" },
      ],
    });
    expect([withClass("ramify-node").length, withClass("ramify-link").length]).toEqual([2, 1]);
    expect(takeConsole()).toEqual([expect.stringContaining('from "a" to "ghost"')]);
    expect(chart.diagnostics).toMatchObject([{ code: "unknown-link", count: 1 }]);
  });
});

describe("networks", () => {
  it("gives a node the sum of its links, and names it by its id", async () => {
    const { series } = await drawSeries({
      data: frozen({
        nodes: [{ id: "a" }, { id: "b", name: "Bea" }, { id: "c", value: 50 }, { id: "lone" }],
        links: [
          { source: "a", target: "b", value: 2 },
          { source: "c", target: "a", value: 3 },
        ],
      }),
    });
    expect(values(series)).toEqual({ a: 5, Bea: 2, c: 50, lone: 0 });
    expect(pairs(series)).toEqual(["a-Bea", "c-a"]);
  });

  it("counts each link row that has no value as 1, and draws a repeated pair once", async () => {
    const data = ["ab", "ba", "bc", "cc"].map(([from, to]) => ({ from, to }));
    const { series } = await drawSeries({ data });
    expect(values(series)).toEqual({ a: 2, b: 3, c: 2 });
    expect(pairs(series)).toEqual(["a-b", "b-c"]);
    expect(carried(series)).toEqual([2, 1]);
  });

  it("adds up the rows of a pair in its line, whichever way they run", async () => {
    const data = [
      { from: "A", to: "B", value: 1 },
      { from: "A", to: "B", value: 3 },
      { from: "B", to: "A", value: 5 },
    ];
    const { series } = await drawSeries({ data });
    expect(pairs(series)).toEqual(["A-B"]);
    const { linkValue, linkSize, dataContext } = series.links.getIndex(0).dataItem;
    expect([linkValue, linkSize, dataContext]).toEqual([9, 9, data[0]]);
    expect(values(series)).toEqual({ A: 9, B: 9 });
  });

  it("adds up the repeats of a loaded file", async () => {
    const file = "from,to,value\nAsh,Birch,5\nBirch,Ash,7\nAsh,Birch,1\n";
    vi.stubGlobal("fetch", async () => new Response(file));
    onTestFinished(() => void vi.unstubAllGlobals());
    const { series } = await drawSeries({ dataSource: { url: "links.csv" } });
    expect(carried(series)).toEqual([13]);
  });

  it("leaves a line with no value only if none of its rows has one", async () => {
    const data = [["ab"], ["ba", 2], ["bc"], ["cb"]].map(([[from, to], value]) => ({
      from,
      to,
      value,
    }));
    expect(carried((await drawSeries({ data })).series)).toEqual([2, undefined]);
  });

  it("sizes lines and nodes by the magnitude of their net", async () => {
    const { series } = await drawSeries({
      negativeValues: "absolute",
      data: [
        { from: "a", to: "b", value: 10 },
        { from: "b", to: "a", value: -4 },
        { from: "c", to: "d", value: -14 },
        { from: "e", to: "f", value: 6 },
      ],
    });
    expect(carried(series)).toEqual([6, -14, 6]);
    expect([...series.links].map((link) => link.dataItem.linkSize)).toEqual([6, 14, 6]);
    expect(values(series)).toEqual({ a: 6, b: 6, c: -14, d: -14, e: 6, f: 6 });
    expect(radii(series).map((radius) => radius / radii(series)[0])).toEqual(
      [1, 1, 8, 8, 1, 1].map((n) => expect.closeTo(n)),
    );
  });

  it("binds a link's settings to its own row", async () => {
    const { withClass } = await drawSeries({
      data: [{ from: "a", to: "b", width: 4 }],
      links: { propertyFields: { strokeWidth: "width" } },
    });
    expect(withClass("ramify-link")[0].attrs["stroke-width"]).toBe(4);
  });
});

describe("bad data", () => {
  it.each([
    ["chart", { limits: { simulatedNodes: 2 }, series: [{}] }],
    ["series", { series: [{ limits: { simulatedNodes: 2 } }] }],
  ])(
    "refuses more nodes than the %s allows, keeps the picture, and recovers",
    async (_, config) => {
      const { chart, ready, withClass } = await draw(ForceDirectedTree, {
        ...config,
        data: [{}, {}],
      });
      chart.data = [{}, {}, {}];
      await expect(ready()).rejects.toMatchObject({ code: "limit" });
      expect(takeConsole()).toEqual([expect.stringContaining("raise limits.simulatedNodes")]);
      expect(withClass("ramify-node")).toHaveLength(2);
      chart.data = [{}];
      await ready();
      expect(withClass("ramify-node")).toHaveLength(1);
    },
  );

  it("warns of a force out of range, and uses the default", async () => {
    const { series } = await drawSeries({ data: [{}], centerStrength: 80 });
    expect(series.centerStrength).toBe(1.2);
    expect(takeConsole()).toEqual([expect.stringContaining("from -50 to 50")]);
  });
});

describe.skipIf(!hasCorpus)("real data", () => {
  it.each([
    ["flare.json", 252, 251],
    ["miserables.json", 77, 254],
  ])("rests %s inside a small chart with no overlap", async (file, nodes, links) => {
    const { withClass } = await draw(
      ForceDirectedTree,
      { data: corpusJSON(file) },
      { width: 300, height: 200 },
    );
    const discs = withClass("ramify-node").map(({ target: { bounds: b } }) => {
      return { x: b.x + b.width / 2, y: b.y + b.width / 2, r: b.width / 2 };
    });
    expect([discs.length, withClass("ramify-link").length]).toEqual([nodes, links]);
    expect(discs.filter(({ x, y, r }) => !(Math.min(x, y, 300 - x, 200 - y) >= r))).toEqual([]);
    const touches = (a, b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r - 1e-6;
    expect(discs.filter((a) => discs.some((b) => touches(a, b)))).toEqual([]);
  });
});
