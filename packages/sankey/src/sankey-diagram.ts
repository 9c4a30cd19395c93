import {
  FlowNode,
  Label,
  ListTemplate,
  type Button,
  type FlowDataFields,
  type Point,
  type Row,
  type SortBy,
} from "@ramify/core";
import {
  collaborators,
  FlowChart,
  FlowModeler,
  kinds,
  knows,
  labelTemplate,
  nodeList,
  part,
  property,
  sortByKind,
  zoomResetButton,
  type AskedRow,
  type FlowModel,
} from "@ramify/core/internal";
import { SankeyLink } from "./elements/sankey-link";
import { SankeyNode } from "./elements/sankey-node";
import type { LabelSide } from "./layers/margins";
import { assignColumns, type NodeAlign } from "./layout/assign-columns";
import type { Trace } from "./trace";
import { positionsIn, type SankeyViewState } from "./view-state";
import { graphInputOf } from "./view";
import { SankeyPlotter } from "./plotter";

class SankeyModeler extends FlowModeler {
  declare readonly component: SankeyDiagram;

  protected override columnsOf(model: FlowModel): readonly number[] {
    return assignColumns(graphInputOf(model), this.component.nodeAlign);
  }
}

/** Quantities that flow through stages, branch, merge and come round again. */
@collaborators({
  modeler: SankeyModeler,
  plotter: SankeyPlotter,
})
@knows(SankeyNode, SankeyLink)
export class SankeyDiagram<R extends Row = Row> extends FlowChart<R> {
  static override readonly typeName: string = "SankeyDiagram";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": SankeyDiagram<AskedRow<this>>;
  /** @internal */
  declare readonly plotter: SankeyPlotter;

  declare dataFields: FlowDataFields<R>;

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

  /** The toggles, the dragged positions and the selection, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): SankeyViewState {
    return {
      ...this.modeler.state.save(),
      positions: [...this.plotter.arranger.positions],
      ...super.viewState,
    };
  }
  override set viewState(saved: Partial<SankeyViewState> | undefined) {
    super.viewState = saved;
    this.modeler.state.restore(saved, this.modeler.model);
    this.plotter.arranger.positions = positionsIn(saved?.positions);
    this.invalidate("layout");
  }

  /** The magnification. 1 is none. */
  get zoomLevel(): number {
    return this.plotter.zoom.level;
  }

  /** Zooms to a point of the unzoomed plot. It stays in place unless `center` moves it to the middle. */
  zoomToPoint(point: Point, level: number, center = false): void {
    this.plotter.zoom.toPoint(point, level, center);
  }

  /** The same for a node, or the id or the name of one. */
  zoomToDataItem(target: FlowNode | string, level: number, center = false): void {
    this.plotter.zoom.toItem(target, level, center);
  }

  /** Resets the zoom. */
  zoomOut(): void {
    this.plotter.zoom.reset();
  }
}
