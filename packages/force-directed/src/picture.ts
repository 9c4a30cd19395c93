import type { Point, Size, Sprite } from "@ramify/core";
import {
  differs,
  group,
  project,
  type Emphasis,
  type Mark,
  type ZoomTransform,
} from "@ramify/core/internal";
import { drawLinks, drawLit } from "./elements/draw-links";
import { drawEmphasis } from "./draw-emphasis";
import { ForceDirectedLink } from "./elements/link";
import { ForceDirectedNode } from "./elements/node";
import { RING_REACH } from "./elements/node-parts";
import { Crowd } from "./crowd";
import { placeNames, type Names } from "./names/place-names";
import type { PlacedLink } from "./placed-link";
import { PlacedNode } from "./placed-node";
import type { ForceDirectedSeries } from "./series";

/** One frame's worth of what a picture is drawn from. */
export interface Frame {
  /** Where a node is in the unzoomed plot. */
  positionOf(node: PlacedNode): Point;
  /** How far the graph is scaled down to fit. */
  scale: number;
  zoom: ZoomTransform;
  plot: Size;
  isMoving: boolean;
  joinsLinks: boolean;
  /** Whether the nodes are so many, and so plain, that they are joined. */
  isCrowd: boolean;
  /** Whether a name that its bubble cannot hold goes beside it. */
  hasOutsideLabels: boolean;
  /** The node that is pointed at, its neighbours, and the opacity of the rest. */
  focus?: { node: PlacedNode; neighbours: PlacedNode[]; dimmed: number };
  emphasis?: Emphasis;
}

/** How far a moving node's content may be stretched before it is drawn again for its new size. */
const MOST_STRETCH = 1.3;

/**
 * Draws the nodes and links that show. From one frame to the next it writes positions alone, and at
 * rest it draws again only what a change has touched.
 */
export class Picture {
  private nodes: readonly PlacedNode[] = [];
  private links: readonly PlacedLink[] = [];
  private drawnScale = 0;
  private lastLevel = 1;
  /** The series' `styledAt` when the marks below were made. */
  private styledAt = 0;
  /** The nodes in view, lowest first. */
  private nodeMarks?: Map<PlacedNode, Mark | undefined>;
  private linksMark?: Mark;
  private nodesMark?: Mark;
  /** The texts beside nodes and on links. They wait while the nodes move. */
  private names?: Names;
  private crowd?: Crowd;
  private lastZoom?: ZoomTransform;
  private readonly touched = new Set<PlacedNode>();

  constructor(private readonly series: ForceDirectedSeries) {}

  show(nodes: readonly PlacedNode[], links: readonly PlacedLink[]): void {
    for (const node of this.nodes) node.spot = undefined;
    this.nodes = nodes;
    this.links = links;
    this.crowd = undefined;
  }

  /** Notes that something in a node or a link changed or, for any other sprite, that all may have. */
  touch(source: Sprite): void {
    let element: Sprite | undefined = source;
    while (element && element.outer !== this.series) element = element.outer;
    const place =
      element instanceof ForceDirectedNode || element instanceof ForceDirectedLink
        ? element.currentPlace
        : undefined;
    if (place instanceof PlacedNode) this.touched.add(place);
    else if (place) {
      place.forget();
      this.linksMark = undefined;
    } else this.nodeMarks = undefined;
    if (!(place instanceof PlacedNode) || element!.isCustomized)
      this.crowd = this.names = undefined;
  }

  draw(frame: Frame): Mark {
    const { series } = this;
    const { emphasis } = frame;
    const focus = emphasis?.opacity ? undefined : frame.focus;
    if (this.styledAt !== series.styledAt) this.nodeMarks = this.crowd = undefined;
    if (frame.zoom !== this.lastZoom) this.nodeMarks = undefined;
    [this.styledAt, this.lastZoom] = [series.styledAt, frame.zoom];
    for (const node of this.touched) this.refresh(node, frame);
    this.touched.clear();

    const nodes = (this.nodeMarks ??= this.place(frame));
    const names = frame.isMoving ? undefined : (this.names ??= this.name(frame, nodes));
    if (!this.crowd) this.linksMark ??= group(drawLinks(this.links, series, frame.joinsLinks));
    this.nodesMark ??= group([...nodes.values()]);
    const texts = names ? [...names.onLinks.values(), ...names.beside.values()] : [];
    // Dimming the whole and drawing the lit part again above it leaves every other element alone.
    const all = group(
      [
        this.crowd?.draw(frame.zoom) ?? this.linksMark,
        this.nodesMark,
        texts.length > 0 && group(texts),
      ],
      {
        opacity: emphasis?.opacity ?? focus?.dimmed,
      },
    );
    const above = emphasis
      ? drawEmphasis(
          emphasis,
          this.crowd ? this.nodes : [...nodes.keys()],
          nodes,
          this.links,
          names,
        )
      : [];
    if (!focus) return group([all, ...above]);
    const lit = [
      ...this.linksOf(focus.node).flatMap((link) => drawLit(link)),
      ...stacked([...focus.neighbours, focus.node]).flatMap((node) => [
        nodes.get(node) ?? node.draw(),
        names?.beside.get(node),
      ]),
      ...this.linksOf(focus.node).map((link) => names?.onLinks.get(link)),
    ];
    return group([all, group(lit, { class: "ramify-lit", "pointer-events": "none" }), ...above]);
  }

  /** Puts every node at its spot, and draws those in view. */
  private place(frame: Frame): Map<PlacedNode, Mark | undefined> {
    const { zoom, plot } = frame;
    const scale = frame.scale * zoom.level;
    const drawnScale = this.scaleToDraw(scale, frame);
    if (!frame.isCrowd) this.crowd = undefined;
    else this.crowd ??= this.gather(frame);
    const inView = this.nodes.filter((node) => {
      const { x, y } = project(zoom, frame.positionOf(node));
      if (node.drawnScale !== drawnScale || node.naming === "beside") node.forget();
      if (node.naming === "beside") node.naming = "wanting";
      node.drawnScale = drawnScale;
      node.spot = { x, y, cos: scale / drawnScale, sin: 0 };
      // A node's own content may be larger than its bubble.
      return zoom.level <= 1 || node.isWithin(plot, (node.fullRadius + 100) * scale + RING_REACH);
    });
    this.linksMark = this.nodesMark = this.names = undefined;
    const drawn = this.crowd ? inView.filter((node) => standsOut(node, plot)) : inView;
    const marks = new Map(drawn.map((node) => [node, node.draw()]));
    const inOrder = stacked(drawn);
    return inOrder === drawn ? marks : new Map(inOrder.map((node) => [node, marks.get(node)]));
  }

  private gather({ positionOf, scale }: Frame): Crowd {
    for (const node of this.nodes)
      node.spot = { ...positionOf(node), cos: scale / node.drawnScale, sin: 0 };
    return new Crowd(this.nodes, this.links, this.series);
  }

  private name({ hasOutsideLabels, plot }: Frame, marks: Map<PlacedNode, Mark | undefined>): Names {
    const wantsName = (node: PlacedNode): boolean =>
      hasOutsideLabels &&
      (!marks.has(node) || node.naming !== "inside") &&
      node.read(({ isDrawable, label }) => isDrawable && label.isDrawable && label.hideOversized);
    const names = placeNames(this.nodes, wantsName, this.links, this.series, plot);
    for (const [node, mark] of marks) {
      if (names.beside.has(node) === (node.naming === "beside")) continue;
      // The part of its name that the bubble held gives way to the whole.
      node.naming = names.beside.has(node) ? "beside" : "wanting";
      node.forget();
      if (mark) marks.set(node, node.draw());
      this.nodesMark = undefined;
    }
    return names;
  }

  private refresh(node: PlacedNode, { plot }: Frame): void {
    this.nodesMark = undefined;
    if (this.crowd && !standsOut(node, plot)) return void this.nodeMarks?.delete(node);
    if (this.crowd) this.nodeMarks?.set(node, undefined);
    const isCustomized = node.element?.isCustomized;
    const { clearance, drawnZ } = node;
    if (this.nodeMarks?.has(node)) this.nodeMarks.set(node, node.draw());
    if (node.drawnZ !== drawnZ) this.nodeMarks = undefined;
    // A node's own settings may change the colour of its links. Its states never do.
    if (isCustomized) for (const link of this.linksOf(node)) link.forget();
    if (isCustomized || node.clearance !== clearance) this.linksMark = undefined;
  }

  private linksOf({ item }: PlacedNode): PlacedLink[] {
    const { cast, graph } = this.series.modeler;
    return cast.model
      .linksOf(item)
      .filter((link) => graph.shows(link))
      .map((link) => cast.link(link));
  }

  /** Fitting every label is too much for each frame, so content is stretched until motion pauses. */
  private scaleToDraw(scale: number, { zoom, isMoving }: Frame): number {
    const { series } = this;
    const isZooming = zoom.level !== this.lastLevel && !!series.scene?.animates;
    this.lastLevel = zoom.level;
    const stretch = Math.max(scale / this.drawnScale, this.drawnScale / scale);
    if (!(isMoving || isZooming) || this.crowd || stretch > MOST_STRETCH) this.drawnScale = scale;
    else if (isZooming) series.scene?.afterDraw(() => series.markStale("paint", series));
    return this.drawnScale;
  }
}

/** Pixels. A bubble of a crowd that a zoom has made this large may hold its name. */
const NAMEABLE = 14;

/** Whether a node of a crowd is drawn by itself too. */
function standsOut(node: PlacedNode, plot: Size): boolean {
  return !!node.spot && (differs(node.element) || (node.reach >= NAMEABLE && node.isWithin(plot)));
}

function stacked(nodes: readonly PlacedNode[]): readonly PlacedNode[] {
  return nodes.some((node) => node.drawnZ) ? nodes.toSorted((a, b) => a.drawnZ - b.drawnZ) : nodes;
}
