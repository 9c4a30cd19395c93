import type { Row } from "@ramify/core";
import { graph } from "../network";
import type { Found, Reading } from "../reading";
import { fillDefaults, setAttribute, type Declared } from "./attributes";
import { hasRoot, walkXML, type Element } from "./walk-xml";

/** GEXF, as Gephi and networkx write it. A hierarchy with no edges is a tree. */
export function readGEXF(text: string, reading: Reading): Found | undefined {
  if (!hasRoot(text, "gexf")) return undefined;
  const nodes: Row[] = [];
  const links: Row[] = [];
  const declared = { node: new Map<unknown, Declared>(), edge: new Map<unknown, Declared>() };
  const owners: { row: Row; kind: "node" | "edge" }[] = [];
  let declaring: "node" | "edge" = "node";
  let latest: Declared | undefined;

  const openRow = (kind: "node" | "edge", { attribute }: Element): void => {
    reading.countRow();
    const row: Row =
      kind === "node"
        ? { id: attribute("id") }
        : { source: attribute("source"), target: attribute("target") };
    setAttribute(row, { name: "label" }, attribute("label") ?? "");
    setAttribute(row, { name: "weight", type: "double" }, attribute("weight") ?? "");
    const parent = attribute("pid") ?? owners.at(-1)?.row.id;
    if (kind === "node" && parent !== undefined) row.parent = parent;
    (kind === "node" ? nodes : links).push(row);
    owners.push({ row, kind });
  };

  const describe = (row: Row, kind: "node" | "edge", { name, attribute }: Element): void => {
    if (name === "attvalue") {
      const id = attribute("for") ?? attribute("id");
      const known = declared[kind].get(id) ?? { name: id ?? "" };
      if (Object.hasOwn(row, known.name) && (attribute("start") ?? attribute("timestamp"))) {
        reading.warn(
          "dynamic-graph",
          "The file's attributes change over time, and each was read with its last value. Export one moment to see another.",
        );
      }
      setAttribute(row, known, attribute("value") ?? "");
    } else if (name === "color" && kind === "node") {
      const channels = ["r", "g", "b"].map((channel) => attribute(channel) ?? 0);
      row.color = attribute("hex") ?? `rgb(${channels.join(", ")})`;
    } else if (name === "parent") row.parent ??= attribute("for");
    else if (name === "size") setAttribute(row, { name, type: "double" }, attribute("value") ?? "");
  };

  walkXML(text, "GEXF file", {
    open(element) {
      const { name, attribute } = element;
      const owner = owners.at(-1);
      reading.countCells(1);
      if (name === "node" || name === "edge") openRow(name, element);
      else if (owner) describe(owner.row, owner.kind, element);
      else if (name === "attributes") declaring = attribute("class") === "edge" ? "edge" : "node";
      else if (name === "attribute") {
        const id = attribute("id");
        latest = { name: attribute("title") ?? id ?? "", type: attribute("type") };
        declared[declaring].set(id, latest);
      }
    },
    close({ name }, content) {
      if (name === "node" || name === "edge") owners.pop();
      else if (name === "default" && latest) latest.fallback = content;
    },
  });

  fillDefaults(nodes, declared.node.values(), reading);
  fillDefaults(links, declared.edge.values(), reading);
  const found = graph("gexf", nodes, links, reading);
  if (links.length || !nodes.some(({ parent }) => parent)) return found;
  return { ...found, data: nodes, settings: { dataFields: { id: "id", parent: "parent" } } };
}
