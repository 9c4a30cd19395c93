import { SankeyDiagram, SankeyLink, SankeyNode } from "@ramify/sankey";
import { ChordNode } from "@ramify/chord";
import { FlowLink, FlowNode, ListTemplate, percent, Sprite } from "@ramify/core";
import { conventions } from "../new-objects";
import {
  around,
  aroundGetter,
  declare,
  drawAlone,
  extend,
  type Open,
  type Untyped,
} from "../extend";
import { lack } from "../no-effect";
import { seen, viewers } from "../items/views";
import { flowLinks, flowNodes, totalsOf } from "./flow-items";
import {
  FlowChart,
  FlowLinkElement,
  FlowNodeElement,
  kinds,
  part,
  property,
} from "@ramify/core/internal";
import { itemList } from "../items/item-list";
import { addDefaults } from "../namespace/themes";

viewers.push([FlowLink, flowLinks], [FlowNode, flowNodes]);
aroundGetter(FlowChart, "dataItems", (_, items) => itemList(seen(items)));

const linksOf = (links: readonly FlowLink[] = []): unknown =>
  itemList(links.filter((link) => link.size).map(seen));

extend(FlowNodeElement, {
  get name(): string | undefined {
    return this.item?.name;
  },
  get color(): unknown {
    return this.fill;
  },
  set color(fill: Untyped) {
    this.fill = fill;
  },
  get total(): number | undefined {
    return this.item && totalsOf(this.item).total;
  },
  get totalIncoming(): number | undefined {
    return this.item && totalsOf(this.item).totalIncoming;
  },
  get totalOutgoing(): number | undefined {
    return this.item && totalsOf(this.item).totalOutgoing;
  },
  get incomingDataItems(): unknown {
    return linksOf(this.item?.incoming);
  },
  get outgoingDataItems(): unknown {
    return linksOf(this.item?.outgoing);
  },
  get chart(): unknown {
    return this.baseSprite;
  },
});

// Programs keep things on their nodes and labels, and so does this package.
drawAlone(FlowNodeElement, () => true);

// The nodes are a dictionary by name.
conventions.push((list) => {
  if (!(list instanceof ListTemplate && list.template instanceof FlowNodeElement)) return;
  const entries = (): FlowNodeElement[] => [...list];
  const getKey = (name: string): unknown => entries().find((node) => node.item!.name === name);
  const each = (visit: (name: string, node: unknown) => void): void =>
    entries().forEach((node) => visit(node.item!.name, node));
  Object.defineProperties(list, {
    getKey: { value: getKey },
    hasKey: { value: (name: string) => !!getKey(name) },
    each: { value: each },
  });
});

declare(SankeyDiagram, { minNodeSize: property(kinds.fraction, undefined, "layout") });
around(SankeyNode, "specifiedValue", (self, inner, key: string) => {
  const share =
    (key === "minHeight" || key === "minWidth") && (self.baseSprite as Open<Sprite>).minNodeSize;
  return inner() ?? (share ? percent(share * 100) : undefined);
});

const ALIGNMENTS: Record<string, string> = { top: "start", middle: "middle", bottom: "end" };
const { nodeAlign } = SankeyDiagram.prototype.properties;
declare(SankeyDiagram, {
  nodeAlign: property(
    kinds.either(nodeAlign!.kind, kinds.oneOf(...Object.keys(ALIGNMENTS))),
    "left",
    "layout",
  ),
});
around(SankeyDiagram, "specifiedValue", (self, inner, key: string) => {
  if (key === "columnAlign") return ALIGNMENTS[inner("nodeAlign")] ?? inner();
  if (key !== "labelRoom" && !key.startsWith("padding")) return inner();
  // The padding after the last column is where its names go.
  const side = self.orientation === "vertical" ? "paddingBottom" : "paddingRight";
  return key === "labelRoom" ? (inner() ?? inner(side)) : key === side ? 0 : inner();
});
around(SankeyDiagram, "invalidateKey", (_, inner, key: string) =>
  inner(key.startsWith("padding") ? "labelRoom" : key),
);
// A name's width is where it wraps or is cut, and takes no room that the text does not need.
around(new SankeyNode().nameLabel.label.constructor, "specifiedValue", (_, inner, key: string) =>
  key === "width" ? undefined : key === "maxWidth" ? (inner() ?? inner("width")) : inner(),
);

// A link is as wide as its value says, unless the program gives it a width.
declare(SankeyLink, { linkWidth: property(kinds.size) });
const fullWidthOf = ({ item, elementHost }: SankeyLink): number | undefined =>
  item && elementHost?.placed?.widthOf(item);
around(SankeyLink, "derived", (self, inner, key: string) =>
  key === "linkWidth" ? fullWidthOf(self) : inner(),
);
drawAlone(
  SankeyLink,
  (self) =>
    self.configuredValue("linkWidth") !== undefined ||
    self.adapterCallbacks().some(({ key }) => key === "linkWidth"),
);
aroundGetter(SankeyLink, "outlinePath", (self, outline) => {
  const full = fullWidthOf(self);
  if (!full || self.linkWidth === full) return outline;
  return self.elementHost!.placed!.bandOf(self.item!, self.linkForm, self.linkWidth / full);
});

class ChordSlice extends Sprite {
  static override readonly typeName: string = "Slice";

  @property(kinds.size, 0) declare cornerRadius: number;
}
lack(ChordSlice, "innerCornerRadius", 0);

// A chord's node has its arc as a part of its own, which programs paint or switch off.
declare(ChordNode, { slice: part(() => new ChordSlice()) });
around(ChordNode, "specifiedValue", (self, inner, key: string) =>
  key === "cornerRadius" && self.hasPart("slice") ? (inner() ?? self.slice.cornerRadius) : inner(),
);
around(ChordNode, "paintAttributes", (self, inner) =>
  !self.hasPart("slice")
    ? inner()
    : self.slice.isDrawable
      ? self.slice.paintAttributes()
      : { fill: "none" },
);

// A link keeps its source's colour whatever its `fill`, and a node has no tooltip until it is given a text.
const LINK = { colorMode: "fromNode", tooltipText: "{fromName}→{toName}:{value}" };
const NODE = { tooltipText: "" };
addDefaults({
  SankeyDiagram: { trace: "none" },
  ChordDiagram: { nodePadding: 5, trace: "none" },
  SankeyLink: LINK,
  ChordLink: LINK,
  SankeyNode: NODE,
  ChordNode: NODE,
});
// Programs restyle this state without making it first.
conventions.push((link) => link instanceof FlowLinkElement && link.states.create("hover"));
