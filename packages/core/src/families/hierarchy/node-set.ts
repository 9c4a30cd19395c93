import type { Color } from "../../base/color/color";
import type { Size } from "../../base/geometry/box";
import type { ListTemplate } from "../../settings/lists/list-template";
import type { Attributes } from "../../output/marks/mark";
import type { BaseFills } from "./base-fills";
import type { TreeItem } from "../../data/tree/tree-item";
import type { TreeModel } from "../../data/tree/tree-model";
import type { HierarchyChart } from "./hierarchy-chart";
import type { HierarchySeries } from "./hierarchy-series";
import type { LayoutNode } from "./layout-node";
import { LevelStyle } from "./level-style";
import type { NodeElement, NodeHost, Place } from "./node-element";
import { NodeLayer, type LayerSource } from "./node-layer";
import type { Shape } from "./shape";
import type { Transition } from "./transition";
import type { ViewLayout } from "./view-layout";

/** One kind of element that nodes have: their own shape, or something like the link to a parent. */
export interface ElementKind<Geometry> {
  shape: Shape<Geometry>;
  /** The list of a level that configures these elements. */
  listOf(series: HierarchySeries): ListTemplate<NodeElement>;
  /** Whether a node has one. Default: all do. */
  appliesTo?(node: LayoutNode<Geometry>): boolean;
}

/** What a set of elements asks of its chart. */
export interface NodeSetChart<Geometry> extends HierarchyChart {
  readonly maxElements: number;
  readonly viewLayout: ViewLayout<Geometry>;
  readonly transition?: Transition<Geometry>;
  readonly fills: BaseFills;
  beneath(item: TreeItem): Color;
}

/** A chart's elements of one kind. It makes them on demand, and keeps them through new data. */
export class NodeSet<Geometry> implements NodeHost, LayerSource<Geometry> {
  readonly shape: Shape<Geometry>;
  readonly elements = new Map<TreeItem, NodeElement<Geometry>>();
  /** The items whose elements changed since the last frame. */
  readonly touched = new Set<TreeItem>();
  /** The layer of the last frame, which a transition starts from even if it is out of date. */
  lastLayer?: NodeLayer<Geometry>;
  private isCurrent = false;
  private styles: LevelStyle[] = [];

  constructor(
    readonly chart: NodeSetChart<Geometry>,
    private readonly kind: ElementKind<Geometry>,
    /** Whether these are the nodes' own elements, which carry the labels and bullets. */
    readonly isLabelled: boolean,
  ) {
    this.shape = kind.shape;
  }

  elementOf(item: TreeItem): NodeElement<Geometry> {
    let element = this.elements.get(item);
    if (!element) this.elements.set(item, (element = this.make(item)));
    return element;
  }

  standIn(node: LayoutNode<Geometry>): NodeElement<Geometry> {
    const fixedPlace = { node, shape: this.shape, geometry: node.geometry!, presence: 1 };
    return Object.assign(this.make(node.item), { fixedPlace });
  }

  styleOf(item: TreeItem): LevelStyle {
    const { chart } = this;
    return (this.styles[item.level] ??= new LevelStyle(
      chart.seriesOf(item),
      this.make(item) as NodeElement,
      chart.heatRules.allEntries.length > 0,
    ));
  }

  placeOf(item: TreeItem): Place<Geometry> | undefined {
    const { viewLayout, transition } = this.chart;
    const node = viewLayout.nodeOf(item);
    if (!node || !this.includes(node)) return undefined;
    const { shape } = this;
    return { node, shape, geometry: node.geometry!, presence: 1, ...transition?.current(item) };
  }

  /** How an item's element was painted in the last frame. */
  lastPaint(item: TreeItem): Attributes | undefined {
    const element = this.elements.get(item);
    return element?.lastMark && element.place && element.painter.paintAttributes();
  }

  /** Notes that a setting of some level, or of the chart, changed. */
  restyle(): void {
    this.styles = [];
    this.isCurrent = false;
  }

  /** Notes that the nodes have new places. */
  rearrange(): void {
    this.isCurrent = false;
  }

  /** Hands the elements to the items of a new model. */
  carryOver(model: TreeModel, previous: TreeModel): void {
    const keepsAll = previous.items.length <= this.chart.maxElements;
    const elements = [...this.elements.values()];
    this.elements.clear();
    for (const element of elements) {
      // In a large chart, only an element that holds something of the user's is worth a search.
      const kept =
        keepsAll || element.ownStates.length || element.isCustomized || element.hasHandlers;
      const item = kept && model.match(element.item!);
      if (item) this.elements.set((element.item = item), element);
    }
    this.lastLayer = undefined;
  }

  /** The layer that draws the current layout in the current style. */
  layer(size: Size): NodeLayer<Geometry> {
    const { chart, lastLayer } = this;
    const touched = [...this.touched].flatMap((item) => chart.viewLayout.nodeOf(item) ?? []);
    this.touched.clear();
    if (lastLayer && this.isCurrent) {
      for (const node of touched) lastLayer.refresh(node);
      return lastLayer;
    }
    for (const [item, element] of this.elements) {
      // New data can move a node to another level, and `setKey` can replace a level's series.
      const series = chart.seriesOf(item);
      Object.assign(element, { owner: series, basis: this.kind.listOf(series).template }).forget();
    }
    this.lastLayer = new NodeLayer(this, this.nodes(), size);
    this.isCurrent = true;
    return this.lastLayer;
  }

  private includes(node: LayoutNode<Geometry>): boolean {
    return this.chart.viewLayout.isDrawn(node) && (this.kind.appliesTo?.(node) ?? true);
  }

  private nodes(): LayoutNode<Geometry>[] {
    return this.chart.viewLayout.nodes.filter((node) => this.includes(node));
  }

  private make(item: TreeItem): NodeElement<Geometry> {
    const series = this.chart.seriesOf(item);
    const list = this.kind.listOf(series);
    if (!list.supply) this.supply(list, series, item.level);
    return Object.assign(list.make(series), { item, host: this }) as NodeElement<Geometry>;
  }

  /** Lets a level's lists hand out their elements. */
  private supply(list: ListTemplate<NodeElement>, series: HierarchySeries, level: number): void {
    list.supply = () =>
      this.nodes().flatMap(({ item }) =>
        item.level === level ? (this.elementOf(item) as NodeElement) : [],
      );
    if (this.isLabelled) series.labels.supply = () => list.entries.map((each) => each.nodeLabel);
  }
}
