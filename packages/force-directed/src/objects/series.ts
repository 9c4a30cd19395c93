import {
  TreeItem,
  type Box,
  type Color,
  type ColorSet,
  type DataItem,
  type Length,
  type Paint,
  type Row,
  type Size,
  type Sprite,
  type TreeReference,
} from "@ramify/core";
import {
  NO_BOX,
  Pipeline,
  sourceOf,
  itemOf,
  type ChartItems,
  type Emphasis,
  type Mark,
  type SettingTable,
  type Stage,
  type ZoomTransform,
} from "@ramify/core/internal";
import type { Arrow } from "../draw/link-course";
import { ForceDirectedLinkItem } from "../model/link-item";
import { graphType, type GraphKinds } from "../pipeline/graph-type";
import { GRAPH_OPTIONS, type GraphOptions } from "../pipeline/options";
import type { ForceDirectedLink } from "./link";
import type { ForceDirectedNode } from "./node";
import { Pool } from "./pool";
import { chartOf, SeriesSettings } from "./series-settings";
import { templateStyles, type TemplateStyles } from "./template-styles";

/** The events that the chart fires after its series, so that one listener hears of them all. */
const PASSED_ON = ["highlighted", "itemtoggled", "periodchanged", "settled", "progress"];

/** The pipeline of a series, which shares its chart's selection and categories. */
class SeriesPipeline extends Pipeline<GraphKinds> {
  series?: Sprite;

  override get itemView(): ChartItems {
    return (this.series && chartOf(this.series)?.pipeline.itemView) ?? super.itemView;
  }
}

/** One graph of bubbles and lines, with its own data, sizes and forces. */
export class ForceDirectedSeries<R extends Row = Row> extends SeriesSettings<R> {
  static override readonly typeName: string = "ForceDirectedSeries";
  /** @internal */
  static readonly aliases: readonly string[] = ["ForceDirectedTreeSeries"];

  private readonly nodePool = new Pool<TreeItem, ForceDirectedNode>(
    (item) => Object.assign(this.nodes.make(this), { item }),
    (node) => {
      node.followView();
      // Its label has to know where it was drawn.
      if (node.currentPlace?.content) node.drawContent();
    },
  );
  private readonly linkPool = new Pool<ForceDirectedLinkItem, ForceDirectedLink>((item) =>
    Object.assign(this.links.make(this), { item }),
  );
  /** The series' share of the plot. */
  private plotShare: Box = NO_BOX;
  /** All that the last picture went by, of what the series hears nothing of. */
  private drawnWith: unknown[] = [];

  constructor() {
    super();
    this.legendSettings.preset({ markerShape: "circle" });
    this.nodes.supply = () =>
      this.pipeline.model.tree.items.map(this.nodePool.of) as ForceDirectedNode<R>[];
    this.links.supply = () =>
      this.pipeline.model.links.map(this.linkPool.of) as ForceDirectedLink<R>[];
  }

  /** The top-level items. */
  get dataItems(): readonly TreeItem<R>[] {
    return this.pipeline.model.tree.root.children as readonly TreeItem<R>[];
  }

  /** The item with this `id`, or at this path of names. */
  find(idOrPath: TreeReference): TreeItem<R> | undefined {
    return this.pipeline.view.find(idOrPath) as TreeItem<R> | undefined;
  }

  override dispose(): void {
    for (const pool of [this.nodePool, this.linkPool]) pool.carryOver(() => undefined);
    super.dispose();
  }

  // What the pipeline is given

  /** @internal */
  override get pipeline(): Pipeline<GraphKinds> {
    return super.pipeline as Pipeline<GraphKinds>;
  }

  /** @internal */
  protected makePipeline(): Pipeline<GraphKinds> {
    const { nodePool, linkPool } = this;
    const source = sourceOf<GraphOptions, TemplateStyles>(this, {
      plot: this,
      palette: () => this.usedColors,
      styles: (base) => templateStyles(base, this, nodePool, linkPool),
      modelRead: () => this.followModel(),
    });
    return Object.assign(new SeriesPipeline(graphType, source), { series: this });
  }

  private followModel(): void {
    const { model, input } = this.pipeline;
    for (const pool of [this.nodePool, this.linkPool]) pool.carryOver((item) => model.match(item));
    this.links.template.heatRules.scales.reset({
      items: model.links,
      hints: input!.options.numberHints,
      sizeOf: (item) => (item as ForceDirectedLinkItem).linkSize,
      sizeShown: (item) => (item as ForceDirectedLinkItem).linkSizeShown,
    });
    this.forgetDrawing();
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...GRAPH_OPTIONS };
  }

  /** @internal The series' own options, with what its nodes and links add. */
  protected override gatherOptions(): GraphOptions {
    const common = super.gatherOptions() as GraphOptions;
    const [link, node] = [this.links.template, this.nodes.template];
    const isDirected =
      link.unadaptedValue("arrow") !== "none" ||
      link.adapter.isEnabled("arrow") ||
      "arrow" in link.mergedRecord("propertyFields");
    const hasFill = [this, node, node.circle].some(
      (each) => each.configuredValue("fill") !== undefined,
    );
    const ofNode = (key: string) => (item: TreeItem) =>
      this.currentStyles.nodes.settingOf(item, key) as Length | undefined;
    const ofLink =
      <T>(key: string) =>
      (item: ForceDirectedLinkItem) =>
        this.currentStyles.links.settingOf(item, key) as T | undefined;
    const friction = (): number => this.velocityDecay;
    return {
      ...common,
      // It may be animated, and changes no look.
      get velocityDecay() {
        return friction();
      },
      colorGroups: common.colorGroups && !hasFill,
      ...{ x: ofNode("x"), y: ofNode("y") },
      ...{ distance: ofLink<number>("distance"), strength: ofLink<number>("strength") },
      arrow: isDirected ? ofLink<Arrow>("arrow") : "none",
    };
  }

  // Elements and colours

  /** @internal */
  spriteOf(item: DataItem): Sprite | undefined {
    const { view, reading } = this.pipeline;
    // An element has to know its colour.
    view.finishReading(reading.model);
    const current = reading.model.match(item);
    if (current instanceof ForceDirectedLinkItem) return this.linkPool.of(current);
    return current instanceof TreeItem ? this.nodePool.of(current) : undefined;
  }

  /** @internal */
  inkOf(item: TreeItem): Paint | undefined {
    return this.currentStyles.nodes.inkOf(item);
  }

  /** @internal */
  override heatValue(item: DataItem, key: string): unknown {
    return super.heatValue(item, key) ?? chartOf(this)?.heatValue(item, key);
  }

  /** @internal */
  override get heatedKeys(): readonly string[] {
    return [...super.heatedKeys, ...(chartOf(this)?.heatedKeys ?? [])];
  }

  /** @internal */
  override get autoColors(): readonly Color[] {
    return this.usedColors.palette;
  }

  // Changes and input

  /** @internal */
  override emit(...[type, fields, event]: Parameters<Sprite["emit"]>): void {
    super.emit(type, fields, event);
    const chart = chartOf(this);
    if (!chart || this.isTemplate || !PASSED_ON.includes(type)) return;
    if (type === "highlighted") chart.pipeline.highlighted = this.pipeline.highlighted;
    chart.emit(type, fields);
  }

  /** @internal */
  override markStale(stage: Stage, source: Sprite): void {
    const item = itemOf(source);
    if (item && item.owner === this.madePipeline) this.pipeline.refresh(item);
    super.markStale(stage, source);
  }

  /** @internal */
  override pointedChanged(path: readonly Sprite[]): void {
    const before = this.pipeline.highlighted;
    super.pointedChanged(path);
    if (this.pipeline.highlighted !== before) this.pipeline.redraw();
  }

  // Drawing

  /** @internal Lays the series out in its share of the plot, and sets it moving. */
  arrangeIn(area: Box): void {
    const { pipeline } = this;
    const { view } = pipeline;
    pipeline.layoutIn((this.plotShare = area));
    view.viewport = { ...view.viewport, origin: area };
    view.keepMoving();
  }

  /** @internal */
  drawZoomed(zoom: ZoomTransform, plot: Size, emphasis?: Emphasis): Mark | undefined {
    const { pipeline, plotShare: origin } = this;
    const { view, lastLayout } = pipeline;
    view.viewport = { origin, plot, zoom };
    const now = [zoom.level, zoom.x, zoom.y, origin.x, origin.y, view.steps, lastLayout, emphasis];
    if (now.some((each, i) => each !== this.drawnWith[i])) this.touchDrawing();
    this.drawnWith = now;
    return this.drawAt(NO_BOX, plot);
  }

  protected override measure({ width, height }: Size): Box {
    return { x: 0, y: 0, width, height };
  }

  protected override paint(): Mark | undefined {
    const picture = this.pipeline.marks(this.plotShare);
    return picture.children?.length ? { ...picture, attrs: {} } : undefined;
  }

  /** @internal */
  override finish(mark: Mark | undefined): Mark | undefined {
    const finished = super.finish(mark);
    const { motion } = this.pipeline.view;
    if (motion.hasSettled) this.scene?.afterDraw(() => this.emit("settled"));
    motion.hasSettled = false;
    return finished;
  }

  private get currentStyles(): TemplateStyles {
    return this.pipeline.styles as TemplateStyles;
  }

  private get usedColors(): ColorSet {
    return ((!this.hasPart("colors") && chartOf(this)) || this).colors;
  }
}
