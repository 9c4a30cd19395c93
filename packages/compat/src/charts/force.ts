import {
  ForceDirectedLink,
  ForceDirectedNode,
  ForceDirectedSeries,
  ForceDirectedTree,
} from "@ramify/force-directed";
import { percent, TreeItem, useTheme } from "@ramify/core";
import { cellFor, componentOf, editCell } from "../items/fields";
import { seen, uidOf, unseen, Viewer, viewers } from "../items/views";
import { itemList } from "../items/item-list";
import { kinds, property, readableOn } from "@ramify/core/internal";
import { accept, around, aroundGetter, attached, declare, extend } from "../extend";
import { nodes, treeViewer } from "./tree-items";
import { conventions } from "../new-objects";

const linksOf = (item: TreeItem): ForceDirectedLink[] =>
  item.links.map((link) => link.sprite as ForceDirectedLink);

/** Pins a node where it is, or lets it go. */
function setFixed(item: TreeItem, isFixed: boolean): void {
  if (isFixed === !!cellFor(item, "fixed")) return;
  const node = item.sprite as ForceDirectedNode;
  // Let go at once, it would slip from under the pointer.
  if (!isFixed && node.resolver.ownStates.includes("down"))
    return void node.events.once("up", () => setFixed(node.item!, false));
  const { place, series } = node.figure;
  const share = place && series.figure.arrangement.shareOf(place);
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
    collapsed: ({ sprite }) => sprite.figure.isCollapsed,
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

/** Where no row has a value, a node's is only a count of rows. */
const hasNoValues = ({ modeler: { tree } }: ForceDirectedSeries): boolean =>
  attached(tree, "has no values", () => tree.items.every((item) => cellFor(item, "value") == null));

// Equal values give large bubbles, and no values give small ones.
around(ForceDirectedSeries, "resolver.specified", (self, inner, key: string) => {
  if ((key !== "minRadius" && key !== "maxRadius") || self.isTemplate) return inner();
  if (hasNoValues(self)) return inner("minRadius") ?? inner();
  if (key === "maxRadius") return inner();
  const { items } = self.modeler.tree;
  return items.length && items.every(({ value }) => value === items[0]!.value)
    ? self.maxRadius
    : inner();
});

around(ForceDirectedNode, "derived", (self, inner, key: string) =>
  key === "tooltipText" && self.item && hasNoValues(self.figure.series) ? "{name}" : inner(),
);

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
const LEANS: Record<string, number> = { left: 0.5, top: 0.5, right: -0.5, bottom: -0.5 };

// A label shows even where it is wider than its bubble, or stands above or below it.
useTheme({ ForceDirectedSeries: { outsideLabels: false } });
conventions.push((node) => {
  if (node instanceof ForceDirectedNode)
    node.label.preset({ wrap: false, truncate: false, hideOversized: false, minCharacters: 1 });
});
around(ForceDirectedNode, "figure.drawLabel", (self, inner) => {
  const { label } = self;
  const { drawnRadius: radius } = self.figure;
  const side = { top: -1, bottom: 1 }[label.valign as string] ?? 0;
  // The edge of the label that lies at the middle of the bubble.
  const lean = (edge: string): number => LEANS[label.resolver.configured(edge) as string] ?? 0;
  const [across, down] = [lean("horizontalCenter"), lean("verticalCenter")];
  const isMoved = side || across || down || label.dx || label.dy;
  if (!isMoved && (label.truncate || label.hideOversized || (label.wrap && !label.maxWidth)))
    return inner();
  const size = label.figure.extent(ROOM);
  const x = label.dx + across * size.width;
  const y = label.dy + (side ? side * (radius + size.height / 2 + 2) : down * size.height);
  // Beyond its bubble, the text needs the bubble's colour behind it, or the page's ink.
  const isOutside = Math.hypot(x, y) > radius;
  const overflows = !isOutside && size.width > 2 * radius;
  label
    .preset({
      fill: isOutside ? readableOn(self.figure.surface) : undefined,
      stroke: overflows ? self.figure.backdrop : undefined,
      strokeWidth: 2.5,
    })
    .figure.forget();
  return label.figure.drawIn([
    {
      x,
      y,
      width: Math.max(size.width, 5),
      height: size.height,
    },
  ]);
});
