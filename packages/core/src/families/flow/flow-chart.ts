import type { Color } from "../../base/color/color";
import { Chart, type ChartEvents } from "../../chart/chart";
import { FlowNode, type FlowLink } from "../../data/flow/flow-items";
import { FlowModel } from "../../data/flow/flow-model";
import { FlowShares } from "../../data/flow/flow-shares";
import { FLOW_ROLES, readFlow } from "../../data/flow/read-flow";
import type { DataItem } from "../../data/rows/data-item";
import type { Row } from "../../data/rows/row";
import { flagReader, type ReadOptions } from "../../data/rows/values";
import { FlowElements, type FlowSource } from "./flow-elements";
import type { FlowLinkElement } from "./flow-link-element";
import type { FlowNodeElement } from "./flow-node-element";
import { FlowState } from "./flow-state";
import type { FlowView } from "./flow-view";
import { labelTemplate } from "./link-labels";
import type { Label } from "../../scene/elements/label";
import type { Tooltip } from "../../scene/elements/tooltip";
import { colorOfPaint, type Paint } from "../../scene/sprites/paint";
import type { Sprite } from "../../scene/sprites/sprite";
import type { Entity } from "../../settings/entity/entity";
import * as kinds from "../../settings/entity/kinds";
import { part, property } from "../../settings/entity/property";
import { ListTemplate } from "../../settings/lists/list-template";
import { neutralOn } from "../../base/color/contrast";

/** The model, the toggles, the colours and the elements of a chart of nodes and links, whatever its picture. */
export abstract class FlowChart<R extends Row = Row> extends Chart<R> {
  declare readonly "~events": ChartEvents<R, FlowNode<R> | FlowLink<R>>;
  declare tooltip: Tooltip<FlowNode<R> | FlowLink<R>>;

  abstract readonly nodes: ListTemplate<FlowNodeElement<R>>;
  abstract readonly links: ListTemplate<FlowLinkElement<R>>;
  /** `true` puts a label on each link that has room for one. Default `false`. */
  @property(kinds.flag, false) declare linkLabels: boolean;
  /** The template of those labels. Default text `"{value}"`. */
  @part(() => labelTemplate({ text: "{value}", fontSize: 11 })) declare readonly linkLabel: Label;
  /**
   * With more links than this, plain ones get no element of their own, and those thinner than a
   * pixel share a few SVG paths. They look and behave the same. Default 1000.
   */
  @property(kinds.between(1), 1000) declare maxElements: number;

  /** @internal */
  readonly elements: FlowElements = new FlowElements(this as FlowSource);

  protected model = new FlowModel();
  protected state = new FlowState();
  private measured?: { parts: unknown; whole: FlowShares; shown(): FlowShares };
  private isOutOfLegend = (_row: Row | undefined): boolean => false;

  /** The links, in row order. */
  get dataItems(): readonly FlowLink<R>[] {
    this.validate();
    return this.model.links as FlowLink<R>[];
  }

  /** The nodes, in the order in which they first appear in a link. */
  get nodeItems(): readonly FlowNode<R>[] {
    this.validate();
    return this.model.nodes as FlowNode<R>[];
  }

  /** The node with an id or a name, or the link with an id; or the first link between two nodes. */
  override find(ends: readonly [from: string, to: string]): FlowLink<R> | undefined;
  override find(idOrName: string | number): FlowNode<R> | FlowLink<R> | undefined;
  override find(wanted: string | number | readonly string[]): FlowNode | FlowLink | undefined {
    this.validate();
    const { model } = this;
    const [first = "", second] = [wanted].flat().map(String);
    if (second === undefined) return model.node(first) ?? model.link(first);
    const [from, to] = [model.node(first), model.node(second)];
    return (from || !first) && (to || !second) ? model.linksBetween(from, to)[0] : undefined;
  }

  override dispose(): void {
    this.elements.carryOver(undefined);
    super.dispose();
  }

  /** @internal Unset until the data has been laid out. */
  abstract get view(): FlowView | undefined;

  /** @internal The lists make their elements on demand. */
  override part(key: string): Entity | undefined {
    const part = super.part(key);
    if (part instanceof ListTemplate && key === "nodes") {
      part.supply ??= () =>
        this.nodeItems.flatMap((node) => (node.size ? this.elements.nodes.of(node) : []));
    } else if (part instanceof ListTemplate && key === "links") {
      part.supply ??= () =>
        (this.validate(), this.model.links).flatMap((link) =>
          link.size ? this.elements.links.of(link) : [],
        );
    }
    return part;
  }

  /** @internal */
  override get drawnItems(): readonly DataItem[] {
    return this.view ? [...this.view.links, ...this.view.nodes] : [];
  }

  /** @internal */
  override succeed(previous: Chart): void {
    if (previous instanceof FlowChart) this.state = previous.state;
  }

  /** @internal */
  spriteOf(item: DataItem): FlowNodeElement | FlowLinkElement | undefined {
    const current = this.currentOf(item);
    return current && this.elements.of(current);
  }

  /** @internal */
  colorOf(item: DataItem): Color | undefined {
    const element = this.spriteOf(item);
    if (!(item instanceof FlowNode)) return colorOfPaint(element?.unadapted("fill") as Paint);
    return colorOfPaint(element?.assigned("fill") as Paint) ?? this.automaticColor(item);
  }

  /** @internal */
  paintOf(node: FlowNode): Paint | undefined {
    return this.elements.paintOf(node);
  }

  /** @internal */
  override plotTouched(source: Sprite): void {
    this.elements.touched(source);
  }

  /** @internal */
  get isEmpty(): boolean {
    return !this.nodeItems[0]?.size;
  }

  /** @internal */
  legendItems(): readonly DataItem[] {
    return this.nodeItems.filter((node) => node.size && !this.isOutOfLegend(node.dataContext));
  }

  /** @internal */
  automaticColor(node: FlowNode): Color {
    const { category } = node;
    if (node.isGroup) return neutralOn(this.surface);
    return category === undefined
      ? this.colors.getIndex(this.state.colorIndexOf(node))
      : this.itemView.categories.colorOf(category);
  }

  /** @internal */
  override toggled(item: DataItem): void {
    const current = this.currentOf(item);
    if (!current) return;
    current.isOff = item.isOff;
    this.state.noteToggle(current);
    super.toggled(current);
  }

  /** @internal The percents. They are worked out on first use, and again after any change of layout. */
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

  /** @internal */
  protected get contents(): FlowModel {
    return this.model;
  }

  /** @internal The column of each node, by its index. Default: all stand in one. */
  protected columnsOf(_model: FlowModel): readonly number[] {
    return [];
  }

  /** @internal What the chart makes of the nodes and links that it has read. */
  protected shaped(model: FlowModel): FlowModel {
    return model;
  }

  /** Called once new data has become the `model`. */
  protected modelReplaced(): void {}

  protected readData(data: unknown, options: ReadOptions): readonly DataItem[] {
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
    this.state.carryOver(model, this.colorOrder);
    this.highlighted &&= this.currentOf(this.highlighted);
    this.elements.carryOver(model);
    this.modelReplaced();
    // Heat rules range over the items that are returned, and they are for the nodes alone.
    return model.nodes.filter((node) => node.size);
  }

  /** The item of the present data that stands for one which may be older. */
  protected currentOf(item: DataItem): FlowNode | FlowLink | undefined {
    if (item instanceof FlowNode) return this.model.match(item);
    const link = item as FlowLink;
    return this.model.linksBetween(link.from, link.to).includes(link)
      ? link
      : this.model.match(link);
  }
}
