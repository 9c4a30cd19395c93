import type {
  Box,
  DataItem,
  Diagnostic,
  Period,
  Point,
  RamifyError,
  Size,
  TreeItem,
  TreeReference,
} from "@ramify/core";
import {
  group,
  isObject,
  listIn,
  NO_CONTENTS,
  Pipeline,
  Zoom,
  type ChartOptions,
  type ChartType,
  type Contents,
  type Kinds,
  type Run,
  type Source,
  type Styles,
  type Timing,
  type View,
  type ZoomOptions,
} from "@ramify/core/internal";
import type { GraphModel } from "../model/graph-model";
import { GraphNavigator } from "../pipeline/navigator";
import type { ForceDirectedViewState } from "../pipeline/view-state";
import type { ForceDirectedSeries } from "./series";

/** The chart has no items of its own: its layout is the plot's size, and its picture is its series. */
interface SeriesKinds extends Kinds {
  options: ChartOptions & ZoomOptions & { savesLayout: boolean };
  view: SeriesView;
  layout: Size;
}

type AllSeries = () => readonly ForceDirectedSeries[];

const NOTHING_SAVED = { hidden: [], collapsed: [], expanded: [], dropped: [] };

/** The zoom and the keyboard, which a chart's series share, and the saved views of them all. */
class SeriesView implements View {
  readonly zoom: Zoom;
  readonly navigator: GraphNavigator;
  /** By series. One is `undefined` once its series has it. */
  private waiting: (Record<string, unknown> | undefined)[] = [];

  constructor(
    private readonly run: Run<SeriesKinds>,
    private readonly all: AllSeries,
  ) {
    this.zoom = new Zoom(run, {
      find: (reference: TreeReference) => this.find(reference),
      positionOf: (item) => this.positionOf(item),
    });
    this.navigator = new GraphNavigator(run.words, () =>
      this.shown.flatMap(({ pipeline }) => pipeline.lastLayout ?? []),
    );
  }

  get shown(): ForceDirectedSeries[] {
    return this.all().filter((series) => series.isDrawable);
  }

  get status(): string | undefined {
    return this.all()
      .map(({ pipeline }) => pipeline.view.status)
      .find(Boolean);
  }

  /** Two series may use the same ids, so an item is sought in its own first. */
  find(reference: TreeReference): TreeItem | undefined {
    this.run.validate();
    const all = this.all();
    const own = all.filter(
      ({ pipeline }) => pipeline === (reference as TreeItem | undefined)?.owner,
    );
    return [...own, ...all].map((series) => series.find(reference)).find(Boolean);
  }

  save(): Omit<ForceDirectedViewState, "version"> {
    const { savesLayout } = this.run.options;
    const zoom = savesLayout && this.zoom.save();
    const [first = structuredClone(NOTHING_SAVED), ...moreSeries] = this.all().map(({ pipeline }) =>
      pipeline.view.save(savesLayout),
    );
    return { ...first, ...(moreSeries.length > 0 && { moreSeries }), ...(zoom && { zoom }) };
  }

  restore(saved: Readonly<Record<string, unknown>>): void {
    const given = [saved, ...listIn(saved.moreSeries)];
    this.waiting = Array.from({ length: Math.max(given.length, this.all().length) }, (_, i) =>
      isObject(given[i]) ? given[i] : {},
    );
    if (saved.zoom || this.run.options.savesLayout) this.zoom.restore(saved.zoom);
    this.run.change("paint");
  }

  /** Gives each series the view that was waiting for it. */
  handOut(): void {
    if (!this.waiting.some(Boolean)) return;
    this.all().forEach(({ pipeline }, i) => {
      const saved = this.waiting[i];
      if (!saved || pipeline.isEmpty) return;
      this.waiting[i] = undefined;
      pipeline.view.restore(saved);
    });
  }

  carryOver(): void {}

  toggled(): void {}

  private positionOf(item: TreeItem): Point | undefined {
    const { view, lastLayout } = this.all().find((each) => each.pipeline === item.owner)!.pipeline;
    return view.positionOf(lastLayout?.nodes.get(item));
  }
}

/** One of `count` equal strips along the plot's longer side. */
function strip({ width, height }: Size, index: number, count: number): Box {
  return width >= height
    ? { x: (width * index) / count, y: 0, width: width / count, height }
    : { x: 0, y: (height * index) / count, width, height: height / count };
}

/** Gives each series its strip of the plot, and zooms them together. */
function seriesType(all: AllSeries): ChartType<SeriesKinds> {
  return {
    blank: () => NO_CONTENTS,
    view: (run) => new SeriesView(run, all),
    read: () => ({ model: NO_CONTENTS, items: [] }),
    layout: (_model, _view, _options, { size }) => size,
    layers: (plot, _styles, { view }) => ({
      draw({ emphasis }) {
        const { shown, zoom } = view;
        const filled = shown.filter(({ pipeline }) => !pipeline.isEmpty);
        for (const series of shown)
          series.arrangeIn(strip(plot, Math.max(0, filled.indexOf(series)), filled.length || 1));
        const transform = zoom.update(plot);
        return zoom.frame(group(all().map((each) => each.drawZoomed(transform, plot, emphasis))));
      },
      refresh() {},
      moved() {},
      shapeOf: (item) =>
        all()
          .find(({ pipeline }) => pipeline === item.owner)
          ?.pipeline.lastPicture?.shapeOf(item),
    }),
    match: (item) => item,
    isEmpty: () => all().every(({ pipeline }) => pipeline.isEmpty),
    colorOf: (item) => item.color,
    legendItems: (): DataItem[] =>
      all().flatMap((series) => (series.hiddenInLegend ? [] : series.pipeline.legendItems())),
    drawnItems: () => [],
    navigator: (_plot, { view }) => view.navigator,
  };
}

/** The pipeline of a chart whose series hold the data. It gathers what they have. */
export class GatheringPipeline extends Pipeline<SeriesKinds> {
  private models?: readonly GraphModel[];
  /** The first series that has periods or earlier amounts. */
  private timed?: Pick<Pipeline, "reading">;
  /** The period that each series was last given. */
  private readonly handed = new WeakMap<object, Period | undefined>();

  constructor(
    source: Source<SeriesKinds["options"], Styles>,
    private readonly all: AllSeries,
    /** Hears that some series has a new model. */
    private readonly gathered: (nodes: readonly TreeItem[]) => void,
  ) {
    super(seriesType(all), source);
  }

  override validate(): void {
    const { reading } = this;
    super.validate();
    const pipelines = this.all().map(({ pipeline }) => pipeline);
    for (const pipeline of pipelines) this.handTimeTo(pipeline);
    this.view.handOut();
    const models = pipelines.map(({ model }) => model);
    this.hasNegatives = pipelines.some(({ hasNegatives }) => hasNegatives);
    const known = reading === this.reading ? this.models : undefined;
    if (models.length === known?.length && models.every((each, i) => each === known[i])) return;
    this.models = models;
    this.timed = pipelines.find(({ reading }) => reading.timing);
    this.itemView.dataChanged();
    this.gathered(models.flatMap(({ tree }) => tree.items));
  }

  override get lastTiming(): Timing | undefined {
    return this.timed?.reading.timing;
  }

  override allContents(): readonly Contents[] {
    this.validate();
    return this.models ?? [];
  }

  override get diagnostics(): Diagnostic[] {
    return this.all().flatMap(({ pipeline }) => pipeline.diagnostics);
  }

  override get failure(): RamifyError | undefined {
    return this.all().reduce((first, { pipeline }) => first ?? pipeline.failure, super.failure);
  }

  override get isLoading(): boolean {
    return super.isLoading || this.all().some(({ pipeline }) => pipeline.isLoading);
  }

  /** The chart's period, and its place among small multiples, are those of its series. */
  private handTimeTo(series: Pick<Pipeline, "clock" | "period">): void {
    const { period, panel } = this.clock;
    if (panel && !series.clock.panel) series.clock.join(panel);
    if (this.handed.get(series) === period) return;
    this.handed.set(series, period);
    series.period = period;
  }
}
