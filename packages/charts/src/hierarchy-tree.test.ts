import fc from "fast-check";
import { themes } from "@ramify/core";
import { centerOf } from "@ramify/core/internal";
import { draw, takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { crops, forests, isDrawn, itemsOf } from "../test/trees";
import { Tree } from "./index";

const farm = () => ({ name: "Farm", children: crops() });
const at = ({ sprite }) => centerOf(sprite.bounds);
const shown = (chart) =>
  itemsOf(chart)
    .filter(isDrawn)
    .map((item) => item.name)
    .join(" ");

test("draws a circle for each node, a ring for each parent and a link to each child", async () => {
  const { chart, withClass } = await draw(Tree, { data: farm() });
  const counts = ["node", "ring", "link"].map((kind) => withClass(`ramify-${kind}`).length);
  expect(counts).toEqual([10, 4, 9]);
  const { d } = withClass("ramify-link").find(
    (mark: any) => mark.target.dataItem.name === "Rye",
  )!.attrs;
  const numbers = `${d}`.match(/[\d.]+/g)!.map(Number);
  const [from, to] = [at(chart.find("Grain")), at(chart.find("Grain/Rye"))];
  expect([...numbers.slice(0, 2), ...numbers.slice(-2)]).toEqual(
    [from.x, from.y, to.x, to.y].map((n) => expect.closeTo(n, 1)),
  );
});

test("needs no values, and draws nodes whose value is zero or missing", async () => {
  const data = [{ name: "A", value: 0, children: [{ name: "B" }, { name: "C", value: 0 }] }];
  const { texts, hover, tooltip } = await draw(Tree, { data });
  expect(texts()).toEqual(["A", "B", "C"]);
  await hover("A/B");
  expect(tooltip()).toBe("B");
});

test.each([
  ["horizontal", false, ({ x }) => x],
  ["horizontal", true, ({ x }) => -x],
  ["vertical", false, ({ y }) => y],
  ["radial", false, ({ x, y }) => Math.hypot(x - 200, y - 150)],
])(
  "grows in even %s steps (right to left: %s), and lines leaves up when clustered",
  async (orientation, rtl, depthOf) => {
    const { chart, ready } = await draw(Tree, { data: farm(), orientation }, { rtl });
    const depths = (...ids) => ids.map((id) => depthOf(at(chart.find(id))));
    const [root, fruit, beans, pear] = depths("Farm", "Fruit", "Beans", "Fruit/Pome/Pear");
    expect(fruit - root).toBeGreaterThan(20);
    expect([beans, pear]).toEqual(
      [fruit, root + 3 * (fruit - root)].map((n) => expect.closeTo(n, 6)),
    );
    chart.clustered = true;
    await ready();
    expect(depths("Beans")[0]).toBeCloseTo(depths("Fruit/Pome/Pear")[0], 6);
  },
);

/** Whether two turned rectangles, given by their corners, overlap. */
function overlap(a, b) {
  return [a, b].every(([corner, next, , previous]) =>
    [next, previous].every((end) => {
      const along = ({ x, y }) => x * (end.x - corner.x) + y * (end.y - corner.y);
      const [p, q] = [a.map(along), b.map(along)];
      return Math.max(...p) > Math.min(...q) && Math.max(...q) > Math.min(...p);
    }),
  );
}

test("keeps all labels apart and inside the plot", async () => {
  const { chart, host, ready, marks } = await draw(Tree);
  const settings = fc.record({
    data: forests(),
    orientation: fc.constantFrom("horizontal", "vertical", "radial"),
    clustered: fc.boolean(),
    fontSize: fc.constantFrom(9, 12, 20),
  });
  let checked = 0;
  const sides = fc.integer({ min: 200, max: 1000 });
  const property = fc.asyncProperty(
    settings,
    sides,
    sides,
    fc.boolean(),
    async (config, width, height, rtl) => {
      host.change({ width, height, rtl });
      await (chart.setAll(config), ready());
      const labels = marks(({ tag }) => tag === "text").map(({ target }: any) => {
        const { x, y, cos, sin } = target.lastPlacement;
        const [w, h] = [target.lastExtent.width - 0.1, target.lastExtent.height - 0.1];
        return [
          [0.1, 0.1],
          [w, 0.1],
          [w, h],
          [0.1, h],
        ].map(([u, v]) => ({ x: x + u * cos - v * sin, y: y + u * sin + v * cos }));
      });
      checked += labels.length;
      expect(
        labels.filter((a, i) => labels.slice(0, i).some((b) => overlap(a, b))),
        JSON.stringify({ ...config, data: undefined }),
      ).toEqual([]);
      expect(labels.flat().filter(({ x, y }) => x < 0 || y < 0 || x > width || y > height)).toEqual(
        [],
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
  expect(checked).toBeGreaterThan(2000);
});

test("collapses and expands on a click or Enter, the root too, and never drills", async () => {
  const toggles: unknown[] = [];
  const events = {
    branchtoggled: ({ dataItem, collapsed }) => toggles.push(`${dataItem.name} ${collapsed}`),
  };
  const { chart, host, click, press } = await draw(Tree, { data: farm(), events });
  await click("Fruit");
  await click("Beans");
  expect(shown(chart)).toBe("Farm Grain Fruit Beans Oats Rye");
  expect(host.announcement).toBe("Collapsed Fruit");
  await click(chart.find("Fruit").sprite.nodeLabel);
  await press(["Home", "Enter"]);
  expect(shown(chart)).toBe("Farm");
  await press("Enter");
  expect(toggles).toEqual(["Fruit true", "Fruit false", "Farm true", "Farm false"]);
  expect(chart.currentItem.name).toBe("Farm");
});

test.each([{ drillable: false }, { seriesTemplates: { 0: { circles: { togglable: false } } } }])(
  "ignores clicks with %j",
  async (config) => {
    const { chart, click } = await draw(Tree, { data: crops(), ...config });
    await click("Fruit");
    expect(chart.isCollapsed("Fruit")).toBe(false);
  },
);

test("starts as maxLevels and the collapsed field say, and opens further up to maxDepth", async () => {
  const data: any = crops();
  data[0].shut = true;
  const { chart, click, ready } = await draw(Tree, {
    data,
    dataFields: { collapsed: "shut" },
    maxLevels: 2,
  });
  expect(shown(chart)).toBe("Grain Fruit Beans Pome Plum");
  await click("Grain");
  await click("Fruit/Pome");
  expect(shown(chart)).toBe("Grain Fruit Beans Oats Rye Pome Plum Apple Pear");
  chart.maxDepth = 2;
  await ready();
  expect(shown(chart)).toBe("Grain Fruit Beans Oats Rye Pome Plum");
});

test("keeps its folds through new data and in its view state", async () => {
  const { chart, ready } = await draw(Tree, { data: crops(), maxLevels: 2 });
  chart.collapse("Grain");
  chart.expand(["Fruit", "Pome"]);
  chart.data = crops();
  await ready();
  const viewState = JSON.parse(JSON.stringify(chart.viewState));
  const { chart: copy } = await draw(Tree, { viewState, data: crops(), maxLevels: 2 });
  for (const each of [chart, copy])
    expect(shown(each)).toBe("Grain Fruit Beans Pome Plum Apple Pear");
});

test("remembers every fold that is asked for before the data", async () => {
  const { chart, ready } = await draw(Tree);
  chart.collapse("Grain");
  chart.collapse("Fruit");
  chart.collapse("Nuts");
  chart.data = crops();
  await ready();
  expect(shown(chart)).toBe("Grain Fruit Beans");
  expect(takeConsole()).toEqual([expect.stringContaining('no node "Nuts" to collapse')]);
});

test("shrinks a collapsing branch into its node, links and all", async () => {
  const config = { data: crops(), themes: [themes.animated] };
  const { chart, frames, ready, marks } = await draw(Tree, config, { animates: true });
  const fading = () =>
    marks(({ attrs }) => attrs.d && +attrs.opacity! < 1).flatMap(({ attrs }) => attrs.d.match(/M/g))
      .length;
  chart.collapse("Grain");
  await frames(18);
  expect(fading()).toBe(4);
  await ready();
  expect(fading()).toBe(0);
});

test("colours circles, rings and links apart from each other", async () => {
  const level = {
    circles: { adapter: { fill: () => "#ff0000" } },
    outerCircles: { stroke: ["#00ff00", "#0000ff"] },
    links: { propertyFields: { strokeWidth: "value" } },
  };
  const data = { ...farm(), color: "#123456" };
  const { chart, withClass } = await draw(Tree, { data, seriesTemplates: { 1: level } });
  const paint = (kind, name) =>
    withClass(`ramify-${kind}`).find((mark: any) => mark.target.dataItem.name === name)!.attrs;
  expect(paint("node", "Fruit").fill).toBe("#ff0000");
  expect(paint("ring", "Fruit")).toMatchObject({ fill: "none", stroke: "#0000ff" });
  expect(paint("ring", "Farm")).toMatchObject({ fill: "none", stroke: "#123456" });
  expect(paint("link", "Beans")).toMatchObject({
    fill: "none",
    stroke: `${chart.find("Beans").color}`,
    "stroke-width": 10,
  });
  const { circles, outerCircles, links } = chart.seriesTemplates.create(1);
  expect([circles.length, outerCircles.length, links.length]).toEqual([3, 2, 3]);
});

test("zooms by wheel only when zoomable, around the pointer, and a button resets it", async () => {
  const { chart, pointer, ready, click, sprite } = await draw(Tree, { data: farm() });
  const [point, { width }] = [at(chart.find("Fruit")), sprite("Fruit").bounds];
  const wheel = () => (pointer("wheel", chart.plotArea, { point, deltaY: -300 }), ready());
  await wheel();
  expect(chart.zoomLevel).toBe(1);
  chart.zoomable = true;
  await wheel();
  expect(chart.zoomLevel).toBeGreaterThan(1.2);
  expect(at(chart.find("Fruit"))).toEqual({
    x: expect.closeTo(point.x),
    y: expect.closeTo(point.y),
  });
  expect(sprite("Fruit").bounds.width).toBeCloseTo(width);
  await click(chart.zoomOutButton);
  expect(chart.zoomLevel).toBe(1);
});

test("centres a node or a point, and shows more labels as it zooms in", async () => {
  const data = { children: Array.from({ length: 100 }, (_, i) => ({ name: `n${i}` })) };
  const { chart, ready, texts } = await draw(Tree, { data });
  const neighbours = ["n49", "n50", "n51"];
  expect(texts()).not.toEqual(expect.arrayContaining(neighbours));
  const point = at(chart.find("n7"));
  chart.zoomToDataItem(chart.find("n50"), 8, true);
  await ready();
  expect(at(chart.find("n50"))).toEqual({ x: expect.closeTo(200), y: expect.closeTo(150) });
  expect(texts()).toEqual(expect.arrayContaining(neighbours));
  chart.zoomToPoint(point, 2, true);
  await ready();
  expect(at(chart.find("n7"))).toEqual({ x: expect.closeTo(200), y: expect.closeTo(150) });
});

test("draws no more links than the pixels can show", async () => {
  const data = { children: Array.from({ length: 20_000 }, () => ({ color: "red" })) };
  const { withClass } = await draw(Tree, { data });
  const curves = withClass("ramify-links").flatMap(({ attrs }) => `${attrs.d}`.match(/C/g));
  expect(curves.length).toBeGreaterThan(300);
  expect(curves.length).toBeLessThan(1000);
});
