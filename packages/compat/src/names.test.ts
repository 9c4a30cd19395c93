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
  /^class/.test(typeof type === "function" && type) && !/(Plot|Pipeline)$/.test(type.name);
const classes = [...new Set(exported.filter(isPublic))];

/** What the package adds to Ramify's classes. */
const added = [...changes].flatMap(([{ constructor: type }, { additions }]) =>
  Object.getOwnPropertyNames(additions)
    .filter((name) => name !== "properties" && !(name in type.prototype))
    .map((name) => ({ type, name, setting: additions.properties?.[name] })),
);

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

// `effects.slow.test.ts` proves the effect of each other name.
test("each setting that has no effect warns once", () => {
  const lacking = added.filter(({ setting }) => setting && "actual" in setting.kind);
  expect(lacking.length).toBeGreaterThan(80);
  expect(lacking.filter((each) => !warnsOnce(each)).map(({ name }) => name)).toEqual([]);
});

test("each class of the namespaces is an entity of Ramify's, or says that it is lacking", () => {
  const named = Object.values({ ...am4core, ...am4charts }).filter(
    (value) => typeof value?.typeName === "string",
  );
  const lacking = named.filter(({ prototype }) => !(prototype instanceof internal.Entity));
  for (const type of lacking) new type();
  expect(lacking.length).toBeGreaterThan(20);
  expect(takeConsole()).toEqual(lacking.map(({ typeName }) => expect.stringContaining(typeName)));
});

const node = new am4charts.SankeyNode();

test.each([
  ["an adapter", (slice) => slice.adapter.add("tooltipY", () => 0), "tooltipY"],
  ["a binding", (slice) => (slice.propertyFields.tooltipY = "value"), "tooltipY"],
  ["a state", (slice) => (slice.hoverState.properties.tooltipY = 5), "tooltipY"],
  ["a config", (slice) => (slice.config = { hoverable: false }), "hoverable"],
  ["an event", (slice) => slice.events.on("swipe", () => {}), "swipe"],
  ["a series", (_, level) => level.baseSprite.series.push({}), "series.push"],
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
