import { Animation } from "../../settings/animation/animation";
import { cubicInOut } from "../../settings/animation/easing";
import type { Navigator } from "../../chart/navigator";
import type { Color } from "../../base/color/color";
import type { DataItem } from "../../data/rows/data-item";
import { labelTemplateOf } from "./level-text";
import * as kinds from "../../settings/entity/kinds";
import { property } from "../../settings/entity/property";
import type { Stage } from "../../base/events/broadcast";
import { sameSize, type Size } from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import { clipTo, group, type Mark } from "../../output/marks/mark";
import { colorOfPaint } from "../../scene/sprites/paint";
import type { Sprite } from "../../scene/sprites/sprite";
import { LINE_HEIGHT } from "../../text/markup/text-layout";
import { BaseFills } from "./base-fills";
import { TreeItem } from "../../data/tree/tree-item";
import type { TreeModel } from "../../data/tree/tree-model";
import { HierarchyChart } from "./hierarchy-chart";
import { HierarchySeries } from "./hierarchy-series";
import { hoverRing } from "./hover-ring";
import { LayoutNode, type View } from "./layout-node";
import type { NodeElement } from "./node-element";
import { NodeSet, type ElementKind } from "./node-set";
import type { Shape } from "./shape";
import { Transition, type Snapshot } from "./transition";
import { TreeNavigator } from "./tree-navigator";
import { ViewLayout } from "./view-layout";
import { fillOver } from "../../scene/sprites/paint-attributes";
import type { Row } from "../../data/rows/row";
import type { NodePicture } from "./node-picture";
import type { Emphasis } from "../../chart/items/emphasis";

/** More translucent ancestors than this make no visible difference to a label's backdrop. */
const DEEPEST_BACKDROP = 4;

const COSTLY = 20_000;

/** A hierarchy chart that draws one shape for each node. A subclass gives a layout and a shape. */
export abstract class ShapeChart<
  Geometry extends object,
  R extends Row = Row,
> extends HierarchyChart<R> {
  static override readonly typeName: string = "ShapeChart";

  /**
   * With more nodes in view than this, the small ones share a few SVG paths instead of having an
   * element each. They look and behave the same. Default 1000.
   */
  @property(kinds.between(1), 1000) declare maxElements: number;

  /** @internal */
  viewLayout = new ViewLayout<Geometry>();
  /** @internal */
  transition?: Transition<Geometry>;

  /** How a geometry is drawn. */
  protected abstract readonly shape: Shape<Geometry>;

  protected readonly treeNavigator = new TreeNavigator({
    chart: this,
    model: () => this.model,
    layout: () => this.viewLayout,
    back: () => {
      const { drilled } = this.state;
      if (drilled && this.drillable) this.drillUp();
      return this.drillable ? drilled : undefined;
    },
  });

  private size?: Size;
  private madeSets?: NodeSet<Geometry>[];
  private styled?: { at: number; fills: BaseFills };
  /** What the layout read through `watch`, by name. */
  private readonly watched = new Map<string, { value: unknown; read(): unknown }>();
  private trimmed?: { nodes: NodePicture<Geometry>; mark: Mark | undefined };
  private mayBeStale = false;
  private animation?: Animation;
  /** How the last picture looked, kept from a change of model until the next layout. */
  private parting?: Snapshot<Geometry>[];

  /** Gives `root` and its descendants their `geometry`, in a plot of this size. */
  protected abstract arrange(root: LayoutNode<Geometry>, size: Size): void;

  /** @public Whether the node that fills the view has a shape too. Default: below the home view. */
  protected get drawsCurrent(): boolean {
    return this.viewRoot !== this.home;
  }

  /** @internal Further elements of each node, drawn beneath all nodes, lowest first. */
  protected get underlays(): readonly ElementKind<Geometry>[] {
    return [];
  }

  /** @public Whether the page runs from right to left. A layout that reads it follows a change. */
  protected get isRightToLeft(): boolean {
    return this.watch("rtl", () => !!this.scene?.environment.rtl);
  }

  /** @public The height of a line of a level's labels, or 0 for none. The layout follows it too. */
  protected labelHeight(level: number): number {
    return this.watch(`label ${level}`, () => {
      const label = labelTemplateOf(this.seriesTemplates.create(level));
      const fontSize = label.unadapted("disabled") ? 0 : (label.unadapted("fontSize") as number);
      return Math.ceil(fontSize * LINE_HEIGHT);
    });
  }

  /** @internal Reads a matter of style for the layout, which is redone if the answer changes. */
  protected watch<T>(name: string, read: () => T): T {
    if (!this.watched.has(name)) this.watched.set(name, { value: read(), read });
    return this.watched.get(name)!.value as T;
  }

  /** @internal */
  override get navigator(): Navigator {
    return this.treeNavigator;
  }

  /** @internal */
  override get drawnItems(): readonly DataItem[] {
    return this.viewLayout.nodes.map((node) => node.item);
  }

  /** @internal */
  drawPlot(size: Size): Mark {
    this.updateLayout(size);
    const { transition, sets } = this;
    const { emphasis } = this.itemView;
    const progress = transition?.progress ?? 1;
    const pictures = sets.map((set) => set.picture(size));
    // Very many shapes get a layer of their own, so that the browser dims or hovers them without repainting.
    const isCostly = this.viewLayout.nodes.length > COSTLY;
    const shapes = sets.map(({ shape }, i) =>
      group(
        [...pictures[i]!.drawShapes(progress), ...(transition?.drawDeparting(shape, i) ?? [])],
        { opacity: emphasis?.opacity, "will-change": isCostly ? "opacity" : undefined },
      ),
    );
    const hovered = this.nodeSet.elements.get(this.highlighted as TreeItem);
    const nodes = pictures.at(-1)!;
    const { lit, rings } = (emphasis && nodes.drawEmphasis(emphasis, this.stacksLevels)) ?? {};
    return group(
      [
        ...shapes,
        group([lit, rings, hoverRing(hovered)]),
        group(transition?.drawLabels() ?? nodes.labels.draw(emphasis)),
        !transition && this.drawTrimmings(nodes, size, emphasis),
      ],
      { "clip-path": transition && clipTo(rectangleOutline({ x: 0, y: 0, ...size })) },
    );
  }

  /** @internal */
  spriteOf(item: DataItem): NodeElement<Geometry> {
    return this.nodeSet.elementOf(item as TreeItem);
  }

  /** @internal */
  colorOf(item: DataItem): Color | undefined {
    return colorOfPaint(this.fills.of(item as TreeItem));
  }

  /** @internal */
  captionOf(item: DataItem): string | undefined {
    return this.viewLayout.nodeOf(item as TreeItem)?.caption;
  }

  /** @internal The nodes' fills at rest. */
  get fills(): BaseFills {
    return this.updateStyle().fills;
  }

  /** @internal The colour under an item's shape. */
  beneath(item: TreeItem): Color {
    const { nodeSet, stacksLevels } = this;
    const covered: TreeItem[] = [];
    for (let each = item.up; stacksLevels && each && nodeSet.placeOf(each); each = each.up) {
      if (covered.unshift(each) === DEEPEST_BACKDROP) break;
    }
    return covered.reduce(
      (below, each) =>
        nodeSet.read(each, ({ painter, opacity }) => fillOver(painter, below, opacity)),
      this.plot.backdrop,
    );
  }

  /** @internal */
  override plotTouched(source: Sprite): void {
    const item = source.datum;
    if (source instanceof HierarchySeries) this.styled = undefined;
    else if (item instanceof TreeItem && item.owner === this)
      for (const { touched } of this.sets) touched.add(item);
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
    for (const set of this.sets) set.carryOver(model, previous);
    this.highlighted &&= model.match(this.highlighted as TreeItem);
    this.viewLayout = new ViewLayout();
    this.transition = this.styled = undefined;
  }

  /** @internal Whether the view shows the children of a node that lies `depth` levels inside it. */
  protected opens(item: TreeItem, depth: number): boolean {
    return !depth || (depth < this.maxLevels && !item.isGroup && item.level + 1 < this.maxDepth);
  }

  /** @internal */
  protected updateLayout(size: Size): void {
    this.updateStyle();
    const isStale =
      this.needsLayout ||
      !sameSize(this.size, size) ||
      (this.mayBeStale && [...this.watched.values()].some(({ value, read }) => read() !== value));
    this.mayBeStale = false;
    if (isStale) this.layOut({ width: size.width, height: size.height });
  }

  /** @internal What a chart draws beside its shapes and labels, once they are at rest. */
  protected trimmings?(
    size: Size,
    labelsOf: (node: LayoutNode<Geometry>) => readonly Mark[],
  ): Mark | undefined;

  /** @internal Notes that the nodes' geometries were changed in place. */
  protected rearranged(): void {
    for (const set of this.sets) set.rearrange();
  }

  private drawTrimmings(
    nodes: NodePicture<Geometry>,
    size: Size,
    emphasis?: Emphasis,
  ): Mark | undefined {
    if (this.trimmed?.nodes !== nodes)
      this.trimmed = { nodes, mark: this.trimmings?.(size, (node) => nodes.labelsOf(node)) };
    const { mark } = this.trimmed;
    return mark && group([mark], { opacity: emphasis?.opacity && 0.55 });
  }

  private get sets(): NodeSet<Geometry>[] {
    return (this.madeSets ??= [
      ...this.underlays.map((kind) => new NodeSet(this, kind, false)),
      new NodeSet(this, { shape: this.shape, listOf: (series) => series.nodes }, true),
    ]);
  }

  private get nodeSet(): NodeSet<Geometry> {
    return this.sets.at(-1)!;
  }

  private updateStyle(): { at: number; fills: BaseFills } {
    const at = this.plot.styledAt;
    if (this.styled?.at === at) return this.styled;
    for (const set of this.sets) set.restyle();
    this.mayBeStale = true;
    const { colors, surface, nodeSet } = this;
    const fills = new BaseFills(
      colors,
      surface,
      (item) => nodeSet.styleOf(item).assignedFill(item),
      this.shading,
    );
    return (this.styled = { at, fills });
  }

  private layOut(size: Size): void {
    const { viewRoot, state, shape, sorting, drawsCurrent, transitionDuration: duration } = this;
    const moves = duration > 0 && this.scene?.animates && sameSize(this.size, size);
    const before = moves ? (this.parting ?? this.snapshot()) : [];
    this.animation?.stop();
    this.size = size;
    this.watched.clear();

    const total = state.sizeOf(viewRoot);
    const view: View<Geometry> = {
      childrenOf: ({ item, depth }) =>
        this.opens(item, depth) ? state.childrenOf(item, sorting) : [],
      shareOf: (item) => state.sizeOf(item) / total || 0,
      isVisible: (geometry) => shape.area(geometry) >= 1,
    };
    const root = new LayoutNode(viewRoot, undefined, view);
    if (state.shows(viewRoot) && (root.children.length || drawsCurrent)) this.arrange(root, size);
    this.viewLayout = new ViewLayout(root, drawsCurrent);
    this.needsLayout = false;
    this.parting = this.transition = undefined;
    this.rearranged();
    if (before.length) this.startTransition(before, size, duration);
  }

  private startTransition(before: Snapshot<Geometry>[], size: Size, duration: number): void {
    const { sets, viewLayout } = this;
    for (const set of sets) set.picture(size);
    const transition = new Transition(this.shape, before, this.movingNodes(), (item) =>
      viewLayout.nodeOf(item),
    );
    this.transition = transition;
    const step = (progress: number): void => {
      transition.progress = progress;
      if (progress === 1) this.transition = undefined;
      for (const set of sets) set.lastPicture?.moved();
      this.plot.touch("paint", this.plot);
    };
    this.animation = this.play(new Animation(duration, step, undefined, cubicInOut));
  }

  /** The view's root and every node with an element, each after its parent. */
  private movingNodes(): LayoutNode<Geometry>[] {
    const singles = this.sets.flatMap((set) => set.lastPicture?.singles ?? []);
    const nodes = new Set([...this.viewLayout.nodes.slice(0, 1), ...singles]);
    return [...nodes].sort((a, b) => a.depth - b.depth);
  }

  private snapshot(): Snapshot<Geometry>[] {
    const { sets, transition } = this;
    const singles = sets.map((set) => new Set(set.lastPicture?.singles));
    const shown = this.movingNodes().map((node) => ({
      item: node.item,
      geometry: node.geometry!,
      presence: 1,
      ...transition?.current(node.item),
      paints: sets.map((set, i) => (singles[i]!.has(node) ? set.paintOf(node) : undefined)),
      labels: this.nodeSet.lastPicture?.labelsOf(node),
    }));
    return [...shown, ...(transition?.departing() ?? [])];
  }
}
