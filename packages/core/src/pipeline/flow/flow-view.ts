import type { Color } from "../../base/color/color";
import { neutralOn } from "../../base/color/contrast";
import type { FlowPicture } from "../../draw/flow/flow-picture";
import type { Styles } from "../../draw/styles";
import { FlowNode } from "../../model/flow/flow-items";
import type { FlowModel } from "../../model/flow/flow-model";
import { FlowShares } from "../../model/flow/flow-shares";
import type { DataItem, Part } from "../../model/rows/data-item";
import type { Row } from "../../model/rows/row";
import type { Kinds, Run, View } from "../chart-type";
import { idsIn } from "../saved-view";
import type { NodeColors } from "./node-colors";

/** A flow as a chart has read it. */
export type ReadFlow = FlowModel & {
  colors?: NodeColors;
  isOutOfLegend?(row: Row | undefined): boolean;
};

/** As much of a pipeline as the view of a flow needs. */
export type FlowRun<Options = object> = Omit<
  Run<Kinds & { model: ReadFlow; options: Options; picture: FlowPicture }>,
  "view"
>;

/** A flow's toggles. They go by id, and so outlast the data. */
export class FlowView<Options = object> implements View {
  /** Grows whenever the model or a toggle changes. */
  revision = 0;

  private hidden = new Set<string>();
  private held?: { node: FlowNode; outline: string };
  private measured?: { parts: unknown; whole: FlowShares; shown: FlowShares };

  constructor(protected readonly run: FlowRun<Options>) {}

  /** What is left of the items that toggles have taken from. */
  get parts(): ReadonlyMap<DataItem, Part> {
    return this.run.itemView.shownIn(this.run.model);
  }

  /** The percents, which items ask for. They are worked out on first use, and again after any change of layout. */
  get shares(): { whole: FlowShares; shown: FlowShares } {
    const { parts } = this;
    if (this.measured?.parts !== parts) {
      const { model } = this.run;
      const columns = this.columnsOf(model);
      const whole = new FlowShares(model, columns);
      this.measured = { parts, whole, shown: new FlowShares(model, columns, parts) };
    }
    return this.measured;
  }

  /** The colour of a node that nothing else gives one. */
  automaticColor(node: FlowNode, { palette, surface }: Pick<Styles, "palette" | "surface">): Color {
    const { category } = node;
    if (node.isGroup) return neutralOn(surface);
    return category === undefined
      ? palette.getIndex(this.run.model.colors?.numbers.get(node.id) ?? node.index)
      : this.run.itemView.categories.colorOf(category);
  }

  carryOver(): void {
    this.revision++;
    if (this.hidden.size) this.applyToggles(this.run.model);
  }

  toggled(item: DataItem): void {
    this.hidden[item.isOff ? "add" : "delete"](item.id);
    this.revision++;
    const reach = item instanceof FlowNode && this.run.lastPicture?.reachOf(item);
    if (reach) this.held = { node: item, outline: (this.heldFor(item) ?? "") + reach };
  }

  /**
   * A toggle moves a node from under the pointer. For as long as the node stays pointed at, this gives the path
   * data of where it was, which then still counts as the node, so that a second click undoes the first.
   */
  heldFor(pointed: DataItem | undefined): string | undefined {
    if (this.held?.node !== pointed) this.held = undefined;
    return this.held?.outline;
  }

  /** Whether there is anything for `reset` to undo. */
  get isChanged(): boolean {
    return this.hidden.size > 0 && this.run.model.nodes.some((node) => node.isOff);
  }

  /** Undoes what a user can do to the nodes. */
  reset(): void {
    for (const node of this.run.model.nodes) node.show();
  }

  categoriesToggled(): void {
    this.revision++;
  }

  save(): { hidden: string[] } {
    return { hidden: [...this.hidden] };
  }

  restore(saved: Readonly<Record<string, unknown>>): void {
    const { model } = this.run;
    this.hidden = new Set(idsIn(saved.hidden));
    this.revision++;
    this.applyToggles(model);
    this.run.change("layout");
  }

  /** The column of each node, by its index. Default: all stand in one. */
  protected columnsOf(_model: FlowModel): readonly number[] {
    return [];
  }

  private applyToggles(model: FlowModel): void {
    // A saved id may have the spaces that were around its names in the rows.
    for (const id of [...this.hidden]) {
      const trimmed = id.replace(/\s*→\s*/, "→").trim();
      if (!model.byId(id) && model.byId(trimmed) && this.hidden.delete(id))
        this.hidden.add(trimmed);
    }
    for (const item of model.everything) item.isOff = this.hidden.has(item.id);
  }
}
