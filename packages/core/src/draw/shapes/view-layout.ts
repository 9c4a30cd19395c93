import type { TreeItem } from "../../model/tree/tree-item";
import type { LayoutNode } from "./layout-node";

/** The result of laying out one view: the nodes that got a place. */
export class ViewLayout<Geometry> {
  /** Level by level, starting with the node that fills the view. */
  readonly nodes: readonly LayoutNode<Geometry>[];
  /** Those that have a shape. */
  readonly drawn: readonly LayoutNode<Geometry>[];
  /** Filled a family at a time, so that a huge view is never indexed as a whole. */
  private readonly known = new Map<TreeItem, LayoutNode<Geometry>>();
  /** Items that are out of view, so that no search walks up through them again. */
  private readonly absent = new Set<TreeItem>();

  constructor(
    root?: LayoutNode<Geometry>,
    private readonly drawsRoot = false,
  ) {
    this.nodes = root?.geometry ? root.placed() : [];
    this.drawn = drawsRoot ? this.nodes : this.nodes.slice(1);
    if (root) this.known.set(root.item, root);
  }

  isDrawn(node: LayoutNode<Geometry>): boolean {
    return this.drawsRoot || !!node.parent;
  }

  nodeOf(item: TreeItem): LayoutNode<Geometry> | undefined {
    const { known, absent } = this;
    const found = known.get(item);
    if (found) return found.geometry && found;
    const trail: TreeItem[] = [];
    let ancestor: TreeItem | undefined = item;
    for (; ancestor && !known.has(ancestor) && !absent.has(ancestor); ancestor = ancestor.up)
      trail.push(ancestor);
    let node = ancestor && known.get(ancestor);
    for (const each of trail.reverse()) {
      if (node?.isOpen && !known.has(node.children[0]!.item))
        for (const child of node.children) known.set(child.item, child);
      node = known.get(each);
      if (!node && each.children.length) absent.add(each);
    }
    return node?.geometry && node;
  }
}
