import { FlowNode } from "../../model/flow/flow-items";
import type { DataItem } from "../../model/rows/data-item";
import { FlowElements } from "./flow-elements";
import type { FlowView } from "../../draw/flow/flow-view";
import type { Paint } from "../sprites/paint";
import type { Sprite } from "../sprites/sprite";
import { Plotter } from "../legacy/plotter";
import type { FlowChart } from "./flow-chart";
import { Animation, play } from "../../base/animation/animation";

/** Keeps the elements of a flow. A subclass lays the flow out. */
export abstract class FlowPlotter extends Plotter {
  declare readonly chart: FlowChart;

  readonly elements: FlowElements = new FlowElements(this);

  private animation?: Animation;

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

  /** Plays a transition, if the chart has them and its links are few. `prepare` gives what shows it at some progress. */
  startTransition(prepare: () => (progress: number) => void): void {
    const { chart, plot } = this;
    const { transitionDuration: duration } = chart;
    if (!duration || !chart.scene?.animates || plot.disguise) return;
    if (this.view!.links.length > chart.maxElements) return;
    const show = prepare();
    show(0);
    const step = (progress: number): void => {
      show(progress);
      this.elements.picture?.moved();
      plot.markStale("paint", plot);
    };
    this.animation = play(chart, new Animation(duration, step));
  }

  stopTransition(): void {
    this.animation?.stop();
  }

  /** Hands the elements to the items of new data. */
  modelReplaced(): void {
    this.elements.carryOver(this.chart.modeler.model);
  }

  override dispose(): void {
    this.stopTransition();
    this.elements.carryOver(undefined);
    super.dispose();
  }
}
