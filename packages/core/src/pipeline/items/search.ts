import type { Matches } from "../../draw/emphasis";
import { isFlowLink } from "../../model/flow/flow-kinds";
import type { Contents } from "../../model/items/contents";
import type { DataItem } from "../../model/rows/data-item";
import { TreeItem } from "../../model/tree/tree-item";

/** Text that a node's name has to hold, or a test of each item. */
export type Query<Item = DataItem> = string | { test(dataItem: Item): unknown }["test"];

export function findMatches(all: readonly Contents[], query: Query): Matches {
  const test = typeof query === "function" ? query : nameHolds(query);
  const [items, branches] = [new Set<DataItem>(), new Set<DataItem>()];
  for (const { everything } of all) {
    for (const item of everything) {
      const isTree = item instanceof TreeItem;
      if ((isTree && !item.up) || !test(item)) continue;
      items.add(item);
      for (let up = isTree ? item.parent : undefined; up && !branches.has(up); up = up.parent)
        branches.add(up);
    }
  }
  return { items, branches };
}

/** Case and accents make no difference. A link's name only repeats those of its nodes. */
function nameHolds(text: string): (item: DataItem) => boolean {
  const wanted = folded(text.trim());
  return (item) => !(isFlowLink(item) || "source" in item) && folded(item.name).includes(wanted);
}

function folded(text: string): string {
  const bare = /[^ -~]/.test(text) ? text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "") : text;
  return bare.toLowerCase();
}
