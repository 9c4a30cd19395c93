import { Animation, type Size } from "@ramify/core";
import {
  clamp,
  FlowNavigator,
  FlowPicture,
  FlowPlotter,
  play,
  sameSize,
  toPixels,
  type FlowElements,
  type Mark,
  type Navigator,
} from "@ramify/core/internal";
import { ChordLink } from "./chord-link";
import { ChordNode } from "./chord-node";
import { Names } from "./names";
import { transition } from "./transition";
import { View } from "./view";
import { courseOf, traceOf } from "./walk";
import type { ChordDiagram } from "./chord-diagram";

/** Fits the ring to its names, and moves it from one layout to the next. */
export class ChordPlotter extends FlowPlotter {
  declare readonly chart: ChordDiagram;

  declare readonly elements: FlowElements<ChordNode, ChordLink>;
  view: View | undefined;

  private size?: Size;
  private walker?: FlowNavigator;
  private animation?: Animation;
  private progress = 1;

  override get navigator(): Navigator | undefined {
    return (
      this.view && (this.walker ??= new FlowNavigator(this.chart, this.view, courseOf(this.view)))
    );
  }

  drawPlot(size: Size): Mark {
    const { elements } = this;
    // The names decide the size of the ring, so any change of style may move it.
    if (this.chart.modeler.needsLayout || !elements.freshPicture || !sameSize(this.size, size))
      this.layOut(size);
    return elements.picture!.draw(size, this.progress ** 4, this.chart.modeler.itemView.emphasis);
  }

  private layOut({ width, height }: Size): void {
    const { chart, elements, view: before } = this;
    const { startAngle, endAngle, sortBy } = chart;
    const { model, needsLayout } = chart.modeler;
    const plot = { width, height };
    const moves =
      !before?.nodes.length || ((needsLayout || this.progress < 1) && sameSize(this.size, plot));
    const kind = chart.nonRibbon ? "line" : chart.directed ? "arrow" : "ribbon";
    const view = (this.view = new View(
      model,
      { startAngle, endAngle, sortBy, padding: chart.nodePadding },
      kind,
    ));
    const given = toPixels(chart.radius, Math.min(width, height) / 2);
    const names = new Names(view, elements, {
      plot,
      span: [startAngle, startAngle + clamp(endAngle - startAngle, -360, 360)],
      radius: given && Math.max(0, given),
    });
    const { center, radius } = names.placing;
    const inner = toPixels(chart.innerRadius, radius);
    view.show(view.settled, {
      ...center,
      radius,
      innerRadius: clamp(inner < 0 ? radius + inner : inner, 0, radius),
    });

    elements.rearranged();
    elements.picture = new FlowPicture(this, view, this.plot.figure.styledAt, {
      names: () => names,
      trace: (item) => traceOf(view, item),
    });
    this.animation?.stop();
    [this.size, this.walker, chart.modeler.needsLayout, this.progress] = [
      plot,
      undefined,
      false,
      1,
    ];
    if (moves) this.startTransition(before, view);
  }

  private startTransition(before: View | undefined, view: View): void {
    const { chart, plot } = this;
    const { transitionDuration: duration } = chart;
    if (
      !duration ||
      !chart.scene?.animates ||
      plot.disguise ||
      view.links.length > chart.maxElements
    )
      return;
    const show = transition(before, view);
    show((this.progress = 0));
    const step = (progress: number): void => {
      show((this.progress = progress));
      this.elements.picture?.moved();
      plot.figure.touch("paint", plot);
    };
    this.animation = play(chart, new Animation(duration, step));
  }
}
