import { draw, takeConsole } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import { isDrawn } from "../test/trees";
import { Pack, Partition, Sunburst, Tree, TreeMap } from "./index";

const CHARTS: [string, any][] = [TreeMap, Sunburst, Partition, Pack, Tree].map((type) => [
  type.typeName,
  type,
]);

const row = (name, value, hasChildren = true) => Object.freeze({ name, value, hasChildren });
const top = () => Object.freeze([row("a", 8), row("b", 4), row("c", 2, false)]);
/** An endless tree, in which each node splits in two. */
const halves = async ({ name, value }) => [row(`${name}1`, value / 2), row(`${name}2`, value / 2)];

/** A loader whose answers the test gives. */
function deferred() {
  const calls: any[] = [];
  const loadChildren = (item, signal) =>
    new Promise((resolve, reject) => calls.push({ item, signal, resolve, reject }));
  return { calls, loadChildren };
}

describe.each(CHARTS)("loadChildren on a %s", (_, type) => {
  test("fetches on the first click only, and whenReady waits for it", async () => {
    const loadChildren = vi.fn(halves);
    const { chart, click, ready } = await draw(type, { data: top(), loadChildren });
    await click("c");
    expect(loadChildren).not.toHaveBeenCalled();
    await click("a");
    expect(isDrawn(chart.find("a/a2"))).toBe(true);
    expect(chart.currentItem?.name).toBe(type === Tree ? undefined : "a");
    chart.drillTo();
    chart.drillTo("a");
    await ready();
    expect(loadChildren).toHaveBeenCalledTimes(1);
    expect(chart.data).toEqual(top());
  });

  test("shows that it is loading, then why it failed, and tries again on a click", async () => {
    const { calls, loadChildren } = deferred();
    const error = vi.fn();
    const { chart, click, texts, frames } = await draw(type, {
      data: top(),
      loadChildren,
      events: { error },
    });
    const failed = click("a");
    await frames(2);
    expect(texts()).toContain("Loading a…");
    calls[0].reject(new Error("HTTP 503"));
    await failed;
    expect(texts()).toContain("Could not load a. Select it to try again.\nHTTP 503");
    expect(error.mock.calls).toMatchObject([[{ code: "load-failed" }]]);

    const retried = click("a");
    await frames(2);
    calls[1].resolve([row("a1", 8)]);
    await retried;
    expect(isDrawn(chart.find("a/a1"))).toBe(true);
    expect(texts().join()).not.toMatch(/load/i);
  });

  test("aborts for a newer click and on disposal, even if the loader never answers", async () => {
    const { calls, loadChildren } = deferred();
    const { chart, click, frames } = await draw(type, { data: top(), loadChildren });
    for (const name of ["a", "a", "b"]) {
      void click(name);
      await frames(2);
    }
    expect(calls.map(({ item, signal }) => [item.name, signal.aborted])).toEqual([
      ["a", true],
      ["b", false],
    ]);
    calls[0].resolve([row("late", 8)]);
    await frames(2);
    expect(chart.find("a").children).toEqual([]);
    chart.dispose();
    expect(calls[1].signal.aborted).toBe(true);
  });
});

test.each([
  ["drillTo with names", (chart) => chart.drillTo(["a", "a2", "a21"])],
  ["drillTo with an id", (chart) => chart.drillTo("a/a2/a21")],
  ["viewState", (chart) => (chart.viewState = { current: "a/a2/a21" })],
])("%s fetches each level on the way, and fires drilled once", async (_, go) => {
  const drilled = vi.fn();
  const { chart, ready } = await draw(TreeMap, {
    data: top(),
    loadChildren: halves,
    events: { drilled },
  });
  go(chart);
  await ready();
  expect(chart.currentItem.children.map((item) => item.name)).toEqual(["a211", "a212"]);
  expect(drilled).toHaveBeenCalledTimes(1);
});

test("a view that is asked for with the config is fetched before whenReady resolves", async () => {
  const config = { viewState: { current: "a/a2" }, data: top(), loadChildren: halves };
  expect((await draw(TreeMap, config)).chart.currentItem.name).toBe("a2");
});

test("new data drops the fetched rows, and fetches the way to the view again", async () => {
  const { chart, ready } = await draw(TreeMap, { data: top(), loadChildren: halves });
  chart.drillTo("a/a2");
  await ready();
  chart.data = [row("a", 80), row("b", 4)];
  await ready();
  expect([chart.currentItem.id, chart.currentItem.value]).toEqual(["a/a2", 40]);
});

test("new data keeps a drill that is still loading", async () => {
  const { chart, ready } = await draw(TreeMap, { data: top(), loadChildren: halves });
  chart.drillTo(chart.find("a"));
  chart.data = [row("a", 80), row("b", 4)];
  await ready();
  expect(chart.currentItem.children.map((item) => item.value)).toEqual([40, 40]);
});

test.each([
  [{ children: "kids" }, { name: "a" }, { name: "x" }],
  [{ parent: "up" }, { name: "a", up: "" }, { name: "x", up: "a" }],
  [{}, { path: "a" }, { path: "a/x" }],
  [{ levels: ["one", "two"] }, { one: "a", two: "" }, { one: "a", two: "x" }],
])("takes rows in the form of the data with dataFields %j", async (dataFields, parent, child) => {
  const data = [{ ...parent, value: 5, hasChildren: true }];
  const loadChildren = async () => [{ ...child, value: 5 }];
  const { chart, click } = await draw(Sunburst, { data, dataFields, loadChildren });
  await click("a");
  expect([chart.find("a").value, chart.find(["a", "x"]).value]).toEqual([5, 5]);
  expect(chart.diagnostics).toEqual([]);
});

test("an empty answer makes the node a leaf", async () => {
  const { chart, click, attrs } = await draw(TreeMap, { data: top(), loadChildren: () => [] });
  await click("a");
  expect([chart.currentItem, attrs("a").cursor]).toEqual([undefined, undefined]);
});

test.each([
  [() => ({ rows: [] }), "Expected an array of rows"],
  [() => JSON.parse("<html>"), "JSON"],
  [() => Array.from({ length: 9 }, () => ({ value: 0.5 })), "limits.nodes"],
])(
  "an answer that cannot be used is reported, and costs nothing else",
  async (loadChildren, cause) => {
    const { chart, click } = await draw(TreeMap, {
      data: top(),
      loadChildren,
      limits: { nodes: 8 },
    });
    await click("a");
    expect(takeConsole()).toEqual([expect.stringContaining(cause)]);
    expect(chart.dataItems.map(isDrawn)).toEqual([true, true, true]);
  },
);
