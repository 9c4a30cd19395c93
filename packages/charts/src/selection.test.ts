import { takeConsole } from "ramify-testing";
import { CHART_TYPES, menu, nodesOf } from "ramify-testing/every-chart";
import { draw } from "ramify-testing/stage";
import { describe, expect, test, vi } from "vitest";
import * as Ramify from "./index";

const { linkCharts, SankeyDiagram, Sunburst, Tree, TreeMap } = Ramify;
const named = (chart, name) => nodesOf(chart).find((node) => node.name === name);
const heard = (chart, type) => {
  const events = [];
  chart.events.on(type, (event) => events.push(event));
  return events;
};
const withoutSelection = ({ selection: _, ...rest }) => rest;
/** The area of a path of upright rectangles. */
const areaOf = (d) =>
  d
    .split("Z")
    .filter(Boolean)
    .reduce((sum, box) => {
      const [x, y, a, b] = box.match(/-?[\d.]+/g).map(Number);
      return sum + Math.abs(/h/.test(box) ? a * b : (a - x) * (b - y));
    }, 0);
const litPaths = ({ withClass }) =>
  withClass("ramify-emphasis").flatMap(({ children }) => children);

describe.each(CHART_TYPES)("%s", (name) => {
  const type = Ramify[name];

  test("tells of a click on an item, and leaves out its own answer on request", async () => {
    const { chart, click } = await draw(type, menu);
    const [before, hits, event] = [
      chart.viewState,
      heard(chart, "itemhit"),
      new Event("click", { cancelable: true }),
    ];
    const stop = chart.events.on("itemhit", (each) => each.preventDefault());
    await click(named(chart, "Soup"), { event });
    expect(hits).toMatchObject([{ dataItem: { name: "Soup" }, event }]);
    expect(chart.viewState).toEqual(before);

    stop();
    chart.events.once("itemhit", (each) => each.event.preventDefault());
    await click(named(chart, "Soup"), { event });
    expect(chart.viewState).toEqual(before);
    await click(named(chart, "Soup"));
    expect(chart.viewState).not.toEqual(before);
  });

  test("tells of a right click, and keeps the browser's menu unless asked", async () => {
    const { chart, pointer } = await draw(type, menu);
    const clicks = heard(chart, "itemrightclick");
    expect(pointer("contextmenu", named(chart, "Leek"))).toBe(false);
    chart.events.on("itemrightclick", (event) => event.preventDefault());
    expect(pointer("contextmenu", named(chart, "Leek"))).toBe(true);
    expect(clicks.map(({ dataItem }) => dataItem.name)).toEqual(["Leek", "Leek"]);
  });

  test("selects on a click in place of its usual answer", async () => {
    const { chart, click, withClass } = await draw(type, { ...menu, selectable: "single" });
    const [before, changes] = [chart.viewState, heard(chart, "selectionchanged")];
    const [soup, tea] = ["Soup", "Tea"].map((each) => named(chart, each));
    await click(soup);
    expect(withClass("ramify-selected").map(({ attrs }) => attrs.d)).toEqual([
      soup.sprite.outlinePath,
    ]);
    await click(tea);
    chart.selectable = "multiple";
    await click(soup);
    expect(withoutSelection(chart.viewState)).toEqual(before);
    await click(tea);
    await click(chart.plotArea);
    expect(changes.map(({ selection }) => selection)).toEqual([
      [soup.id],
      [tea.id],
      [tea.id, soup.id],
      [soup.id],
      [],
    ]);
    expect(changes[0].dataItems).toEqual([soup]);
    expect(withClass("ramify-selected")).toEqual([]);
  });

  test("selects by key, and tells a screen reader", async () => {
    const { chart, press, marks } = await draw(type, { ...menu, selectable: "multiple" });
    await press(["Home", " "]);
    expect(chart.selection).toEqual([named(chart, "Soup").id]);
    expect(
      marks(({ attrs }) => attrs["aria-selected"] === "true").map(
        ({ attrs }) => attrs["aria-label"],
      ),
    ).toEqual([expect.stringContaining("Soup")]);
  });

  test("keeps the selection in its view state, and across data that lacks it", async () => {
    const { chart, ready, withClass } = await draw(type, menu);
    const { id } = named(chart, "Leek");
    chart.selection = [id];
    chart.data = menu.data.slice(1);
    await ready();
    expect([chart.selection, withClass("ramify-selected").length]).toEqual([[id], 0]);
    chart.data = [...menu.data];
    await ready();
    expect(withClass("ramify-selected")).toHaveLength(1);

    const again = await draw(type, {
      ...menu,
      viewState: JSON.parse(JSON.stringify(chart.viewState)),
    });
    expect(again.chart.selection).toEqual([id]);
    again.chart.viewState = {};
    expect(again.chart.selection).toEqual([]);
  });

  test("gives a selected item the user's state in place of the ring", async () => {
    const { chart, ready, attrs, withClass } = await draw(type, menu);
    const leek = named(chart, "Leek");
    leek.sprite.basis.states.create("selected").properties.opacity = 0.3;
    chart.selection = [leek.id];
    await ready();
    expect([attrs(leek).opacity, withClass("ramify-selected")]).toEqual([0.3, []]);
    chart.selection = [];
    await ready();
    expect(attrs(leek).opacity).toBeUndefined();
  });

  test("highlights from code as the pointer does", async () => {
    const { chart, ready, hover, tooltip, host } = await draw(type, menu);
    const leek = named(chart, "Leek");
    await hover(leek);
    const [text, picture] = [tooltip(), host.picture.children[0]];
    await hover();
    const events = heard(chart, "highlighted");
    chart.highlight(leek.id);
    await ready();
    expect([tooltip(), leek.sprite.isHover]).toEqual([text, true]);
    const plain = (mark) =>
      JSON.stringify(mark, (key, value) => (/^(target|key)$/.test(key) ? undefined : value));
    expect(plain(host.picture.children[0])).toBe(plain(picture));
    chart.highlight();
    await ready();
    expect([tooltip(), leek.sprite.isHover]).toEqual([undefined, false]);
    expect(events.map(({ dataItem }) => dataItem)).toEqual([leek, undefined]);
  });

  test("searches by text or test, dims the rest, and clears", async () => {
    const shown = await draw(type, menu);
    const { chart, ready } = shown;
    const plain = chart.toSVG();
    expect(chart.search(" LÉE ").map(({ name }) => name)).toEqual(["Leek"]);
    await ready();
    expect(chart.toSVG()).toContain('opacity="0.25"');
    // A tree lights the way to its match too.
    const lit = (type === Tree ? ["Soup", "Leek"] : ["Leek"]).map((name) => named(chart, name));
    expect(litPaths(shown).at(-1).attrs.d).toBe(
      lit.map(({ sprite }) => sprite.outlinePath).join(""),
    );
    expect(chart.search((item) => item.value === 80).map(({ name }) => name)).toContain("Soup");
    expect(chart.search()).toEqual([]);
    expect(chart.toSVG()).toBe(plain);
  });

  test("shows the share of a selection in a linked chart, until it is unlinked", async () => {
    const source = await draw(SankeyDiagram, { ...menu, dataFields: { levels: ["dish", "kind"] } });
    const shown = await draw(type, menu);
    const plain = shown.chart.toSVG();
    const unlink = linkCharts([source.chart, shown.chart]);
    source.chart.selection = ["dish/Miso"];
    await shown.ready();
    expect(["Soup", "Miso", "Leek"].map((each) => named(shown.chart, each).selectedValue)).toEqual([
      30, 30, 0,
    ]);
    expect(litPaths(shown).length).toBeGreaterThan(0);
    unlink();
    expect([named(shown.chart, "Soup").selectedValue, shown.chart.toSVG()]).toEqual([
      undefined,
      plain,
    ]);
  });

  test("makes a node with a safe address a link", async () => {
    const pages = [
      "/leek?a=1&b",
      "java\tscript:alert(1)",
      "mailto:a@example.org",
      "data:text/html,x",
    ];
    const { chart, host, click } = await draw(type, {
      dataFields: { ...menu.dataFields, url: "page" },
      data: menu.data.map((row, i) => ({ ...row, page: pages[i] })),
    });
    expect(takeConsole().join()).toContain("2 rows have an address that is not followed");
    const hrefs = new Set([...chart.toSVG().matchAll(/<a href="(.*?)"/g)].map(([, href]) => href));
    expect([...hrefs].sort()).toEqual(["/leek?a=1&#38;b", "mailto:a@example.org"]);
    const [follow, before] = [vi.spyOn(host, "follow"), chart.viewState];
    await click(named(chart, "Leek"));
    expect([follow.mock.calls, chart.viewState]).toEqual([[[pages[0], undefined]], before]);
  });

  test("shows the user's own tooltip, and a string as text", async () => {
    const { chart, hover, tooltip } = await draw(type, menu);
    chart.tooltip.render = ({ name, rows }) =>
      name === "Leek" ? `[bold]{name}<b> ${rows.length}` : undefined;
    await hover(named(chart, "Leek"));
    expect(tooltip()).toBe("[bold]{name}<b> 1");
    await hover(named(chart, "Miso"));
    expect(tooltip()).toContain(type.typeName === "FlameGraph" ? "Miso\nTotal: 30" : "Miso: 30");
  });

  test("shows that it is loading while it is told so", async () => {
    const { chart, ready, texts } = await draw(type, { loading: true });
    expect(texts()).toEqual(["Loading…"]);
    chart.loading = false;
    await ready();
    expect(texts()).toEqual(["No data"]);
  });
});

test("a url column is no link unless it is mapped", async () => {
  const { chart } = await draw(TreeMap, { data: [{ name: "A", value: 1, url: "/a" }] });
  expect(chart.toSVG()).not.toContain("<a ");
});

test("a Sankey node that is not togglable stays", async () => {
  const { chart, click } = await draw(SankeyDiagram, { ...menu, nodes: { togglable: false } });
  await click("Soup");
  expect(chart.find("Soup").hidden).toBe(false);
});

describe("where a click selects", () => {
  const config = { ...menu, selectable: "single" };

  test.each([
    [Sunburst, (chart) => chart.currentItem?.name === "Soup"],
    [Tree, (chart) => chart.isCollapsed("Soup")],
    [Ramify.SankeyDiagram, (chart) => chart.find("Soup").hidden],
    [Ramify.ChordDiagram, (chart) => chart.find("Soup").hidden],
  ])("a double click, two taps and Enter do what a click did", async (type, isDone) => {
    const mouse = await draw(type, config);
    mouse.pointer("dblclick", "Soup");
    const finger = await draw(type, config);
    for (const timeStamp of [0, 1000])
      await finger.click("Soup", { touch: true, event: { timeStamp } });
    expect(isDone(finger.chart)).toBe(false);
    await finger.click("Soup", { touch: true, event: { timeStamp: 1200 } });
    finger.pointer("dblclick", "Soup", { event: {} });
    const keys = await draw(type, config);
    await keys.press(["Home", "Enter"]);
    expect([mouse, finger, keys].map(({ chart }) => isDone(chart))).toEqual([true, true, true]);
  });

  test("a double click leaves a flow's node alone once its toggle is removed", async () => {
    const { chart, pointer } = await draw(Ramify.SankeyDiagram, config);
    chart.nodes.template.events.off("hit");
    pointer("dblclick", "Soup");
    expect(chart.find("Soup").hidden).toBe(false);
  });
});

test.each([
  [TreeMap, (config) => ({ seriesTemplates: { 1: config } })],
  [Ramify.ForceDirectedTree, (config) => ({ series: [config] })],
])("a level or a series has a tooltip of its own, over the chart's", async (type, within) => {
  const { chart, hover, tooltip, withClass } = await draw(type, {
    ...menu,
    tooltip: { opacity: 0.5, className: "ramify-tooltip outer" },
    ...within({ tooltipText: "{name}!", tooltip: { className: "ramify-tooltip inner" } }),
  });
  await hover(named(chart, "Leek"));
  expect([tooltip(), withClass("inner")[0].attrs.opacity]).toEqual(["Leek!", 0.5]);
});

describe("a search", () => {
  test("marks a branch that hides a match, and holds for new data", async () => {
    const { chart, ready, withClass, sprite } = await draw(TreeMap, { ...menu, maxLevels: 1 });
    chart.search("plum");
    await ready();
    expect(withClass("ramify-hides-match")[0].attrs.d).toBe(sprite("Cake").outlinePath);
    chart.data = [...menu.data.slice(0, 2), { kind: "Jam", dish: "Plum", value: 9 }];
    await ready();
    expect(withClass("ramify-hides-match")[0].attrs.d).toBe(sprite("Jam").outlinePath);
  });

  test("and a selection run no layout, and leave joined nodes joined", async () => {
    const data = Array.from({ length: 10_000 }, (_, i) => ({ name: `n${i}`, value: 1 + (i % 7) }));
    const { chart, ready, withClass, marks } = await draw(TreeMap, { data });
    const [arrange, joined, count] = [
      vi.spyOn(chart.pipeline.type, "layout"),
      withClass("ramify-nodes"),
      marks().length,
    ];
    const matches = chart.search("n1");
    chart.selection = matches.map(({ id }) => id);
    await ready();
    expect(matches).toHaveLength(1111);
    expect(arrange).not.toHaveBeenCalled();
    expect(withClass("ramify-nodes").every((mark, i) => mark === joined[i])).toBe(true);
    expect(marks().length - count).toBeLessThan(1200);
    expect(withClass("ramify-node")).toEqual([]);
  });
});

describe("linked charts", () => {
  const pair = async (more = {}) => {
    const tiles = await draw(TreeMap, { ...menu, dataFields: { levels: ["kind"] }, ...more });
    const flows = await draw(SankeyDiagram, menu);
    linkCharts([tiles.chart, flows.chart]);
    return [tiles, flows];
  };

  test("light the true share of a tile, and its label can say it", async () => {
    const [tiles, flows] = await pair({
      seriesTemplates: { 0: { labels: { text: "{name} {selectedValue}" } } },
    });
    flows.chart.selection = ["dish/Miso"];
    await tiles.ready();
    expect(
      areaOf(litPaths(tiles)[0].attrs.d) / areaOf(tiles.sprite("Soup").outlinePath),
    ).toBeCloseTo(30 / 80, 2);
    expect(tiles.texts()).toContain("Soup 30");
  });

  test("have one selection between them", async () => {
    const [tiles, flows] = await pair();
    flows.chart.selection = ["dish/Miso"];
    tiles.chart.selection = ["Tea"];
    expect([flows.chart.selection, flows.chart.find("Green").selectedValue]).toEqual([[], 18]);
    tiles.chart.selection = [];
    expect(flows.chart.find("Green").selectedValue).toBeUndefined();
  });

  test("match copies of the rows, and follow new data and disposal", async () => {
    const [tiles, flows] = await pair({ data: structuredClone(menu.data) });
    flows.chart.selection = ["dish/Miso"];
    expect(tiles.chart.find("Soup").selectedValue).toBe(30);
    tiles.chart.data = flows.chart.data = [...menu.data, { kind: "Tea", dish: "Miso", value: 4 }];
    expect(tiles.chart.find("Tea").selectedValue).toBe(4);
    flows.chart.dispose();
    await tiles.ready();
    expect(litPaths(tiles)).toEqual([]);
  });

  test("have to be charts", () => {
    expect(() => linkCharts([null])).toThrow("an array with null. Expected an array of charts");
  });
});
