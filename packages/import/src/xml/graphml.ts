import type { Row } from "@ramify/core";
import { graph } from "../network";
import type { Found, Reading } from "../reading";
import { fillDefaults, setAttribute, type Declared } from "./attributes";
import { hasRoot, walkXML } from "./walk-xml";

type Key = Declared & { domain: string };

/** GraphML, as networkx, igraph, Gephi and yEd write it. Nested graphs become one. */
export function readGraphML(text: string, reading: Reading): Found | undefined {
  if (!hasRoot(text, "graphml")) return undefined;
  const nodes: Row[] = [];
  const links: Row[] = [];
  const keys = new Map<string | undefined, Key>();
  /** The nodes and edges that are open, since a node may hold a graph. */
  const owners: Row[] = [];
  let key: Key | undefined;

  walkXML(text, "GraphML file", {
    open({ name, parent, attribute }) {
      reading.countCells(1);
      if (name === "key") {
        const id = attribute("id");
        const domain = attribute("for") ?? "all";
        key = { name: attribute("attr.name") ?? id ?? "", type: attribute("attr.type"), domain };
        keys.set(id, key);
      } else if (name === "data") {
        const id = attribute("key");
        key = keys.get(id) ?? { name: id ?? "", domain: "all" };
      } else if (parent?.name !== "graph") return;
      else if (name === "node" || name === "edge") {
        reading.countRow();
        const row =
          name === "node"
            ? { id: attribute("id") }
            : { source: attribute("source"), target: attribute("target") };
        (name === "node" ? nodes : links).push(row);
        owners.push(row);
      } else if (name === "hyperedge") {
        reading.warn(
          "hyperedge",
          (count) =>
            `A link has two ends, so the file's hyperedges (${count}) were left out. Write them as edges.`,
        );
      }
    },
    close({ name, parent }, content) {
      const owner = owners.at(-1);
      const isOwned = parent?.name === "node" || parent?.name === "edge";
      if (name === "default" && key) key.fallback = content;
      else if (name === "data" && isOwned && owner && key) setAttribute(owner, key, content);
      // yEd keeps a node's label among its graphics.
      else if (name === "NodeLabel" && owner) owner.label ||= content.trim();
      else if ((name === "node" || name === "edge") && parent?.name === "graph") owners.pop();
    },
  });

  const keysFor = (kind: string): Key[] =>
    [...keys.values()].filter(({ domain }) => domain === kind || domain === "all");
  fillDefaults(nodes, keysFor("node"), reading);
  fillDefaults(links, keysFor("edge"), reading);
  return graph("graphml", nodes, links, reading);
}
