import type { FlowItem } from "../../draw/flow/placed-flow";
import type { FlowLink, FlowNode } from "../../model/flow/flow-items";
import type { DataItem } from "../../model/rows/data-item";
import type { Row } from "../../model/rows/row";
import {
  findIn,
  FLOW_OPTIONS as OPTIONS,
  flowType,
  type FlowKinds,
  type FlowShape,
} from "../../pipeline/flow/flow-type";
import type { SettingTable } from "../../pipeline/options";
import { Pipeline } from "../../pipeline/pipeline";
import { LINK_LABEL, UNDO_BUTTON, type Values } from "../../style/presets";
import { Chart, type ChartEvents } from "../chart/chart";
import { sourceOf } from "../chart/component-source";
import { cornerButton, inCorner } from "../chart/corner-button";
import type { Button } from "../elements/button";
import { Label } from "../elements/label";
import type { Tooltip } from "../elements/tooltip";
import type { Entity } from "../entity/entity";
import { part, property } from "../entity/property";
import { ListTemplate } from "../lists/list-template";
import type { Sprite } from "../sprites/sprite";
import { FlowElements } from "./flow-elements";
import type { FlowLinkElement } from "./flow-link-element";
import type { FlowNodeElement } from "./flow-node-element";
import { templateStyles } from "./template-styles";

/** The template of labels that a chart places itself, and that the pointer passes through. */
export function labelTemplate(settings: Values): Label {
  return Object.assign(new Label().preset({ ...settings, interactionsEnabled: false }), {
    isModel: true,
  });
}

/** The templates, the items and the settings that all charts of nodes and links share. */
export abstract class FlowChart<R extends Row = Row> extends Chart<R> {
  declare readonly "~events": ChartEvents<R, FlowNode<R> | FlowLink<R>>;
  declare tooltip: Tooltip<FlowNode<R> | FlowLink<R>>;

  abstract readonly nodes: ListTemplate<FlowNodeElement<R>>;
  abstract readonly links: ListTemplate<FlowLinkElement<R>>;
  /** `true` puts a label on each link that has room for one. Default `false`. */
  @property(...OPTIONS.linkLabels) declare linkLabels: boolean;
  /** The template of those labels. Default text `"{value}"`. */
  @part(() => labelTemplate(LINK_LABEL)) declare readonly linkLabel: Label;
  /**
   * With more links than this, plain ones get no element of their own, and those thinner than a
   * pixel share a few SVG paths. They look and behave the same. Default 1000.
   */
  @property(...OPTIONS.maxElements) declare maxElements: number;
  /** Whether `resetButton` shows while a node is toggled off or dragged. Default `true`. */
  @property(...OPTIONS.resettable) declare resettable: boolean;
  /** Turns all nodes on, and puts them back in their places. */
  @part(() => cornerButton(UNDO_BUTTON, "ramify-reset")) declare readonly resetButton: Button;

  private readonly flowElements: FlowElements = new FlowElements(this as FlowChart);

  /** The links, in row order. */
  get dataItems(): readonly FlowLink<R>[] {
    return this.pipeline.model.links as FlowLink<R>[];
  }

  /** The nodes, in the order in which they first appear in a link. */
  get nodeItems(): readonly FlowNode<R>[] {
    return this.pipeline.model.nodes as FlowNode<R>[];
  }

  /** The node with an id or a name, or the link with an id; or the first link between two nodes. */
  override find(ends: readonly [from: string, to: string]): FlowLink<R> | undefined;
  override find(idOrName: string | number): FlowNode<R> | FlowLink<R> | undefined;
  override find(wanted: string | number | readonly string[]): FlowItem | undefined {
    return findIn(this.pipeline.model, wanted);
  }

  override dispose(): void {
    super.dispose();
    this.flowElements.dispose();
  }

  /** @internal */
  override get pipeline(): Pipeline<FlowKinds> {
    return super.pipeline as Pipeline<FlowKinds>;
  }

  /** @internal What the chart does in its own way. */
  protected abstract flowShape(): FlowShape<FlowKinds>;

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }

  /** @internal */
  protected makePipeline(): Pipeline<FlowKinds> {
    const source = sourceOf<FlowKinds["options"], FlowKinds["styles"]>(this, {
      plot: this.plotArea,
      styles: (base) => templateStyles(base, this as FlowChart, this.flowElements),
      modelRead: () => this.flowElements.carryOver(),
    });
    return new Pipeline(flowType(this.flowShape(), true), source);
  }

  /** @internal */
  spriteOf(item: DataItem): Sprite | undefined {
    const { type, reading } = this.pipeline;
    const current = type.match(item, reading.model);
    return current && this.flowElements.of(current as FlowItem);
  }

  /** @internal */
  override plotControls(): readonly Sprite[] {
    if (!this.resettable || !this.pipeline.view.isChanged) return [];
    return [inCorner(this, this.resetButton, "Reset").preset({ dy: 0 })];
  }

  /** @internal */
  override answerHit(path: readonly Sprite[]): void {
    if (!this.hasPart("resetButton") || !path.includes(this.resetButton)) return;
    // The button is about to go, and would take the keyboard's place in the page with it.
    if (!this.resetButton.isHover) this.plotArea.focus();
    this.pipeline.view.reset();
  }

  /** @internal */
  override plotTouched(source: Sprite): void {
    this.flowElements.touched(source);
  }

  /** @internal The lists make their elements on demand. */
  override partFor(key: string): Entity | undefined {
    const part = super.partFor(key);
    if (part instanceof ListTemplate && (key === "nodes" || key === "links")) {
      part.supply ??= () => {
        const { nodes, links } = this.pipeline.model;
        const drawn: FlowItem[] =
          key === "nodes" ? nodes.filter((node) => node.isDrawn) : links.filter(({ size }) => size);
        return drawn.map((item) => this.flowElements.of(item));
      };
    }
    return part;
  }
}
