import type { Box, Point, Size, Sprite } from "@ramify/core";
import {
  ComponentFigure,
  NO_BOX,
  sameSize,
  UNZOOMED,
  type Emphasis,
  type Mark,
  type Stage,
  type ZoomTransform,
} from "@ramify/core/internal";
import { Arrangement } from "./arrangement";
import { ForceDirectedNode } from "./elements/node";
import { Motion } from "./motion";
import { Picture, type Frame } from "./picture";
import { CROWD, isCrowd } from "./crowd";
import { requestOf } from "./request";
import type { ForceDirectedSeries } from "./series";
import type { PlacedNode } from "./placed-node";

/** Lays a series out in its share of the plot, sets it moving, and draws it. */
export class GraphFigure extends ComponentFigure {
  declare readonly sprite: ForceDirectedSeries;

  readonly arrangement = new Arrangement();
  private readonly motion: Motion;
  private readonly picture: Picture;
  /** The series' share of the plot. */
  private area: Box = NO_BOX;
  private zoom: ZoomTransform = UNZOOMED;
  private emphasis?: Emphasis;
  private lastPicture?: Mark;
  private pointedNode?: ForceDirectedNode;
  private hasSettled = false;

  constructor(series: ForceDirectedSeries) {
    super(series);
    this.motion = new Motion(
      series,
      this.arrangement,
      () => (this.hasSettled = true),
      (progress) => {
        if (series.modeler.graph.items.length <= CROWD) return;
        series.emit("progress", { progress });
        series.outer?.figure.touch("paint", series.outer);
      },
    );
    this.picture = new Picture(series);
  }

  override touch(stage: Stage, source: Sprite): void {
    this.picture.touch(source);
    super.touch(stage, source);
  }

  // Input

  dragNode(node: ForceDirectedNode, shift?: Point): void {
    const { level } = this.zoom;
    if (shift && node.figure.place)
      this.arrangement.drag(node.figure.place, { x: shift.x / level, y: shift.y / level });
    else this.arrangement.drop();
    this.touch("paint", this.sprite);
  }

  override pointedChanged(path: readonly Sprite[]): void {
    super.pointedChanged(path);
    const node = path.find(
      (each): each is ForceDirectedNode =>
        each instanceof ForceDirectedNode && each.owner === this.sprite,
    );
    if (node === this.pointedNode) return;
    this.pointedNode = node;
    // The picture keeps its marks, since nothing has moved.
    super.touch("paint", this.sprite);
  }

  // Drawing

  /** Lays the series out in its share of the plot, and sets it moving. */
  arrangeIn(area: Box): void {
    const { sprite, arrangement } = this;
    sprite.modeler.validate();
    arrangement.setFriction(sprite.velocityDecay);
    if (sprite.modeler.needsLayout || !sameSize(this.area, area)) {
      this.layOut(area);
      this.touch("paint", sprite);
    }
    this.area = area;
    const settlesFirst = sprite.settleFirst && !this.lastPicture;
    this.motion.start(arrangement.isDragging || (!!sprite.scene?.animates && !settlesFirst));
  }

  /** Where a node is in the unzoomed plot, if it shows. */
  positionOf(node: PlacedNode): Point | undefined {
    const point = this.arrangement.position(node);
    return point && { x: this.area.x + point.x, y: this.area.y + point.y };
  }

  drawZoomed(zoom: ZoomTransform, plot: Size, emphasis?: Emphasis): Mark | undefined {
    const { level, x, y } = this.zoom;
    if (zoom.level !== level || zoom.x !== x || zoom.y !== y) {
      this.zoom = zoom;
      super.touch("paint", this.sprite);
    }
    // The picture finds out for itself what these change.
    if (emphasis !== this.emphasis) super.touch("paint", this.sprite);
    this.emphasis = emphasis;
    return this.draw(NO_BOX, plot);
  }

  /** While the nodes settle unseen, the last picture stays. */
  paintGraph(plot: Box): Mark | undefined {
    const { sprite, arrangement } = this;
    const { graph } = sprite.modeler;
    if (!this.motion.isUnseen) {
      const frame: Frame = {
        positionOf: (node) => this.positionOf(node)!,
        scale: arrangement.scale,
        zoom: this.zoom,
        plot,
        isMoving: !arrangement.atRest,
        joinsLinks: graph.links.length > sprite.maxElements,
        focus: this.focusOn(this.pointedNode?.figure.place),
        emphasis: this.emphasis,
        isCrowd: isCrowd(sprite, sprite.modeler.cast.model, graph.items.length),
        hasOutsideLabels: sprite.outsideLabels,
      };
      this.lastPicture = graph.items.length ? this.picture.draw(frame) : undefined;
    }
    return this.lastPicture && { ...this.lastPicture, attrs: {} };
  }

  override finish(mark: Mark | undefined): Mark | undefined {
    const finished = super.finish(mark);
    if (this.hasSettled) this.sprite.scene?.afterDraw(() => this.sprite.emit("settled"));
    this.hasSettled = false;
    return finished;
  }

  private focusOn(node: PlacedNode | undefined): Frame["focus"] {
    const { sprite } = this;
    const items = node ? sprite.modeler.graph.neighbours(node.item) : [];
    if (!node || !items.length) return undefined;
    const neighbours = items.map((item) => sprite.modeler.cast.node(item));
    return { node, neighbours, dimmed: sprite.dimmedOpacity };
  }

  private layOut(area: Size): void {
    const { sprite } = this;
    const { cast, graph } = sprite.modeler;
    const nodes = graph.items.map((item) => cast.node(item));
    const links = graph.links.map((item) => cast.link(item));
    for (const node of nodes) {
      const isCollapsed = sprite.modeler.isCollapsed(node.item);
      const element = isCollapsed ? node.sprite : cast.anyNode.ownOf(node.item);
      element?.switchState("active", isCollapsed, 0);
      node.forget();
    }
    this.arrangement.update(
      requestOf(sprite, cast.model, nodes, links, area),
      sprite.modeler.isNewData,
    );
    this.picture.show(nodes, links);
    sprite.modeler.needsLayout = sprite.modeler.isNewData = false;
  }
}
