import { idsIn } from "../saved-view";
import type { FlowLink, FlowNode } from "../../model/flow/flow-items";
import type { FlowModel } from "../../model/flow/flow-model";
import type { ColorOrder } from "../../model/tree/tree-colors";

/** A flow's toggles and automatic colours. They go by id, and so outlast the data. */
export class FlowState {
  private hidden = new Set<string>();
  private order?: ColorOrder;
  private colors = new Map<string, number>();

  /** Which of the automatic colours a node has. */
  colorIndexOf(node: FlowNode): number {
    return this.colors.get(node.id) ?? node.index;
  }

  noteToggle(item: FlowNode | FlowLink): void {
    if (item.isOff) this.hidden.add(item.id);
    else this.hidden.delete(item.id);
  }

  /** Moves to a new model. A node keeps its colour, and a new one takes the first that is free. */
  carryOver(model: FlowModel, order: ColorOrder): void {
    const before = order === this.order ? this.colors : new Map<string, number>();
    const nodes = model.nodes.filter((node) => !node.isGroup);
    if (order === "value") nodes.sort((a, b) => b.size - a.size);
    this.order = order;
    const taken = new Set(model.nodes.map((node) => before.get(node.id)));
    let next = 0;
    const nextFree = (): number => {
      while (taken.has(next)) next++;
      return next++;
    };
    this.colors = new Map(nodes.map(({ id }) => [id, before.get(id) ?? nextFree()]));
    if (this.hidden.size) this.applyToggles(model);
  }

  save(): { version: 1; hidden: string[] } {
    return { version: 1, hidden: [...this.hidden] };
  }

  restore(saved: { hidden?: unknown } | undefined, model: FlowModel): void {
    this.hidden = new Set(idsIn(saved?.hidden));
    this.applyToggles(model);
  }

  private applyToggles(model: FlowModel): void {
    const { nodes, links } = model;
    // A saved id may have the spaces that were around its names in the rows.
    for (const id of [...this.hidden]) {
      const trimmed = id.replace(/\s*→\s*/, "→").trim();
      if (!model.byId(id) && model.byId(trimmed) && this.hidden.delete(id))
        this.hidden.add(trimmed);
    }
    for (const item of [...nodes, ...links]) item.isOff = this.hidden.has(item.id);
  }
}
