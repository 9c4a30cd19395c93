import type { TreeItem } from "@ramify/core";
import { ShapeModeler } from "@ramify/core/internal";

export class SunburstModeler extends ShapeModeler {
  /** Every slice of the home view, each before its descendants. */
  protected override legendCandidates(): readonly TreeItem[] {
    const { maxDepth } = this.component;
    const items: TreeItem[] = [];
    const stack = this.home.children.toReversed();
    for (let item = stack.pop(); item; item = stack.pop()) {
      if (!item.size) continue;
      items.push(item);
      if (item.isGroup || item.level + 1 >= maxDepth) continue;
      for (const child of item.children.toReversed()) stack.push(child);
    }
    return items;
  }
}
