import type { Fields } from "../data/fields";
import { nameKey } from "../data/row";
import { OMITTED, valueReader, type ReadOptions } from "../data/values";
import { namesFromLevels } from "../tree/read-groups";
import type { FlowNode } from "./flow-items";
import { add, type FlowModel, type Journey } from "./flow-model";
import type { NodeDresser } from "./read-nodes";

/** Reads a table in which each row flows through the columns that `levels` names. */
export function readStages(
  model: FlowModel,
  fields: Fields,
  paint: NodeDresser,
  options: ReadOptions,
): void {
  const levels = fields.readers("levels");
  const namesOf = namesFromLevels(levels);
  const readValue = valueReader(fields, options);
  const stages = levels.map(() => new Map<string, FlowNode>());
  const journeys = new Map<string, Journey>();

  fields.rows.forEach((row, index) => {
    const names = namesOf(row);
    const value = readValue ? readValue(row, index, names.join(" → ")) : 1;
    if (!value || value === OMITTED) return;
    const size = Math.abs(value);

    const nodes = (names.length ? names : [""]).map((name, stage) => {
      let node = stages[stage]!.get(nameKey(name));
      if (!node) {
        const id = `${levels[stage]!.key ?? stage}/${name}`;
        node = model.addNode(id, name || options.translate("(blank)"));
        node.pin = stage;
        node.dataContext = row;
        stages[stage]!.set(nameKey(name), node);
      }
      return node;
    });
    paint(nodes[0]!, row, index);

    // A row that ends at the first stage leaves by an open end, or it would count nowhere.
    const links = (nodes.length > 1 ? nodes.slice(1) : [undefined]).map((to, stage) => {
      const link = model.linksBetween(nodes[stage], to)[0] ?? model.addLink(nodes[stage], to);
      link.dataContext ??= row;
      (link.rows ??= []).push([row, size]);
      link.size = add(link.size, size);
      link.value = value < 0 && (link.value ?? -1) < 0 ? -link.size : link.size;
      return link;
    });
    const key = links.map((link) => link.index).join();
    journeys.set(key, { links, size: add(journeys.get(key)?.size ?? 0, size) });
  });
  model.journeys = [...journeys.values()];
}
