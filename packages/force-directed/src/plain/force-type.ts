import { TreeItem, type TreeReference } from "@ramify/core";
import { NO_BOX, Zoom, type ChartType, type Run, type ZoomOptions } from "@ramify/core/internal";
import { graphType, type GraphKinds } from "../pipeline/graph-type";
import { GraphView } from "../pipeline/graph-view";
import { GraphNavigator } from "../pipeline/navigator";
import type { GraphOptions } from "../pipeline/options";
import type { ForceDirectedViewState } from "../pipeline/view-state";

export interface ForceKinds extends GraphKinds {
  options: GraphOptions & ZoomOptions & { savesLayout: boolean };
  view: ForceView;
}

/** The view of a graph that has the plot to itself, and so its own zoom and keyboard. */
export class ForceView extends GraphView {
  declare readonly run: Run<ForceKinds>;

  readonly zoom: Zoom = new Zoom((this as ForceView).run, {
    find: (reference: TreeReference) => this.find(reference),
    positionOf: (item) => this.positionOf(this.run.lastLayout?.nodes.get(item)),
  });

  readonly navigator: GraphNavigator = new GraphNavigator((this as ForceView).run.words, () =>
    this.run.lastLayout ? [this.run.lastLayout] : [],
  );

  override save(): Omit<ForceDirectedViewState, "version"> {
    const { savesLayout } = this.run.options;
    const zoom = savesLayout && this.zoom.save();
    return { ...super.save(savesLayout), ...(zoom && { zoom }) };
  }

  override restore(saved: Readonly<Record<string, unknown>>): void {
    super.restore(saved);
    if (saved.zoom || this.run.options.savesLayout) this.zoom.restore(saved.zoom);
  }
}

/** A whole chart of one graph. */
export const forceType: ChartType<ForceKinds> = {
  ...(graphType as ChartType<ForceKinds>),
  view: (run) => new ForceView(run),
  viewport({ size }, { view }, draw) {
    view.keepMoving();
    view.viewport = { origin: NO_BOX, plot: size, zoom: view.zoom.update(size) };
    return view.zoom.frame(draw());
  },
  navigator: (_graph, { view }) => view.navigator,
  click(item, { view }) {
    if (item instanceof TreeItem && item.children.length)
      view.setCollapsed(item, !view.isCollapsed(item));
  },
};
