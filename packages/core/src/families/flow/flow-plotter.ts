import { FlowNode } from "../../data/flow/flow-items";
import type { DataItem } from "../../data/rows/data-item";
import { FlowElements } from "./flow-elements";
import type { FlowView } from "./flow-view";
import type { Paint } from "../../scene/sprites/paint";
import type { Sprite } from "../../scene/sprites/sprite";
import { Plotter } from "../../chart/plotter";
import type { FlowChart } from "./flow-chart";

/** Keeps the elements of a flow. A subclass lays the flow out. */
export abstract class FlowPlotter extends Plotter {
  declare readonly chart: FlowChart;

  readonly elements: FlowElements = new FlowElements(this);

  /** Unset until the data has been laid out. */
  abstract get view(): FlowView | undefined;

  override get drawnItems(): readonly DataItem[] {
    return this.view ? [...this.view.links, ...this.view.nodes] : [];
  }

  paintOf(node: FlowNode): Paint | undefined {
    return this.elements.paintOf(node);
  }

  override plotTouched(source: Sprite): void {
    this.elements.touched(source);
  }

  /** Hands the elements to the items of new data. */
  modelReplaced(): void {
    this.elements.carryOver(this.chart.modeler.model);
  }

  override dispose(): void {
    this.elements.carryOver(undefined);
    super.dispose();
  }
}
