import type { Color } from "../../base/color/color";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import { FlowModel } from "../../model/flow/flow-model";
import { FlowShares } from "../../model/flow/flow-shares";
import type { DataItem } from "../../model/rows/data-item";
import type { Row } from "../../model/rows/row";
import type { FlowLinkElement } from "./flow-link-element";
import type { FlowNodeElement } from "./flow-node-element";
import { FlowState } from "../../pipeline/flow/flow-state";
import { colorOfPaint } from "../../style/paint";
import type { Paint } from "../sprites/paint";
import { neutralOn } from "../../base/color/contrast";
import { ChartModeler } from "../legacy/chart-modeler";
import type { FlowChart } from "./flow-chart";
import { FLOW_ROLES, readFlow } from "../../model/flow/read-flow";
import { flagReader, type ReadOptions } from "../../model/rows/values";

/** A flow's nodes and links, with their toggles, colours and shares. */
export class FlowModeler extends ChartModeler {
  declare readonly component: FlowChart;

  model = new FlowModel();
  state = new FlowState();
  private measured?: { parts: unknown; whole: FlowShares; shown(): FlowShares };
  private isOutOfLegend = (_row: Row | undefined): boolean => false;

  override succeed(previous: ChartModeler): void {
    super.succeed(previous);
    if (previous instanceof FlowModeler) this.state = previous.state;
  }

  spriteOf(item: DataItem): FlowNodeElement | FlowLinkElement | undefined {
    const current = this.currentOf(item);
    return current && this.component.plotter.elements.of(current);
  }

  colorOf(item: DataItem): Color | undefined {
    if (!(item instanceof FlowNode))
      return colorOfPaint(this.spriteOf(item)?.unadaptedValue("fill") as Paint);
    const node = this.model.match(item);
    const assigned =
      node &&
      this.component.plotter.elements.anyNode.read(node, (each) => each.assignedValue("fill"));
    return colorOfPaint(assigned as Paint) ?? this.automaticColor(item);
  }

  get isEmpty(): boolean {
    return !this.component.nodeItems[0]?.isDrawn;
  }

  legendItems(): readonly DataItem[] {
    return this.component.nodeItems.filter(
      (node) => node.isDrawn && !this.isOutOfLegend(node.dataContext),
    );
  }

  automaticColor(node: FlowNode): Color {
    const { category } = node;
    if (node.isGroup) return neutralOn(this.component.solidSurface);
    return category === undefined
      ? this.component.colors.getIndex(this.state.colorIndexOf(node))
      : this.itemView.categories.colorOf(category);
  }

  override toggled(item: DataItem): void {
    const current = this.currentOf(item);
    if (!current) return;
    current.isOff = item.isOff;
    this.state.noteToggle(current);
    super.toggled(current);
  }

  /** The percents. They are worked out on first use, and again after any change of layout. */
  get shares(): { whole: FlowShares; shown(): FlowShares } {
    this.validate();
    const { model } = this;
    const parts = this.itemView.shownIn(model);
    if (this.measured?.parts !== parts) {
      const columns = this.columnsOf(model);
      const shown = new FlowShares(model, columns, parts);
      this.measured = { parts, whole: new FlowShares(model, columns), shown: () => shown };
    }
    return this.measured;
  }

  protected get contents(): FlowModel {
    return this.model;
  }

  /** The column of each node, by its index. Default: all stand in one. */
  protected columnsOf(_model: FlowModel): readonly number[] {
    return [];
  }

  /** What the chart makes of the nodes and links that it has read. */
  protected shaped(model: FlowModel): FlowModel {
    return model;
  }

  /** The item of the present data that stands for one which may be older. */
  protected currentOf(item: DataItem): FlowNode | FlowLink | undefined {
    if (item instanceof FlowNode) return this.model.match(item);
    const link = item as FlowLink;
    return this.model.linksBetween(link.from, link.to).includes(link)
      ? link
      : this.model.match(link);
  }

  read(data: unknown, options: ReadOptions): readonly DataItem[] {
    const { component } = this;
    const { model, fields } = readFlow(data, options, (read) => this.shaped(read));
    fields.checkRoles(FLOW_ROLES);
    this.isOutOfLegend = flagReader(fields, "hiddenInLegend");
    // A theme's colours by name are for names that recur, and never for nodes that have colours.
    const isPlain =
      model.categories?.names.length === model.nodes.length ||
      model.nodes.some((node) => node.rowColor);
    if (this.itemView.categories.areAutomatic && isPlain) {
      model.categories = undefined;
      for (const node of model.nodes) node.category = undefined;
    }
    this.model = model;
    this.state.carryOver(model, component.colorOrder);
    component.pipeline.highlighted &&= this.currentOf(component.pipeline.highlighted);
    component.plotter.modelReplaced();
    // Heat rules range over the items that are returned, and they are for the nodes alone.
    return model.nodes.filter((node) => node.size);
  }
}
