import type { Box, FlowLink, FlowNode, Size } from "@ramify/core";
import type { FlowModel } from "@ramify/core/internal";
import type { NodeAlign } from "./layout/assign-columns";
import type { Graph, GraphInput } from "./layout/graph";
import { arrange, fit, type Bar, type SankeyLayout } from "./layout/layout";
import type { Route } from "./layout/route";
import { toPlot, type Frame } from "./shapes/pen";

export type SortBy = "none" | "name" | "value" | "auto" | ((a: FlowNode, b: FlowNode) => number);

/** How the items are fitted to the plot. */
export interface Fitting {
  frame: Frame;
  size: Size;
  nodePadding: number;
  thicknessOf(node: FlowNode): number;
  openLengthOf(link: FlowLink): number | undefined;
  positionOf(node: FlowNode): number | undefined;
}

const NOTHING: SankeyLayout = { bars: [], routes: [] };

/** The items of a model that take room, and where they are. It joins the model to the layout. */
export class View {
  /** The model lists these first, so a node's `index` is its index in the layout too. */
  readonly nodes: readonly FlowNode[];
  readonly links: readonly FlowLink[];
  readonly graph: Graph;
  frame: Frame = { vertical: false };
  /** The plot in flow space. */
  size: Size = { width: 0, height: 0 };
  /** The layout at rest. */
  settled = NOTHING;
  /** The layout on screen, which differs during a transition. */
  current = NOTHING;

  private readonly slots: Map<FlowLink, number>;

  constructor(
    readonly model: FlowModel,
    align: NodeAlign,
    private readonly sortBy: SortBy,
  ) {
    const nodes = (this.nodes = model.nodes.filter((node) => node.size));
    this.links = model.links.filter((link) => link.size);
    this.slots = new Map(this.links.map((link, slot) => [link, slot]));
    const input = graphInputOf(model);
    const compare = comparatorFor(sortBy);
    const order = compare && ((a: number, b: number) => compare(nodes[a]!, nodes[b]!));
    this.graph = arrange(input, align, sortBy === "auto" ? sortBy : order);
  }

  fit({ frame, size, nodePadding, thicknessOf, openLengthOf, positionOf }: Fitting): void {
    const { nodes, links } = this;
    this.frame = frame;
    this.size = frame.vertical ? { width: size.height, height: size.width } : size;
    const thicknesses = nodes.map(thicknessOf);
    this.current = this.settled = fit(this.graph, {
      ...this.size,
      nodePadding,
      keepLinkOrder: this.sortBy === "none",
      nodeWidth: (node) => thicknesses[node]!,
      openLength: (link) => openLengthOf(links[link]!),
      position: (node) => positionOf(nodes[node]!),
    });
  }

  /** A link's index in the layout, or -1. */
  slotOf(link: FlowLink): number {
    return this.slots.get(link) ?? -1;
  }

  barOf(node: FlowNode): Bar | undefined {
    return this.nodes[node.index] === node ? this.current.bars[node.index] : undefined;
  }

  routeOf(link: FlowLink): Route | undefined {
    return this.current.routes[this.slotOf(link)];
  }

  /** A rectangle of flow space in the plot's pixels. */
  boxOf({ x0, x1, y0, y1 }: Omit<Bar, "column">): Box {
    const [a, b] = [toPlot(this.frame, x0, y0), toPlot(this.frame, x1, y1)];
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    return { x, y, width: Math.abs(b.x - a.x), height: Math.abs(b.y - a.y) };
  }
}

/** The nodes and links that take room, as the layout wants them. */
export function graphInputOf({ nodes, links }: FlowModel): GraphInput {
  return {
    nodes: nodes.filter((node) => node.size).map((node) => ({ column: node.pin })),
    links: links
      .filter((link) => link.size)
      .map(({ from, to, size, hidden }) => ({
        source: from?.index,
        target: to?.index,
        value: size,
        hidden: hidden || from?.hidden || to?.hidden,
      })),
  };
}

function comparatorFor(sortBy: SortBy): ((a: FlowNode, b: FlowNode) => number) | undefined {
  if (typeof sortBy === "function") return sortBy;
  if (sortBy === "value") return (a, b) => b.size - a.size;
  if (sortBy !== "name") return undefined;
  // A fixed locale, so that a server and a browser draw the same picture.
  const { compare } = new Intl.Collator("en", { numeric: true });
  return (a, b) => compare(a.name, b.name);
}
