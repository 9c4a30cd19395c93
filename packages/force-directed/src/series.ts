import type {
  Box,
  DataItem,
  Row,
  Size,
  Sprite,
  TreeItem,
  TreeReference,
  Point,
} from "@ramify/core";
import {
  collaborators,
  NO_BOX,
  sameSize,
  UNZOOMED,
  type Mark,
  type ReadOptions,
  type Emphasis,
  type Stage,
  type ZoomTransform,
} from "@ramify/core/internal";
import { ForceDirectedNode } from "./elements/node";
import { chartOf, SeriesSettings } from "./series-settings";
import type { ForceDirectedLink } from "./elements/link";
import { GraphModeler } from "./graph-modeler";
import { Arrangement } from "./arrangement";
import { Motion } from "./motion";
import { Picture, type Frame } from "./picture";
import { CROWD, isCrowd } from "./crowd";
import { requestOf } from "./request";
import type { PlacedNode } from "./placed-node";

/** The events that the chart fires after its series, so that one listener hears of them all. */
const PASSED_ON = ["highlighted", "itemtoggled", "settled", "progress"];

/** One graph of bubbles and lines, with its own data, sizes and forces. */
@collaborators({ modeler: GraphModeler })
export class ForceDirectedSeries<R extends Row = Row> extends SeriesSettings<R> {
  static override readonly typeName: string = "ForceDirectedSeries";
  /** @internal */
  declare readonly modeler: GraphModeler;
  /** @internal */
  static readonly aliases: readonly string[] = ["ForceDirectedTreeSeries"];

  /** @internal */
  readonly arrangement = new Arrangement();
  private readonly graphMotion: Motion;
  private readonly graphPicture: Picture;
  /** The series' share of the plot. */
  private plotShare: Box = NO_BOX;
  private drawnZoom: ZoomTransform = UNZOOMED;
  private drawnEmphasis?: Emphasis;
  private lastPicture?: Mark;
  private pointedNode?: ForceDirectedNode;
  private hasSettled = false;

  constructor() {
    super();
    const { cast } = this.modeler;
    this.graphMotion = new Motion(
      this,
      this.arrangement,
      () => (this.hasSettled = true),
      (progress) => {
        if (this.modeler.graph.items.length <= CROWD) return;
        this.emit("progress", { progress });
        this.outer?.markStale("paint", this.outer);
      },
    );
    this.graphPicture = new Picture(this);
    this.legendSettings.preset({ markerShape: "circle" });
    this.nodes.supply = () =>
      this.modeler.tree.items.map((item) => cast.node(item).sprite as ForceDirectedNode<R>);
    this.links.supply = () => (
      this.modeler.validate(),
      cast.model.links.map((item) => cast.link(item).sprite as ForceDirectedLink<R>)
    );
  }

  /** The top-level items. */
  get dataItems(): readonly TreeItem<R>[] {
    return this.modeler.tree.root.children as readonly TreeItem<R>[];
  }

  /** The item with this `id`, or at this path of names. */
  find(idOrPath: TreeReference): TreeItem<R> | undefined {
    return this.modeler.tree.find(idOrPath, this.pathSeparator) as TreeItem<R> | undefined;
  }

  override dispose(): void {
    this.modeler.cast.dispose();
    super.dispose();
  }

  /** @internal */
  override emit(...[type, fields, event]: Parameters<Sprite["emit"]>): void {
    super.emit(type, fields, event);
    const chart = chartOf(this);
    if (!chart || this.isTemplate || !PASSED_ON.includes(type)) return;
    if (type === "highlighted") chart.pipeline.highlighted = this.pipeline.highlighted;
    chart.emit(type, fields);
  }

  protected override measure({ width, height }: Size): Box {
    return { x: 0, y: 0, width, height };
  }

  /** While the nodes settle unseen, the last picture stays. */
  protected override paint(plot: Box): Mark | undefined {
    const { arrangement } = this;
    const { graph } = this.modeler;
    if (!this.graphMotion.isUnseen) {
      const frame: Frame = {
        positionOf: (node) => this.positionOf(node)!,
        scale: arrangement.scale,
        zoom: this.drawnZoom,
        plot,
        isMoving: !arrangement.atRest,
        joinsLinks: graph.links.length > this.maxElements,
        focus: this.focusOn(this.pointedNode?.currentPlace),
        emphasis: this.drawnEmphasis,
        isCrowd: isCrowd(this, this.modeler.cast.model, graph.items.length),
        hasOutsideLabels: this.outsideLabels,
      };
      this.lastPicture = graph.items.length ? this.graphPicture.draw(frame) : undefined;
    }
    return this.lastPicture && { ...this.lastPicture, attrs: {} };
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    this.graphPicture.touch(source);
    super.markStale(stage, source);
  }

  // Input

  /** @internal */
  dragNode(node: ForceDirectedNode, shift?: Point): void {
    const { level } = this.drawnZoom;
    if (shift && node.currentPlace)
      this.arrangement.drag(node.currentPlace, { x: shift.x / level, y: shift.y / level });
    else this.arrangement.drop();
    this.markStale("paint", this);
  }

  /** @internal */
  override pointedChanged(path: readonly Sprite[]): void {
    super.pointedChanged(path);
    const node = path.find(
      (each): each is ForceDirectedNode => each instanceof ForceDirectedNode && each.owner === this,
    );
    if (node === this.pointedNode) return;
    this.pointedNode = node;
    // The picture keeps its marks, since nothing has moved.
    super.markStale("paint", this);
  }

  // Drawing

  /** @internal Lays the series out in its share of the plot, and sets it moving. */
  arrangeIn(area: Box): void {
    const { arrangement } = this;
    this.modeler.validate();
    arrangement.setFriction(this.velocityDecay);
    if (this.modeler.needsLayout || !sameSize(this.plotShare, area)) {
      this.layOutGraph(area);
      this.markStale("paint", this);
    }
    this.plotShare = area;
    const settlesFirst = this.settleFirst && !this.lastPicture;
    this.graphMotion.start(arrangement.isDragging || (!!this.scene?.animates && !settlesFirst));
  }

  /** @internal Where a node is in the unzoomed plot, if it shows. */
  positionOf(node: PlacedNode): Point | undefined {
    const point = this.arrangement.position(node);
    return point && { x: this.plotShare.x + point.x, y: this.plotShare.y + point.y };
  }

  /** @internal */
  drawZoomed(zoom: ZoomTransform, plot: Size, emphasis?: Emphasis): Mark | undefined {
    const { level, x, y } = this.drawnZoom;
    if (zoom.level !== level || zoom.x !== x || zoom.y !== y) {
      this.drawnZoom = zoom;
      super.markStale("paint", this);
    }
    // The picture finds out for itself what these change.
    if (emphasis !== this.drawnEmphasis) super.markStale("paint", this);
    this.drawnEmphasis = emphasis;
    return this.drawAt(NO_BOX, plot);
  }

  /** @internal */
  override finish(mark: Mark | undefined): Mark | undefined {
    const finished = super.finish(mark);
    if (this.hasSettled) this.scene?.afterDraw(() => this.emit("settled"));
    this.hasSettled = false;
    return finished;
  }

  private focusOn(node: PlacedNode | undefined): Frame["focus"] {
    const items = node ? this.modeler.graph.neighbours(node.item) : [];
    if (!node || !items.length) return undefined;
    const neighbours = items.map((item) => this.modeler.cast.node(item));
    return { node, neighbours, dimmed: this.dimmedOpacity };
  }

  private layOutGraph(area: Size): void {
    const { cast, graph } = this.modeler;
    const nodes = graph.items.map((item) => cast.node(item));
    const links = graph.links.map((item) => cast.link(item));
    for (const node of nodes) {
      const isCollapsed = this.modeler.isCollapsed(node.item);
      const element = isCollapsed ? node.sprite : cast.anyNode.ownOf(node.item);
      element?.switchState("active", isCollapsed, 0);
      node.forget();
    }
    this.arrangement.update(
      requestOf(this, cast.model, nodes, links, area),
      this.modeler.isNewData,
    );
    this.graphPicture.show(nodes, links);
    this.modeler.needsLayout = this.modeler.isNewData = false;
  }
}
