import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as chord from "@ramify/chord";
import * as core from "@ramify/core";
import * as internal from "@ramify/core/internal";
import * as force from "@ramify/force-directed";
import * as legend from "@ramify/legend";
import * as sankey from "@ramify/sankey";
import * as sunburst from "@ramify/sunburst";
import * as treemap from "@ramify/treemap";
import { takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import { am4charts, am4core, sunburst as drawSunburst } from "ramify-testing/compat";
import { changes, subclassOf } from "./extend";

const exported = [core, internal, chord, force, legend, sankey, sunburst, treemap].flatMap(
  Object.values,
);
const isPublic = (type) =>
  /^class/.test(typeof type === "function" && type) &&
  !/(Plot|Pipeline|Modeler|Plotter)$/.test(type.name);
const classes = [...new Set(exported.filter(isPublic))];

/** What the package adds to Ramify's classes. */
const added = [...changes].flatMap(([{ constructor: type }, { additions }]) =>
  Object.getOwnPropertyNames(additions)
    .filter((name) => name !== "properties" && !(name in type.prototype))
    .map((name) => ({ type, name, setting: additions.properties?.[name] })),
);

const tests = [import.meta.dirname, join(import.meta.dirname, "../../../e2e/specs/compat")]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => /\.(test|spec)\.ts$/.test(file))
  .map((file) => readFileSync(file, "utf8"))
  .join();
const isTested = (name) => new RegExp(`[.\\s"]${name}["(:;,.)\\]]|\\.${name}\\b`).test(tests);

/** Whether a setting that is given twice says, once, that it has no effect. */
function warnsOnce({ type, name, setting }) {
  const heirs = classes.filter(({ prototype }) => prototype instanceof type);
  const holders = [type, ...heirs]
    .map(subclassOf)
    .filter((each) => each.prototype.properties?.[name] === setting);
  return (
    !!setting &&
    holders.every((each) => {
      const said = [];
      const object = Object.assign(new each(), { warn: (_code, message) => said.push(message) });
      for (const value of [7, 8]) object[name] = value;
      return said.filter((line) => line.includes(`.${name} is not in @ramify/compat`)).length === 1;
    })
  );
}

test("each name that is added to a class has a test, or warns once that it has no effect", () => {
  const unproved = added.filter((each) => !warnsOnce(each) && !isTested(each.name));
  expect(added.length).toBeGreaterThan(150);
  expect(unproved.map(({ type, name }) => `${type.name}.${name}`).join(" ")).toBe("");
});

test("each name of the namespaces has a test, is Ramify's own, or says that it is lacking", () => {
  const isLacking = (value) => {
    if (
      typeof value !== "function" ||
      !value.typeName ||
      value.prototype instanceof internal.Entity
    )
      return false;
    new value();
    return takeConsole().length === 1;
  };
  const isOwn = (value) =>
    value?.prototype && classes.some((type) => subclassOf(type).prototype === value.prototype);
  const unproved = Object.entries({ ...am4core, ...am4charts }).filter(
    ([name, value]) => !isOwn(value) && !isLacking(value) && !isTested(name),
  );
  expect(unproved.map(([name]) => name).join(" ")).toBe("");
});

const [bar, heat, node] = ["NavigationBar", "HeatLegend", "SankeyNode"].map(
  (name) => new am4charts[name](),
);

test.each([
  ["an adapter", (slice) => slice.adapter.add("tooltipY", () => 0), "tooltipY"],
  ["a binding", (slice) => (slice.propertyFields.tooltipY = "value"), "tooltipY"],
  ["a state", (slice) => (slice.hoverState.properties.tooltipY = 5), "tooltipY"],
  ["a config", (slice) => (slice.config = { hoverable: false }), "hoverable"],
  ["an event", (slice) => slice.events.on("swipe", () => {}), "swipe"],
  ["a part that is not drawn", (_, level) => (level.ticks.template.stroke = "red"), "ticks"],
  ["a series", (_, level) => level.baseSprite.series.push({}), "series.push"],
  ["a filter", (_, level) => (level.baseSprite.focusFilter.stroke = "red"), "focusFilter"],
  ["a crumb", () => (bar.activeLink.fill = "red"), "activeLink"],
  ["an axis", () => (heat.valueAxis.renderer.minWidth = 5), "valueAxis.renderer"],
  ["a heat bar", () => (heat.markerContainer.height = 5), "markerContainer"],
  ["a node's margin", () => (node.marginTop = 5), "marginTop"],
  ["a level's place", (_, level) => (level.rotation = 90), "rotation"],
  ["an option", () => (am4core.options.queue = true), "options.queue"],
])("%s with no effect warns once", async (_, use, name) => {
  await drawSunburst((chart) => {
    const level = chart.seriesTemplates.create("0");
    for (let i = 0; i < 2; i++) use(level.slices.template, level);
  });
  expect(takeConsole()).toEqual([expect.stringContaining(name)]);
});

test("a value that asks for what is drawn anyway passes in silence", async () => {
  await drawSunburst((chart) => {
    const level = chart.seriesTemplates.create("0");
    level.tooltip.animationDuration = 0;
    level.slices.template.hoverable = level.ticks.template.disabled = chart.logo.disabled = true;
  });
  expect(takeConsole()).toEqual([]);
});
