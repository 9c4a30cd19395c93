import type { Box, FlowLink, FlowNode, Point, Size, SortBy } from "@ramify/core";
import {
  comparatorFor,
  rectangleOutline,
  steadyOrder,
  type FlowModel,
  type FlowView,
  type ZoomTransform,
} from "@ramify/core/internal";
import type { NodeAlign } from "./layout/assign-columns";
import { sum, type Graph, type GraphInput } from "./layout/graph";
import { arrange, fit, type Bar, type FitOptions, type SankeyLayout } from "./layout/layout";
import type { Route } from "./layout/route";
import { bandBounds, bandPath, linkAt, middlePath, pointAlong } from "./shapes/band";
import { toFlow, toPlot, type Frame } from "./shapes/pen";
import type { Curvature } from "./shapes/ribbon";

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
  lean: FitOptions["lean"];
  thicknessOf(node: FlowNode): number;
  openLengthOf(link: FlowLink): number | undefined;
  positionOf(node: FlowNode): number | undefined;
  /** In the plot's pixels. */
  shiftOf(node: FlowNode): Point;
}

const NOTHING: SankeyLayout = { bars: [], routes: [] };

/** The items of a model that take room, and where they are. It joins the model to the layout. */
export class View implements FlowView<Curvature> {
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
    const nodes = (this.nodes = model.nodes.filter((node) => node.isDrawn));
    this.links = model.links.filter((link) => link.size);
    this.slots = new Map(this.links.map((link, slot) => [link, slot]));
    const input = graphInputOf(model);
    const steady = steadyOrder(model, sortBy, (usual) => placesIn(usual, align), align);
    const compare = comparatorFor(steady);
    const order = compare && ((a: number, b: number) => compare(nodes[a]!, nodes[b]!));
    this.graph = arrange(input, align, steady === "auto" ? steady : order);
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
      lean: fitting.lean,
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

  slotOf(link: FlowLink): number {
    return this.slots.get(link) ?? -1;
  }

  barOf(node: FlowNode): Bar | undefined {
    return this.nodes[node.index] === node ? this.current.bars[node.index] : undefined;
  }

  routeOf(link: FlowLink): Route | undefined {
    return this.current.routes[this.slotOf(link)];
  }

  shiftOf(node: FlowNode): Point {
    return this.shifts[node.index]!;
  }

  portionOf(node: FlowNode, share: number): string {
    const bar = this.barOf(node)!;
    const spare = ((bar.y1 - bar.y0) * (1 - share)) / 2;
    return rectangleOutline(this.boxOf({ ...bar, y0: bar.y0 + spare, y1: bar.y1 - spare }));
  }

  widthOf(link: FlowLink): number | undefined {
    return this.routeOf(link)?.width;
  }

  bandOf(link: FlowLink, curvature: Curvature, share?: number): string {
    return bandPath(this.routeOf(link)!, curvature, this.frame, share);
  }

  middleOf(link: FlowLink, curvature: Curvature): string {
    return middlePath(this.routeOf(link)!, curvature, this.frame);
  }

  pointOn(link: FlowLink, curvature: Curvature, fraction: number): Point {
    const { x, y } = pointAlong(this.routeOf(link)!, curvature, fraction);
    return toPlot(this.frame, x, y);
  }

  boundsOf(link: FlowLink): Box {
    return this.boxOf(bandBounds(this.routeOf(link)!));
  }

  roomOf(link: FlowLink): Size {
    const route = this.routeOf(link)!;
    return this.boxOf({ ...bandBounds(route), y0: 0, y1: route.width });
  }

  endsOf(link: FlowLink): [Point, Point] {
    const route = this.routeOf(link)!;
    const [start, end] =
      route.kind === "loop"
        ? [route.from.x, route.to.x]
        : [route.runs[0]!.x0, route.runs.at(-1)!.x1];
    return [toPlot(this.frame, start, 0), toPlot(this.frame, end, 0)];
  }

  linkAt(
    { x, y }: Point,
    curvatureAt: (slot: number) => Curvature | undefined,
  ): FlowLink | undefined {
    return this.links[linkAt(this.current.routes, curvatureAt, toFlow(this.frame, x, y))];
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
    nodes: nodes.filter((node) => node.isDrawn).map((node) => ({ column: node.pin })),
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

/** How far down its column each node is, from 0 to 1, in the order with few crossings. */
function placesIn(model: FlowModel, align: NodeAlign): number[] {
  const { nodes, columns } = arrange(graphInputOf(model), align, "auto");
  return nodes.map(({ column, order }) => (order + 0.5) / columns[column]!.blocks.length);
}
