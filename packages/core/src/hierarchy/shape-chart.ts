import { easeCubicInOut } from "d3-ease";
import { Animation } from "../animation/animation";
import type { Navigator } from "../chart/navigator";
import type { Color } from "../color/color";
import { readableOn } from "../color/contrast";
import type { DataItem } from "../data/data-item";
import type { Stage } from "../events/broadcast";
import { sameSize, type Size } from "../geometry/box";
import { rectangleOutline } from "../geometry/outlines";
import { clipTo, group, type Mark } from "../marks/mark";
import { colorOfPaint } from "../sprites/paint";
import type { Sprite } from "../sprites/sprite";
import { statesNamed } from "../sprites/states";
import { TreeItem } from "../tree/tree-item";
import type { TreeModel } from "../tree/tree-model";
import { HierarchyChart } from "./hierarchy-chart";
import { HierarchySeries } from "./hierarchy-series";
import { LayoutNode, type View } from "./layout-node";
import type { NodeElement, NodeHost, Place } from "./node-element";
import { NodeLayer } from "./node-layer";
import { NodeStyles } from "./node-styles";
import type { Shape } from "./shape";
import { Transition, type Snapshot } from "./transition";
import { TreeNavigator } from "./tree-navigator";
import * as kinds from "../entity/kinds";
import { property } from "../entity/property";

/** More translucent ancestors than this make no visible difference to a label's backdrop. */
const DEEPEST_BACKDROP = 4;

/** A hierarchy chart that draws one shape for each node. A subclass gives a layout and a shape. */
export abstract class ShapeChart<Geometry extends object>
  extends HierarchyChart
  implements NodeHost
{
  static override readonly typeName: string = "ShapeChart";

  /**
   * With more nodes in view than this, the small ones share a few SVG paths instead of having an
   * element each. They look and behave the same. Default 1000.
   */
  @property(kinds.between(1), 1000) declare maxElements: number;

  /** How a geometry is drawn. */
  protected abstract readonly shape: Shape<Geometry>;

  private size?: Size;
  /** The placed nodes, level by level. */
  private nodes: readonly LayoutNode<Geometry>[] = [];
  private nodesByItem?: Map<TreeItem, LayoutNode<Geometry>>;
  private layer?: NodeLayer<Geometry>;
  /** The layer of the last frame, which a transition starts from even if it is out of date. */
  private drawnLayer?: NodeLayer<Geometry>;
  private cachedStyles?: { at: number; styles: NodeStyles };
  private transition?: Transition<Geometry>;
  private animation?: Animation;
  /** How the last picture looked, kept from a change of model until the next layout. */
  private parting?: Snapshot<Geometry>[];
  /** The items whose elements changed since the last frame. */
  private readonly touched = new Set<TreeItem>();
  /** The items that have an element. */
  private dressed: TreeItem[] = [];

  protected readonly treeNavigator = new TreeNavigator({
    chart: this,
    model: () => this.model,
    nodes: () => this.nodes,
    nodeOf: (item) => this.nodeOf(item),
    back: () => {
      const { drilled } = this.state;
      if (drilled && this.drillable) this.drillUp();
      return this.drillable ? drilled : undefined;
    },
  });

  /** Gives `root` and its descendants their `geometry`, in a plot of this size. */
  protected abstract arrange(root: LayoutNode<Geometry>, size: Size): void;

  /** Whether the node that fills the view has a shape too. Default: below the home view. */
  protected get drawsCurrent(): boolean {
    return this.viewRoot !== this.home;
  }

  /** Whether children are drawn over their parents, so that a parent shows through. Default `false`. */
  protected get stacksLevels(): boolean {
    return false;
  }

  /** Whether something that `arrange` read has changed, beyond the settings that invalidate layout. */
  protected get layoutIsStale(): boolean {
    return false;
  }

  /** @internal */
  override get navigator(): Navigator {
    return this.treeNavigator;
  }

  /** @internal */
  drawPlot(size: Size): Mark {
    if (this.needsLayout || !sameSize(this.size, size) || this.layoutIsStale) this.layOut(size);
    const layer = (this.drawnLayer = this.currentLayer());
    const progress = this.transition?.progress ?? 1;
    const shapes = group([
      ...layer.drawShapes(progress),
      ...(this.transition?.drawDeparting() ?? []),
    ]);
    const clip = this.transition && clipTo(rectangleOutline({ x: 0, y: 0, ...size }));
    return group([shapes, group([this.hoverRing()]), group(layer.drawLabels(progress))], {
      "clip-path": clip,
    });
  }

  /** @internal */
  spriteOf(item: DataItem): NodeElement<Geometry> {
    const node = item as TreeItem;
    let element = node.element as NodeElement<Geometry> | undefined;
    if (!element) {
      node.element = element = this.makeElement(node);
      this.dressed.push(node);
    }
    return element;
  }

  /** @internal */
  colorOf(item: DataItem): Color | undefined {
    return colorOfPaint(this.styles.fills.of(item as TreeItem));
  }

  /** @internal */
  placeOf(item: TreeItem): Place<Geometry> | undefined {
    const node = this.nodeOf(item);
    if (!node || (!node.parent && !this.drawsCurrent)) return undefined;
    return {
      node,
      shape: this.shape,
      geometry: node.geometry!,
      presence: 1,
      ...this.transition?.current(item),
    };
  }

  /** @internal */
  unassignedFill(item: TreeItem): unknown {
    return this.styles.fills.unassigned(item);
  }

  /** @internal */
  beneath(item: TreeItem): Color {
    const covered: NodeElement<Geometry>[] = [];
    for (let each = item.up; this.stacksLevels && each && this.placeOf(each); each = each.up) {
      if (covered.unshift(this.spriteOf(each)) === DEEPEST_BACKDROP) break;
    }
    return covered.reduce(
      (below, element) => element.painter.over(below, element.opacity),
      this.plot.backdrop,
    );
  }

  /** @internal */
  respondsToClick(item: TreeItem): boolean {
    return !!this.clickTarget(item);
  }

  /** @internal */
  override plotTouched(source: Sprite): void {
    const item = source.dataItem;
    if (source instanceof HierarchySeries) this.cachedStyles = undefined;
    else if (item instanceof TreeItem && item.owner === this) this.touched.add(item);
  }

  /** @internal */
  override touch(stage: Stage, source: Sprite): void {
    // No binding of a node's settings moves the node, since geometry comes from the layout alone.
    super.touch(stage === "layout" && source instanceof HierarchySeries ? "paint" : stage, source);
  }

  protected override modelReplaced(previous: TreeModel): void {
    const { model } = this;
    const current = (item: TreeItem): TreeItem => model.match(item) ?? item;
    this.parting = this.transitionDuration
      ? (this.parting ?? this.snapshot()).map((each) => ({ ...each, item: current(each.item) }))
      : undefined;
    // Only elements that hold something of the user's are worth finding a new item for.
    const kept = this.dressed.filter(
      ({ element }) =>
        previous.items.length <= this.maxElements ||
        element!.ownStates.length ||
        element!.isCustomized ||
        element!.hasHandlers,
    );
    this.dressed = kept.flatMap((old) => {
      const item = model.match(old);
      if (item) (item.element = old.element!).item = item;
      return item ?? [];
    });
    this.highlighted &&= model.match(this.highlighted as TreeItem);
    this.nodes = [];
    this.nodesByItem =
      this.layer =
      this.drawnLayer =
      this.transition =
      this.cachedStyles =
        undefined;
  }

  /** The items to show inside a node, in order. */
  protected childrenOf(
    { item, depth }: LayoutNode<Geometry>,
    limits: { levels: number; depth: number },
  ): readonly TreeItem[] {
    const { state, sorting } = this;
    if (depth && (depth >= limits.levels || item.level + 1 >= limits.depth || item.isGroup))
      return [];
    const children = item.children.filter((child) => state.sizeOf(child) > 0);
    const sign = sorting === "ascending" ? 1 : -1;
    return sorting === "none"
      ? children
      : children.sort(
          (a, b) => +!!a.isGroup - +!!b.isGroup || sign * (state.sizeOf(a) - state.sizeOf(b)),
        );
  }

  protected nodeOf(item: TreeItem): LayoutNode<Geometry> | undefined {
    const { nodes } = this;
    if (!nodes.length) return undefined;
    // Filled a family at a time, so that a huge view is never indexed as a whole.
    const known = (this.nodesByItem ??= new Map([[nodes[0]!.item, nodes[0]!]]));
    if (known.has(item)) return known.get(item)!.geometry && known.get(item);
    const trail: TreeItem[] = [];
    let ancestor: TreeItem | undefined = item;
    for (; ancestor && !known.has(ancestor); ancestor = ancestor.up) trail.push(ancestor);
    let node = ancestor && known.get(ancestor);
    for (const each of trail.reverse()) {
      if (!node?.isOpen || known.has(node.children[0]!.item)) return undefined;
      for (const child of node.children) known.set(child.item, child);
      node = known.get(each);
    }
    return node?.geometry && node;
  }

  private get styles(): NodeStyles {
    const at = this.plot.styledAt;
    if (this.cachedStyles?.at !== at) {
      this.cachedStyles = {
        at,
        styles: new NodeStyles(this, (item) => this.makeElement(item) as NodeElement),
      };
      this.layer = undefined;
    }
    return this.cachedStyles.styles;
  }

  private makeElement(item: TreeItem): NodeElement<Geometry> {
    const series = this.seriesOf(item);
    const { nodes, labels } = series;
    nodes.supply ??= () =>
      this.drawnNodes().flatMap((node) =>
        node.item.level === item.level ? [this.spriteOf(node.item) as NodeElement] : [],
      );
    labels.supply ??= () => nodes.entries.map((element) => element.nodeLabel);
    return Object.assign(nodes.make(series), { item, host: this }) as NodeElement<Geometry>;
  }

  private drawnNodes(): readonly LayoutNode<Geometry>[] {
    return this.drawsCurrent ? this.nodes : this.nodes.slice(1);
  }

  private currentLayer(): NodeLayer<Geometry> {
    const { styles, shape, plot } = this;
    if (this.layer)
      for (const item of this.touched)
        if (this.nodeOf(item)) this.layer.refresh(this.nodeOf(item)!);
    this.touched.clear();
    if (this.layer) return this.layer;

    for (const item of this.dressed) {
      // New data can move a node to another level, and `setKey` can replace a level's series.
      const series = this.seriesOf(item);
      Object.assign(item.element!, { owner: series, basis: series.nodes.template }).forget();
    }
    const source = {
      shape,
      plot,
      styleOf: (item: TreeItem) => styles.of(item),
      baseFill: (item: TreeItem) => styles.fills.of(item),
      elementOf: (item: TreeItem) => this.spriteOf(item),
      standIn: (node: LayoutNode<Geometry>) =>
        Object.assign(this.makeElement(node.item), {
          fixedPlace: { node, shape, geometry: node.geometry!, presence: 1 },
        }),
    };
    return (this.layer = new NodeLayer(source, this.drawnNodes(), this.size!, this.maxElements));
  }

  private layOut({ width, height }: Size): void {
    const { viewRoot, state, shape, transitionDuration: duration } = this;
    const moves = duration > 0 && this.scene?.animates && sameSize(this.size, { width, height });
    const before = moves ? (this.parting ?? this.snapshot()) : [];
    this.animation?.stop();
    this.size = { width, height };

    const total = state.sizeOf(viewRoot);
    const limits = { levels: this.maxLevels, depth: this.maxDepth };
    const view: View<Geometry> = {
      childrenOf: (node) => this.childrenOf(node, limits),
      shareOf: (item) => state.sizeOf(item) / total || 0,
      isVisible: (geometry) => shape.area(geometry) >= 1,
    };
    const root = new LayoutNode(viewRoot, undefined, view);
    if (root.children.length) this.arrange(root, this.size);
    this.nodes = root.geometry ? root.placed() : [];
    this.needsLayout = false;
    this.nodesByItem = this.layer = this.parting = this.transition = undefined;
    if (before.length) this.startTransition(before, duration);
  }

  private startTransition(before: Snapshot<Geometry>[], duration: number): void {
    const moving = new Set([...this.nodes.slice(0, 1), ...this.currentLayer().singles]);
    const transition = (this.transition = new Transition(
      this.shape,
      before,
      [...moving],
      (item) => {
        const node = this.nodeOf(item);
        return node && moving.has(node) ? node : undefined;
      },
    ));
    const step = (progress: number): void => {
      transition.progress = progress;
      if (progress === 1) this.transition = undefined;
      this.layer?.moved();
      this.plot.touch("paint", this.plot);
    };
    this.animation = this.play(new Animation(duration, step, undefined, easeCubicInOut));
  }

  /** The view's root and every node with an element, as they look just now. */
  private snapshot(): Snapshot<Geometry>[] {
    const shown = [
      ...new Set([...this.nodes.slice(0, 1), ...(this.drawnLayer?.singles ?? [])]),
    ].map(({ item, geometry }) => {
      const attrs = item.element?.lastMark?.attrs;
      const paint = attrs?.d ? { ...attrs, class: undefined, cursor: undefined } : undefined;
      return {
        item,
        geometry: geometry!,
        presence: 1,
        ...this.transition?.current(item),
        attrs: paint,
      };
    });
    return [...shown, ...(this.transition?.departing() ?? [])];
  }

  /** Marks the node under the pointer, unless the user has a hover state of their own. */
  private hoverRing(): Mark | undefined {
    const element = (this.highlighted as TreeItem | undefined)?.element as
      NodeElement<Geometry> | undefined;
    if (
      !element?.isHover ||
      !element.isShown ||
      [element, element.painter].some((each) => statesNamed(each, "hover").length)
    )
      return undefined;
    const attrs = {
      d: element.outline,
      class: "ramify-hover",
      fill: "none",
      "stroke-width": 1.5,
      "pointer-events": "none",
    };
    return {
      tag: "path",
      attrs: { ...attrs, stroke: `${readableOn(this.surface)}`, "stroke-linejoin": "round" },
      transient: true,
    };
  }
}
