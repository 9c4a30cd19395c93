import { readFileSync } from "node:fs";
import { importFile } from "@ramify/import";
import { SankeyDiagram } from "@ramify/sankey";
import { TreeMap } from "@ramify/treemap";
import { expect } from "vitest";
import { stage } from "./stage";

/** A file of `testing/cases/files`. */
export const caseFile = (name) => readFileSync(new URL(`./cases/files/${name}`, import.meta.url));
/** A file that another program wrote, by `testing/cases/written/write.py`. */
export const writtenFile = (name) =>
  readFileSync(new URL(`./cases/written/${name}`, import.meta.url));

const outline = (items) =>
  items
    .map(
      ({ name, value, children }) =>
        `${name} ${value}${children.length ? ` (${outline(children)})` : ""}`,
    )
    .join(", ");

/** Reads a file into a chart twice: with its settings as the command does, and with none as a page does. */
async function charted(type, describe, source, options) {
  const isJSON = typeof source !== "string" && !(source instanceof Uint8Array);
  const imported = await importFile(isJSON ? JSON.stringify(source) : source, options);
  const [withSettings, bare] = [imported.settings, {}].map((settings) => {
    const { chart } = stage(type, settings);
    chart.events.on("warning", () => {});
    chart.data = imported.data;
    const warnings = [...imported.diagnostics, ...chart.diagnostics].map(({ code }) => code);
    const described = { ...describe(chart), warnings };
    chart.dispose();
    return described;
  });
  expect(bare, "The chart with no settings").toEqual(withSettings);
  return { ...imported, ...bare };
}

/** What a treemap makes of a file. `tree` reads as "Parks 50 (Mowing 30, Trees 20), Roads 70". */
export function importTree(source, options?) {
  const describe = ({ dataItems }) => ({
    tree: outline(dataItems),
    total: dataItems.reduce((sum, { value }) => sum + (value ?? 0), 0),
  });
  return charted(TreeMap, describe, source, options);
}

/** What a Sankey makes of a file. `links` reads as "Well>Tank 10, Tank>Garden 8". */
export function importFlow(source, options?) {
  const describe = ({ dataItems, nodeItems }) => ({
    nodes: nodeItems.map(({ name }) => name),
    links: dataItems.map(({ from, to, value }) => `${from.name}>${to.name} ${value}`).join(", "),
    count: dataItems.length,
    total: dataItems.reduce((sum, { value }) => sum + value, 0),
  });
  return charted(SankeyDiagram, describe, source, options);
}
