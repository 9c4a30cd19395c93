import type { Size } from "@ramify/core";
import {
  clamp,
  FlowNavigator,
  FlowPicture,
  FlowPlotter,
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
    const { model, needsLayout, itemView } = chart.modeler;
    const plot = { width, height };
    const moves =
      !before?.nodes.length || ((needsLayout || this.progress < 1) && sameSize(this.size, plot));
    const kind = chart.nonRibbon ? "line" : chart.directed ? "arrow" : "ribbon";
    const view = (this.view = new View(
      model,
      { startAngle, endAngle, sortBy, padding: chart.nodePadding, shown: itemView.shownIn(model) },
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
    elements.picture = new FlowPicture(this, view, this.plot.styledAt, {
      names: () => names,
      trace: (item) => traceOf(view, item),
    });
    this.stopTransition();
    [this.size, this.walker, chart.modeler.needsLayout, this.progress] = [
      plot,
      undefined,
      false,
      1,
    ];
    if (moves)
      this.startTransition(() => {
        const show = transition(before, view);
        return (progress) => show((this.progress = progress));
      });
  }
}
