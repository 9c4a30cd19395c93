import type { DataItem, Part } from "../rows/data-item";
import { add, FlowNode, type FlowLink } from "./flow-items";
import type { FlowModel } from "./flow-model";

/** The percents of the nodes and links of a flow. */
export class FlowShares {
  private readonly columnTotals: number[] = [];
  /** All that enters the flow or, where sides add up, all that the links carry. A row counts once. */
  private readonly total: number;

  constructor(
    { nodes, links, addsSides, firstLinks }: FlowModel,
    /** The column of each node that has one, by its index. */
    private readonly columns: readonly number[],
    /** What is left of the items that are not whole. */
    private readonly parts?: ReadonlyMap<DataItem, Part>,
  ) {
    let entering = this.sizeOfAll(links.filter((link) => !link.from));
    for (const node of nodes) {
      const column = columns[node.index] ?? 0;
      this.columnTotals[column] = add(this.columnTotals[column] ?? 0, this.sizeOf(node));
      const surplus = this.sizeOfAll(node.outgoing) - this.sizeOfAll(node.incoming);
      if (surplus > node.size * 1e-12) entering = add(entering, surplus);
    }
    // Nothing enters a closed cycle, and what goes round it is all that there is.
    entering ||= nodes.reduce((most, node) => Math.max(most, node.size), 0);
    this.total = addsSides ? this.sizeOfAll(firstLinks) : entering;
  }

  /** A node's share of its column, or a link's of its source. With no source, that is its target. */
  percent(item: FlowNode | FlowLink): number {
    const whole =
      item instanceof FlowNode
        ? this.columnTotals[this.columns[item.index] ?? 0]
        : this.sizeOf((item.from ?? item.to)!);
    return whole ? (this.sizeOf(item) / whole) * 100 : 0;
  }

  percentOfTotal(item: FlowNode | FlowLink): number {
    let size = this.sizeOf(item);
    if (item instanceof FlowNode && item.addsSides) {
      if (!item.isStage) return this.percent(item);
      // The rows that pass through take room on both sides.
      size = Math.max(this.sizeOfAll(item.incoming), this.sizeOfAll(item.outgoing));
    }
    return this.total ? (size / this.total) * 100 : 0;
  }

  private sizeOfAll(links: readonly FlowLink[]): number {
    return links.reduce((total, link) => add(total, this.sizeOf(link)), 0);
  }

  private sizeOf(item: FlowNode | FlowLink): number {
    return this.parts?.get(item)?.size ?? item.size;
  }
}
