import type { Box, FlowLink, FlowNode, Point, Size } from "@ramify/core";
import { byName, type FlowModel, type ZoomTransform } from "@ramify/core/internal";
import type { NodeAlign } from "./layout/assign-columns";
import { sum, type Graph, type GraphInput } from "./layout/graph";
import { arrange, fit, type Bar, type SankeyLayout } from "./layout/layout";
import type { Route } from "./layout/route";
import { toFlow, toPlot, type Frame } from "./shapes/pen";
import { pointAlong } from "./shapes/band";
import type { Curvature } from "./shapes/ribbon";

export type SortBy = "none" | "name" | "value" | "auto" | ((a: FlowNode, b: FlowNode) => number);

/** The room that names and titles keep at both ends of the flow, and along its first side. */
export interface Margins {
  before: number;
  after: number;
  top: number;
}

/** The least thickness of a link in pixels. Among very many, it is less, or they would paint all black. */
const HAIRLINE = { few: 1, many: 0.25, limit: 1000 };

/** How the items are fitted to the plot. */
export interface Fitting {
  vertical: boolean;
  mirrored: boolean;
  size: Size;
  margins: Margins;
  zoom: ZoomTransform;
  nodePadding: number;
  thicknessOf(node: FlowNode): number;
  openLengthOf(link: FlowLink): number | undefined;
  positionOf(node: FlowNode): number | undefined;
  /** In the plot's pixels. */
  shiftOf(node: FlowNode): Point;
}

const NOTHING: SankeyLayout = { bars: [], routes: [] };

/** The items of a model that take room, and where they are. It joins the model to the layout. */
export class View {
  /** The model lists these first, so a node's `index` is its index in the layout too. */
  readonly nodes: readonly FlowNode[];
  readonly links: readonly FlowLink[];
  readonly graph: Graph;
  frame: Frame = { vertical: false };
  margins: Margins = { before: 0, after: 0, top: 0 };
  /** How far each node was shifted, by its index. */
  shifts: readonly Point[] = [];
  /** The plot in flow space, less the margins. */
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

  fit(fitting: Fitting): void {
    const {
      vertical,
      mirrored,
      size,
      margins,
      zoom,
      nodePadding,
      thicknessOf,
      openLengthOf,
      positionOf,
    } = fitting;
    const { nodes, links } = this;
    const { before, after, top } = (this.margins = margins);
    // A zoom spreads the diagram over more room, in which bars and text keep their size.
    const [width, height] = [size.width * zoom.level, size.height * zoom.level];
    const left = mirrored ? size.width - width - zoom.x : zoom.x;
    const origin = vertical
      ? { x: left + top, y: zoom.y + before }
      : { x: left + before, y: zoom.y + top };
    this.frame = { vertical, mirror: mirrored ? size.width : undefined, origin };
    this.size = {
      width: (vertical ? height : width) - before - after,
      height: (vertical ? width : height) - top,
    };
    this.shifts = nodes.map(fitting.shiftOf);
    const turned = { vertical, mirror: mirrored ? 0 : undefined };
    const thicknesses = nodes.map(thicknessOf);
    this.current = this.settled = fit(this.graph, {
      ...this.size,
      nodePadding: nodePadding * zoom.level,
      keepLinkOrder: this.sortBy === "none",
      nodeWidth: (node) => thicknesses[node]!,
      openLength: (link) => openLengthOf(links[link]!),
      position: (node) => positionOf(nodes[node]!),
      shift: (node) => toFlow(turned, this.shifts[node]!.x, this.shifts[node]!.y),
    });
    const pairSizes: number[] = [];
    const least = links.length > HAIRLINE.limit ? HAIRLINE.many : HAIRLINE.few;
    this.settled.routes.forEach((route, slot) => {
      if (!route || route.width >= least) return;
      // Links between the same two nodes lie side by side, and make one hairline together.
      const { from, to, size } = links[slot]!;
      const pair = (pairSizes[this.model.linksBetween(from, to)[0]!.index] ??= sum(
        this.model.linksBetween(from, to),
        (link) => (link.hidden ? 0 : link.size),
      ));
      route.width = Math.max(route.width, least * (size / pair));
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

  /** The point of a link's middle line at a fraction of its way, in the plot's pixels. */
  pointOn(route: Route, curvature: Curvature, fraction: number): Point {
    const { x, y } = pointAlong(route, curvature, fraction);
    return toPlot(this.frame, x, y);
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
  return sortBy === "name" ? byName : undefined;
}
