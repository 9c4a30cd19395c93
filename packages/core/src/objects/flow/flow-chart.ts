import type { ChartEvents } from "../chart/chart";
import { LegacyChart } from "../legacy/legacy";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import type { Row } from "../../model/rows/row";
import type { FlowLinkElement } from "./flow-link-element";
import type { FlowNodeElement } from "./flow-node-element";
import { labelTemplate } from "../../draw/flow/link-labels";
import type { Label } from "../elements/label";
import type { Tooltip } from "../elements/tooltip";
import type { Entity } from "../entity/entity";
import * as kinds from "../../base/kinds";
import { part, property } from "../entity/property";
import { ListTemplate } from "../lists/list-template";
import { collaborators } from "../entity/collaborators";
import { FlowModeler } from "./flow-modeler";
import { FlowPlotter } from "./flow-plotter";

/** The model, the toggles, the colours and the elements of a chart of nodes and links, whatever its picture. */
@collaborators({ plotter: FlowPlotter, modeler: FlowModeler })
export abstract class FlowChart<R extends Row = Row> extends LegacyChart<R> {
  declare readonly "~events": ChartEvents<R, FlowNode<R> | FlowLink<R>>;
  /** @internal */
  declare readonly plotter: FlowPlotter;
  /** @internal */
  declare readonly modeler: FlowModeler;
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

  /** The links, in row order. */
  get dataItems(): readonly FlowLink<R>[] {
    this.modeler.validate();
    return this.modeler.model.links as FlowLink<R>[];
  }

  /** The nodes, in the order in which they first appear in a link. */
  get nodeItems(): readonly FlowNode<R>[] {
    this.modeler.validate();
    return this.modeler.model.nodes as FlowNode<R>[];
  }

  /** The node with an id or a name, or the link with an id; or the first link between two nodes. */
  override find(ends: readonly [from: string, to: string]): FlowLink<R> | undefined;
  override find(idOrName: string | number): FlowNode<R> | FlowLink<R> | undefined;
  override find(wanted: string | number | readonly string[]): FlowNode | FlowLink | undefined {
    this.modeler.validate();
    const { model } = this.modeler;
    const [first = "", second] = [wanted].flat().map(String);
    if (second === undefined) return model.node(first) ?? model.link(first);
    const [from, to] = [model.node(first), model.node(second)];
    return (from || !first) && (to || !second) ? model.linksBetween(from, to)[0] : undefined;
  }

  /** @internal The lists make their elements on demand. */
  override partFor(key: string): Entity | undefined {
    const part = super.partFor(key);
    if (part instanceof ListTemplate && key === "nodes") {
      part.supply ??= () =>
        this.nodeItems.flatMap((node) =>
          node.isDrawn ? this.plotter.elements.nodes.of(node) : [],
        );
    } else if (part instanceof ListTemplate && key === "links") {
      part.supply ??= () =>
        (this.modeler.validate(), this.modeler.model.links).flatMap((link) =>
          link.size ? this.plotter.elements.links.of(link) : [],
        );
    }
    return part;
  }
}
