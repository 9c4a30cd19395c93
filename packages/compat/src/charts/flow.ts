import { SankeyDiagram, SankeyLink, SankeyNode } from "@ramify/sankey";
import { ChordNode } from "@ramify/chord";
import { FlowLink, FlowNode, ListTemplate, percent, Sprite, type Label } from "@ramify/core";
import { conventions } from "../new-objects";
import { declare, drawAlone, extend, override, type Open, type Untyped } from "../extend";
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
  type Attributes,
} from "@ramify/core/internal";
import { itemList } from "../items/item-list";
import { addDefaults } from "../namespace/themes";

viewers.push([FlowLink, flowLinks], [FlowNode, flowNodes]);
override(FlowChart, (Base) => {
  abstract class Ours extends Base {
    override get dataItems(): readonly FlowLink[] {
      return itemList(seen(super.dataItems));
    }
  }
  return Ours;
});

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

drawAlone(FlowNodeElement, (self) => self.strokeLinecap ?? self.strokeLinejoin);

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
override(
  SankeyNode,
  (Base) =>
    class extends Base {
      override specifiedValue(key: string): unknown {
        const share =
          (key === "minHeight" || key === "minWidth") &&
          (this.baseSprite as Open<Sprite>).minNodeSize;
        return super.specifiedValue(key) ?? (share ? percent(share * 100) : undefined);
      }
    },
);

const ALIGNMENTS: Record<string, string> = { top: "start", middle: "middle", bottom: "end" };
const { nodeAlign } = SankeyDiagram.prototype.properties;
declare(SankeyDiagram, {
  nodeAlign: property(
    kinds.either(nodeAlign!.kind, kinds.oneOf(...Object.keys(ALIGNMENTS))),
    "left",
    "layout",
  ),
});
override(
  SankeyDiagram,
  (Base) =>
    class extends Base {
      override specifiedValue(key: string): unknown {
        const value = super.specifiedValue(key);
        if (key === "columnAlign")
          return ALIGNMENTS[super.specifiedValue("nodeAlign") as string] ?? value;
        if (key !== "labelRoom" && !key.startsWith("padding")) return value;
        // The padding after the last column is where its names go.
        const side = this.orientation === "vertical" ? "paddingBottom" : "paddingRight";
        return key === "labelRoom"
          ? (value ?? super.specifiedValue(side))
          : key === side
            ? 0
            : value;
      }

      override invalidateKey(key: string): void {
        super.invalidateKey(key.startsWith("padding") ? "labelRoom" : key);
      }
    },
);

const SankeyName = new SankeyNode().nameLabel.label.constructor as typeof Label;

override(
  SankeyName,
  (Base) =>
    class extends Base {
      /** A name's width is where it wraps or is cut, and takes no room that the text does not need. */
      override specifiedValue(key: string): unknown {
        if (key === "width") return undefined;
        return (
          super.specifiedValue(key) ??
          (key === "maxWidth" ? super.specifiedValue("width") : undefined)
        );
      }
    },
);

// A link is as wide as its value says, unless the program gives it a width.
declare(SankeyLink, { linkWidth: property(kinds.size) });
const fullWidthOf = ({ item, elementHost }: SankeyLink): number | undefined =>
  item && elementHost?.placed?.widthOf(item);
drawAlone(
  SankeyLink,
  (self) =>
    self.configuredValue("linkWidth") !== undefined ||
    self.adapterCallbacks().some(({ key }) => key === "linkWidth"),
);
override(
  SankeyLink,
  (Base) =>
    class extends Base {
      protected override derived(key: string): unknown {
        return key === "linkWidth" ? fullWidthOf(this) : super.derived(key);
      }

      override get outlinePath(): string | undefined {
        const full = fullWidthOf(this);
        if (!full || this.linkWidth === full) return super.outlinePath;
        return this.elementHost!.placed!.bandOf(this.item!, this.linkForm, this.linkWidth / full);
      }
    },
);

class ChordSlice extends Sprite {
  static override readonly typeName: string = "Slice";

  @property(kinds.size, 0) declare cornerRadius: number;
}
lack(ChordSlice, "innerCornerRadius", 0);

// A chord's node has its arc as a part of its own, which programs paint or switch off.
declare(ChordNode, { slice: part(() => new ChordSlice()) });
drawAlone(ChordNode, (self) => self.hasPart("slice"));
override(
  ChordNode,
  (Base) =>
    class extends Base {
      override specifiedValue(key: string): unknown {
        const isOfSlice = key === "cornerRadius" && this.hasPart("slice");
        return super.specifiedValue(key) ?? (isOfSlice ? this.slice.cornerRadius : undefined);
      }

      override paintAttributes(): Attributes {
        if (!this.hasPart("slice")) return super.paintAttributes();
        return this.slice.isDrawable ? this.slice.paintAttributes() : { fill: "none" };
      }
    },
);

// A link keeps its source's colour whatever its `fill`, and a node has no tooltip until it is given a text.
const LINK = { colorMode: "fromNode", tooltipText: "{fromName}→{toName}:{value}" };
const NODE = { tooltipText: "" };
addDefaults({
  SankeyDiagram: { trace: "none", resettable: false },
  ChordDiagram: { nodePadding: 5, trace: "none", resettable: false },
  SankeyLink: LINK,
  ChordLink: LINK,
  SankeyNode: NODE,
  ChordNode: NODE,
});
// Programs restyle this state without making it first.
conventions.push((link) => link instanceof FlowLinkElement && link.states.create("hover"));
