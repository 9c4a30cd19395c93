import {
  ForceDirectedLink,
  ForceDirectedNode,
  ForceDirectedSeries,
  ForceDirectedTree,
} from "@ramify/force-directed";
import { percent, TreeItem, type Animation } from "@ramify/core";
import { cellFor, componentOf, editCell } from "../items/fields";
import { seen, uidOf, unseen, Viewer, viewers } from "../items/views";
import { itemList } from "../items/item-list";
import { kinds, property } from "@ramify/core/internal";
import { declare, extend, override } from "../extend";
import { nodes, treeViewer } from "./tree-items";

const linksOf = (item: TreeItem): ForceDirectedLink[] =>
  item.links.map((link) => link.sprite as ForceDirectedLink);

/** Pins a node where it is, or lets it go. */
function setFixed(item: TreeItem, isFixed: boolean): void {
  if (isFixed === !!cellFor(item, "fixed")) return;
  const node = item.sprite as ForceDirectedNode;
  // Let go at once, it would slip from under the pointer.
  if (!isFixed && node.ownStates.includes("down"))
    return void node.events.once("up", () => setFixed(node.item!, false));
  const { currentPlace: place, ownerSeries: series } = node;
  const share = place && series.pipeline.view.arrangement.shareOf(place.key);
  if (share) Object.assign(node, { x: percent(100 * share.x), y: percent(100 * share.y) });
  editCell(item, "fixed", isFixed);
}

const forceNodes = treeViewer(
  {
    node: ({ sprite }) => sprite,
    childLinks: (item: TreeItem) =>
      itemList(linksOf(item).filter((link) => link.item!.source === item)),
    parentLink: (item: TreeItem) =>
      linksOf(item).find((link) => link.item!.target === item && link.item!.isBranch),
    linkWith: (item) => cellFor(item, "linkWith"),
    collapsed: ({ sprite }) => sprite.isFolded,
    fixed: (item) => !!cellFor(item, "fixed"),
  },
  {
    fixed: setFixed,
  },
);
viewers.push([
  TreeItem,
  {
    of: (item) => (componentOf(item) instanceof ForceDirectedSeries ? forceNodes : nodes).of(item),
  } as Viewer,
]);

override(
  ForceDirectedSeries,
  (Base) =>
    class extends Base {
      override get dataItems(): readonly TreeItem[] {
        return itemList(seen(super.dataItems));
      }
    },
);
override(
  ForceDirectedTree,
  (Base) =>
    class extends Base {
      override get dataItems(): readonly TreeItem[] {
        return itemList(seen(super.dataItems));
      }

      override zoomToDataItem(item: unknown, level: number, center?: boolean): void {
        super.zoomToDataItem(unseen(item), level, center);
      }
    },
);

extend(ForceDirectedSeries, {
  getDataItemById(_among: unknown, id: string): unknown {
    return seen(this.find(`${id}`));
  },
  restartSimulation(): void {
    this.invalidate("layout");
  },
});

const idOf = ({ item }: ForceDirectedNode): string => item!.givenId ?? item!.name;
const crossLinksOf = ({ item }: ForceDirectedNode): unknown[] =>
  [cellFor(item!, "linkWith") ?? []].flat();

declare(ForceDirectedNode, {
  expandAll: property(kinds.flag, false),
  paddingRadius: property(kinds.size, 0, "layout"),
});
extend(ForceDirectedNode, {
  get fixed(): boolean {
    return !!this.item && !!cellFor(this.item, "fixed");
  },
  /** The cross-links of the node, by the `uid` of the node at the other end. */
  get linksWith(): object {
    const others = linksOf(this.item!)
      .filter((link) => !link.item!.isBranch)
      .map((link) => [uidOf(link.source === this ? link.target : link.source), link] as const);
    const links = new Map(others);
    return {
      getKey: (uid: string) => links.get(uid),
      hasKey: (uid: string) => links.has(uid),
      each: (visit: (uid: string, link: unknown) => void) =>
        links.forEach((link, uid) => visit(uid, link)),
    };
  },
  linkWith(other: ForceDirectedNode): unknown {
    editCell(this.item!, "linkWith", [...crossLinksOf(this), idOf(other)]);
    (this.owner as ForceDirectedSeries).pipeline.validate();
    return this.linksWith.getKey(uidOf(other));
  },
  unlinkWith(other: ForceDirectedNode): void {
    for (const [from, to] of [
      [this, other],
      [other, this],
    ] as const)
      editCell(
        from.item!,
        "linkWith",
        crossLinksOf(from).filter((id) => `${id}` !== idOf(to)),
      );
  },
});
override(
  ForceDirectedNode,
  (Base) =>
    class extends Base {
      /** A node is active while it is open. */
      override get isActive(): boolean {
        return !this.isFolded;
      }
      override set isActive(isOpen: boolean) {
        const opensAll = isOpen && this.isFolded && this.expandAll;
        super.isActive = !isOpen;
        if (opensAll) for (const each of descendantsOf(this.item!)) each.sprite!.isActive = true;
      }

      override switchState(name: string, on: boolean, duration?: number): Animation | undefined {
        const isReversed = name === "active" && !!this.item?.children.length;
        return super.switchState(name, on !== isReversed, duration);
      }
    },
);

function descendantsOf(item: TreeItem): TreeItem[] {
  const all = [...item.children];
  for (const each of all) all.push(...each.children);
  return all;
}
