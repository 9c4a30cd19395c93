import type { FlowLink, FlowNode } from "@ramify/core";
import { isObject, kinds, type FlowModel } from "@ramify/core/internal";

/** What the user has done to a Sankey diagram, as plain JSON to keep in a URL. */
export interface SankeyViewState {
  /** The format's version. */
  version: 1;
  /** The `id` of each node or link that is toggled off. */
  hidden: string[];
  /** For each dragged node, its `id` and where its middle is along its column, from 0 to 1. */
  positions: [id: string, position: number][];
}

/** Toggles, dragged positions and automatic colours. They go by id, and so outlast the data. */
export class FlowState {
  positions = new Map<string, number>();
  private hidden = new Set<string>();
  private colors = new Map<string, number>();

  /** Which of the automatic colours a node has. */
  colorIndexOf(node: FlowNode): number {
    return this.colors.get(node.id) ?? node.index;
  }

  noteToggle(item: FlowNode | FlowLink): void {
    if (item.hidden) this.hidden.add(item.id);
    else this.hidden.delete(item.id);
  }

  /** Moves to a new model. A node keeps its colour, and a new one takes the first that is free. */
  carryOver(model: FlowModel): void {
    const before = this.colors;
    const taken = new Set(model.nodes.map((node) => before.get(node.id)));
    let next = 0;
    const nextFree = (): number => {
      while (taken.has(next)) next++;
      return next++;
    };
    this.colors = new Map(model.nodes.map(({ id }) => [id, before.get(id) ?? nextFree()]));
    if (this.hidden.size) this.applyToggles(model);
  }

  save(): SankeyViewState {
    return { version: 1, hidden: [...this.hidden], positions: [...this.positions] };
  }

  restore(saved: unknown, model: FlowModel): void {
    const list = (key: string): unknown[] =>
      isObject(saved) && Array.isArray(saved[key]) ? saved[key] : [];
    this.hidden = new Set(list("hidden").filter((id) => typeof id === "string"));
    this.positions = new Map();
    for (const [id, given] of list("positions").filter(Array.isArray)) {
      const position = kinds.fraction.parse(given);
      if (typeof id === "string" && position !== undefined) this.positions.set(id, position);
    }
    this.applyToggles(model);
  }

  private applyToggles({ nodes, links }: FlowModel): void {
    for (const item of [...nodes, ...links]) item.isOff = this.hidden.has(item.id);
  }
}
