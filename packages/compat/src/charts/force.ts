import {
  ForceDirectedLink,
  ForceDirectedNode,
  ForceDirectedSeries,
  ForceDirectedTree,
} from "@ramify/force-directed";
import { TreeItem, useTheme } from "@ramify/core";
import { cellFor, componentOf, editCell } from "../items/fields";
import { seen, uidOf, unseen, Viewer, viewers } from "../items/views";
import { itemList } from "../items/item-list";
import { kinds, property, readableOn } from "@ramify/core/internal";
import { accept, around, aroundGetter, declare, extend } from "../extend";
import { nodes, treeViewer } from "./tree-items";
import { conventions } from "../new-objects";

const linksOf = (item: TreeItem): ForceDirectedLink[] =>
  item.links.map((link) => link.sprite as ForceDirectedLink);

const forceNodes = treeViewer({
  node: ({ sprite }) => sprite,
  childLinks: (item: TreeItem) =>
    itemList(linksOf(item).filter((link) => link.item!.source === item)),
  parentLink: (item: TreeItem) =>
    linksOf(item).find((link) => link.item!.target === item && link.item!.isBranch),
  linkWith: (item) => cellFor(item, "linkWith"),
  collapsed: ({ sprite }) => sprite.figure.isCollapsed,
});
viewers.push([
  TreeItem,
  {
    of: (item) => (componentOf(item) instanceof ForceDirectedSeries ? forceNodes : nodes).of(item),
  } as Viewer,
]);

for (const type of [ForceDirectedSeries, ForceDirectedTree])
  aroundGetter<object>(type, "dataItems", (_, items) => itemList(seen(items)));
for (const name of ["zoomToDataItem", "find"])
  around(ForceDirectedTree, name, (_, inner, item, ...rest) => inner(unseen(item), ...rest));

accept(ForceDirectedSeries, "dragFixedNodes showOnTick collisionStrength");
accept(ForceDirectedTree, "zoomStep");
extend(ForceDirectedSeries, {
  getDataItemById(_among: unknown, id: string): unknown {
    return seen(this.find(`${id}`));
  },
  restartSimulation(): void {
    this.invalidate("layout");
  },
});

// Equal values give large bubbles.
around(ForceDirectedSeries, "resolver.specified", (self, inner, key: string) => {
  if (key !== "minRadius" || self.isTemplate) return inner();
  const { items } = self.modeler.tree;
  return items.length && items.every(({ value }) => value === items[0]!.value)
    ? self.maxRadius
    : inner();
});

// A stroke's width is enough to outline the bubbles, in their own colour.
around(
  new ForceDirectedNode().circle.constructor,
  "derived",
  (self, inner, key: string) =>
    inner() ??
    (key === "stroke" && self.resolver.specified("strokeWidth")
      ? self.outer.figure.ownColor
      : undefined),
);

const idOf = ({ item }: ForceDirectedNode): string => item!.givenId ?? item!.name;
const crossLinksOf = ({ item }: ForceDirectedNode): unknown[] =>
  [cellFor(item!, "linkWith") ?? []].flat();

declare(ForceDirectedNode, { expandAll: property(kinds.flag, false) });
accept(ForceDirectedNode, "paddingRadius");
const { set: setCollapsed } = Object.getOwnPropertyDescriptor(
  ForceDirectedNode.prototype,
  "isActive",
)!;
extend(ForceDirectedNode, {
  /** A node is active while it is open. */
  get isActive(): boolean {
    return !this.figure.isCollapsed;
  },
  set isActive(isOpen: boolean) {
    const opens = isOpen && this.figure.isCollapsed;
    setCollapsed!.call(this, !isOpen);
    if (opens && this.expandAll)
      for (const each of descendantsOf(this.item!)) setCollapsed!.call(each.sprite, false);
  },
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
    (this.owner as ForceDirectedSeries).modeler.validate();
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
around(
  ForceDirectedNode,
  "resolver.switchState",
  (self, inner, name: string, on: boolean, duration) =>
    inner(name, name === "active" && self.item?.children.length ? !on : on, duration),
);

function descendantsOf(item: TreeItem): TreeItem[] {
  const all = [...item.children];
  for (const each of all) all.push(...each.children);
  return all;
}

/** Pixels of room for a label that its bubble does not confine. */
const ROOM = { width: 400, height: 200 };

// A label shows even where it is wider than its bubble, or stands above or below it.
useTheme({ ForceDirectedSeries: { outsideLabels: false } });
conventions.push((node) => {
  if (node instanceof ForceDirectedNode)
    node.label.preset({ wrap: false, truncate: false, hideOversized: false });
});
around(ForceDirectedNode, "figure.drawLabel", (self, inner) => {
  const { label } = self;
  const { drawnRadius: radius } = self.figure;
  const side = { top: -1, bottom: 1 }[label.valign as string] ?? 0;
  if (!side && (label.truncate || label.hideOversized || (label.wrap && !label.maxWidth)))
    return inner();
  const size = label.figure.extent(ROOM);
  // Beyond its bubble, the text needs the bubble's colour behind it, or the page's ink.
  const overflows = !side && size.width > 2 * radius;
  label
    .preset({
      fill: side ? readableOn(self.figure.surface) : undefined,
      stroke: overflows ? self.figure.backdrop : undefined,
      strokeWidth: 2.5,
    })
    .figure.forget();
  return label.figure.drawIn([
    {
      x: label.dx,
      y: label.dy + side * (radius + size.height / 2 + 2),
      width: Math.max(size.width, 5),
      height: size.height,
    },
  ]);
});
