import type { TreeItem } from "../../model/tree/tree-item";

/** What decides which items a view shows, in what order, and how large. */
export interface View<Geometry> {
  childrenOf(node: LayoutNode<Geometry>): readonly TreeItem[];
  /** An item's share of the whole view, from 0 to 1, with hidden branches left out. */
  shareOf(item: TreeItem): number;
  /** Whether a geometry is large enough for its children to be seen. */
  isVisible(geometry: Geometry): boolean;
}

const NONE: readonly never[] = [];

/** One node of the current view, as a layout sees it. A layout gives it a `geometry`. */
export class LayoutNode<Geometry> {
  /** Its share of the whole view, from 0 to 1. The children's may add up to less. */
  readonly value: number;
  /** 0 for the node that fills the view, 1 for its children, and so on. */
  readonly depth: number;
  /** Where the node is. One that has none is not drawn, and nor are its descendants. */
  geometry: Geometry | undefined = undefined;
  /** What the node's labels say for `{name}`, if a layout has more to say than the name. */
  declare caption?: string;

  private made: readonly LayoutNode<Geometry>[] | undefined = undefined;

  /** @internal */
  constructor(
    readonly item: TreeItem,
    readonly parent: LayoutNode<Geometry> | undefined,
    private readonly view: View<Geometry>,
  ) {
    this.value = view.shareOf(item);
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The children that the view shows, sorted. They are made on first use. */
  get children(): readonly LayoutNode<Geometry>[] {
    if (this.made) return this.made;
    const items = this.item.children.length ? this.view.childrenOf(this) : NONE;
    return (this.made = items.length
      ? items.map((item) => new LayoutNode(item, this, this.view))
      : NONE);
  }

  /** Whether any child has a place. */
  get isOpen(): boolean {
    return !!this.made?.some((child) => child.geometry);
  }

  /**
   * Lays out from the top: calls `split` for this node, and then for each descendant that has got a
   * geometry, has children, and covers a pixel or more. `split` places the node's children. A node that
   * `opens` refuses stays closed, and its children are not made.
   */
  descend(
    split: (node: LayoutNode<Geometry>, geometry: Geometry) => void,
    opens?: (node: LayoutNode<Geometry>, geometry: Geometry) => boolean,
  ): void {
    const queue: LayoutNode<Geometry>[] = [this];
    for (const node of queue) {
      const { geometry } = node;
      if (!geometry || !this.view.isVisible(geometry)) continue;
      if ((opens && !opens(node, geometry)) || !node.children.length) continue;
      split(node, geometry);
      node.children.forEach((child) => child.item.children.length && queue.push(child));
    }
  }

  /** @internal Gives the node more than its share. Those around it grow by as much. */
  enlarge(more: number): void {
    (this as { value: number }).value += more;
    this.parent?.enlarge(more);
  }

  /** @internal This node and all placed ones below it, level by level. */
  placed(): LayoutNode<Geometry>[] {
    const nodes: LayoutNode<Geometry>[] = [this];
    const add = (child: LayoutNode<Geometry>): unknown => child.geometry && nodes.push(child);
    for (let i = 0; i < nodes.length; i++) nodes[i]!.made?.forEach(add);
    return nodes;
  }
}
