import { CHART_TYPES, draw, menu, stage, takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import * as Ramify from "./index";

const { Legend, SankeyDiagram, TreeMap } = Ramify;
const level = (chart) => chart.seriesTemplates.create(0);

test.each([
  [(chart) => (chart.maxLevel = 1), 'TreeMap has no setting "maxLevel". Did you mean "maxLevels"?'],
  [(chart) => (level(chart).columns.template.fillOpactiy = 1), /"fillOpactiy".*"fillOpacity"/],
  [(chart) => (level(chart).columns.fill = "red"), /"fill". Did you mean "template.fill"/],
  [(chart) => ((chart.legend = new Legend()).postion = "top"), /Legend .*"position"/],
  [(chart) => (chart.titles.create().fontsize = 9), /"fontSize"/],
  [
    (chart) => chart.events.on("itemHit", () => {}),
    /fires no event "itemHit". Did you mean "itemhit"/,
  ],
  [(chart) => level(chart).columns.template.events.on("click", () => {}), /Did you mean "hit"/],
  [
    (chart) => level(chart).columns.template.adapter.add("fil1", (fill) => fill),
    /"fil1" to adapt. Did you mean "fill"/,
  ],
])("warns once of a slip in %s", async (slip, message) => {
  for (const isDrawn of [false, true]) {
    const { chart, ready } = isDrawn ? await draw(TreeMap, menu) : stage(TreeMap, menu);
    slip(chart);
    await ready();
    chart.update();
    await ready();
    expect(takeConsole()).toEqual([expect.stringMatching(message)]);
  }
});

test("finds a slip in a program that never waits for its chart", async () => {
  const { chart, frames } = stage(SankeyDiagram, menu);
  chart.nodePading = 3;
  await frames(4);
  expect(takeConsole().join()).toContain('"nodePadding"');
});

test.each(CHART_TYPES)(
  "a %s leaves the user's own properties, events and adapter keys alone",
  async (type) => {
    const { chart, ready } = stage(Ramify[type], menu);
    const heard = [];
    Object.assign(chart, { customerId: 7, note: "x" });
    chart.events.on("refreshed", ({ type }) => heard.push(type));
    chart.adapter.add("greeting", (text) => `${text}!`);
    await ready();
    chart.events.dispatch("refreshed");
    expect([chart.customerId, heard, chart.adapter.apply("greeting", "hi"), takeConsole()]).toEqual(
      [7, ["refreshed"], "hi!", []],
    );
  },
);
