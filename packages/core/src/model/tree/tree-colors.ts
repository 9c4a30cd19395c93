import { MIXED } from "../rows/data-item";
import { identityOf } from "./compare-trees";
import { numbered, type TreeItem } from "./tree-item";
import type { TreeModel } from "./tree-model";

/** Which nodes get the first colours of the palette: the first in the data, or the largest. */
export type ColorOrder = "rows" | "value";

/**
 * Numbers the nodes that get an automatic colour: all down to the first level that has several.
 * One that was in the previous model keeps its number, and a new one takes the lowest free.
 */
export function numberColors(
  model: TreeModel,
  previous?: TreeModel,
  order: ColorOrder = "rows",
): void {
  model.colorOrder = order;
  const colored = coloredBelow(model.root.usual ?? model.root, model, order);
  if (model.root.usual) return numberAsUsual(model, colored);
  const taken = new Set<number | undefined>();
  for (const item of previous?.items.length && previous.colorOrder === order ? colored : [])
    taken.add((item.colorIndex = previous!.match(item)?.colorIndex));
  let next = 0;
  for (const item of colored) {
    while (taken.has(next)) next++;
    item.colorIndex ??= next++;
  }
}

function coloredBelow(root: TreeItem, model: TreeModel, order: ColorOrder): TreeItem[] {
  const colored: TreeItem[] = [];
  for (let parent: TreeItem | undefined = root; parent;) {
    const row: TreeItem[] = parent.children.flatMap((child) =>
      child.isGroup ? child.children : child,
    );
    row.sort((a, b) => a.index - b.index);
    for (const item of row) colored.push(item);
    parent = model.soleOf(row);
  }
  // The branches go before the lone parents above them, of which little shows.
  if (order === "value") colored.sort((a, b) => b.level - a.level || b.size - a.size);
  return colored;
}

/** With periods, the nodes of all are numbered as one tree, so that a colour means one thing throughout. */
function numberAsUsual({ items }: TreeModel, colored: readonly TreeItem[]): void {
  const numbers = new Map<string, number>();
  // A node may be inside "Other" in one period and beside it in the next.
  const seen = [new Map<string, number>(), new Map<string, number>()];
  for (const usual of colored) {
    const key = numbered(`${usual.level} ${identityOf(usual)}`, seen[+!!usual.up!.isGroup]!);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    usual.colorIndex = numbers.get(key);
  }
  for (const item of items)
    if (item.usual!.colorIndex !== undefined) item.colorIndex = item.usual!.colorIndex;
}

/** A parent that has no colour of its own takes the one that all its children have. `items` has parents first. */
export function gatherColors(items: readonly TreeItem[]): void {
  for (const item of items.toReversed()) {
    if (item.rowColor || item.colorBeneath || !item.children.length) continue;
    const colors = item.children.map((child) => child.rowColor ?? child.colorBeneath);
    if (colors.includes(undefined)) continue;
    item.colorBeneath = colors.every((each) => String(each) === String(colors[0]))
      ? colors[0]
      : MIXED;
  }
}
