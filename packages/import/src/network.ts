import type { Row } from "@ramify/core";
import { countHas, isEmpty, matchKey, quote, textOf } from "@ramify/core/internal";
import type { Found, Reading } from "./reading";

/** Rows of `from`, `to` and perhaps `value`, with the nodes if the file lists any. */
export function flow(kind: string, links: Row[], nodes?: Row[]): Found {
  const dataFields = { fromName: "from", toName: "to", ...valueRole(links) };
  return { kind, data: nodes ? { nodes, links } : links, settings: { dataFields } };
}

/**
 * A graph whose nodes have an `id`, and whose links have a `source` and a `target`. Every attribute
 * stays. A `label` becomes the name and a `weight` the value, and a link without one weighs 1.
 */
export function graph(kind: string, nodes: Row[], links: Row[], reading: Reading): Found {
  const label = keyAmong(nodes, ["name", "label"]);
  for (const node of label ? nodes : []) node.name = textOf(node[label!]) || undefined;

  const weight = keyAmong(links, ["value", "weight"]);
  for (const link of weight ? links : []) link.value = link[weight!] ?? 1;

  // An end that is not listed would otherwise be taken for a position in the list.
  const ids = new Set(nodes.map(({ id }) => textOf(id)));
  const listsNodes = ids.size > 0;
  for (const { source, target } of links) {
    for (const id of [source, target]) {
      if (isEmpty(id) || ids.has(textOf(id))) continue;
      ids.add(textOf(id));
      nodes.push({ id });
      if (!listsNodes) continue;
      reading.warn(
        "unlisted-node",
        (count) =>
          `${countHas(count, "node")} links but no entry in the file (first: ${quote(id)}), and was added. List every node.`,
      );
    }
  }
  const dataFields = { fromName: "source", toName: "target", ...valueRole(links) };
  return { kind, data: { nodes, links }, settings: { dataFields } };
}

/** The `value` role, if any row has a value. */
export function valueRole(rows: readonly Row[]): { value?: string } {
  return rows.some(({ value }) => value != null) ? { value: "value" } : {};
}

/** The first of `names` that some row has a cell for, as the rows spell it. */
function keyAmong(rows: readonly Row[], names: readonly string[]): string | undefined {
  const keys = new Set<string>();
  for (const row of rows) for (const key in row) if (!isEmpty(row[key])) keys.add(key);
  return names.map((name) => matchKey([...keys], name)).find(Boolean);
}
