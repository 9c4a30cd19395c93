import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as Ramify from "@ramify/charts";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { fencesOf } from "../docs/markdown.ts";
import { configSchema } from "./schema.ts";
import { readSources } from "./sources.ts";

const root = join(import.meta.dirname, "../..");
const schema = JSON.parse(JSON.stringify(configSchema(readSources(root))));
const ajv = new Ajv({ strictTypes: false, inlineRefs: false, code: { optimize: false } });
const validate = ajv.compile(schema);
const faultsOf = (config) => (validate(config) ? "" : ajv.errorsText(validate.errors));

const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => [`${folder}/${name}`, readFileSync(join(root, folder, name), "utf8")]);

const examples = [
  ...filesIn("docs", ".md").flatMap(([name, page]) =>
    fencesOf(page)
      .filter(({ info }) => info[0] === "json")
      .map(({ code, line }) => [`${name}:${line}`, JSON.parse(code)]),
  ),
  ...filesIn("apps/gallery/examples", ".json").map(([name, text]) => [name, JSON.parse(text)]),
  ...filesIn("testing/saved", ".json").map(([name, text]) => [name, JSON.parse(text).config]),
].filter(([, config]) => config?.type);

test.each(examples)("%s is valid", (_name, config) => expect(faultsOf(config)).toBe(""));

test("each class has the settings of its table, and no others", () => {
  const names = ["Chart", "Sprite"].flatMap(
    (base) => schema.definitions[`Named${base}`].properties.type.enum,
  );
  expect(names).toEqual(expect.arrayContaining(["TreeMap", "SankeyDiagram", "Legend", "Label"]));
  for (const type of names.map((name) => Ramify[name]).filter(Boolean)) {
    const declared = [];
    for (const key in type.prototype.properties) declared.push(key);
    const {
      type: _type,
      $schema: _schema,
      ...described
    } = schema.definitions[type.name].properties;
    expect(Object.keys(described).sort(), type.name).toEqual(declared.sort());
  }
});

const columns = (settings) => ({ type: "TreeMap", seriesTemplates: { 0: { columns: settings } } });

test.each([
  [
    { type: "TreeMap", maxLevels: 1 },
    { type: "TreeMap", maxLevel: 1 },
  ],
  [{ type: "Sunburst" }, { type: "Sunbust" }],
  [
    { type: "Sunburst", innerRadius: "25%" },
    { type: "TreeMap", innerRadius: "25%" },
  ],
  [
    { type: "Pack", sorting: "none" },
    { type: "Pack", sorting: "random" },
  ],
  [
    { type: "Tree", dataFields: { value: "km" } },
    { type: "Tree", dataFields: { valeu: "km" } },
  ],
  [
    { type: "Pack", legend: { position: "top" } },
    { type: "Pack", legend: { postion: "top" } },
  ],
  [
    { type: "SankeyDiagram", links: { tension: 1 } },
    { type: "SankeyDiagram", links: { tensoin: 1 } },
  ],
  [
    { type: "ForceDirectedTree", series: [{ minRadius: 4 }] },
    { type: "ForceDirectedTree", series: [{ minRadios: 4 }] },
  ],
  [columns({ fillOpacity: null }), columns({ fillOpacity: 2 })],
  [
    columns({ template: { fill: "red" }, strokeWidth: 2 }),
    columns({ template: { fill: "red" }, strokeWith: 2 }),
  ],
  [columns({ template: { fill: "red" } }), columns({ template: { fil: "red" }, strokeWidth: 2 })],
  [
    columns({ states: { hover: { properties: { dx: 1 }, opacity: 1, transitionDuration: 9 } } }),
    columns({ states: { hover: { properties: { xd: 1 }, opacity: 1 } } }),
  ],
  [columns({ fill: ["#abc", null] }), columns({ fill: true })],
  [columns({ fill: { type: "Pattern" } }), columns({ fill: { type: "Label" } })],
  [columns({ states: { hover: { opacity: 1 } } }), columns({ states: { hover: { opacty: 1 } } })],
  [
    columns({ children: [{ type: "Image", href: "a" }] }),
    columns({ children: [{ type: "Image", src: "a" }] }),
  ],
])("takes %j and refuses %j", (good, bad) => {
  expect(faultsOf(good)).toBe("");
  expect(validate(bad)).toBe(false);
});
