import { draw, takeConsole } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import { isDrawn } from "../test/trees";
import { FlameGraph, Pack, Partition, Sunburst, Tree, TreeMap, VoronoiTreemap } from "./index";

const CHARTS: [string, any][] = [
  TreeMap,
  Sunburst,
  Partition,
  Pack,
  VoronoiTreemap,
  Tree,
  FlameGraph,
].map((type) => [type.typeName, type]);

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

  test("aborts for a newer drill and on disposal, even if the loader never answers", async () => {
    const { calls, loadChildren } = deferred();
    const { chart, click, frames } = await draw(type, { data: top(), loadChildren });
    for (const name of ["a", "a", "b"]) {
      if (type === Tree) chart.drillTo(name);
      else void click(name);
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

test("a saved view fetches the way to its hidden nodes, so that its totals are those it had", async () => {
  const viewState = { version: 1, current: "a", hidden: ["b/b1/b12", "gone/too"] };
  const { chart } = await draw(TreeMap, { viewState, data: top(), loadChildren: halves });
  expect(chart.viewState).toEqual({ ...viewState, hidden: ["b/b1/b12"] });
});

test("an id that starts with its parent's tells the way", async () => {
  const loadChildren = ({ id }) => [{ ...row("x", 1), id: `${id}/1` }];
  const data = [1, 2].map((n) => ({ ...row("x", 1), id: `top${n}` }));
  const viewState = { current: "top2/1/1" };
  expect((await draw(TreeMap, { data, loadChildren, viewState })).chart.currentItem.id).toBe(
    "top2/1/1",
  );
});

describe("several loads on a Tree", () => {
  const names = (calls) => calls.map(({ item }) => item.name);
  const drawn = (chart, ...ids) => ids.map((id) => !!chart.find(id) && isDrawn(chart.find(id)));

  test("run at once, land in any order, and each fire branchtoggled once", async () => {
    const { calls, loadChildren } = deferred();
    const branchtoggled = vi.fn();
    const config = { data: top(), loadChildren, events: { branchtoggled } };
    const { chart, click, frames, texts, ready } = await draw(Tree, config);
    for (const name of ["a", "a", "b"]) {
      void click(name);
      await frames(2);
    }
    expect(texts()).toContain("Loading a, b…");
    calls[1].resolve([row("b1", 4)]);
    await frames(2);
    expect(texts()).toContain("Loading a…");
    calls[0].resolve([row("a1", 8)]);
    await ready();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, false]);
    expect(drawn(chart, "a/a1", "b/b1")).toEqual([true, true]);
    expect(branchtoggled.mock.calls.map(([event]) => event.dataItem.name)).toEqual(["b", "a"]);
  });

  test("go on when one fails, whose message stays until it is tried again", async () => {
    const { calls, loadChildren } = deferred();
    const config = { data: top(), loadChildren, events: { error() {} } };
    const { chart, frames, texts, ready } = await draw(Tree, config);
    chart.viewState = { expanded: ["a", "b"] };
    await frames(2);
    calls[0].reject(new Error("HTTP 503"));
    await frames(2);
    calls[1].resolve([row("b1", 4)]);
    await ready();
    expect(names(calls)).toEqual(["a", "b"]);
    expect(drawn(chart, "b/b1")).toEqual([true]);
    expect(texts()).toContain("Could not load a. Select it to try again.\nHTTP 503");
    chart.expand("a");
    await frames(2);
    calls[2].resolve([row("a1", 8)]);
    await ready();
    expect(drawn(chart, "a/a1")).toEqual([true]);
  });

  test("are aborted one by one by a collapse, and all by another saved view", async () => {
    const { calls, loadChildren } = deferred();
    const { chart, frames, ready } = await draw(Tree, { data: top(), loadChildren });
    const aborted = () => calls.map(({ signal }) => signal.aborted);
    chart.expand("a");
    chart.expand("b");
    await frames(2);
    chart.collapse("a");
    expect(aborted()).toEqual([true, false]);
    chart.viewState = undefined;
    await ready();
    expect(aborted()).toEqual([true, true]);
  });

  test("bring back a saved view, fetching each node that it needs once and no other", async () => {
    const first = await draw(Tree, { data: top(), loadChildren: halves });
    for (const id of ["a", "a/a1", "a/a1/a12", "b", "b/b2"]) first.chart.expand(id);
    await first.ready();
    first.chart.collapse("b/b2");
    await first.ready();
    const { viewState } = first.chart;

    const loadChildren = vi.fn(halves);
    const { chart, texts } = await draw(Tree, { viewState, data: top(), loadChildren });
    expect(texts()).toEqual(first.texts());
    expect(texts()).toContain("a122");
    expect(chart.viewState.expanded.sort()).toEqual(viewState.expanded.sort());
    expect(chart.viewState.collapsed).toEqual(["b/b2"]);
    expect(loadChildren.mock.calls.map(([item]) => item.name)).toEqual(["a", "b", "a1", "a12"]);
  });

  test("bring back a saved view whose ids do not tell the way", async () => {
    const withIds = (rows) => rows.map((each) => ({ ...each, id: each.name }));
    const { chart } = await draw(Tree, {
      viewState: { expanded: ["a12", "a1", "a"] },
      data: withIds(top()),
      loadChildren: async (item) => withIds(await halves(item)),
    });
    expect(drawn(chart, "a121", "b1")).toEqual([true, false]);
  });

  test("save a branch that a drill opened", async () => {
    const { chart, ready } = await draw(Tree, { data: top(), loadChildren: halves });
    chart.drillTo("a");
    await ready();
    expect(chart.viewState.expanded).toEqual([]);
    chart.drillTo();
    expect(chart.viewState.expanded).toEqual(["a"]);
  });

  test("do not undo what the user does while a saved view loads", async () => {
    const { calls, loadChildren } = deferred();
    const { chart, frames, ready } = await draw(Tree, { data: top(), loadChildren });
    chart.viewState = { expanded: ["a", "b"] };
    await frames(2);
    calls[0].resolve([row("a1", 8)]);
    await frames(2);
    chart.collapse("a");
    chart.collapse("b");
    calls[1].resolve([row("b1", 4)]);
    await ready();
    expect(chart.viewState.collapsed).toEqual(["a", "b"]);
  });

  test("open the same branches in new data", async () => {
    const { chart, ready } = await draw(Tree, { data: top(), loadChildren: halves });
    chart.viewState = { expanded: ["a", "a/a2", "b"] };
    await ready();
    chart.data = [row("a", 80), row("b", 40)];
    await ready();
    expect(["a/a2/a21", "b/b1"].map((id) => chart.find(id).value)).toEqual([20, 20]);
  });
});
