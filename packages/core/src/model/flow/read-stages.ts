import { warnOfCaseTwins } from "../rows/case-twins";
import type { Fields } from "../rows/fields";
import { nameKey } from "../rows/row";
import { flagReader, valueReader, type ReadOptions } from "../rows/values";
import type { CategoryReader } from "../items/categorize";
import { tidyTable } from "../table/tidy-table";
import { add, type FlowNode } from "./flow-items";
import type { FlowModel, Journey } from "./flow-model";
import type { NodeDresser } from "./read-nodes";

/** Reads a table in which each row flows through the columns that `levels` names. */
export function readStages(
  model: FlowModel,
  fields: Fields,
  paint: NodeDresser,
  options: ReadOptions,
  categories: CategoryReader | undefined,
): void {
  const levels = fields.readers("levels");
  const readValue = valueReader(fields, options);
  const { namesOf, keeps } = tidyTable(fields, levels, options, { numberOf: readValue?.numberOf });
  categories?.noteLevels(levels, namesOf, fields.rows);
  const stages = levels.map(() => new Map<string, FlowNode>());
  const continues = fields.isMapped("continues") ? flagReader(fields, "continues") : undefined;
  const arrived = continues && flagReader(fields, "arrived");
  const journeys = new Map<string, Journey>();

  fields.rows.forEach((row, index) => {
    if (!keeps(index)) return;
    const names = namesOf(row, index);
    const value = readValue ? readValue(row, index, names.join(" → ")) : 1;
    if (!value) return;
    const size = Math.abs(value);

    const nodes = (names.length ? names : [""]).map((name, stage) => {
      let node = stages[stage]!.get(nameKey(name));
      if (!node) {
        const id = `${levels[stage]!.key ?? stage}/${name}`;
        node = model.addNode(id, name || options.translate("(blank)"));
        node.pin = stage;
        node.isStage = true;
        node.dataContext = row;
        stages[stage]!.set(nameKey(name), node);
      }
      return node;
    });
    paint(nodes[0]!, row, index);

    const category = categories?.of(row);
    const leaves = !!continues && !continues(row) && !arrived!(row);
    // A row that ends at the first stage needs an open end too, or it would count nowhere.
    const ends = leaves || nodes.length === 1 ? [...nodes.slice(1), undefined] : nodes.slice(1);
    const links = ends.map((to, stage) => {
      const link = model.sharedLink(nodes[stage], to, category);
      if (leaves && !to) link.exitName ??= options.translate("Drop-off");
      link.dataContext ??= row;
      link.merged ??= { rows: [], values: [] };
      link.merged.rows.push(row);
      link.merged.values.push(value);
      link.size = add(link.size, size);
      link.value = add(link.value ?? 0, value);
      return link;
    });
    if (continues) for (const node of nodes) node.leavers ??= 0;
    if (leaves) nodes.at(-1)!.leavers! += value;
    const key = links.map((link) => link.index).join();
    journeys.set(key, { links, value: add(journeys.get(key)?.value ?? 0, value) });
  });
  for (const stage of stages) warnOfCaseTwins(stage.values(), options.diagnostics);
  model.stages = levels.map(({ key }) => key ?? "");
  model.journeys = [...journeys.values()];
}
