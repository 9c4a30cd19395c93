import type { Size } from "../../base/geometry/box";
import { differs } from "../styles/template-style";
import type { Sprite } from "../sprites/sprite";
import { MarkKeys } from "../../draw/layers/mark-keys";
import type { ListTemplate } from "../lists/list-template";
import type { Attributes } from "../../output/marks/mark";
import type { TreeItem } from "../../model/tree/tree-item";
import type { TreeModel } from "../../model/tree/tree-model";
import type { HierarchySeries } from "./hierarchy-series";
import type { LayoutNode } from "../../draw/shapes/layout-node";
import { LevelStyle } from "./level-style";
import type { NodeElement, NodeHost, Place } from "./node-element";
import { coverOver, type NodeLook } from "../../draw/nodes/node-look";
import { NodePicture } from "../../draw/nodes/node-picture";
import type { Shape } from "../../draw/shapes/shape";
import type { ShapePlotter } from "./shape-plotter";
import type { BaseFills } from "../../draw/nodes/base-fills";
import type { Color } from "../../base/color/color";
import { fillOver } from "../sprites/paint-attributes";

/** One kind of element that nodes have: their own shape, or something like the link to a parent. */
export interface ElementKind<Geometry> {
  shape: Shape<Geometry>;
  /** The list of a level that configures these elements. */
  listOf(series: HierarchySeries): ListTemplate<NodeElement>;
  /** Whether a node has one. Default: all do. */
  appliesTo?(node: LayoutNode<Geometry>): boolean;
}

/** A chart's elements of one kind. It makes them on demand, and keeps them through new data. */
export class NodeSet<Geometry extends object> implements NodeHost {
  readonly shape: Shape<Geometry>;
  /** Those that draw themselves, since the pointer or a program has reached them. */
  readonly elements = new Map<TreeItem, NodeElement<Geometry>>();
  readonly keys = new MarkKeys<TreeItem>();
  /** The picture of the last frame, which a transition starts from even if it is out of date. */
  lastPicture?: NodePicture<Geometry>;
  /** Elements that only adapters have seen. Their nodes are still drawn by their looks. */
  private readonly handles = new Map<TreeItem, NodeElement<Geometry>>();
  /** The items whose elements changed since the last frame. */
  private readonly touched = new Set<TreeItem>();
  private hasNewHandles = false;
  private isCurrent = false;
  private styles: LevelStyle<Geometry>[] = [];
  private fills?: BaseFills;

  constructor(
    readonly plotter: ShapePlotter<Geometry>,
    private readonly kind: ElementKind<Geometry>,
    /** Whether these are the nodes' own elements, which carry the labels and bullets. */
    readonly isLabelled: boolean,
  ) {
    this.shape = kind.shape;
  }

  elementOf(item: TreeItem): NodeElement<Geometry> {
    let element = this.elements.get(item);
    if (element) return element;
    this.elements.set(item, (element = this.handles.get(item) ?? this.make(item)));
    if (this.handles.delete(item) && element.hasNodeLabel) this.labelMade(item);
    return element;
  }

  /** Notes that an item's element, or a sprite inside it, changed. */
  touch(item: TreeItem, source: Sprite): void {
    // What an adapter writes to its own target is about to be read with the rest of its look.
    if (!source.isAdapting || this.elements.has(item)) this.touched.add(item);
  }

  /** Lets go of the handles of joined nodes, which may be very many, once their picture is drawn. */
  releaseHandles(): void {
    const { handles } = this;
    if (!this.hasNewHandles || handles.size <= this.plotter.chart.maxElements) return;
    this.hasNewHandles = false;
    const alone = new Set(this.lastPicture?.singles.map(({ item }) => item));
    for (const [item, handle] of handles)
      if (!alone.has(item) && !holdsAnything(handle)) handles.delete(item);
  }

  styleOf(item: TreeItem): LevelStyle<Geometry> {
    return (this.styles[item.level] ??= new LevelStyle(
      item,
      this.shape,
      { make: (each) => this.make(each), handleOf: (each) => this.handleOf(each) },
      this.plotter.chart.modeler.heatedKeys,
    ));
  }

  /** How a plain node is drawn. The look's cursor holds only if `responds` says whether a click does anything. */
  lookOf(node: LayoutNode<Geometry>, responds?: boolean, isJoined = false): NodeLook<Geometry> {
    const fills = (this.fills ??= this.plotter.fills);
    return this.styleOf(node.item).lookOf(node, fills, responds, isJoined);
  }

  /** How a plain node can share a path, if it can. */
  joinOf(node: LayoutNode<Geometry>): NodeLook<Geometry>["join"] {
    return this.lookOf(node, undefined, true).join;
  }

  /** A node's fill, laid over the colour behind it. */
  paintOver(below: Color, node: LayoutNode<Geometry>): Color {
    const { item } = node;
    if (!this.elements.has(item) && !this.styleOf(item).needsElements)
      return coverOver(below, this.lookOf(node));
    const { paintSource, opacity } = this.elementOf(item);
    return fillOver(paintSource, below, opacity);
  }

  placeOf(item: TreeItem): Place<Geometry> | undefined {
    const { viewLayout, transition } = this.plotter;
    const node = viewLayout.nodeOf(item);
    if (!node || !this.includes(node)) return undefined;
    const { shape } = this;
    return { node, shape, geometry: node.geometry!, presence: 1, ...transition?.current(item) };
  }

  labelMade(item: TreeItem): void {
    const node = this.isCurrent && this.plotter.viewLayout.nodeOf(item);
    if (node) this.lastPicture?.labelMade(node);
  }

  /** How a node that has a path of its own is painted, if it shows. */
  paintOf(node: LayoutNode<Geometry>): Attributes | undefined {
    if (!this.includes(node)) return undefined;
    const element = this.elements.get(node.item);
    if (element) return element.isDrawable ? element.paintSource.paintAttributes() : undefined;
    const { isShown, paint } = this.lookOf(node);
    return isShown ? paint : undefined;
  }

  /** Notes that a setting of some level, or of the chart, changed. */
  restyle(): void {
    this.styles = [];
    this.fills = undefined;
    this.isCurrent = false;
  }

  /** Notes that the nodes have new places. */
  rearrange(): void {
    this.isCurrent = false;
  }

  /** Hands the elements to the items of a new model. */
  carryOver(model: TreeModel, previous: TreeModel): void {
    const keepsAll = previous.items.length <= this.plotter.chart.maxElements;
    for (const pool of [this.elements, this.handles]) {
      const elements = [...pool.values()];
      pool.clear();
      for (const element of elements) {
        // In a large chart, only an element that holds something of the user's is worth a search.
        const item = (keepsAll || holdsAnything(element)) && model.match(element.item!);
        if (item) pool.set((element.item = item), element);
      }
    }
    this.keys.carryOver((item) => model.match(item));
    this.lastPicture = undefined;
  }

  /** The picture that draws the current layout in the current style. */
  picture(size: Size): NodePicture<Geometry> {
    const { plotter, lastPicture } = this;
    // A program may keep an adapter's target, and change it later.
    for (const item of this.touched) if (this.handles.has(item)) this.elementOf(item);
    const touched = [...this.touched].flatMap((item) => plotter.viewLayout.nodeOf(item) ?? []);
    this.touched.clear();
    if (lastPicture && this.isCurrent) {
      for (const node of touched) lastPicture.refresh(node);
      return lastPicture;
    }
    for (const [item, element] of [...this.elements, ...this.handles]) {
      // New data can move a node to another level, and `setKey` can replace a level's series.
      const series = plotter.chart.modeler.seriesOf(item);
      Object.assign(element, {
        owner: series,
        basis: this.kind.listOf(series).template,
      }).forgetDrawing();
    }
    this.lastPicture = new NodePicture(this, this.nodes(), size);
    this.isCurrent = true;
    return this.lastPicture;
  }

  private includes(node: LayoutNode<Geometry>): boolean {
    return this.plotter.viewLayout.isDrawn(node) && (this.kind.appliesTo?.(node) ?? true);
  }

  private nodes(): readonly LayoutNode<Geometry>[] {
    const { drawn } = this.plotter.viewLayout;
    const { kind } = this;
    return kind.appliesTo ? drawn.filter((node) => kind.appliesTo!(node)) : drawn;
  }

  private handleOf(item: TreeItem): NodeElement<Geometry> {
    let handle = this.handles.get(item) ?? this.elements.get(item);
    if (!handle) {
      this.handles.set(item, (handle = this.make(item)));
      this.hasNewHandles = true;
    }
    return handle;
  }

  private make(item: TreeItem): NodeElement<Geometry> {
    const series = this.plotter.chart.modeler.seriesOf(item);
    const list = this.kind.listOf(series);
    if (!list.supply) this.supply(list, series, item.level);
    const element = Object.assign(list.make(series), { item });
    element.elementHost = this;
    return element as NodeElement<Geometry>;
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

function holdsAnything(element: Sprite): boolean {
  return differs(element) || element.hasHandlers;
}
