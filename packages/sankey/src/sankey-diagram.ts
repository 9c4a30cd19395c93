import {
  FlowLink,
  FlowNode,
  Label,
  ListTemplate,
  type Button,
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
  centerOf,
  colorOfPaint,
  FlowChart,
  kinds,
  part,
  property,
  unproject,
  UNZOOMED,
  Zoom,
  zoomResetButton,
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
import { assignColumns } from "./layout/assign-columns";
import { graphInputOf, type SortBy, type View } from "./view";
import { positionsIn, type SankeyViewState } from "./view-state";
import { Arranger } from "./arranger";
import { titleLabels, type LabelSide } from "./layers/margins";

/** Which key of a Sankey diagram's rows plays each role. */
export type ISankeyDiagramDataFields<R extends Row = Row> = FlowDataFields<R>;

/** The toggle is an ordinary handler, so that `events.off("hit")` removes it. */
function nodeList(): ListTemplate<SankeyNode> {
  const template = new SankeyNode().preset({ tooltipText: "{name}: {value}" });
  template.events.on("hit", ({ target, defaultPrevented }) => {
    if (defaultPrevented || !target.adapt("togglable", target.specified("togglable") ?? true))
      return;
    target.dataItem[target.dataItem.hidden ? "show" : "hide"]();
  });
  return new ListTemplate(template);
}

function template(settings: Record<string, unknown>): Label {
  return Object.assign(new Label().preset({ ...settings, interactionsEnabled: false }), {
    isModel: true,
  });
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
   * Where names stand: `"after"` (default) their nodes, or `"before"` them, as far as there is room inside
   * the diagram. With `"outside"`, those of the first and last columns get room of their own.
   */
  @property(kinds.oneOf("after", "before", "outside"), "after", "layout")
  declare labelSide: LabelSide;
  /** Titles over the columns, or `true` for the names of the stage columns. Default `false`. */
  @property(kinds.either(kinds.flag, kinds.arrayOf(kinds.text)), false) declare columnTitles:
    boolean | readonly string[];
  /** The look of those titles. */
  @part(() => template({ truncate: true, hideOversized: true, fontWeight: 600, fillOpacity: 0.7 }))
  declare readonly columnTitle: Label;
  /** `true` puts a label on each link that has room for one. Default `false`. */
  @property(kinds.flag, false) declare linkLabels: boolean;
  /** The template of those labels. Default text `"{value}"`. */
  @part(() => template({ text: "{value}", fontSize: 11 })) declare readonly linkLabel: Label;
  /** `true` lets the user zoom by wheel and pinch, and pan by dragging. Default `false`. */
  @property(kinds.flag, false) declare zoomable: boolean;
  /** `"zoom"` (default), or `"none"` to leave the wheel to the page. */
  @property(kinds.oneOf("zoom", "none"), "zoom") declare mouseWheelBehavior: "zoom" | "none";
  /** Resets the zoom. It shows while the diagram is zoomed or panned. */
  @part(zoomResetButton) declare readonly zoomOutButton: Button;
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
  readonly nodePool = new ElementPool(
    (item: FlowNode) =>
      Object.assign(this.nodes.make(this.plot), { item, host: this }) as SankeyNode,
  );
  /** @internal */
  readonly linkPool = new ElementPool(
    (item: FlowLink) =>
      Object.assign(this.links.make(this.plot), { item, host: this }) as SankeyLink,
  );

  private readonly arranger: Arranger = new Arranger(this, () => this.picture?.moved());
  private readonly zoom: Zoom<FlowNode | FlowLink> = new Zoom<FlowNode | FlowLink>(
    this,
    (item): Point | undefined => {
      const box = item.sprite?.isShown && item.sprite.lastExtent;
      return box ? unproject(this.transform, centerOf(box)) : undefined;
    },
  );
  private transform = UNZOOMED;
  private picture?: Picture;
  private walker?: FlowNavigator;

  /** The toggles, the dragged positions and the selection, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): SankeyViewState {
    return { ...this.state.save(), positions: [...this.arranger.positions], ...super.viewState };
  }
  override set viewState(saved: Partial<SankeyViewState> | undefined) {
    super.viewState = saved;
    this.state.restore(saved, this.model);
    this.arranger.positions = positionsIn(saved?.positions);
    this.invalidate("layout");
  }

  /** The magnification. 1 is none. */
  get zoomLevel(): number {
    return this.zoom.level;
  }

  /** Zooms to a point of the unzoomed plot. It stays in place unless `center` moves it to the middle. */
  zoomToPoint(point: Point, level: number, center = false): void {
    this.zoom.toPoint(point, level, center);
  }

  /** The same for a node, or the id or the name of one. */
  zoomToDataItem(target: FlowNode | string, level: number, center = false): void {
    this.zoom.toItem(target, level, center);
  }

  /** Resets the zoom. */
  zoomOut(): void {
    this.zoom.reset();
  }

  /** @internal */
  get view(): View | undefined {
    return this.arranger.view;
  }

  override dispose(): void {
    this.arranger.stop();
    this.zoom.dispose();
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
  moveNode(node: FlowNode, shift: Point): void {
    this.arranger.moveNode(node, shift);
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
    const { arranger, model, plot } = this;
    const { styledAt } = plot;
    const isRestyled = this.picture?.styledAt !== styledAt;
    const titles = isRestyled || !this.picture ? this.titleLabels : this.picture.titles;
    const arrange = (): void => {
      const conditions = {
        size: { width: size.width, height: size.height },
        zoom: this.transform,
        titles,
      };
      if (arranger.update(model, conditions, this.needsLayout, isRestyled))
        this.picture = this.walker = undefined;
      this.needsLayout = false;
    };
    // A zoom to an item needs to know where that is.
    arrange();
    const before = this.transform;
    this.transform = this.zoom.update(size);
    if (this.transform !== before) arrange();
    if (this.picture?.styledAt !== styledAt)
      this.picture = new Picture(this, this.view!, styledAt, titles);
    const mark = this.picture.draw(size, arranger.labelOpacity, this.itemView.emphasis);
    return this.zoomable || this.transform !== UNZOOMED ? this.zoom.frame(mark) : mark;
  }

  /** @internal */
  override controls(): readonly Sprite[] {
    return this.zoom.controls();
  }

  /** @internal */
  override handleHit(path: readonly Sprite[]): void {
    this.zoom.handleHit(path);
  }

  /** @internal */
  protected override columnsOf(model: FlowModel): readonly number[] {
    return assignColumns(graphInputOf(model), this.nodeAlign);
  }

  protected override modelReplaced(): void {
    this.arranger.modelReplaced();
    this.picture = undefined;
    this.nodePool.carryOver(this.model);
    this.linkPool.carryOver(this.model);
  }

  /** The titles of the columns, each with a label of its own. */
  private get titleLabels(): Label[] {
    const { columnTitles: asked, model } = this;
    const texts = asked === true ? model.stages : asked || [];
    return texts.length ? titleLabels(this.columnTitle, texts) : [];
  }
}
