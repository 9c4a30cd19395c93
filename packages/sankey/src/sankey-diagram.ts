import {
  ListTemplate,
  type Button,
  type FlowDataFields,
  type FlowNode,
  type Label,
  type Point,
  type Row,
  type SortBy,
  type Sprite,
} from "@ramify/core";
import {
  FLOW_OPTIONS,
  FlowChart,
  kinds,
  knows,
  labelTemplate,
  nodeList,
  part,
  property,
  ZOOM_OPTIONS,
  ZoomControls,
  zoomResetButton,
  type AskedRow,
  type FlowShape,
  type Pipeline,
  type SettingTable,
} from "@ramify/core/internal";
import { SankeyLink } from "./elements/sankey-link";
import { SankeyNode } from "./elements/sankey-node";
import type { NodeAlign } from "./layout/assign-columns";
import { BAND, SANKEY_OPTIONS as OPTIONS, TITLE, type LabelSide, type Trace } from "./options";
import type { SankeyViewState } from "./sankey-view";
import { zoomingSankey, type ZoomingKinds } from "./zooming";

const BUTTON_PITCH = 28;

/** Quantities that flow through stages, branch, merge and come round again. */
@knows(SankeyNode, SankeyLink)
export class SankeyDiagram<R extends Row = Row> extends FlowChart<R> {
  static override readonly typeName: string = "SankeyDiagram";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": SankeyDiagram<AskedRow<this>>;

  declare dataFields: FlowDataFields<R>;

  /** The nodes' elements. Whatever is set on `nodes.template` reaches each. */
  @part(() => nodeList(new SankeyNode())) declare readonly nodes: ListTemplate<SankeyNode<R>>;
  /** The links' elements. Whatever is set on `links.template` reaches each. */
  @part(() => new ListTemplate(new SankeyLink().preset({ fillOpacity: BAND.fillOpacity })))
  declare readonly links: ListTemplate<SankeyLink<R>>;
  /** `"horizontal"` (default) flows in the reading direction, and `"vertical"` downwards. */
  @property(...OPTIONS.orientation)
  declare orientation: "horizontal" | "vertical";
  /**
   * The order of nodes in a column: `"none"` (default) as they first appear, `"name"`, `"value"`
   * with the largest first, `"auto"` for the least crossing flow, or a comparator of two nodes.
   */
  @property(...FLOW_OPTIONS.sortBy)
  declare sortBy: SortBy;
  /**
   * Each node stands as early as it can with `"left"` (default), and as late with `"right"`.
   * `"center"` moves sources up to their targets, and `"justify"` moves ends to the last column.
   */
  @property(...OPTIONS.nodeAlign)
  declare nodeAlign: NodeAlign;
  /** Where the nodes stand in their column: `"auto"` (default) for the most level links, or close together. */
  @property(...OPTIONS.columnAlign)
  declare columnAlign: "auto" | "start" | "middle" | "end";
  /** Pixels between the nodes of a column. The gaps never take over half of it. Default 14. */
  @property(...OPTIONS.nodePadding) declare nodePadding: number;
  /**
   * Where names stand: `"after"` (default) their nodes, or `"before"` them, as far as there is room inside
   * the diagram. With `"outside"`, those of the first and last columns get room of their own. With
   * `"above"` and `"below"`, all do. A node's own `labelSide`, or that of its row, goes first.
   */
  @property(...OPTIONS.labelSide)
  declare labelSide: LabelSide;
  /** Above 0, the names of the last column stand after it in at least so many pixels, whatever `labelSide` is. Default 0. */
  @property(...OPTIONS.labelRoom) declare labelRoom: number;
  /** Titles over the columns, or `true` for the names of the stage columns. Default `false`. */
  @property(...OPTIONS.columnTitles) declare columnTitles: boolean | readonly string[];
  /** The look of those titles. */
  @part(() => labelTemplate(TITLE))
  declare readonly columnTitle: Label;
  /** `true` lets the user zoom by wheel and pinch, and pan by dragging. Default `false`. */
  @property(...ZOOM_OPTIONS.zoomable) declare zoomable: boolean;
  /** `"zoom"` (default), or `"none"` to leave the wheel to the page. */
  @property(...ZOOM_OPTIONS.mouseWheelBehavior) declare mouseWheelBehavior: "zoom" | "none";
  /** The furthest that wheel and pinch zoom in. Default 32. */
  @property(...ZOOM_OPTIONS.maxZoomLevel) declare maxZoomLevel: number;
  /** Resets the zoom. It shows while the diagram is zoomed or panned. */
  @part(zoomResetButton) declare readonly zoomOutButton: Button;
  /**
   * What lights up for the item under the pointer or the focus: its `"flow"` (default) through
   * the whole diagram, its `"adjacent"` links, or `"none"`.
   */
  @property(...OPTIONS.trace) declare trace: Trace;

  private readonly zoomControls: ZoomControls = new ZoomControls(
    this,
    () => this.pipeline.view.zoom,
  );

  /** The toggles, the dragged positions and the selection, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): SankeyViewState {
    return super.viewState as SankeyViewState;
  }
  override set viewState(saved: Partial<SankeyViewState> | undefined) {
    super.viewState = saved;
  }

  /** The magnification. 1 is none. */
  get zoomLevel(): number {
    return this.pipeline.view.zoom.level;
  }

  /** Zooms to a point of the unzoomed plot. It stays in place unless `center` moves it to the middle. */
  zoomToPoint(point: Point, level: number, center = false): void {
    this.pipeline.view.zoom.toPoint(point, level, center);
  }

  /** The same for a node, or the id or the name of one. */
  zoomToDataItem(target: FlowNode | string, level: number, center = false): void {
    this.pipeline.view.zoom.toItem(target, level, center);
  }

  /** Resets the zoom. */
  zoomOut(): void {
    this.pipeline.view.zoom.reset();
  }

  override dispose(): void {
    this.zoomControls.dispose();
    super.dispose();
  }

  /** @internal */
  override plotControls(): readonly Sprite[] {
    const [zoom, others] = [this.zoomControls.buttons(), super.plotControls()];
    return [...zoom, ...others.map((button) => button.preset({ dy: zoom.length * BUTTON_PITCH }))];
  }

  /** @internal */
  override answerHit(path: readonly Sprite[]): void {
    if (!this.zoomControls.answerHit(path)) super.answerHit(path);
  }

  /** @internal */
  override get pipeline(): Pipeline<ZoomingKinds> {
    return super.pipeline as Pipeline<ZoomingKinds>;
  }

  /** @internal */
  protected flowShape(): FlowShape<ZoomingKinds> {
    return zoomingSankey;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...ZOOM_OPTIONS, ...OPTIONS };
  }
}
