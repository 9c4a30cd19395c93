import type { LayoutNode } from "../../draw/shapes/layout-node";
import type { ViewLayout } from "../../draw/shapes/view-layout";
import { largestShown } from "../../model/items/parts";
import type { TreeItem } from "../../model/tree/tree-item";
import type { TreeModel } from "../../model/tree/tree-model";
import type { Navigator } from "../navigator";
import type { Words } from "../options";

/** What the navigator walks, and how that lies on screen. */
export interface TreeSight extends Partial<Pick<Navigator, "flow" | "mirrored">> {
  words: Words;
  model: TreeModel;
  layout: ViewLayout<unknown>;
  /** Whether the node that fills the view takes the focus too, where it is drawn. */
  reachesRoot?: boolean;
  /** Goes up one view if there is one, and gives the item that was left. */
  back(): TreeItem | undefined;
}

/** Walks the nodes of a hierarchy that are in view. */
export class TreeNavigator implements Navigator<TreeItem> {
  readonly flow: Navigator["flow"];
  readonly mirrored: boolean;
  private readonly rows = new WeakMap<LayoutNode<unknown>, TreeItem[]>();

  constructor(private readonly sight: TreeSight) {
    this.flow = sight.flow ?? "down";
    this.mirrored = !!sight.mirrored;
  }

  peers(item?: TreeItem): readonly TreeItem[] {
    const { layout } = this.sight;
    const [root] = layout.nodes;
    const parent = item && layout.nodeOf(item)?.parent;
    return !parent && root && this.reaches(root) ? [root.item] : this.below(parent ?? root);
  }

  inward(item: TreeItem): TreeItem | undefined {
    return this.below(this.nodeOf(item))[0];
  }

  outward(item: TreeItem): TreeItem | undefined {
    const parent = this.nodeOf(item)?.parent;
    return parent && this.reaches(parent) ? parent.item : undefined;
  }

  reachable(): readonly TreeItem[] {
    return this.sight.layout.nodes.flatMap((node) => (this.reaches(node) ? node.item : []));
  }

  follow(item: TreeItem): TreeItem | undefined {
    for (let each: TreeItem | undefined = item; each; each = each.up) {
      const match = this.sight.model.match(each);
      const node = match && this.nodeOf(match);
      if (node && this.reaches(node)) return match;
    }
    return this.peers()[0];
  }

  describe({ name, valueShown, percentShown }: TreeItem): string {
    return this.sight.words.translate(
      "%1: %2, %3%",
      name,
      this.sight.words.number(valueShown),
      this.sight.words.number(+percentShown.toPrecision(3), false),
    );
  }

  summary(): string {
    const { words } = this.sight;
    const [root] = this.sight.layout.nodes;
    const peers = root!.isOpen ? this.below(root) : [root!.item];
    const largest = largestShown(peers);
    const total = this.sight.words.number(root!.item.valueShown);
    return words.translate(
      "Hierarchy chart. Items: %1. Total: %2. Largest: %3.",
      words.number(peers.length, false),
      total,
      this.describe(largest),
    );
  }

  level(item: TreeItem): number {
    return item.level + 1;
  }

  expanded(item: TreeItem): boolean | undefined {
    return item.children.length ? !!this.nodeOf(item)?.isOpen : undefined;
  }

  back(): TreeItem | undefined {
    return this.sight.back();
  }

  private nodeOf(item: TreeItem): LayoutNode<unknown> | undefined {
    return this.sight.layout.nodeOf(item);
  }

  private reaches(node: LayoutNode<unknown>): boolean {
    return this.sight.reachesRoot ? this.sight.layout.isDrawn(node) : !!node.parent;
  }

  private below(node: LayoutNode<unknown> | undefined): readonly TreeItem[] {
    if (!node?.isOpen) return [];
    if (!this.rows.has(node))
      this.rows.set(
        node,
        node.children.filter((child) => child.geometry).map((child) => child.item),
      );
    return this.rows.get(node)!;
  }
}
