import type { Box, DataItem, FlowLink, FlowNode, Point, Size, SortBy } from "@ramify/core";
import {
  boxAround,
  comparatorFor,
  PlacedFlow,
  sectorBounds,
  shapedOutline,
  steadyOrder,
  type FlowModel,
  type PlacedSector,
} from "@ramify/core/internal";
import {
  byAffinity,
  layoutChords,
  type ChordLayout,
  type Ribbon,
  type RingOptions,
} from "./layout";
import type { NamePlace } from "./place-names";
import { distanceTo, RibbonShape, type RibbonKind } from "./ribbon-shape";
import { narrowed, sectorOf, widened, type Ring } from "./ring";

/** The least thickness of a link in pixels. Among very many, it is less, or they would paint all black. */
const HAIRLINE = { few: 0.75, many: 0.25, limit: 1000 };

/** The settings that shape an arc and a name. */
export interface ChordForms {
  node: { cornerRadius: number };
  link: object;
  name: { isRadial: boolean };
}

export interface Angles extends Omit<RingOptions, "order"> {
  sortBy: SortBy;
  /** What is left of the items that toggles have taken from. */
  shown: ReadonlyMap<DataItem, { size: number }>;
}

/** The items of a model that take room, and where they are. It joins the model to the layout. */
export class PlacedChord extends PlacedFlow<ChordForms> {
  /** The nodes in their order around the ring. */
  readonly around: readonly FlowNode[];
  /** The angles at rest. */
  readonly settled: ChordLayout;
  /** The angles and the ring on screen, which differ during a transition. */
  current: ChordLayout;
  ring: Ring = { x: 0, y: 0, radius: 0, innerRadius: 0 };
  /** Those names that show. */
  names: ReadonlyMap<FlowNode, NamePlace> = new Map();
  /** The ring at rest, which they stand around. */
  settledRing = this.ring;
  private shape = new RibbonShape(this.ring, "ribbon");
  private edges: Point[][] = [];

  constructor(
    model: FlowModel,
    plot: Size,
    options: Angles,
    private readonly kind: RibbonKind,
  ) {
    super(model, plot);
    const { nodes } = this;
    const { shown } = options;
    const flows = this.links.map((link) => ({
      source: link.from?.index,
      target: link.to?.index,
      value: (shown.get(link) ?? link).size,
    }));
    const order = orderOf(model, steadyOrder(model, options.sortBy, placesIn));
    order.sort((a, b) => +nodes[a]!.isGroup - +nodes[b]!.isGroup);
    this.around = order.map((index) => nodes[index]!);
    this.current = this.settled = layoutChords(flows, { ...options, order });
  }

  show(layout: ChordLayout, ring: Ring): void {
    [this.current, this.ring, this.edges] = [layout, ring, []];
    this.shape = new RibbonShape(ring, this.kind);
  }

  /** However small its value, a node is drawn a pixel long. */
  sectorOf(node: FlowNode, share = 1): PlacedSector {
    const span = widened(this.current.arcs[node.index]!, 1, this.ring.radius);
    return sectorOf(this.ring, narrowed(span, share));
  }

  outlineOf(node: FlowNode, { cornerRadius }: ChordForms["node"], share = 1): string {
    return shapedOutline(share < 1 ? 0 : cornerRadius, 0)(this.sectorOf(node, share));
  }

  extentOf(node: FlowNode): Box {
    return sectorBounds(this.sectorOf(node));
  }

  widthOf(link: FlowLink): number | undefined {
    const ribbon = this.current.ribbons[this.slotOf(link)];
    return ribbon && Math.max(this.shape.widthOf(ribbon), this.hairline);
  }

  bandOf(link: FlowLink, _form: unknown, share?: number): string {
    return this.shape.outline(this.ribbonOf(link), share);
  }

  middleOf(link: FlowLink): string {
    return this.shape.middle(this.courseOf(link));
  }

  pointOn(link: FlowLink, _form: unknown, fraction: number): Point {
    return this.shape.pointOn(this.courseOf(link), fraction);
  }

  boundsOf(link: FlowLink): Box {
    return boxAround(this.edgeOf(link));
  }

  roomOf(link: FlowLink): Size {
    return { width: this.ring.innerRadius, height: this.widthOf(link)! };
  }

  endsOf(link: FlowLink): [Point, Point] {
    return [this.pointOn(link, undefined, 0), this.pointOn(link, undefined, 1)];
  }

  linkAt(point: Point, formAt: (slot: number) => unknown): FlowLink | undefined {
    const { links, current, ring } = this;
    if (Math.hypot(point.x - ring.x, point.y - ring.y) > ring.innerRadius) return undefined;
    let [nearest, least] = [-1, Infinity];
    for (let slot = links.length - 1; slot >= 0 && least > 0; slot--) {
      const distance = current.ribbons[slot]
        ? distanceTo(this.edgeOf(links[slot]!), point)
        : Infinity;
      if (distance < least && formAt(slot)) [nearest, least] = [slot, distance];
    }
    return links[nearest];
  }

  private get hairline(): number {
    return this.links.length > HAIRLINE.limit ? HAIRLINE.many : HAIRLINE.few;
  }

  /** A line has no width to place, and runs from the middle of one node to that of the other. */
  private courseOf(link: FlowLink): Ribbon {
    const { arcs, ribbons } = this.current;
    const ribbon = ribbons[this.slotOf(link)]!;
    return this.kind === "line" && link.from && link.to && !ribbon.isLoop
      ? { ...ribbon, source: arcs[link.from.index], target: arcs[link.to.index] }
      : ribbon;
  }

  private ribbonOf(link: FlowLink): Ribbon {
    const ribbon = this.courseOf(link);
    const { shape, hairline } = this;
    if (shape.widthOf(ribbon) >= hairline) return ribbon;
    const [source, target] = [ribbon.source, ribbon.target].map(
      (span) => span && widened(span, hairline, shape.radius),
    );
    return { ...ribbon, source, target };
  }

  private edgeOf(link: FlowLink): Point[] {
    return (this.edges[this.slotOf(link)] ??= this.shape.edge(this.ribbonOf(link)));
  }
}

/** The indices of the drawn nodes around the ring. It goes by all links, so that a toggle moves no node past another. */
function orderOf(model: FlowModel, sortBy: SortBy): number[] {
  const nodes = model.nodes.filter((node) => node.isDrawn);
  const compare = comparatorFor(sortBy === "auto" ? "value" : sortBy);
  const order = (compare ? nodes.sort(compare) : nodes).map((node) => node.index);
  if (sortBy !== "auto") return order;
  const flows = model.links
    .filter((link) => link.size)
    .map(({ from, to, size }) => ({ source: from?.index, target: to?.index, value: size }));
  return byAffinity(flows, order);
}

function placesIn(model: FlowModel): number[] {
  const places: number[] = [];
  orderOf(model, "auto").forEach((index, place) => (places[index] = place));
  return places;
}
