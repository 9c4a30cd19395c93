import type { TreeItem } from "./tree-item";
import type { TreeModel } from "./tree-model";

/**
 * Numbers the nodes that get an automatic colour: all down to the first level that has several.
 * One that was in the previous model keeps its number, and a new one takes the lowest free.
 */
export function numberColors(model: TreeModel, previous?: TreeModel): void {
  const colored: TreeItem[] = [];
  for (let parent: TreeItem | undefined = model.root; parent;) {
    const row: TreeItem[] = parent.children.flatMap((child) =>
      child.isGroup ? child.children : child,
    );
    for (const item of row.sort((a, b) => a.index - b.index)) colored.push(item);
    parent = model.soleOf(row);
  }
  const taken = new Set<number | undefined>();
  for (const item of previous?.items.length ? colored : [])
    taken.add((item.colorIndex = previous!.match(item)?.colorIndex));
  let next = 0;
  for (const item of colored) {
    while (taken.has(next)) next++;
    item.colorIndex ??= next++;
  }
}
