import { CHART_TYPES, draw, nodesOf } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import * as Ramify from "./index";

const SIZE = { width: 900, height: 600 };
const rowsOf = (count) =>
  Array.from({ length: count }, (_, i) => ({
    a: `Area ${i % 3}`,
    b: `Branch ${i}`,
    value: 1 + ((i * 7) % 23),
    note: i % 2 ? `Note ${i}` : undefined,
  }));
const HIERARCHIES = CHART_TYPES.filter((type) => !/Diagram|Force/.test(type));

/** Draws a chart once `prepare` has had it, so that the first picture has all its adapters. */
async function drawn(type, prepare, config = {}) {
  const stage = await draw(Ramify[type], { dataFields: { levels: ["a", "b"] } }, SIZE);
  prepare(stage.chart);
  stage.chart.config = { data: rowsOf(60), ...config };
  await stage.ready();
  return stage;
}
const levels = (chart) => chart.seriesTemplates.template;
const byValue = (low, high) => (_, target) => (target.dataItem.value < 10 ? low : high);

/** An adapter that changes nothing, and the most times that it ran for any item. */
function counter() {
  const counts = new Map();
  const adapter = (value, { dataItem }) => {
    counts.set(dataItem, (counts.get(dataItem) ?? 0) + 1);
    return value;
  };
  return { adapter, counts, most: () => Math.max(...counts.values()) };
}

describe.each(HIERARCHIES)("on a %s", (type) => {
  test.each([1000, 20])("an adapter runs once for each node, with %i elements", async (most) => {
    const [fill, opacity] = [counter(), counter()];
    const prepare = (chart) => {
      levels(chart).nodes.template.adapter.add("fill", fill.adapter);
      levels(chart).nodes.template.adapter.add("fillOpacity", opacity.adapter);
    };
    await drawn(type, prepare, { maxElements: most });
    expect([fill.counts.size, fill.most(), opacity.most()]).toEqual([63, 1, 1]);
  });

  test.each([
    ["fill", "nodes", byValue("#fde725", "#440154")],
    ["fill", "nodes", (fill, { dataItem }) => fill.lighten(dataItem.value / 1000)],
    ["stroke", "nodes", (_, target) => target.fill],
    ["fillOpacity", "nodes", byValue(0.2, 1)],
    ["fontSize", "nodes", byValue(8, 15)],
    ["visible", "nodes", byValue(false, true)],
    ["dx", "nodes", byValue(0, 3)],
    ["text", "labels", byValue("{value} {note}", "[bold]{name}[/] {fillOpacity} {color}")],
    ["fill", "labels", byValue("#c00", undefined)],
    ["fontSize", "labels", byValue(8, 15)],
    ["disabled", "labels", byValue(true, false)],
    ["fill", "nodes", (fill, target) => ((target.strokeWidth = target.dataItem.value % 4), fill)],
    ["fill", "nodes", (fill, target) => ((target.stroke = "#123456"), fill)],
    [
      "text",
      "labels",
      (text, target) => ((target.fontSize = 8 + (target.dataItem.value % 5)), text),
    ],
    ["text", "labels", (text, { parent }) => ((parent.fillOpacity = 0.5), text)],
  ])("an adapter of %s on %s draws as the elements would (%#)", async (key, list, adapter) => {
    const { chart, ready } = await drawn(type, (each) =>
      levels(each)[list].template.adapter.add(key, adapter),
    );
    const sorted = () =>
      chart
        .toSVG()
        .split("<")
        .map((tag) =>
          tag
            .split(/ (?=[\w-]+=")|\/?>/)
            .sort()
            .join(" "),
        );
    const byLooks = sorted();
    for (const item of nodesOf(chart)) item.sprite.dummyData = 1;
    await ready();
    expect(byLooks).toEqual(sorted());
  });
});

test("adapted tiles and labels are drawn from looks, and each label's adapter runs once", async () => {
  const paint = vi.spyOn(Ramify.NodeElement.prototype, "paint");
  const text = counter();
  const { texts } = await drawn("TreeMap", (chart) => {
    levels(chart).nodes.template.adapter.add("fill", byValue("#fde725", "#440154"));
    levels(chart).labels.template.adapter.add("text", text.adapter);
  });
  expect([paint.mock.calls.length, text.most()]).toEqual([0, 1]);
  expect(texts().length).toBeGreaterThan(40);
  paint.mockRestore();
});

test("an adapter's target is the item's sprite, and can be kept and changed", async () => {
  const targets = new Map();
  const keep = (value, target) => (targets.set(target.dataItem.name, target), value);
  const { chart, marks, ready } = await drawn("TreeMap", (each) =>
    levels(each).nodes.template.adapter.add("fill", keep),
  );
  targets.get("Branch 3").stroke = "#123456";
  await ready();
  expect(marks(({ attrs }) => attrs.stroke === "#123456")).toHaveLength(1);
  expect(chart.find(["Area 1", "Branch 4"]).sprite).toBe(targets.get("Branch 4"));
});

test("a label that an adapter has seen knows its place", async () => {
  const { chart } = await drawn("TreeMap", (each) =>
    levels(each).labels.template.adapter.add("text", (text) => text),
  );
  const [label] = chart.seriesTemplates.getKey("1").labels;
  expect(label.bounds.width).toBeGreaterThan(10);
});

test("an adapter that reads its node's size follows a new layout", async () => {
  const { chart, marks, ready } = await drawn("TreeMap", (each) =>
    levels(each).nodes.template.adapter.add("className", (_, { bounds }) =>
      bounds.width > 150 ? "wide" : "narrow",
    ),
  );
  const wide = () => marks(({ attrs }) => attrs.class === "ramify-node wide").length;
  const before = wide();
  chart.drillTo("Area 0");
  await ready();
  expect(wide()).toBeGreaterThan(before);
});

test.each([
  ["SankeyDiagram", (chart) => chart.links, "fillOpacity"],
  ["SankeyDiagram", (chart) => chart.nodes, "fill"],
  ["ChordDiagram", (chart) => chart.links, "fill"],
  ["ChordDiagram", (chart) => chart.nodes, "fill"],
])("on a %s, an adapter runs once for each item (%#)", async (type, listOf, key) => {
  const { adapter, counts, most } = counter();
  await drawn(type, (chart) => listOf(chart).template.adapter.add(key, adapter));
  expect([counts.size >= 60, most()]).toEqual([true, 1]);
});
