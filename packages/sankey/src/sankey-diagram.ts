import {
  FlowLink,
  FlowNode,
  Label,
  ListTemplate,
  type Button,
  type FlowDataFields,
  type Point,
  type Row,
  type Size,
  type SortBy,
  type Sprite,
} from "@ramify/core";
import {
  centerOf,
  FlowChart,
  FlowNavigator,
  FlowPicture,
  kinds,
  labelTemplate,
  nodeList,
  part,
  property,
  sortByKind,
  unproject,
  UNZOOMED,
  Zoom,
  zoomResetButton,
  type AskedRow,
  type FlowElements,
  type FlowModel,
  type Mark,
  type NamedClass,
  type Navigator,
} from "@ramify/core/internal";
import { Arranger } from "./arranger";
import { courseOf } from "./course";
import { SankeyLink } from "./elements/sankey-link";
import { SankeyNode } from "./elements/sankey-node";
import { LabelLayer } from "./layers/label-layer";
import { drawTitles, titleLabels, type LabelSide } from "./layers/margins";
import { assignColumns, type NodeAlign } from "./layout/assign-columns";
import { traceOf, type Trace } from "./trace";
import { positionsIn, type SankeyViewState } from "./view-state";
import { graphInputOf, type View } from "./view";

/** Which key of a Sankey diagram's rows plays each role. */
export type ISankeyDiagramDataFields<R extends Row = Row> = FlowDataFields<R>;

/** Quantities that flow through stages, branch, merge and come round again. */
export class SankeyDiagram<R extends Row = Row> extends FlowChart<R> {
  static override readonly typeName: string = "SankeyDiagram";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": SankeyDiagram<AskedRow<this>>;

  declare dataFields: ISankeyDiagramDataFields<R>;

  /** The nodes' elements. Whatever is set on `nodes.template` reaches each. */
  @part(() => nodeList(new SankeyNode())) declare readonly nodes: ListTemplate<SankeyNode<R>>;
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
  @property(sortByKind, "none", "layout")
  declare sortBy: SortBy;
  /**
   * Each node stands as early as it can with `"left"` (default), and as late with `"right"`.
   * `"center"` moves sources up to their targets, and `"justify"` moves ends to the last column.
   */
  @property(kinds.oneOf("left", "right", "center", "justify"), "left", "layout")
  declare nodeAlign: NodeAlign;
  /** Where the nodes stand in their column: `"auto"` (default) for the most level links, or close together. */
  @property(kinds.oneOf("auto", "start", "middle", "end"), "auto", "layout")
  declare columnAlign: "auto" | "start" | "middle" | "end";
  /** Pixels between the nodes of a column. The gaps never take over half of it. Default 14. */
  @property(kinds.size, 14, "layout") declare nodePadding: number;
  /**
   * Where names stand: `"after"` (default) their nodes, or `"before"` them, as far as there is room inside
   * the diagram. With `"outside"`, those of the first and last columns get room of their own.
   */
  @property(kinds.oneOf("after", "before", "outside"), "after", "layout")
  declare labelSide: LabelSide;
  /** Above 0, the names of the last column stand after it in at least so many pixels, whatever `labelSide` is. Default 0. */
  @property(kinds.size, 0, "layout") declare labelRoom: number;
  /** Titles over the columns, or `true` for the names of the stage columns. Default `false`. */
  @property(kinds.either(kinds.flag, kinds.arrayOf(kinds.text)), false) declare columnTitles:
    boolean | readonly string[];
  /** The look of those titles. */
  @part(() =>
    labelTemplate({ truncate: true, hideOversized: true, fontWeight: 600, fillOpacity: 0.7 }),
  )
  declare readonly columnTitle: Label;
  /** `true` lets the user zoom by wheel and pinch, and pan by dragging. Default `false`. */
  @property(kinds.flag, false) declare zoomable: boolean;
  /** `"zoom"` (default), or `"none"` to leave the wheel to the page. */
  @property(kinds.oneOf("zoom", "none"), "zoom") declare mouseWheelBehavior: "zoom" | "none";
  /** The furthest that wheel and pinch zoom in. Default 32. */
  @property(kinds.between(1), 32) declare maxZoomLevel: number;
  /** Resets the zoom. It shows while the diagram is zoomed or panned. */
  @part(zoomResetButton) declare readonly zoomOutButton: Button;
  /**
   * What lights up for the item under the pointer or the focus: its `"flow"` (default) through
   * the whole diagram, its `"adjacent"` links, or `"none"`.
   */
  @property(kinds.oneOf("flow", "adjacent", "none"), "flow") declare trace: Trace;
  /** @internal */
  declare readonly elements: FlowElements<SankeyNode, SankeyLink>;

  private readonly arranger: Arranger = new Arranger(this, () => this.elements.picture?.moved());
  private readonly zoom: Zoom<FlowNode | FlowLink> = new Zoom<FlowNode | FlowLink>(
    this,
    (item): Point | undefined => {
      const box = item.sprite?.isShown && item.sprite.lastExtent;
      return box ? unproject(this.transform, centerOf(box)) : undefined;
    },
  );
  private transform = UNZOOMED;
  private titlesDrawn: readonly Label[] = [];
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
    super.dispose();
  }

  /** @internal */
  override get navigator(): Navigator | undefined {
    return this.view && (this.walker ??= new FlowNavigator(this, this.view, courseOf(this.view)));
  }

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [SankeyNode, SankeyLink, ...super.knownTypes];
  }

  /** @internal */
  moveNode(node: FlowNode, shift: Point): void {
    this.arranger.moveNode(node, shift);
    this.plot.touch("paint", this.plot);
  }

  /** @internal */
  drawPlot(size: Size): Mark {
    const { arranger, model, elements } = this;
    const { styledAt } = this.plot;
    const isRestyled = !elements.freshPicture;
    const titles = isRestyled ? (this.titlesDrawn = this.titleLabels) : this.titlesDrawn;
    const arrange = (): void => {
      const conditions = {
        size: { width: size.width, height: size.height },
        zoom: this.transform,
        titles,
      };
      if (arranger.update(model, conditions, this.needsLayout, isRestyled)) this.walker = undefined;
      this.needsLayout = false;
    };
    // A zoom to an item needs to know where that is.
    arrange();
    const before = this.transform;
    this.transform = this.zoom.update(size);
    if (this.transform !== before) arrange();
    const view = this.view!;
    if (isRestyled || !elements.picture)
      elements.picture = new FlowPicture(this, view, styledAt, {
        names: () =>
          new LabelLayer(
            view,
            view.nodes.map((node) => elements.nodes.of(node)),
            this.labelSide,
          ),
        trace: (item) => traceOf(view, item, this.trace),
      });
    const above = titles.length ? drawTitles(view, titles) : undefined;
    const mark = elements.picture.draw(size, arranger.labelOpacity, this.itemView.emphasis, above);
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
  }

  /** The titles of the columns, each with a label of its own. */
  private get titleLabels(): Label[] {
    const { columnTitles: asked, model } = this;
    const texts = asked === true ? model.stages : asked || [];
    return texts.length ? titleLabels(this.columnTitle, texts) : [];
  }
}
