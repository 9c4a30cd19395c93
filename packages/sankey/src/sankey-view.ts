import { FlowNode, type ChartViewState, type Point } from "@ramify/core";
import {
  centerOf,
  clamp,
  findIn,
  FlowView,
  kinds,
  listIn,
  unproject,
  UNZOOMED,
  Zoom,
  type FlowItem,
  type FlowModel,
  type ZoomTransform,
} from "@ramify/core/internal";
import { graphInputOf, graphOf } from "./graph-of";
import { assignColumns } from "./layout/assign-columns";
import type { Graph } from "./layout/graph";
import type { SankeySettings } from "./options";
import type { PlacedSankey } from "./placed-sankey";

/** What the user has done to a Sankey diagram, as plain JSON to keep in a URL. */
export interface SankeyViewState extends ChartViewState {
  /** The `id` of each node or link that is toggled off. */
  hidden: string[];
  /** For each dragged node, its `id` and where its middle is along its column, from 0 to 1. */
  positions: [id: string, position: number][];
}

/** The toggles, the dragged nodes and the zoom of a Sankey diagram. */
export class SankeyView extends FlowView<SankeySettings> {
  readonly zoom: Zoom<FlowItem> = new Zoom<FlowItem>(this.run, {
    find: (wanted: FlowNode | string) =>
      findIn(this.run.model, wanted instanceof FlowNode ? wanted.id : wanted),
    positionOf: (item) => this.positionOf(item),
    moved: () => this.follow(),
  });

  /** Where the middle of each dragged node is along its column, by id. */
  private positions = new Map<string, number>();
  private arranged?: { basis: unknown[]; graph: Graph };
  private placed?: PlacedSankey;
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

  /** Fits a new layout through the zoom, which may first have to know where its items are. */
  show(placed: PlacedSankey, fit: (zoom: ZoomTransform) => void): void {
    const before = this.placed;
    placed.follows = this.isFollowing && placed.graph === before?.graph;
    if (!placed.follows) {
      fit(before?.zoom ?? UNZOOMED);
      this.placed = placed;
    }
    const zoom = this.zoom.update(placed.plot);
    if (placed.follows || zoom !== placed.zoom) fit(zoom);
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

  private follow(): void {
    this.isFollowing = true;
    this.run.change("layout");
  }

  /** The middle of an item in the unzoomed plot, if it shows. */
  private positionOf(item: FlowItem): Point | undefined {
    const { placed } = this;
    const box =
      item instanceof FlowNode
        ? placed?.has(item) && placed.boxOf(placed.current.bars[item.index]!)
        : placed?.routeOf(item) && placed.boundsOf(item);
    return box ? unproject(placed!.zoom, centerOf(box)) : undefined;
  }
}
