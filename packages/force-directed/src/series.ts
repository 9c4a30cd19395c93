import type {
  Box,
  Color,
  DataItem,
  Paint,
  Point,
  Row,
  Size,
  Sprite,
  TreeItem,
  TreeReference,
} from "@ramify/core";
import {
  BaseFills,
  colorOfPaint,
  NO_BOX,
  numberColors,
  sameSize,
  UNZOOMED,
  type Contents,
  type Emphasis,
  type Mark,
  type ReadOptions,
  type TreeModel,
  type ZoomTransform,
} from "@ramify/core/internal";
import { Arrangement } from "./arrangement";
import { Cast } from "./cast";
import { ForceDirectedNode } from "./elements/node";
import type { Connection } from "./model/connection";
import { ForceDirectedLinkItem } from "./model/link-item";
import { readGraph } from "./model/read-graph";
import { VisibleGraph } from "./model/visible-graph";
import { Motion } from "./motion";
import { Picture, type Frame } from "./picture";
import { SeriesSettings } from "./series-settings";
import type { ForceDirectedLink } from "./elements/link";
import { CROWD, isCrowd } from "./crowd";
import { requestOf } from "./request";

/** The events that the chart fires after its series, so that one listener hears of them all. */
const PASSED_ON = ["highlighted", "itemtoggled", "settled", "progress"];

/** One graph of bubbles and lines, with its own data, sizes and forces. */
export class ForceDirectedSeries<R extends Row = Row> extends SeriesSettings<R> {
  static override readonly typeName: string = "ForceDirectedSeries";
  /** @internal */
  static readonly aliases: readonly string[] = ["ForceDirectedTreeSeries"];

  /** @internal */
  readonly cast = new Cast(this);
  /** @internal */
  readonly arrangement = new Arrangement();
  private readonly motion = new Motion(
    this,
    this.arrangement,
    () => (this.hasSettled = true),
    (progress) => {
      if (this.graph.items.length <= CROWD) return;
      this.emit("progress", { progress });
      this.outer?.touch("paint", this.outer);
    },
  );
  private readonly picture = new Picture(this);
  private visibleGraph?: VisibleGraph;
  private fills?: { at: number; of: BaseFills };
  /** The series' share of the plot. */
  private area: Box = NO_BOX;
  private zoom: ZoomTransform = UNZOOMED;
  private emphasis?: Emphasis;
  private lastPicture?: Mark;
  private pointedNode?: ForceDirectedNode;
  private isNewData = false;
  private hasSettled = false;

  constructor() {
    super();
    const { cast } = this;
    this.legendSettings.preset({ markerShape: "circle" });
    this.nodes.supply = () =>
      this.tree.items.map((item) => cast.nodeOf(item) as ForceDirectedNode<R>);
    this.links.supply = () => (
      this.validate(),
      cast.model.links.map((item) => cast.linkOf(item) as ForceDirectedLink<R>)
    );
  }

  /** The top-level items. */
  get dataItems(): readonly TreeItem<R>[] {
    return this.tree.root.children as readonly TreeItem<R>[];
  }

  /** The item with this `id`, or at this path of names. */
  find(idOrPath: TreeReference): TreeItem<R> | undefined {
    return this.tree.find(idOrPath, this.pathSeparator) as TreeItem<R> | undefined;
  }

  override dispose(): void {
    this.cast.dispose();
    super.dispose();
  }

  // The model

  /** @internal */
  get tree(): TreeModel {
    this.validate();
    return this.cast.model.tree;
  }

  /** @internal For exports, which list each link of the data whether or not it has a line. */
  get connections(): readonly Connection[] {
    this.validate();
    return this.cast.model.connections;
  }

  /** @internal */
  get graph(): VisibleGraph {
    this.validate();
    return (this.visibleGraph ??= new VisibleGraph(this.cast.model, (item) =>
      this.isCollapsed(item),
    ));
  }

  /** @internal */
  legendItems(): readonly TreeItem[] {
    const listed = this.hiddenInLegend ? [] : this.tree.firstFork;
    return listed.filter((item) => !this.cast.model.flags(item, "hiddenInLegend"));
  }

  /** @internal */
  isCollapsed(item: TreeItem): boolean {
    const { collapsed, model } = this.cast;
    if (!item.children.length) return false;
    return (
      collapsed.get(item) ?? (item.level + 1 >= this.maxLevels || model.flags(item, "collapsed"))
    );
  }

  /** @internal */
  setCollapsed(item: TreeItem, collapsed: boolean): void {
    this.cast.collapsed.set(item, collapsed);
    this.touch("layout", this);
    const { name } = item;
    this.scene?.host.announce(
      collapsed ? this.translate("Collapsed %1", name) : this.translate("Expanded %1", name),
    );
  }

  /** @internal */
  override toggled(item: DataItem): void {
    const current = item instanceof ForceDirectedLinkItem ? item : this.cast.current(item);
    if (!current) return;
    current.isOff = item.isOff;
    super.toggled(current);
  }

  /** @internal */
  override touch(...[stage, source]: Parameters<Sprite["touch"]>): void {
    if (stage !== "paint") this.visibleGraph = undefined;
    this.picture.touch(source);
    super.touch(stage, source);
  }

  /** @internal */
  protected get contents(): Contents {
    return this.cast.model;
  }

  protected readData(data: unknown, options: ReadOptions): readonly DataItem[] {
    const [link, node] = [this.links.template, this.nodes.template];
    const model = readGraph(data, {
      ...this.withChartLimits(options),
      pathSeparator: this.pathSeparator,
      directed:
        link.unadapted("arrow") !== "none" ||
        link.adapter.isEnabled("arrow") ||
        "arrow" in link.merged("propertyFields"),
      colorsGroups:
        this.colorGroups &&
        [this, node, node.circle].every((each) => each.configured("fill") === undefined),
    });
    numberColors(model.tree, this.cast.model.tree, this.colorOrder);
    this.cast.replace(model);
    link.heatRules.reset(
      model.links,
      options.numberHints,
      (item) => (item as ForceDirectedLinkItem).linkSize,
    );
    this.isNewData = true;
    this.forget();
    return model.tree.items;
  }

  /** @internal */
  protected override get themedReading(): string {
    return `${super.themedReading} ${this.colorGroups}`;
  }

  /** @internal */
  linksOf(item: DataItem): readonly ForceDirectedLinkItem[] {
    const current = this.cast.current(item);
    return current ? this.cast.model.linksOf(current) : [];
  }

  // Elements and colours

  /** @internal */
  spriteOf(item: DataItem): Sprite | undefined {
    if (item instanceof ForceDirectedLinkItem) return this.cast.linkOf(item);
    const current = this.cast.current(item);
    return current && this.cast.nodeOf(current);
  }

  /** @internal */
  colorOf(item: DataItem): Color | undefined {
    const current = this.cast.current(item);
    return current && colorOfPaint(this.baseFills.of(current));
  }

  /** @internal */
  unassignedFill(item: TreeItem): Paint | undefined {
    return this.baseFills.unassigned(item);
  }

  /** @internal */
  override heatValue(item: DataItem, key: string): unknown {
    return super.heatValue(item, key) ?? this.chart?.heatValue(item, key);
  }

  private get baseFills(): BaseFills {
    const { styledAt: at, chart } = this;
    if (this.fills?.at !== at) {
      const { colors } = !this.hasPart("colors") && chart?.hasPart("colors") ? chart : this;
      this.fills = {
        at,
        of: new BaseFills(colors, this.surface, (item) => this.cast.nodeOf(item).assignedFill),
      };
    }
    return this.fills.of;
  }

  // Input

  /** @internal */
  dragNode(node: ForceDirectedNode, shift?: Point): void {
    const { level } = this.zoom;
    if (shift) this.arrangement.drag(node, { x: shift.x / level, y: shift.y / level });
    else this.arrangement.drop();
    this.touch("paint", this);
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
    super.touch("paint", this);
  }

  /** @internal */
  override emit(...[type, fields, event]: Parameters<Sprite["emit"]>): void {
    super.emit(type, fields, event);
    const { chart } = this;
    if (!chart || this.isTemplate || !PASSED_ON.includes(type)) return;
    if (type === "highlighted") chart.highlighted = this.highlighted;
    chart.emit(type, fields);
  }

  // Drawing

  /** @internal Lays the series out in its share of the plot, and sets it moving. */
  arrangeIn(area: Box): void {
    const { arrangement } = this;
    this.validate();
    arrangement.setFriction(this.velocityDecay);
    if (this.needsLayout || !sameSize(this.area, area)) {
      this.layOut(area);
      this.touch("paint", this);
    }
    this.area = area;
    const settlesFirst = this.settleFirst && !this.lastPicture;
    this.motion.start(arrangement.isDragging || (!!this.scene?.animates && !settlesFirst));
  }

  /** @internal Where a node is in the unzoomed plot, if it shows. */
  positionOf(node: Sprite): Point | undefined {
    const point = this.arrangement.position(node);
    return point && { x: this.area.x + point.x, y: this.area.y + point.y };
  }

  /** @internal */
  drawZoomed(zoom: ZoomTransform, plot: Size, emphasis?: Emphasis): Mark | undefined {
    const { level, x, y } = this.zoom;
    if (zoom.level !== level || zoom.x !== x || zoom.y !== y) {
      this.zoom = zoom;
      super.touch("paint", this);
    }
    // The picture finds out for itself what these change.
    if (emphasis !== this.emphasis) super.touch("paint", this);
    this.emphasis = emphasis;
    return this.draw(NO_BOX, plot);
  }

  protected override measure({ width, height }: Size): Box {
    return { x: 0, y: 0, width, height };
  }

  /** While the nodes settle unseen, the last picture stays. */
  protected override paint(plot: Box): Mark | undefined {
    const { arrangement, graph } = this;
    if (!this.motion.isUnseen) {
      const frame: Frame = {
        positionOf: (node) => this.positionOf(node)!,
        scale: arrangement.scale,
        zoom: this.zoom,
        plot,
        isMoving: !arrangement.atRest,
        joinsLinks: graph.links.length > this.maxElements,
        focus: this.focusOn(this.pointedNode),
        emphasis: this.emphasis,
        isCrowd: isCrowd(this, this.cast.model, graph.items.length),
        hasOutsideLabels: this.outsideLabels,
      };
      this.lastPicture = graph.items.length ? this.picture.draw(frame) : undefined;
    }
    return this.lastPicture && { ...this.lastPicture, attrs: {} };
  }

  protected override finish(mark: Mark | undefined): Mark | undefined {
    const finished = super.finish(mark);
    if (this.hasSettled) this.scene?.afterDraw(() => this.emit("settled"));
    this.hasSettled = false;
    return finished;
  }

  private focusOn(node: ForceDirectedNode | undefined): Frame["focus"] {
    const items = node?.item ? this.graph.neighbours(node.item) : [];
    if (!node || !items.length) return undefined;
    const neighbours = items.map((item) => this.cast.nodeOf(item));
    return { node, neighbours, dimmed: this.dimmedOpacity };
  }

  private layOut(area: Size): void {
    const { cast, graph } = this;
    const nodes = graph.items.map((item) => cast.nodeOf(item));
    const links = graph.links.map((item) => cast.linkOf(item));
    for (const node of nodes) {
      node.switchState("active", this.isCollapsed(node.item!), 0);
      node.forget();
    }
    this.arrangement.update(requestOf(this, cast.model, nodes, links, area), this.isNewData);
    this.picture.show(nodes, links);
    this.needsLayout = this.isNewData = false;
  }
}
