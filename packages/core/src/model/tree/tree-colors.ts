import { MIXED } from "../rows/data-item";
import type { TreeItem } from "./tree-item";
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
  const colored: TreeItem[] = [];
  for (let parent: TreeItem | undefined = model.root; parent;) {
    const row: TreeItem[] = parent.children.flatMap((child) =>
      child.isGroup ? child.children : child,
    );
    row.sort((a, b) => a.index - b.index);
    for (const item of row) colored.push(item);
    parent = model.soleOf(row);
  }
  // The branches go before the lone parents above them, of which little shows.
  if (order === "value") colored.sort((a, b) => b.level - a.level || b.size - a.size);
  const taken = new Set<number | undefined>();
  for (const item of previous?.items.length && previous.colorOrder === order ? colored : [])
    taken.add((item.colorIndex = previous!.match(item)?.colorIndex));
  let next = 0;
  for (const item of colored) {
    while (taken.has(next)) next++;
    item.colorIndex ??= next++;
  }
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
