import { readableOn } from "../color/contrast";
import type { Color } from "../color/color";
import type { ColorSet } from "../color/color-set";
import type { Paint } from "../sprites/paint";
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

/** The fills of a tree's nodes at rest. It is good until a setting changes. */
export class BaseFills {
  private readonly known = new Map<TreeItem, Paint | undefined>();

  constructor(
    private readonly colors: ColorSet,
    private readonly surface: Color,
    /** What templates and data give a node, if anything. */
    private readonly assigned: (item: TreeItem) => Paint | undefined,
  ) {}

  of(item: TreeItem): Paint | undefined {
    return this.assigned(item) ?? this.unassigned(item);
  }

  /** What a node has when nothing is assigned to it: an automatic colour, or its parent's. */
  unassigned(item: TreeItem): Paint | undefined {
    let fill = this.automatic(item) ?? this.known.get(item.up!);
    if (fill) return fill;
    const chain: TreeItem[] = [];
    for (let each = item.realParent; !fill && each?.up; each = each.realParent) {
      fill = this.known.get(each);
      if (fill) break;
      chain.push(each);
      fill = this.assigned(each) ?? this.automatic(each);
    }
    for (const each of chain) this.known.set(each, fill);
    return fill;
  }

  private automatic(item: TreeItem): Paint | undefined {
    if (item.colorIndex !== undefined) return this.colors.getIndex(item.colorIndex);
    const isNeutral = item.isGroup && item.children[0]!.colorIndex !== undefined;
    return isNeutral ? this.surface.mix(readableOn(this.surface), 0.25) : undefined;
  }
}
