import type { ChartViewState, DataItem, FlowNode, Point } from "@ramify/core";
import {
  clamp,
  FlowView,
  kinds,
  listIn,
  UNZOOMED,
  type FlowModel,
  type ZoomTransform,
} from "@ramify/core/internal";
import { graphInputOf, graphOf } from "./graph-of";
import { assignColumns } from "./layout/assign-columns";
import type { Graph } from "./layout/graph";
import type { SankeySettings } from "./options";
import { PlacedSankey } from "./placed-sankey";

/** What the user has done to a Sankey diagram, as plain JSON to keep in a URL. */
export interface SankeyViewState extends ChartViewState {
  /** The `id` of each node or link that is toggled off. */
  hidden: string[];
  /** For each dragged node, its `id` and where its middle is along its column, from 0 to 1. */
  positions: [id: string, position: number][];
}

/** The toggles and the dragged nodes of a Sankey diagram. */
export class SankeyView<Options = object> extends FlowView<SankeySettings & Options> {
  /** The last layout. */
  protected placed?: PlacedSankey;

  /** Where the middle of each dragged node is along its column, by id. */
  private positions = new Map<string, number>();
  private arranged?: { basis: unknown[]; graph: Graph };
  /** Whether a drag or a zoom has come since that layout. */
  private isFollowing = false;

  /** The columns and their order. They are costly, and outlast a resize, a drag and a zoom. */
  get graph(): Graph {
    const { model, options } = this.run;
    const basis = [this.revision, options.nodeAlign, options.sortBy];
    if (!this.arranged?.basis.every((value, i) => value === basis[i]))
      this.arranged = { basis, graph: graphOf(model, options.nodeAlign, options.sortBy) };
    return this.arranged.graph;
  }

  /** The dragged positions of some nodes. */
  positionsOf(nodes: readonly FlowNode[]): (number | undefined)[] {
    // A saved id may have the spaces that were around the name in the rows.
    const trimmed = new Map([...this.positions].map(([id, at]) => [id.trim(), at]));
    return nodes.map(({ id }) => this.positions.get(id) ?? trimmed.get(id));
  }

  /** Has a new layout fitted to the plot, and keeps it. */
  show(placed: PlacedSankey, fit: (zoom: ZoomTransform) => void): void {
    placed.follows = this.isFollowing && placed.graph === this.placed?.graph;
    this.fitThroughZoom(placed, fit);
    [this.placed, this.isFollowing] = [placed, false];
  }

  /** Follows a drag, given in the plot's pixels. `rest` is how far the node's own settings shift it. */
  drag(node: FlowNode, shift: Point, rest: Point): void {
    const { placed, positions } = this;
    if (!placed?.has(node)) return;
    const { y0, y1 } = placed.settled.bars[node.index]!;
    const { height } = placed.size;
    // Several moves may come between two frames.
    const middle =
      (this.isFollowing && positions.get(node.id)! * height) ||
      (y0 + y1) / 2 - placed.turned(rest).y;
    positions.set(node.id, clamp((middle + placed.turned(shift).y) / height, 0, 1));
    this.follow();
  }

  override get isChanged(): boolean {
    return this.positions.size > 0 || super.isChanged;
  }

  override reset(): void {
    this.positions.clear();
    super.reset();
    this.run.change("layout");
  }

  override toggled(item: DataItem): void {
    super.toggled(item);
    this.makeWay();
  }

  override categoriesToggled(): void {
    super.categoriesToggled();
    this.makeWay();
  }

  override save(): Omit<SankeyViewState, "version"> {
    return { ...super.save(), positions: [...this.positions] };
  }

  override restore(saved: Readonly<Record<string, unknown>>): void {
    this.positions = new Map();
    for (const [id, given] of listIn(saved.positions).map(listIn)) {
      const position = kinds.fraction.parse(given);
      if (typeof id === "string" && position !== undefined) this.positions.set(id, position);
    }
    super.restore(saved);
  }

  protected override columnsOf(model: FlowModel): readonly number[] {
    return assignColumns(graphInputOf(model), this.run.options.nodeAlign);
  }

  protected fitThroughZoom(_placed: PlacedSankey, fit: (zoom: ZoomTransform) => void): void {
    fit(UNZOOMED);
  }

  /** Asks for a layout that shows at once. */
  protected follow(): void {
    this.isFollowing = true;
    this.run.change("layout");
  }

  /** A toggle makes other nodes grow. Where they can no longer clear a dragged one, that gives way. */
  private makeWay(): void {
    const { placed, positions } = this;
    const { model } = this.run;
    if (!positions.size || placed?.model !== model) return;
    const next = new PlacedSankey(model, placed.plot, this.graph);
    const wished = this.positionsOf(next.nodes);
    next.fit({ ...placed.fitting, positions: wished, yields: true });
    next.settled.bars.forEach(({ y0, y1 }, index) => {
      const middle = (y0 + y1) / 2 - next.turned(next.fitting.shifts[index]!).y;
      const isMoved = Math.abs(middle - wished[index]! * next.size.height) > 0.5;
      if (isMoved) positions.set(next.nodes[index]!.id, middle / next.size.height);
    });
  }
}
