import {
  Animation,
  FlowLink,
  FlowNode,
  ListTemplate,
  type Color,
  type DataItem,
  type FlowDataFields,
  type Paint,
  type Point,
  type Row,
  type Size,
  type Sprite,
} from "@ramify/core";
import {
  clamp,
  colorOfPaint,
  FlowChart,
  kinds,
  part,
  property,
  toPixels,
  type AskedRow,
  type Entity,
  type FlowModel,
  type Mark,
  type NamedClass,
  type Navigator,
} from "@ramify/core/internal";
import { ElementPool } from "./elements/element-pool";
import { SankeyLink } from "./elements/sankey-link";
import { SankeyNode } from "./elements/sankey-node";
import { FlowNavigator } from "./flow-navigator";
import { Picture, type Trace } from "./layers/picture";
import type { NodeAlign } from "./layout/assign-columns";
import { toFlow } from "./shapes/pen";
import { transition, type Snapshot } from "./transition";
import { assignColumns } from "./layout/assign-columns";
import { graphInputOf, View, type SortBy } from "./view";
import { positionsIn, type SankeyViewState } from "./view-state";

/** Which key of a Sankey diagram's rows plays each role. */
export type ISankeyDiagramDataFields<R extends Row = Row> = FlowDataFields<R>;

/** The toggle is an ordinary handler, so that `events.off("hit")` removes it. */
function nodeList(): ListTemplate<SankeyNode> {
  const template = new SankeyNode().preset({ tooltipText: "{name}: {value}" });
  template.events.on("hit", ({ target, defaultPrevented }) => {
    if (defaultPrevented || target.specified("togglable") === false) return;
    target.dataItem[target.dataItem.hidden ? "show" : "hide"]();
  });
  return new ListTemplate(template);
}

/** Quantities that flow through stages, branch, merge and come round again. */
export class SankeyDiagram<R extends Row = Row> extends FlowChart<R> {
  static override readonly typeName: string = "SankeyDiagram";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": SankeyDiagram<AskedRow<this>>;

  declare dataFields: ISankeyDiagramDataFields<R>;

  /** The nodes' elements. Whatever is set on `nodes.template` reaches each. */
  @part(nodeList) declare readonly nodes: ListTemplate<SankeyNode<R>>;
  /** The links' elements. Whatever is set on `links.template` reaches each. */
  @part(() => new ListTemplate(new SankeyLink().preset({ fillOpacity: 0.4 })))
  declare readonly links: ListTemplate<SankeyLink<R>>;
  /** `"horizontal"` (default) flows in the reading direction, and `"vertical"` downwards. */
  @property(kinds.oneOf("horizontal", "vertical"), "horizontal", "layout")
  declare orientation: "horizontal" | "vertical";
  /**
   * The order of nodes in a column: `"none"` (default) as they first appear, `"name"`, `"value"`
   * with the largest first, `"auto"` for the least crossing flow, or a comparator of two nodes.
   */
  @property(
    kinds.either(kinds.oneOf("none", "name", "value", "auto"), kinds.callback),
    "none",
    "layout",
  )
  declare sortBy: SortBy;
  /**
   * Each node stands as early as it can with `"left"` (default), and as late with `"right"`.
   * `"center"` moves sources up to their targets, and `"justify"` moves ends to the last column.
   */
  @property(kinds.oneOf("left", "right", "center", "justify"), "left", "layout")
  declare nodeAlign: NodeAlign;
  /** Pixels between the nodes of a column. The gaps never take over half of it. Default 14. */
  @property(kinds.size, 14, "layout") declare nodePadding: number;
  /**
   * What lights up for the item under the pointer or the focus: its `"flow"` (default) through
   * the whole diagram, its `"adjacent"` links, or `"none"`.
   */
  @property(kinds.oneOf("flow", "adjacent", "none"), "flow") declare trace: Trace;
  /**
   * With more links than this, plain ones get no element of their own, and those thinner than a
   * pixel share a few SVG paths. They look and behave the same. Default 1000.
   */
  @property(kinds.between(1), 1000) declare maxElements: number;

  /** @internal */
  view: View | undefined;
  /** @internal */
  readonly nodePool = new ElementPool(
    (item: FlowNode) =>
      Object.assign(this.nodes.make(this.plot), { item, host: this }) as SankeyNode,
  );
  /** @internal */
  readonly linkPool = new ElementPool(
    (item: FlowLink) =>
      Object.assign(this.links.make(this.plot), { item, host: this }) as SankeyLink,
  );

  /** Where the middle of each dragged node is along its column, by id. */
  private positions = new Map<string, number>();
  private picture?: Picture;
  private walker?: FlowNavigator;
  /** The size and direction of the last layout. A drag clears it. */
  private fittedTo?: string;
  private animation?: Animation;
  private labelOpacity = 1;
  /** The view that new data replaced, until the next layout starts from it. */
  private parting?: View;

  /** The toggles, the dragged positions and the selection, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): SankeyViewState {
    return { ...this.state.save(), positions: [...this.positions], ...super.viewState };
  }
  override set viewState(saved: Partial<SankeyViewState> | undefined) {
    super.viewState = saved;
    this.state.restore(saved, this.model);
    this.positions = positionsIn(saved?.positions);
    this.invalidate("layout");
  }

  override dispose(): void {
    this.animation?.stop();
    this.nodePool.carryOver(undefined);
    this.linkPool.carryOver(undefined);
    super.dispose();
  }

  /** @internal The lists make their elements on demand. */
  override part(key: string): Entity | undefined {
    const part = super.part(key);
    if (part instanceof ListTemplate && key === "nodes") {
      part.supply ??= () =>
        this.nodeItems.flatMap((node) => (node.size ? this.nodePool.of(node) : []));
    } else if (part instanceof ListTemplate && key === "links") {
      part.supply ??= () =>
        this.dataItems.flatMap((link) => (link.size ? this.linkPool.of(link) : []));
    }
    return part;
  }

  /** @internal */
  override get navigator(): Navigator | undefined {
    return this.view && (this.walker ??= new FlowNavigator(this, this.view));
  }

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [SankeyNode, SankeyLink, ...super.knownTypes];
  }

  /** @internal */
  spriteOf(item: DataItem): SankeyNode | SankeyLink | undefined {
    const current = this.currentOf(item);
    return current instanceof FlowNode
      ? this.nodePool.of(current)
      : current && this.linkPool.of(current);
  }

  /** @internal */
  colorOf(item: DataItem): Color | undefined {
    const element = this.spriteOf(item);
    if (!(item instanceof FlowNode)) return colorOfPaint(element?.unadapted("fill") as Paint);
    return colorOfPaint(element?.assigned("fill") as Paint) ?? this.automaticColor(item);
  }

  /** @internal */
  paintOf(node: FlowNode): Paint | undefined {
    const { picture } = this;
    const isFresh = picture?.styledAt === this.plot.styledAt;
    return isFresh ? picture.paintOf(node) : this.nodePool.of(node).restingFill;
  }

  /** @internal */
  moveNode(node: FlowNode, { x, y }: Point): void {
    const { view, positions } = this;
    const bar = view?.settled.bars[node.index];
    if (!view || !bar) return;
    const { height } = view.size;
    const shift = toFlow(view.frame, x, y).y - toFlow(view.frame, 0, 0).y;
    // Several moves may come between two frames.
    const middle = (!this.fittedTo && positions.get(node.id)! * height) || (bar.y0 + bar.y1) / 2;
    positions.set(node.id, clamp((middle + shift) / height, 0, 1));
    this.fittedTo = undefined;
    this.plot.touch("paint", this.plot);
  }

  /** @internal */
  override plotTouched(source: Sprite): void {
    let sprite: Sprite | undefined = source;
    while (sprite && sprite.outer !== this.plot) sprite = sprite.outer;
    const item = sprite?.item;
    if (item instanceof FlowNode || item instanceof FlowLink) this.picture?.touch(item);
  }

  /** @internal */
  drawPlot(size: Size): Mark {
    const fitting = `${size.width} ${size.height} ${this.scene?.environment.rtl}`;
    if (this.needsLayout || !this.view || fitting !== this.fittedTo) this.layOut(size, fitting);
    const { styledAt } = this.plot;
    if (this.picture?.styledAt !== styledAt) this.picture = new Picture(this, this.view!, styledAt);
    return this.picture.draw(size, this.labelOpacity, this.itemView.emphasis);
  }

  /** @internal */
  protected override columnsOf(model: FlowModel): readonly number[] {
    return assignColumns(graphInputOf(model), this.nodeAlign);
  }

  protected override modelReplaced(): void {
    this.animation?.stop();
    this.parting ??= this.view;
    this.view = this.picture = undefined;
    this.nodePool.carryOver(this.model);
    this.linkPool.carryOver(this.model);
  }

  private layOut(size: Size, fitting: string): void {
    const old = this.view ?? this.parting;
    const before = old && { view: old, layout: old.current };
    // A resize or a drag is followed at once.
    const moves = !old?.nodes.length || fitting === this.fittedTo;
    if (this.needsLayout || !this.view)
      this.view = new View(this.model, this.nodeAlign, this.sortBy);
    this.animation?.stop();

    const vertical = this.orientation === "vertical";
    const along = vertical ? size.height : size.width;
    const pixels = (length: SankeyNode["width"]): number | undefined =>
      length === undefined ? undefined : Math.max(0, toPixels(length, along)!);
    this.view.fit({
      frame: { vertical, mirror: this.scene?.environment.rtl ? size.width : undefined },
      size: { width: size.width, height: size.height },
      nodePadding: this.nodePadding,
      thicknessOf: (node) => pixels(this.nodePool.of(node)[vertical ? "height" : "width"])!,
      openLengthOf: (link) => pixels(this.linkPool.of(link)[vertical ? "maxHeight" : "maxWidth"]),
      positionOf: (node) => this.positions.get(node.id),
    });
    this.nodePool.forget();
    this.linkPool.forget();
    this.needsLayout = false;
    this.fittedTo = fitting;
    this.labelOpacity = 1;
    this.picture = this.walker = this.parting = undefined;
    if (moves && old?.frame.vertical !== !vertical) this.startTransition(before, this.view);
  }

  private startTransition(before: Snapshot | undefined, view: View): void {
    const duration = this.transitionDuration;
    if (!duration || !this.scene?.animates || view.links.length > this.maxElements) return;
    const layoutAt = transition(before, view);
    const show = (progress: number): void => {
      view.current = progress < 1 ? layoutAt(progress) : view.settled;
      if (!before?.layout.bars.length) this.labelOpacity = progress ** 4;
      this.picture?.moved();
    };
    show(0);
    const step = (progress: number): void => {
      show(progress);
      this.plot.touch("paint", this.plot);
    };
    this.animation = this.play(new Animation(duration, step));
  }
}
