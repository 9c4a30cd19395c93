import { TreeItem, type Box, type DataItem, type Size } from "@ramify/core";
import {
  altered,
  group,
  project,
  transformText,
  type Frame,
  type Mark,
  type Picture,
  type Screen,
} from "@ramify/core/internal";
import { CROWD } from "../model/graph-model";
import type { ForceDirectedLinkItem } from "../model/link-item";
import { placeNames, type Names } from "../names/place-names";
import { drawBubble, RING_REACH, withoutLabel } from "./bubble";
import { clustersIn, drawOutline, hullAround, type Cluster } from "./clusters";
import { Crowd } from "./crowd";
import { drawEmphasis } from "./emphasis";
import { drawLines, drawLit, type LinePlot } from "./lines";
import type { PlacedGraph, Pose } from "./placed-graph";
import type { PlacedLink } from "./placed-link";
import type { PlacedNode } from "./placed-node";

/** What drawing a graph needs beside its nodes and lines. */
export interface GraphPlot extends LinePlot {
  readonly pose: Pose;
  readonly screen: Screen | undefined;
  readonly maxElements: number;
  /** Whether a name that its bubble cannot hold goes beside it. */
  readonly outsideLabels: boolean;
  readonly clusterOutlines: boolean;
  readonly clusterNames: boolean;
  /** The opacity of the rest while a node and its neighbours are lit, if they ever are. */
  readonly dimmedOpacity: number | undefined;
  /** Whether any node is a link to a page. */
  readonly hasUrls: boolean;
  redraw(): void;
}

/** How far a moving node's content may be stretched before it is drawn again for its new size. */
const MOST_STRETCH = 1.3;
/** Pixels. A bubble of a crowd that a zoom has made this large may hold its name. */
const NAMEABLE = 14;

/**
 * Draws the nodes and lines that show. From one frame to the next it writes positions alone, and at
 * rest it draws again only what a change has touched.
 */
export class GraphPicture implements Picture {
  private readonly nodes: readonly PlacedNode[];
  private readonly links: readonly PlacedLink[];
  private readonly clusters: readonly Cluster[];
  /** Whether the nodes are so many, and so plain, that they are joined. */
  private readonly isCrowd: boolean;
  private readonly touched = new Set<DataItem>();
  /** How many of the lines have their look. */
  private styled = 0;
  private drawnScale = 0;
  /** What the marks below were made for. */
  private drawnFor?: { places: string; view: string; level: number };
  /** The nodes in view, lowest first. */
  private nodeMarks?: Map<PlacedNode, Mark | undefined>;
  private linksMark?: Mark;
  private nodesMark?: Mark;
  private outlines?: Mark;
  /** The texts beside nodes and on lines. They wait while the nodes move. */
  private names?: Names;
  private crowd?: Crowd;

  constructor(
    private readonly graph: PlacedGraph,
    private readonly plot: GraphPlot,
  ) {
    this.nodes = [...graph.nodes.values()];
    this.links = [...graph.links.values()];
    this.clusters = graph.model.clusters ? clustersIn(graph, plot.styles) : [];
    this.isCrowd =
      this.nodes.length > Math.max(CROWD, plot.maxElements) &&
      graph.model.isNetwork &&
      !plot.hasUrls &&
      plot.styles.nodes.areBare;
    for (const node of this.nodes) node.content = undefined;
    plot.styles.nodes.own?.moved();
  }

  draw({ emphasis, highlighted }: Frame): Mark {
    const { plot } = this;
    const { pose, dimmedOpacity, styles } = plot;
    this.catchUp();
    const nodes = (this.nodeMarks ??= this.place());
    const names = pose.isMoving ? undefined : (this.names ??= this.name(nodes));
    const joins = this.links.length > plot.maxElements;
    const lines =
      this.crowd?.draw(pose.viewport.zoom) ??
      (this.linksMark ??= group(drawLines(this.links, plot, joins)));
    const texts = names
      ? [...names.onLinks.values(), ...names.beside.values(), ...names.ofClusters]
      : [];
    const pointed = this.graph.nodes.get(highlighted as TreeItem);
    const isLit = !!pointed?.neighbours.size && dimmedOpacity !== undefined && !emphasis?.opacity;
    // Dimming the whole and drawing the lit part again above it leaves every other element alone.
    const all = group(
      [
        this.outlines,
        lines,
        (this.nodesMark ??= group([...nodes.values()])),
        texts.length > 0 && group(texts),
      ],
      { opacity: emphasis?.opacity ?? (isLit ? dimmedOpacity : undefined) },
    );
    const inView = (): readonly PlacedNode[] => (this.crowd ? this.nodes : [...nodes.keys()]);
    const above =
      emphasis && drawEmphasis(emphasis, inView(), nodes, this.links, names, styles.nodes);
    return group([all, isLit && this.drawLit(pointed, names), ...(above ?? [])]);
  }

  /** Works out the lines' looks, and with them their nodes' colours, for some milliseconds. That needs no places. */
  prepare(milliseconds = Infinity): void {
    const deadline = performance.now() + milliseconds;
    while (this.styled < this.links.length && (this.styled % 64 || performance.now() <= deadline))
      this.restyle(this.links[this.styled++]);
  }

  /** Joins the shapes of a crowd ahead of its first drawing, once its nodes are at rest. */
  prepareCrowd(): void {
    this.catchUp();
    if (this.isCrowd) this.crowd ??= this.gather();
  }

  refresh(item: DataItem): void {
    this.touched.add(item);
  }

  moved(): void {
    this.nodeMarks = undefined;
  }

  shapeOf(item: DataItem): { outline: string; bounds: Box } | undefined {
    const { spot, reach = 0, outline } = this.graph.nodes.get(item as TreeItem) ?? {};
    const bounds = spot && {
      x: spot.x - reach,
      y: spot.y - reach,
      width: 2 * reach,
      height: 2 * reach,
    };
    return bounds && { outline: outline!, bounds };
  }

  /** Lets go of the marks that a move, a zoom or a change to an item has made stale. */
  private catchUp(): void {
    const { drawnFor: last, plot } = this;
    const { steps, viewport } = plot.pose;
    const { origin, zoom, plot: size } = viewport;
    const places = [steps, origin.x, origin.y].join();
    const view = [zoom.level, zoom.x, zoom.y, size.width, size.height].join();
    this.prepare();
    if (places !== last?.places) this.crowd = undefined;
    if (places !== last?.places || view !== last.view) this.nodeMarks = undefined;
    this.drawnFor = { places, view, level: last?.level ?? zoom.level };
    const touched = [...this.touched];
    this.touched.clear();
    for (const item of touched) {
      if (item instanceof TreeItem) this.refreshNode(this.graph.nodes.get(item));
      else this.restyle(this.graph.links.get(item as ForceDirectedLinkItem));
    }
  }

  private restyle(link: PlacedLink | undefined): void {
    if (link) link.look = this.plot.styles.links.lookOf(link.item);
    this.linksMark = this.crowd = this.names = undefined;
    if (this.isCrowd) this.nodeMarks = undefined;
  }

  private refreshNode(node: PlacedNode | undefined): void {
    if (!node) return;
    const { clearance, content } = node;
    node.content = this.nodesMark = undefined;
    // A node's own settings may change the colour of its lines. Its states never do.
    if (this.plot.styles.nodes.own?.isChanged(node.item))
      for (const link of [undefined, ...this.linksOf(node)]) this.restyle(link);
    const marks = this.nodeMarks;
    if (!marks || !(this.crowd ? this.standsOut(node) : marks.has(node)))
      return void marks?.delete(node);
    marks.set(node, this.drawNode(node));
    if (zIndexOf(node) !== (content?.zIndex ?? 0)) this.nodeMarks = undefined;
    if (node.clearance !== clearance) this.linksMark = undefined;
  }

  /** Puts every node at its spot, and draws those in view. */
  private place(): Map<PlacedNode, Mark | undefined> {
    const { pose } = this.plot;
    const { zoom, plot } = pose.viewport;
    const scale = pose.scale * zoom.level;
    const drawnScale = this.scaleToDraw(scale);
    if (this.isCrowd) this.crowd ??= this.gather();
    const inView = this.nodes.filter((node) => {
      const { x, y } = project(zoom, pose.positionOf(node)!);
      if (node.drawnScale !== drawnScale) node.content = undefined;
      node.drawnScale = drawnScale;
      node.spot = { x, y, cos: scale / drawnScale, sin: 0 };
      if (this.crowd) return this.standsOut(node);
      // A node's own content may be larger than its bubble.
      return zoom.level <= 1 || node.isWithin(plot, (node.fullRadius + 100) * scale + RING_REACH);
    });
    this.linksMark = this.nodesMark = this.names = undefined;
    for (const cluster of this.clusters) cluster.hull = hullAround(cluster.nodes);
    if (this.clusters.length && this.plot.clusterOutlines)
      this.outlines = group(this.clusters.map(drawOutline));
    const marks = new Map(inView.map((node) => [node, this.drawNode(node)]));
    return inView.some(zIndexOf) ? new Map(stacked(inView).map((n) => [n, marks.get(n)])) : marks;
  }

  private gather(): Crowd {
    const { pose } = this.plot;
    for (const node of this.nodes)
      node.spot = { ...pose.positionOf(node)!, cos: pose.scale / node.drawnScale, sin: 0 };
    return new Crowd(this.nodes, this.links, this.plot);
  }

  /** A node's mark at its spot. Its content is drawn again only after a change. */
  private drawNode(node: PlacedNode): Mark | undefined {
    const style = this.plot.styles.nodes;
    const { item, key } = node;
    node.content ??= style.own?.has(item) ? style.own.draw(item) : drawBubble(node, style);
    const { mark } = node.content;
    if (!mark) return undefined;
    const transform = [transformText(node.spot!), mark.attrs.transform].join(" ").trim();
    const placed = altered(mark, {
      key,
      attrs: { ...mark.attrs, transform: transform || undefined },
    });
    // The part of its name that the bubble holds gives way to the whole.
    return this.names?.beside.has(node) ? withoutLabel(placed) : placed;
  }

  private name(marks: Map<PlacedNode, Mark | undefined>): Names {
    const { nodes, links } = this;
    const { outsideLabels, clusterNames, styles, pose } = this.plot;
    const wantsName = (node: PlacedNode): boolean =>
      outsideLabels && !(marks.has(node) && node.content!.holdsName);
    const clusters = clusterNames ? this.clusters : [];
    this.names = placeNames({ nodes, links, clusters }, wantsName, styles, pose.viewport.plot);
    for (const node of marks.keys()) marks.set(node, this.drawNode(node));
    this.nodesMark = undefined;
    return this.names;
  }

  /** A node that is pointed at, with its lines and its neighbours. */
  private drawLit(node: PlacedNode, names: Names | undefined): Mark {
    const links = this.linksOf(node);
    const lit = [
      ...links.flatMap((link) => drawLit(link, this.plot)),
      ...stacked([...node.neighbours, node]).flatMap((each) => [
        this.nodeMarks!.get(each) ?? this.drawNode(each),
        names?.beside.get(each),
      ]),
      ...links.map((link) => names?.onLinks.get(link)),
    ];
    return group(lit, { class: "ramify-lit", "pointer-events": "none" });
  }

  private linksOf({ item }: PlacedNode): PlacedLink[] {
    const { model, links } = this.graph;
    return model.linksOf(item).flatMap((link) => links.get(link) ?? []);
  }

  /** Whether a node of a crowd is drawn by itself too. */
  private standsOut(node: PlacedNode): boolean {
    const { styles, pose } = this.plot;
    const plot: Size = pose.viewport.plot;
    return (
      !!styles.nodes.own?.differs(node.item) || (node.reach >= NAMEABLE && node.isWithin(plot))
    );
  }

  /** Fitting every label is too much for each frame, so content is stretched until motion pauses. */
  private scaleToDraw(scale: number): number {
    const { pose, screen } = this.plot;
    const { level } = pose.viewport.zoom;
    const isZooming = level !== this.drawnFor!.level && !!screen?.animates;
    this.drawnFor!.level = level;
    const stretch = Math.max(scale / this.drawnScale, this.drawnScale / scale);
    if (!(pose.isMoving || isZooming) || this.isCrowd || stretch > MOST_STRETCH)
      this.drawnScale = scale;
    else if (isZooming)
      screen.afterDraw(() => {
        this.moved();
        this.plot.redraw();
      });
    return this.drawnScale;
  }
}

function zIndexOf({ content }: PlacedNode): number {
  return content?.zIndex ?? 0;
}

function stacked(nodes: readonly PlacedNode[]): PlacedNode[] {
  return nodes.toSorted((a, b) => zIndexOf(a) - zIndexOf(b));
}
