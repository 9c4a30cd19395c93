import { stage } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { Pack, Partition, Sunburst, themes, Tree, TreeMap, VoronoiTreemap } from "./index";
import { registerAll } from "./register-all";

registerAll();

/** One chain of only children that ends in a fork, beside a leaf or alone. */
function chain(levels, isAlone) {
  let row: object = { name: "fork", children: ["a", "b"].map((name) => ({ name, value: 1 })) };
  for (let i = levels - 2; i--;) row = { name: `n${i}`, children: [row] };
  return isAlone ? [row] : [row, { name: "leaf", value: 1 }];
}

/** Counts the steps that anything takes from one of a chart's nodes to its parent or to its children. */
function countSteps(chart, counter) {
  const items = [chart.dataItems[0]];
  for (const item of items) items.push(...item.children);
  for (const item of items)
    for (const key of ["up", "children"]) {
      const value = item[key];
      Object.defineProperty(item, key, { get: () => (counter.steps++, value) });
    }
  return items;
}

/** The steps that each thing that a user does takes. */
async function workFor(type, config, levels, isAlone) {
  const data = chain(levels, isAlone);
  const { chart, ready, hover, click, press } = stage(type, { ...config, data });
  const counter = { steps: 0 };
  const items = countSteps(chart, counter);
  const first = items[isAlone ? 1 : 0];
  const actions = {
    draw: ready,
    hover: () => hover(first),
    click: () => click(first),
    drill: () => (chart.drillTo(items[levels / 2]), ready()),
    keys: () => press(["ArrowDown", "ArrowRight", "End", "Enter", "Escape", "Home", " "]),
    restore: () => ((chart.viewState = { current: items.at(-3).id }), ready()),
    update: () => ((chart.data = chain(levels, isAlone)), countSteps(chart, counter), ready()),
  };
  const work = {};
  for (const [name, act] of Object.entries(actions)) {
    counter.steps = 0;
    await act();
    work[name] = counter.steps;
  }
  expect(chart.currentItem.name).toBe("fork");
  return work;
}

const SHARES = { tooltipText: "{name} {percentOfTotal}", labels: { text: "{percentOfTotal}" } };
const CONFIGS = {
  "no settings": {},
  "the editorial theme": { themes: [themes.editorial], legend: {}, selectable: "single" },
  "all levels": { maxLevels: Infinity, stable: true, seriesTemplates: { template: SHARES } },
};

describe.each([TreeMap, Sunburst, Partition, Pack, VoronoiTreemap, Tree])("$typeName", (type) => {
  test.each(Object.keys(CONFIGS))(
    "works in proportion to a chain's length, with %s",
    async (name) => {
      const config = { ...CONFIGS[name] };
      if (type !== TreeMap) delete config.stable;
      for (const isAlone of [true, false]) {
        const short = await workFor(type, config, 100, isAlone);
        const long = await workFor(type, config, 400, isAlone);
        // Four times the levels would take sixteen times the steps if they grew with the square.
        const worse = Object.keys(long).filter((key) => long[key] > 5 * short[key] + 1000);
        expect(worse.map((key) => `${key}: ${short[key]} → ${long[key]}`)).toEqual([]);
      }
    },
  );
});
