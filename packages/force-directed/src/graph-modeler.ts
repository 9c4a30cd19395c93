import type { Color, DataItem, Paint, Sprite, TreeItem } from "@ramify/core";
import {
  BaseFills,
  colorOfPaint,
  Modeler,
  numberColors,
  type ChartItems,
  type Contents,
  type ReadOptions,
  type Stage,
  type TreeModel,
} from "@ramify/core/internal";
import { Cast } from "./cast";
import type { Connection } from "./model/connection";
import { ForceDirectedLinkItem } from "./model/link-item";
import { VisibleGraph } from "./model/visible-graph";

import type { ForceDirectedSeries } from "./series";
import { readGraph } from "./model/read-graph";
import { chartOf } from "./series-settings";

/** A series' nodes and links, which of them show, and their colours. */
export class GraphModeler extends Modeler {
  declare readonly component: ForceDirectedSeries;

  readonly cast: Cast;
  private visibleGraph?: VisibleGraph;
  private fills?: { at: number; of: BaseFills };
  /** Whether the data has changed since the last layout. */
  isNewData = false;

  // The model

  constructor(series: ForceDirectedSeries) {
    super(series);
    this.cast = new Cast(series);
  }

  get tree(): TreeModel {
    this.validate();
    return this.cast.model.tree;
  }

  /** For exports, which list each link of the data whether or not it has a line. */
  get connections(): readonly Connection[] {
    this.validate();
    return this.cast.model.connections;
  }

  get graph(): VisibleGraph {
    this.validate();
    return (this.visibleGraph ??= new VisibleGraph(this.cast.model, (item) =>
      this.isCollapsed(item),
    ));
  }

  legendItems(): readonly TreeItem[] {
    const listed = this.component.hiddenInLegend ? [] : this.tree.firstFork;
    return listed.filter((item) => !this.cast.model.flags(item, "hiddenInLegend"));
  }

  isCollapsed(item: TreeItem): boolean {
    const { collapsed, model } = this.cast;
    if (!item.children.length) return false;
    return (
      collapsed.get(item) ??
      (item.level + 1 >= this.component.maxLevels || model.flags(item, "collapsed"))
    );
  }

  setCollapsed(item: TreeItem, collapsed: boolean): void {
    const { component } = this;
    this.cast.collapsed.set(item, collapsed);
    component.markStale("layout", component);
    const { name } = item;
    component.scene?.host.announce(
      collapsed
        ? component.translate("Collapsed %1", name)
        : component.translate("Expanded %1", name),
    );
  }

  override toggled(item: DataItem): void {
    const current = item instanceof ForceDirectedLinkItem ? item : this.cast.current(item);
    if (!current) return;
    current.isOff = item.isOff;
    super.toggled(current);
  }

  protected get contents(): Contents {
    return this.cast.model;
  }

  protected override get themedReading(): string {
    return `${super.themedReading} ${this.component.colorGroups}`;
  }

  linksOf(item: DataItem): readonly ForceDirectedLinkItem[] {
    const current = this.cast.current(item);
    return current ? this.cast.model.linksOf(current) : [];
  }

  // Elements and colours

  spriteOf(item: DataItem): Sprite | undefined {
    if (item instanceof ForceDirectedLinkItem) return this.cast.link(item).sprite;
    const current = this.cast.current(item);
    return current && this.cast.node(current).sprite;
  }

  colorOf(item: DataItem): Color | undefined {
    const current = this.cast.current(item);
    return current && colorOfPaint(this.baseFills.of(current));
  }

  unassignedFill(item: TreeItem): Paint | undefined {
    return this.baseFills.unassigned(item) as Paint | undefined;
  }

  override heatValue(item: DataItem, key: string): unknown {
    return super.heatValue(item, key) ?? chartOf(this.component)?.modeler.heatValue(item, key);
  }

  override get heatedKeys(): readonly string[] {
    return [...super.heatedKeys, ...(chartOf(this.component)?.modeler.heatedKeys ?? [])];
  }

  read(data: unknown, options: ReadOptions): readonly DataItem[] {
    const { component } = this;
    const [link, node] = [component.links.template, component.nodes.template];
    const model = readGraph(data, {
      ...this.withChartLimits(options),
      pathSeparator: options.pathSeparator ?? component.pathSeparator,
      needsNoValues: true,
      directed:
        link.unadaptedValue("arrow") !== "none" ||
        link.adapter.isEnabled("arrow") ||
        "arrow" in link.mergedRecord("propertyFields"),
      colorsGroups:
        component.colorGroups &&
        [component, node, node.circle].every((each) => each.configuredValue("fill") === undefined),
    });
    numberColors(model.tree, this.cast.model.tree, component.colorOrder);
    this.cast.replace(model);
    link.heatRules.scales.reset({
      items: model.links,
      hints: options.numberHints,
      sizeOf: (item) => (item as ForceDirectedLinkItem).linkSize,
    });
    this.isNewData = true;
    component.forgetDrawing();
    return model.tree.items;
  }

  get itemView(): ChartItems | undefined {
    return chartOf(this.component)?.modeler.itemView;
  }

  override touched(stage: Stage, source: Sprite): void {
    if (stage !== "paint") this.visibleGraph = undefined;
    super.touched(stage, source);
  }

  /** The chart's limits, but for those that the series has changed. */
  private withChartLimits(options: ReadOptions): ReadOptions {
    const defaults = this.component.properties.limits!.fallback as Record<string, number>;
    const own = Object.entries(options.limits).filter(([key, limit]) => limit !== defaults[key]);
    return {
      ...options,
      limits: { ...chartOf(this.component)?.limits, ...Object.fromEntries(own) },
    };
  }

  private get baseFills(): BaseFills {
    const { component } = this;
    const chart = chartOf(component);
    const { styledAt: at } = component;
    if (this.fills?.at !== at) {
      const { colors } =
        !component.hasPart("colors") && chart?.hasPart("colors") ? chart : component;
      this.fills = {
        at,
        of: new BaseFills(colors, component.solidSurface, (item) =>
          this.cast.anyNode.read(item, (each) => each.assignedFill),
        ),
      };
    }
    return this.fills.of;
  }
}
