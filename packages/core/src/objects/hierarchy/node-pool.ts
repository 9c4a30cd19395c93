import type { Color } from "../../base/color/color";
import type { BaseFills } from "../../draw/nodes/base-fills";
import type { NodeKind } from "../../draw/nodes/node-style";
import { colorBeneath, hasShape, nodesWith } from "../../draw/nodes/placed-nodes";
import type { TreeItem } from "../../model/tree/tree-item";
import type { TreeKinds } from "../../pipeline/hierarchy/shape-type";
import type { Pipeline } from "../../pipeline/pipeline";
import type { ListTemplate } from "../lists/list-template";
import type { Sprite } from "../sprites/sprite";
import { differs } from "../styles/template-style";
import type { HierarchySeries } from "./hierarchy-series";
import type { NodeElement, NodeHost, Place } from "./node-element";

/** The chart that some elements are drawn in. */
export interface NodeSite {
  readonly pipeline: Pipeline<TreeKinds>;
  seriesAt(level: number): HierarchySeries;
  respondsToClick(item: TreeItem): boolean;
}

/** A chart's elements of one kind. It makes them on demand, and keeps them through new data. */
export class NodePool implements NodeHost {
  /** Those that draw themselves, since the pointer or a program has reached them. */
  readonly elements = new Map<TreeItem, NodeElement<object>>();
  /** Elements that only adapters have seen. Their nodes are still drawn by their looks. */
  private readonly handles = new Map<TreeItem, NodeElement<object>>();
  /** The handles that a program has changed since the last frame. */
  private readonly changed = new Set<TreeItem>();
  private hasNewHandles = false;
  private itemCount = 0;

  constructor(
    readonly site: NodeSite,
    readonly kind: NodeKind<object>,
  ) {}

  get fills(): BaseFills {
    return this.site.pipeline.styles.fills;
  }

  elementOf(item: TreeItem): NodeElement<object> {
    let element = this.elements.get(item);
    if (element) return element;
    this.elements.set(item, (element = this.handles.get(item) ?? this.make(item)));
    if (this.handles.delete(item) && element.hasNodeLabel) this.labelMade(item);
    return element;
  }

  /** What an item's adapters get as their target. */
  readonly handleOf = (item: TreeItem): NodeElement<object> => {
    let handle = this.handles.get(item) ?? this.elements.get(item);
    if (!handle) {
      this.handles.set(item, (handle = this.make(item)));
      this.hasNewHandles = true;
    }
    return handle;
  };

  /** Makes an element that the pool does not keep. */
  readonly make = (item: TreeItem): NodeElement<object> => {
    const series = this.site.seriesAt(item.level);
    const list = this.listOf(series);
    if (!list.supply) this.supply(list, series, item.level);
    const element = list.make(series);
    element.item = item;
    element.elementHost = this;
    return element;
  };

  /** Notes that an item's element, or a sprite inside it, changed. */
  touch(item: TreeItem, source: Sprite): void {
    // What an adapter writes to its own target is about to be read with the rest of its look.
    if (source.isAdapting && !this.elements.has(item)) return;
    if (this.handles.has(item)) this.changed.add(item);
    this.site.pipeline.refresh(item);
  }

  /** A program may keep an adapter's target, and change it later. That then draws itself. */
  beforePicture(): void {
    for (const item of this.changed) if (this.handles.has(item)) this.elementOf(item);
    this.changed.clear();
  }

  /** Lets go of the handles of joined nodes, which may be very many. */
  afterPicture(): void {
    const { handles } = this;
    const { options, lastPicture } = this.site.pipeline;
    if (!this.hasNewHandles || handles.size <= options.maxElements) return;
    this.hasNewHandles = false;
    const alone = new Set(lastPicture?.singles.map(({ item }) => item));
    for (const [item, handle] of handles)
      if (!alone.has(item) && !holdsAnything(handle)) handles.delete(item);
  }

  /** Hands the elements to the items of a new model. */
  carryOver(): void {
    const { model, options } = this.site.pipeline;
    const keepsAll = this.itemCount <= options.maxElements;
    this.itemCount = model.items.length;
    for (const pool of [this.elements, this.handles]) {
      const elements = [...pool.values()];
      pool.clear();
      for (const element of elements) {
        // In a large chart, only an element that holds something of the user's is worth a search.
        const item = (keepsAll || holdsAnything(element)) && model.match(element.item!);
        if (item) pool.set((element.item = item), element);
      }
    }
  }

  /** New data can move a node to another level, and `setKey` can replace a level's series. */
  rejoinLevels(): void {
    for (const [item, element] of [...this.elements, ...this.handles]) {
      element.owner = this.site.seriesAt(item.level);
      element.basis = this.listOf(element.ownerSeries).template;
      element.forgetDrawing();
    }
  }

  placeOf(item: TreeItem): Place<object> | undefined {
    const { kind } = this;
    const placed = this.site.pipeline.lastLayout;
    const node = placed?.view.nodeOf(item);
    if (!node || !hasShape(placed!, kind, node)) return undefined;
    const moving = placed!.transition?.current(item);
    return { node, shape: kind.shape, geometry: node.geometry!, presence: 1, ...moving };
  }

  colorBeneath(item: TreeItem): Color {
    const { lastLayout, styles } = this.site.pipeline;
    return lastLayout ? colorBeneath(lastLayout, styles, item) : styles.backdrop;
  }

  respondsToClick(item: TreeItem): boolean {
    return this.site.respondsToClick(item);
  }

  labelMade(item: TreeItem): void {
    this.site.pipeline.currentPicture?.refit(item);
  }

  private listOf(series: Sprite): ListTemplate<NodeElement<object>> {
    return series.partFor(this.kind.name) as ListTemplate<NodeElement<object>>;
  }

  /** Lets a level's lists hand out their elements. */
  private supply(
    list: ListTemplate<NodeElement<object>>,
    series: HierarchySeries,
    level: number,
  ): void {
    list.supply = () => {
      const placed = this.site.pipeline.lastLayout;
      const nodes = placed ? nodesWith(placed, this.kind) : [];
      return nodes.flatMap(({ item }) => (item.level === level ? this.elementOf(item) : []));
    };
    if (this.kind.name === "nodes")
      series.labels.supply = () => list.entries.map((each) => each.nodeLabel);
  }
}

function holdsAnything(element: Sprite): boolean {
  return differs(element) || element.hasHandlers;
}
