import type { Box, FlowLink, FlowNode, Length, Point, Size } from "@ramify/core";
import {
  clamp,
  PlacedFlow,
  rectangleOutline,
  toPixels,
  UNZOOMED,
  type FlowModel,
  type ZoomTransform,
} from "@ramify/core/internal";
import { sum, type Graph } from "./layout/graph";
import { fit, type Bar, type FitOptions, type SankeyLayout } from "./layout/layout";
import type { Route } from "./layout/route";
import type { NameSide } from "./options";
import { bandBounds, bandPath, linkAt, middlePath, pointAlong } from "./shapes/band";
import { toFlow, toPlot, type Frame } from "./shapes/pen";
import type { Curvature } from "./shapes/ribbon";

type Sides<Key extends string> = Partial<Record<Key, Length>>;

/** The settings that shape a bar, a band and a name. Of each pair, the second is for a vertical diagram. */
export interface SankeyForms {
  node: Sides<"width" | "height" | "minHeight" | "minWidth"> & {
    shift: Point;
    labelSide?: NameSide;
  };
  link: Sides<"maxWidth" | "maxHeight"> & Curvature;
  name: Sides<"height" | "width"> & {
    locationX: number;
    locationY: number;
    hideOversized: boolean;
    shift: Point;
  };
}

/** The room that names and titles keep at both ends of the flow, and along its first side. */
export interface Margins {
  before: number;
  after: number;
  top: number;
}

/** Where a node's name is to stand. */
export interface NamePlan {
  side: NameSide;
  /** Whether that is beyond an end of the flow, if there is a margin. */
  isOutside: boolean;
  /** Set where it stands above or below the bar, in room of its own. */
  size?: Size;
}

/** How a graph is fitted to the plot. The lists go by a node's index, and by a link's slot. */
export interface Fitting extends Pick<
  FitOptions,
  "nodePadding" | "lean" | "keepLinkOrder" | "curvature" | "nameRoom" | "yields"
> {
  vertical: boolean;
  mirrored: boolean;
  zoom: ZoomTransform;
  margins: Margins;
  plans: readonly NamePlan[];
  thicknesses: readonly number[];
  /** In the plot's pixels. */
  shifts: readonly Point[];
  positions: readonly (number | undefined)[];
  openLengths: Readonly<Record<number, number | undefined>>;
}

/** The least thickness of a link in pixels. Among very many, it is less, or they would paint all black. */
const HAIRLINE = { few: 1, many: 0.25, limit: 1000 };

const NOTHING: SankeyLayout = { bars: [], routes: [] };

/** The items of a model that take room, and where they are. It joins the model to the layout. */
export class PlacedSankey extends PlacedFlow<SankeyForms> {
  frame: Frame = { vertical: false };
  fitting!: Fitting;
  zoom = UNZOOMED;
  margins: Margins = { before: 0, after: 0, top: 0 };
  /** The plot in flow space, less the margins. */
  size: Size = { width: 0, height: 0 };
  /** The layout at rest. */
  settled = NOTHING;
  /** The layout on screen, which differs during a transition. */
  current = NOTHING;
  /** Whether it follows a drag or a zoom, and so shows at once. */
  follows = false;

  constructor(
    model: FlowModel,
    plot: Size,
    readonly graph: Graph,
  ) {
    super(model, plot);
  }

  fit(fitting: Fitting): void {
    const { vertical, mirrored, zoom, shifts } = fitting;
    const { plot } = this;
    const { before, after, top } = (this.margins = fitting.margins);
    // A zoom spreads the diagram over more room, in which bars and text keep their size.
    const [width, height] = [plot.width * zoom.level, plot.height * zoom.level];
    const left = mirrored ? plot.width - width - zoom.x : zoom.x;
    const origin = vertical
      ? { x: left + top, y: zoom.y + before }
      : { x: left + before, y: zoom.y + top };
    [this.fitting, this.zoom] = [fitting, zoom];
    this.frame = { vertical, mirror: mirrored ? plot.width : undefined, origin };
    this.size = {
      width: (vertical ? height : width) - before - after,
      height: (vertical ? width : height) - top,
    };
    this.current = this.settled = fit(this.graph, {
      ...fitting,
      ...this.size,
      nodePadding: fitting.nodePadding * zoom.level,
      nodeWidth: (node) => fitting.thicknesses[node]!,
      openLength: (link) => fitting.openLengths[link],
      position: (node) => fitting.positions[node],
      shift: (node) => this.turned(shifts[node]!),
    });
    this.widenHairlines();
  }

  /** A shift in the plot's pixels, in flow space. */
  turned({ x, y }: Point): Point {
    const { vertical, mirror } = this.frame;
    return toFlow({ vertical, mirror: mirror && 0 }, x, y);
  }

  /** A rectangle of flow space in the plot's pixels. */
  boxOf({ x0, x1, y0, y1 }: Omit<Bar, "column">): Box {
    const [a, b] = [toPlot(this.frame, x0, y0), toPlot(this.frame, x1, y1)];
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    return { x, y, width: Math.abs(b.x - a.x), height: Math.abs(b.y - a.y) };
  }

  override has(node: FlowNode): boolean {
    return this.current !== NOTHING && super.has(node);
  }

  routeOf(link: FlowLink): Route | undefined {
    return this.current.routes[this.slotOf(link)];
  }

  outlineOf(node: FlowNode, form: SankeyForms["node"], share = 1): string {
    if (share === 1) return rectangleOutline(this.extentOf(node, form));
    const bar = this.current.bars[node.index]!;
    const spare = ((bar.y1 - bar.y0) * (1 - share)) / 2;
    return rectangleOutline(this.boxOf({ ...bar, y0: bar.y0 + spare, y1: bar.y1 - spare }));
  }

  /** However small its value, a bar is drawn a pixel long. */
  extentOf(node: FlowNode, form: SankeyForms["node"]): Box {
    const bar = this.current.bars[node.index]!;
    const { height } = this.size;
    const least = Math.max(
      1,
      toPixels(this.frame.vertical ? form.minWidth : form.minHeight, height) ?? 0,
    );
    if (bar.y1 - bar.y0 >= least) return this.boxOf(bar);
    const middle = (bar.y0 + bar.y1) / 2;
    const y0 = clamp(middle - least / 2, Math.min(0, bar.y0), Math.max(height, bar.y1) - least);
    return this.boxOf({ ...bar, y0, y1: y0 + least });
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

  private widenHairlines(): void {
    const { links, model } = this;
    const pairSizes: number[] = [];
    const least = links.length > HAIRLINE.limit ? HAIRLINE.many : HAIRLINE.few;
    this.settled.routes.forEach((route, slot) => {
      if (!route || route.width >= least) return;
      // Links between the same two nodes lie side by side, and make one hairline together.
      const { from, to, size } = links[slot]!;
      const twins = model.linksBetween(from, to);
      const pair = (pairSizes[twins[0]!.index] ??= sum(twins, (link) =>
        link.hidden ? 0 : link.size,
      ));
      route.width = Math.max(route.width, least * (size / pair));
    });
  }
}
