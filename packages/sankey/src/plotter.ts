import { FlowLink, FlowNode, Label, type Point, type Size, type Sprite } from "@ramify/core";
import {
  centerOf,
  FlowNavigator,
  FlowPicture,
  FlowPlotter,
  unproject,
  UNZOOMED,
  Zoom,
  ZoomControls,
  type FlowElements,
  type Mark,
  type Navigator,
} from "@ramify/core/internal";
import { Arranger } from "./arranger";
import { courseOf } from "./course";
import { SankeyLink } from "./elements/sankey-link";
import { SankeyNode } from "./elements/sankey-node";
import { LabelLayer } from "./layers/label-layer";
import { drawTitles, titleLabels } from "./layers/margins";
import { traceOf } from "./trace";
import type { View } from "./view";
import type { SankeyDiagram } from "./sankey-diagram";

/** Draws a Sankey diagram, through its zoom. */
export class SankeyPlotter extends FlowPlotter {
  declare readonly chart: SankeyDiagram;

  declare readonly elements: FlowElements<SankeyNode, SankeyLink>;

  readonly arranger: Arranger;
  readonly zoom: Zoom<FlowNode | FlowLink>;
  private readonly zoomControls: ZoomControls;
  private transform = UNZOOMED;
  private titlesDrawn: readonly Label[] = [];
  private walker?: FlowNavigator;

  constructor(chart: SankeyDiagram) {
    super(chart);
    this.arranger = new Arranger(chart);
    this.zoomControls = new ZoomControls(chart, () => this.zoom);
    const { plot } = this;
    const run = {
      options: chart,
      notices: chart.modeler.notices,
      get screen() {
        return chart.scene;
      },
      get isEmpty() {
        return chart.modeler.isEmpty;
      },
      redraw: () => plot.markStale("paint", plot),
    };
    this.zoom = new Zoom<FlowNode | FlowLink>(run, {
      find: (target: FlowNode | string) =>
        chart.find(target instanceof FlowNode ? target.id : target),
      positionOf: (item): Point | undefined => {
        const box = item.sprite?.isDrawable && item.sprite.lastExtent;
        return box ? unproject(this.transform, centerOf(box)) : undefined;
      },
    });
  }

  get view(): View | undefined {
    return this.arranger.view;
  }

  override get navigator(): Navigator | undefined {
    return (
      this.view && (this.walker ??= new FlowNavigator(this.chart, this.view, courseOf(this.view)))
    );
  }

  moveNode(node: FlowNode, shift: Point): void {
    this.arranger.moveNode(node, shift);
    this.plot.markStale("paint", this.plot);
  }

  drawPlot(size: Size): Mark {
    const { chart, arranger, elements } = this;
    const { model } = chart.modeler;
    const { styledAt } = this.plot;
    const isRestyled = !elements.freshPicture;
    const titles = isRestyled ? (this.titlesDrawn = this.titleLabels) : this.titlesDrawn;
    const arrange = (): void => {
      const conditions = {
        size: { width: size.width, height: size.height },
        zoom: this.transform,
        titles,
      };
      if (arranger.update(model, conditions, chart.modeler.needsLayout, isRestyled))
        this.walker = undefined;
      chart.modeler.needsLayout = false;
    };
    // A zoom to an item needs to know where that is.
    arrange();
    const before = this.transform;
    this.transform = this.zoom.update(size);
    if (this.transform !== before) arrange();
    const view = this.view!;
    if (isRestyled || !elements.picture)
      elements.picture = new FlowPicture(this, view, styledAt, {
        names: () => new LabelLayer(view, elements, chart.labelSide),
        trace: (item) => traceOf(view, item, chart.trace),
      });
    const above = titles.length ? drawTitles(view, titles) : undefined;
    const mark = elements.picture.draw(
      size,
      arranger.labelOpacity,
      chart.modeler.itemView.emphasis,
      above,
    );
    return chart.zoomable || this.transform !== UNZOOMED ? this.zoom.frame(mark) : mark;
  }

  override controls(): readonly Sprite[] {
    return this.zoomControls.buttons();
  }

  override handleHit(path: readonly Sprite[]): void {
    this.zoomControls.answerHit(path);
  }

  override modelReplaced(): void {
    super.modelReplaced();
    this.arranger.modelReplaced();
  }

  override dispose(): void {
    this.zoomControls.dispose();
    super.dispose();
  }

  /** The titles of the columns, each with a label of its own. */
  private get titleLabels(): Label[] {
    const { chart } = this;
    const { columnTitles: asked } = chart;
    const { model } = chart.modeler;
    const texts = asked === true ? model.stages : asked || [];
    return texts.length ? titleLabels(chart.columnTitle, texts) : [];
  }
}
