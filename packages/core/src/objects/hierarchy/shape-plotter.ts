import { Animation, play } from "../../base/animation/animation";
import { cubicInOut } from "../../base/animation/easing";
import type { Navigator } from "../../pipeline/navigator";
import type { Color } from "../../base/color/color";
import type { DataItem } from "../../model/rows/data-item";
import { sameSize, type Size } from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import { clipTo, group, type Mark } from "../../output/marks/mark";
import type { Sprite } from "../sprites/sprite";
import { BaseFills } from "../../draw/nodes/base-fills";
import { TreeItem } from "../../model/tree/tree-item";
import { HierarchySeries } from "./hierarchy-series";
import { hoverRing } from "../../draw/nodes/hover-ring";
import { LayoutNode, type View } from "../../draw/shapes/layout-node";
import { NodeSet, type ElementKind } from "./node-set";
import { Transition, type Snapshot } from "../../draw/nodes/transition";
import { TreeNavigator } from "../../pipeline/hierarchy/tree-navigator";
import { ViewLayout } from "../../draw/shapes/view-layout";
import type { NodePicture } from "../../draw/nodes/node-picture";
import type { Emphasis } from "../../draw/emphasis";
import { DrillPlotter } from "./drill-plotter";
import type { ShapeChart } from "./shape-chart";
import type { TreeModel } from "../../model/tree/tree-model";

/** More translucent ancestors than this make no visible difference to a label's backdrop. */
const DEEPEST_BACKDROP = 4;

const COSTLY = 20_000;

/** What follows from the settings as they were `at` some time. */
interface Styled {
  at: number;
  fills: BaseFills;
  backdrop?: Color;
}

/** Lays out the nodes in view, draws a shape for each, and moves them from one layout to the next. */
export class ShapePlotter<Geometry extends object> extends DrillPlotter {
  declare readonly chart: ShapeChart<Geometry>;

  viewLayout = new ViewLayout<Geometry>();
  transition?: Transition<Geometry>;

  protected readonly treeNavigator: TreeNavigator;

  private size?: Size;
  private madeSets?: NodeSet<Geometry>[];
  private styled?: Styled;
  /** What the layout read through `watch`, by name. */
  private readonly watched = new Map<string, { value: unknown; read(): unknown }>();
  private trimmed?: { nodes: NodePicture<Geometry>; mark: Mark | undefined };
  private mayBeStale = false;
  private animation?: Animation;
  /** How the last picture looked, kept from a change of model until the next layout. */
  private parting?: Snapshot<Geometry>[];

  constructor(chart: ShapeChart<Geometry>) {
    super(chart);
    this.treeNavigator = new TreeNavigator({
      chart: chart,
      model: () => chart.modeler.model,
      layout: () => this.viewLayout,
      back: () => {
        const { drilled } = chart.modeler.state;
        if (drilled && chart.drillable) chart.drillUp();
        return chart.drillable ? drilled : undefined;
      },
    });
  }

  /** Further elements of each node, drawn beneath all nodes, lowest first. */
  protected get underlays(): readonly ElementKind<Geometry>[] {
    return [];
  }

  /** Reads a matter of style for the layout, which is redone if the answer changes. */
  watch<T>(name: string, read: () => T): T {
    if (!this.watched.has(name)) this.watched.set(name, { value: read(), read });
    return this.watched.get(name)!.value as T;
  }

  override get navigator(): Navigator {
    return this.treeNavigator;
  }

  override get drawnItems(): readonly DataItem[] {
    return this.viewLayout.nodes.map((node) => node.item);
  }

  drawPlot(size: Size): Mark {
    this.updateLayout(size);
    const { transition, sets } = this;
    const { emphasis } = this.chart.modeler.itemView;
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
    const hovered = this.nodeSet.elements.get(this.chart.highlightedItem as TreeItem);
    const nodes = pictures.at(-1)!;
    const { lit, rings } = (emphasis && nodes.drawEmphasis(emphasis, this.stacksLevels)) ?? {};
    const lines = this.chart.modeler.hasNegatives && nodes.drawHatching(this.stacksLevels);
    const hatching = lines && group([lines], { opacity: emphasis?.opacity && 0.55 });
    const picture = group(
      [
        ...shapes,
        group([lit, hatching, rings, hoverRing(hovered)]),
        group(transition?.drawLabels() ?? nodes.labels.draw(emphasis)),
        !transition && this.drawTrimmings(nodes, size, emphasis),
      ],
      { "clip-path": transition && clipTo(rectangleOutline({ x: 0, y: 0, ...size })) },
    );
    for (const set of sets) set.releaseHandles();
    return picture;
  }

  captionOf(item: DataItem): string | undefined {
    return item instanceof TreeItem ? this.viewLayout.nodeOf(item)?.caption : undefined;
  }

  /** The nodes' fills at rest. */
  get fills(): BaseFills {
    return this.updateStyle().fills;
  }

  /** The colour under an item's shape. */
  beneath(item: TreeItem): Color {
    const { nodeSet, stacksLevels } = this;
    const covered: LayoutNode<Geometry>[] = [];
    for (
      let each = item.up;
      stacksLevels && each && covered.length < DEEPEST_BACKDROP;
      each = each.up
    ) {
      const node = nodeSet.placeOf(each)?.node;
      if (!node) break;
      covered.unshift(node);
    }
    const style = this.updateStyle();
    return covered.reduce(
      (below, node) => nodeSet.paintOver(below, node),
      (style.backdrop ??= this.plot.backdropColor),
    );
  }

  override plotTouched(source: Sprite): void {
    const item = source.datum;
    if (source instanceof HierarchySeries) this.styled = undefined;
    else if (item instanceof TreeItem && item.owner === this.chart.modeler)
      for (const set of this.sets) set.touch(item, source);
  }

  /** Whether the view shows the children of a node that lies `depth` levels inside it. */
  opens(item: TreeItem, depth: number): boolean {
    return (
      !depth ||
      (depth < this.chart.maxLevels && !item.isGroup && item.level + 1 < this.chart.maxDepth)
    );
  }

  protected updateLayout(size: Size): void {
    this.updateStyle();
    const isStale =
      this.chart.modeler.needsLayout ||
      !sameSize(this.size, size) ||
      (this.mayBeStale && [...this.watched.values()].some(({ value, read }) => read() !== value));
    this.mayBeStale = false;
    if (isStale) this.layOut({ width: size.width, height: size.height });
  }

  /** What a chart draws beside its shapes and labels, once they are at rest. */
  protected trimmings?(
    size: Size,
    labelsOf: (node: LayoutNode<Geometry>) => readonly Mark[],
  ): Mark | undefined;

  /** Notes that the nodes' geometries were changed in place. */
  protected rearranged(): void {
    for (const set of this.sets) set.rearrange();
  }

  /** Hands the elements, and the picture that a transition starts from, to the items of a new model. */
  carryOver(previous: TreeModel): void {
    const { modeler, transitionDuration } = this.chart;
    const { model } = modeler;
    const current = (item: TreeItem): TreeItem => model.match(item) ?? item;
    this.parting = transitionDuration
      ? (this.parting ?? this.snapshot()).map((each) => ({ ...each, item: current(each.item) }))
      : undefined;
    for (const set of this.sets) set.carryOver(model, previous);
    this.chart.highlightedItem &&= model.match(this.chart.highlightedItem as TreeItem);
    this.viewLayout = new ViewLayout();
    this.transition = this.styled = undefined;
  }

  protected get drawsCurrent(): boolean {
    return this.chart["drawsCurrent"];
  }

  protected get isRightToLeft(): boolean {
    return this.chart["isRightToLeft"];
  }

  protected labelHeight(level: number): number {
    return this.chart["labelHeight"](level);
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
      new NodeSet(this, { shape: this.chart["shape"], listOf: (series) => series.nodes }, true),
    ]);
  }

  get nodeSet(): NodeSet<Geometry> {
    return this.sets.at(-1)!;
  }

  private updateStyle(): Styled {
    const { chart } = this;
    const at = this.plot.styledAt;
    if (this.styled?.at === at) return this.styled;
    for (const set of this.sets) set.restyle();
    this.mayBeStale = true;
    const { nodeSet } = this;
    const { colors } = chart;
    const { solidSurface: surface } = chart;
    const fills = new BaseFills(
      colors,
      surface,
      (item) => nodeSet.styleOf(item).assignedFill(item),
      chart.shading,
    );
    return (this.styled = { at, fills });
  }

  private layOut(size: Size): void {
    const { chart, drawsCurrent } = this;
    const { sorting, transitionDuration: duration } = chart;
    const shape = chart["shape"];
    const { viewRoot, state } = chart.modeler;
    const moves = duration > 0 && chart.scene?.animates && sameSize(this.size, size);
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
    if (state.shows(viewRoot) && (root.children.length || drawsCurrent))
      chart["arrange"](root, size);
    this.viewLayout = new ViewLayout(root, drawsCurrent);
    chart.modeler.needsLayout = false;
    this.parting = this.transition = undefined;
    this.rearranged();
    if (before.length) this.startTransition(before, size, duration);
  }

  private startTransition(before: Snapshot<Geometry>[], size: Size, duration: number): void {
    const { sets, viewLayout } = this;
    for (const set of sets) set.picture(size);
    const transition = new Transition(this.chart["shape"], before, this.movingNodes(), (item) =>
      viewLayout.nodeOf(item),
    );
    this.transition = transition;
    const step = (progress: number): void => {
      transition.progress = progress;
      if (progress === 1) this.transition = undefined;
      for (const set of sets) set.lastPicture?.moved();
      this.plot.markStale("paint", this.plot);
    };
    this.animation = play(this.chart, new Animation(duration, step, undefined, cubicInOut));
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
