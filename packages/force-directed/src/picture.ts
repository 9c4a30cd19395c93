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

/** One frame's worth of what a picture is drawn from. */
export interface Frame {
  /** Where a node is in the unzoomed plot. */
  positionOf(node: ForceDirectedNode): Point;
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
  focus?: { node: ForceDirectedNode; neighbours: ForceDirectedNode[]; dimmed: number };
  emphasis?: Emphasis;
}

/** How far a moving node's content may be stretched before it is drawn again for its new size. */
const MOST_STRETCH = 1.3;

/**
 * Draws the nodes and links that show. From one frame to the next it writes positions alone, and at
 * rest it draws again only what a change has touched.
 */
export class Picture {
  private nodes: readonly ForceDirectedNode[] = [];
  private links: readonly ForceDirectedLink[] = [];
  private drawnScale = 0;
  private lastLevel = 1;
  /** The series' `styledAt` when the marks below were made. */
  private styledAt = 0;
  /** The nodes in view, lowest first. */
  private nodeMarks?: Map<ForceDirectedNode, Mark | undefined>;
  private linksMark?: Mark;
  private nodesMark?: Mark;
  /** The texts beside nodes and on links. They wait while the nodes move. */
  private names?: Names;
  private crowd?: Crowd;
  private lastZoom?: ZoomTransform;
  private readonly touched = new Set<ForceDirectedNode>();

  constructor(private readonly series: Sprite) {}

  show(nodes: readonly ForceDirectedNode[], links: readonly ForceDirectedLink[]): void {
    for (const node of this.nodes) node.figure.spot = undefined;
    this.nodes = nodes;
    this.links = links;
    this.crowd = undefined;
  }

  /** Notes that something in a node or a link changed or, for any other sprite, that all may have. */
  touch(source: Sprite): void {
    let element: Sprite | undefined = source;
    while (element && element.outer !== this.series) element = element.outer;
    if (element instanceof ForceDirectedNode) this.touched.add(element);
    else if (element instanceof ForceDirectedLink) this.linksMark = undefined;
    else this.nodeMarks = undefined;
    if (!(element instanceof ForceDirectedNode) || element.assembly.isCustomized)
      this.crowd = this.names = undefined;
  }

  draw(frame: Frame): Mark {
    const { series } = this;
    const { plot, emphasis } = frame;
    const focus = emphasis?.opacity ? undefined : frame.focus;
    if (this.styledAt !== series.figure.styledAt) this.nodeMarks = this.crowd = undefined;
    if (frame.zoom !== this.lastZoom) this.nodeMarks = undefined;
    [this.styledAt, this.lastZoom] = [series.figure.styledAt, frame.zoom];
    for (const node of this.touched) this.refresh(node, frame);
    this.touched.clear();

    const nodes = (this.nodeMarks ??= this.place(frame));
    const names = frame.isMoving ? undefined : (this.names ??= this.name(frame, nodes));
    if (!this.crowd)
      this.linksMark ??= group(drawLinks(this.links, series, plot, frame.joinsLinks));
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
      ...this.linksOf(focus.node).flatMap((link) => drawLit(link, plot)),
      ...stacked([...focus.neighbours, focus.node]).flatMap((node) => [
        nodes.get(node) ?? node.figure.drawAtSpot(),
        names?.beside.get(node),
      ]),
      ...this.linksOf(focus.node).map((link) => names?.onLinks.get(link)),
    ];
    return group([all, group(lit, { class: "ramify-lit", "pointer-events": "none" }), ...above]);
  }

  /** Puts every node at its spot, and draws those in view. */
  private place(frame: Frame): Map<ForceDirectedNode, Mark | undefined> {
    const { zoom, plot } = frame;
    const scale = frame.scale * zoom.level;
    const drawnScale = this.scaleToDraw(scale, frame);
    if (!frame.isCrowd) this.crowd = undefined;
    else this.crowd ??= this.gather(frame);
    const inView = this.nodes.filter((node) => {
      const { x, y } = project(zoom, frame.positionOf(node));
      if (node.figure.drawnScale !== drawnScale || node.figure.naming === "beside")
        node.figure.forget();
      if (node.figure.naming === "beside") node.figure.naming = "wanting";
      node.figure.drawnScale = drawnScale;
      node.figure.spot = { x, y, cos: scale / drawnScale, sin: 0 };
      // A node's own content may be larger than its bubble.
      const reach = node.figure.fullRadius * scale + RING_REACH + 100 * scale;
      return zoom.level <= 1 || Math.min(x, y, plot.width - x, plot.height - y) > -reach;
    });
    this.linksMark = this.nodesMark = this.names = undefined;
    const drawn = this.crowd ? inView.filter((node) => standsOut(node, plot)) : inView;
    return new Map(stacked(drawn).map((node) => [node, node.figure.drawAtSpot()]));
  }

  private gather({ positionOf, scale, plot }: Frame): Crowd {
    for (const node of this.nodes)
      node.figure.spot = { ...positionOf(node), cos: scale / node.figure.drawnScale, sin: 0 };
    return new Crowd(this.nodes, this.links, this.series, plot);
  }

  private name(
    { hasOutsideLabels, plot }: Frame,
    marks: Map<ForceDirectedNode, Mark | undefined>,
  ): Names {
    const wantsName = (node: ForceDirectedNode): boolean =>
      hasOutsideLabels &&
      (!marks.has(node) || node.figure.naming !== "inside") &&
      node.figure.isShown &&
      node.label.figure.isShown &&
      node.label.hideOversized;
    const names = placeNames(this.nodes, wantsName, this.links, this.series, plot);
    for (const [node, mark] of marks) {
      if (names.beside.has(node) === (node.figure.naming === "beside")) continue;
      // The part of its name that the bubble held gives way to the whole.
      node.figure.naming = names.beside.has(node) ? "beside" : "wanting";
      node.figure.forget();
      if (mark) marks.set(node, node.figure.drawAtSpot());
      this.nodesMark = undefined;
    }
    return names;
  }

  private refresh(node: ForceDirectedNode, { plot }: Frame): void {
    this.nodesMark = undefined;
    if (this.crowd && !standsOut(node, plot)) return void this.nodeMarks?.delete(node);
    if (this.crowd) this.nodeMarks?.set(node, undefined);
    const { isCustomized } = node.assembly;
    const { clearance, drawnZ } = node.figure;
    if (this.nodeMarks?.has(node)) this.nodeMarks.set(node, node.figure.drawAtSpot());
    if (node.figure.drawnZ !== drawnZ) this.nodeMarks = undefined;
    // A node's own settings may change the colour of its links. Its states never do.
    if (isCustomized) for (const link of this.linksOf(node)) link.figure.forget();
    if (isCustomized || node.figure.clearance !== clearance) this.linksMark = undefined;
  }

  private linksOf({ item }: ForceDirectedNode): ForceDirectedLink[] {
    return this.links.filter((link) => link.item!.source === item || link.item!.target === item);
  }

  /** Fitting every label is too much for each frame, so content is stretched until motion pauses. */
  private scaleToDraw(scale: number, { zoom, isMoving }: Frame): number {
    const { series } = this;
    const isZooming = zoom.level !== this.lastLevel && !!series.scene?.animates;
    this.lastLevel = zoom.level;
    const stretch = Math.max(scale / this.drawnScale, this.drawnScale / scale);
    if (!(isMoving || isZooming) || this.crowd || stretch > MOST_STRETCH) this.drawnScale = scale;
    else if (isZooming && !this.crowd)
      series.scene?.afterDraw(() => series.figure.touch("paint", series));
    return this.drawnScale;
  }
}

/** Pixels. A bubble of a crowd that a zoom has made this large may hold its name. */
const NAMEABLE = 14;

/** Whether a node of a crowd is drawn by itself too. */
function standsOut(node: ForceDirectedNode, { width, height }: Size): boolean {
  const { spot, reach } = node.figure;
  return (
    !!spot &&
    (differs(node) ||
      (reach >= NAMEABLE && Math.min(spot.x, spot.y, width - spot.x, height - spot.y) > -reach))
  );
}

function stacked<T extends Sprite>(sprites: readonly T[]): readonly T[] {
  return sprites.some((sprite) => sprite.zIndex)
    ? sprites.toSorted((a, b) => a.zIndex - b.zIndex)
    : sprites;
}
