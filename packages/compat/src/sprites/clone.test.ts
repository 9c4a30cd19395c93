import { am4core, treemap } from "ramify-testing/compat";
import { expect, test } from "vitest";

test("clones settings, states, adapters, handlers and children into an independent copy", () => {
  const source = new am4core.Container().setAll({ dx: 1, propertyFields: { fill: "tint" } });
  const heard = [];
  source.adapter.add("dx", (dx) => dx * 10);
  source.states.create("active").properties.dy = 4;
  source.events.on("toggled", ({ target }) => heard.push(target));
  source.createChild(am4core.Circle).radius = 5;

  const copy = source.clone();
  source.dx =
    source.children.getIndex(0).radius =
    source.states.create("active").properties.dy =
      99;
  source.propertyFields.fill = "other";
  source.dispose();
  copy.isActive = true;
  expect([copy.dx, copy.dy, copy.children.getIndex(0).radius]).toEqual([10, 4, 5]);
  expect(copy.propertyFields.fill).toBe("tint");
  expect(heard.map((target) => target === copy)).toEqual([true]);
});

test("a chart's clone draws the same, and then goes its own way", async () => {
  const { chart, ready, withClass } = await treemap((each) => {
    each.seriesTemplates.create("1").columns.template.fill = "red";
  });
  const copy = chart.children.push(chart.clone());
  await ready();
  copy.seriesTemplates.create(1).columns.template.fill = "blue";
  await ready();
  const oats = withClass("ramify-node").filter(({ target }) => target.dataItem.name === "Oats");
  expect(oats.map(({ attrs }) => attrs.fill)).toEqual(["#ff0000", "#0000ff"]);
});
