import {
  Animation,
  Chart,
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
  flagReader,
  FLOW_ROLES,
  FlowModel,
  kinds,
  part,
  property,
  readFlow,
  toPixels,
  type Entity,
  type Mark,
  type NamedClass,
  type Navigator,
  type ReadOptions,
} from "@ramify/core/internal";
import { ElementPool } from "./elements/element-pool";
import { SankeyLink } from "./elements/sankey-link";
import { SankeyNode } from "./elements/sankey-node";
import { FlowNavigator } from "./flow-navigator";
import { FlowState, type SankeyViewState } from "./flow-state";
import { Picture, type PictureSource, type Trace } from "./layers/picture";
import type { NodeAlign } from "./layout/assign-columns";
import { toFlow } from "./shapes/pen";
import { transition, type Snapshot } from "./transition";
import { View, type SortBy } from "./view";

/** Which key of a Sankey diagram's rows plays each role. */
export type ISankeyDiagramDataFields = FlowDataFields;

/** The toggle is an ordinary handler, so that `events.off("hit")` removes it. */
function nodeList(): ListTemplate<SankeyNode> {
  const template = new SankeyNode().preset({ tooltipText: "{name}: {value}" });
  template.events.on("hit", ({ target: { dataItem } }) =>
    dataItem.hidden ? dataItem.show() : dataItem.hide(),
  );
  return new ListTemplate(template);
}

/** Quantities that flow through stages, branch, merge and come round again. */
export class SankeyDiagram extends Chart implements PictureSource {
  static override readonly typeName: string = "SankeyDiagram";

  declare dataFields: ISankeyDiagramDataFields;

  /** The nodes' elements. Whatever is set on `nodes.template` reaches each. */
  @part(nodeList) declare readonly nodes: ListTemplate<SankeyNode>;
  /** The links' elements. Whatever is set on `links.template` reaches each. */
  @part(() => new ListTemplate(new SankeyLink().preset({ fillOpacity: 0.4 })))
  declare readonly links: ListTemplate<SankeyLink>;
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

  private model = new FlowModel();
  private readonly state = new FlowState();
  private isOutOfLegend = (_row: Row | undefined): boolean => false;
  private picture?: Picture;
  private walker?: FlowNavigator;
  /** The size and direction of the last layout. A drag clears it. */
  private fittedTo?: string;
  private animation?: Animation;
  private labelOpacity = 1;
  /** The view that new data replaced, until the next layout starts from it. */
  private parting?: View;

  /** The links, in row order. */
  get dataItems(): readonly FlowLink[] {
    this.validate();
    return this.model.links;
  }

  /** The nodes, in the order in which they first appear in a link. */
  get nodeItems(): readonly FlowNode[] {
    this.validate();
    return this.model.nodes;
  }

  /** The toggles and dragged positions, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  get viewState(): SankeyViewState {
    return this.state.save();
  }
  set viewState(saved: Partial<SankeyViewState> | undefined) {
    this.state.restore(saved, this.model);
    this.invalidate("layout");
  }

  /** The node with an id or a name, or the link with an id; or the first link between two nodes. */
  find(ends: readonly [from: string, to: string]): FlowLink | undefined;
  find(idOrName: string | number): FlowNode | FlowLink | undefined;
  find(wanted: string | number | readonly string[]): FlowNode | FlowLink | undefined {
    this.validate();
    const { model } = this;
    const [first = "", second] = [wanted].flat().map(String);
    if (second === undefined) return model.node(first) ?? model.link(first);
    const [from, to] = [model.node(first), model.node(second)];
    return (from || !first) && (to || !second) ? model.linksBetween(from, to)[0] : undefined;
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
  get isEmpty(): boolean {
    return !this.nodeItems[0]?.size;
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
  legendItems(): readonly DataItem[] {
    return this.nodeItems.filter((node) => node.size && !this.isOutOfLegend(node.dataContext));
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
  automaticColor(node: FlowNode): Color {
    return this.colors.getIndex(this.state.colorIndexOf(node));
  }

  /** @internal */
  paintOf(node: FlowNode): Paint | undefined {
    const { picture } = this;
    const isFresh = picture?.styledAt === this.plot.styledAt;
    return isFresh ? picture.paintOf(node) : this.nodePool.of(node).restingFill;
  }

  /** @internal */
  moveNode(node: FlowNode, { x, y }: Point): void {
    const { view, state } = this;
    const bar = view?.settled.bars[node.index];
    if (!view || !bar) return;
    const { height } = view.size;
    const shift = toFlow(view.frame, x, y).y - toFlow(view.frame, 0, 0).y;
    // Several moves may come between two frames.
    const middle =
      (!this.fittedTo && state.positions.get(node.id)! * height) || (bar.y0 + bar.y1) / 2;
    state.positions.set(node.id, clamp((middle + shift) / height, 0, 1));
    this.fittedTo = undefined;
    this.plot.touch("paint", this.plot);
  }

  /** @internal */
  override toggled(item: DataItem): void {
    const current = this.currentOf(item);
    if (!current) return;
    current.isOff = item.hidden;
    this.state.noteToggle(current);
    super.toggled(current);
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
    return this.picture.draw(size, this.labelOpacity);
  }

  protected readData(data: unknown, options: ReadOptions): readonly DataItem[] {
    const { model, fields } = readFlow(data, options);
    fields.checkRoles(FLOW_ROLES);
    this.isOutOfLegend = flagReader(fields, "hiddenInLegend");
    this.animation?.stop();
    this.parting ??= this.view;
    this.view = this.picture = undefined;
    this.model = model;
    this.state.carryOver(model);
    this.nodePool.carryOver(model);
    this.linkPool.carryOver(model);
    this.highlighted &&= this.currentOf(this.highlighted);
    // Heat rules range over the items that are returned, and they are for the nodes alone.
    for (const link of model.links) link.owner = this;
    for (const node of model.nodes) node.owner = this;
    return model.nodes.filter((node) => node.size);
  }

  /** The item of the present data that stands for one which may be older. */
  private currentOf(item: DataItem): FlowNode | FlowLink | undefined {
    if (item instanceof FlowNode) return this.model.match(item);
    const link = item as FlowLink;
    return this.model.linksBetween(link.from, link.to).includes(link)
      ? link
      : this.model.match(link);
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
      positionOf: (node) => this.state.positions.get(node.id),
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
