import { READERS } from "../src/model/readers";
import { Diagnostics } from "../src/model/rows/diagnostics";
import { readFlow } from "../src/model/flow/read-flow";
import { readTree } from "../src/model/tree/read-tree";

function reading(reader, data, dataFields, settings) {
  const diagnostics = new Diagnostics();
  const defaults = {
    negativeValues: "absolute",
    limits: {},
    optional: READERS,
    numberHints: {},
    pathSeparator: "/",
  };
  const options = { ...defaults, dataFields, diagnostics, translate: String, ...settings };
  const { model, timing } = reader(data, options);
  const faults = diagnostics.list();
  return { model, timing, faults, codes: faults.map(({ code }) => code) };
}

/** A tree as text: `a:3(b:1 c:2)`. */
export const sketch = ({ children }): string =>
  children
    .map(
      (item) =>
        `${item.name}:${item.value ?? ""}${item.children.length ? `(${sketch(item)})` : ""}`,
    )
    .join(" ");

export function tree(data, dataFields = {}, settings = {}) {
  const result = reading(readTree, data, dataFields, settings);
  return {
    ...result,
    get sketch() {
      return sketch(result.model.root);
    },
  };
}

export function flow(data, dataFields = {}, settings = {}) {
  const result = reading(readFlow, data, dataFields, settings);
  return {
    ...result,
    links: result.model.links.map((link) => `${link.name}:${link.value}`).join(", "),
  };
}

export const table = (keys: string, ...rows) =>
  rows.map((cells) => Object.fromEntries(keys.split(" ").map((key, i) => [key, cells[i]])));

/** Rows from lines of cells with commas between, and a bar between lines. */
export const csv = (keys: string, text: string) =>
  table(keys, ...text.split("|").map((line) => line.split(",")));
