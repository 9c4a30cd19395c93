import {
  Chart,
  Label,
  ListTemplate,
  RamifyError,
  type DataItem,
  type Diagnostic,
  type Field,
  type Row,
  type Sprite,
  type TypedConfig,
} from "@ramify/core";
import {
  CHART_OPTIONS,
  escapeMarkup,
  findType,
  isRecord,
  keeperOf,
  kinds,
  part,
  periodName,
  Pipeline,
  property,
  quote,
  sourceOf,
  typeNamesOf,
  typesKnownTo,
  type ChartOptions,
  type Panel,
  type TimeOptions,
} from "@ramify/core/internal";
import { multiplesType } from "./multiples-type";
import { PanelTitle } from "./panel-title";
import { PanelGrid, type Titled } from "./panels";
import { SharedView } from "./shared-view";

/** More would each be a few pixels, and `by` most likely names the wrong column. */
const MOST_PANELS = 100;

const field = kinds.either(kinds.text, kinds.callback);

/** Draws one chart many times, for each value of a column, in one picture and with one set of colours. */
export class SmallMultiples<R extends Row = Row> extends Chart<R> {
  static override readonly typeName: string = "SmallMultiples";

  /** The column whose values each get a panel, or a list of the columns that each hold one panel's amounts. */
  @property(kinds.either(field, kinds.arrayOf(field)), undefined, "data")
  declare by: Field<R> | readonly Field<R>[] | undefined;
  /** The config of each panel, with its `type` and without `data`. Assign it again to change it. */
  @property(
    { expects: "a config with a type", parse: (value) => (isRecord(value) ? value : undefined) },
    undefined,
    "data",
  )
  declare chart: TypedConfig | undefined;
  /** Whether equal areas or widths are equal amounts in all panels. With `false`, each fills its room. Default `true`. */
  @property(kinds.flag, true, "data") declare sharedScale: boolean;
  /** How many panels stand side by side. Default: as many as make them largest. */
  @property(kinds.between(1)) declare columns: number | undefined;
  /** The line above each panel. Default text `"[font-weight:600]{name}[/]  {value}"`. */
  @part(() => new ListTemplate<Label>(new PanelTitle()))
  declare readonly panelTitles: ListTemplate<Label>;

  private readonly panelGrid = new PanelGrid(() => this);
  private readonly sharedView = new SharedView(
    () => this.panelCharts,
    () => this.invalidate("paint"),
  );
  private echoed: Sprite[] = [];

  /** The chart of each panel, in order. New data or settings replace them. */
  get panels(): readonly Chart<R>[] {
    this.pipeline.validate();
    return this.panelCharts as Chart<R>[];
  }

  override get diagnostics(): Diagnostic[] {
    const all = [...super.diagnostics, ...this.panels.flatMap((panel) => panel.diagnostics)];
    return all.filter(({ code }, i) => all.findIndex((each) => each.code === code) === i);
  }

  override search<T extends Chart>(this: T, textOrTest?: Parameters<Chart["search"]>[0]): never[] {
    return (this as Chart as SmallMultiples).panels.flatMap((panel) =>
      panel.search(textOrTest),
    ) as never[];
  }

  override dispose(): void {
    super.dispose();
    this.panelGrid.dispose();
  }

  /** @internal */
  spriteOf(item: DataItem): Sprite | undefined {
    return item.sprite;
  }

  /** @internal */
  override plotControls(): readonly Sprite[] {
    return this.pipeline.failure || this.pipeline.isEmpty ? [] : [this.panelGrid];
  }

  /** @internal A file is read as the panels will need it. */
  override readOptionsFrom(options: TimeOptions): TimeOptions {
    return { ...options, dataFields: this.panelFields(options) };
  }

  /** @internal A hover in one panel shows in all. */
  override pointedChanged(path: readonly Sprite[]): void {
    const item = path.find((each) => each.item && keeperOf(each.item))?.item;
    const pointed =
      item && this.panelCharts.some((chart) => path.includes(chart)) ? item : undefined;
    if (pointed === this.pipeline.highlighted) return;
    for (const sprite of this.echoed.splice(0)) sprite.isHover = path.includes(sprite);
    for (const { chart, title } of this.panelGrid.panels) {
      const match =
        pointed && (path.includes(chart) ? pointed : this.sharedView.matchIn(chart, pointed));
      (title as PanelTitle).subject!.pointed = pointed && (match ?? null);
      title.invalidate("paint");
      const sprite = match !== pointed && match?.sprite;
      if (sprite) this.echoed.push(Object.assign(sprite, { isHover: true }));
    }
    this.pipeline.highlight(pointed);
  }

  /** @internal The keys below the plot speak for all panels. */
  protected override gatherOptions(): ChartOptions {
    const options = super.gatherOptions();
    return {
      ...options,
      colorByChange: options.colorByChange || !!(this.chart as Row | undefined)?.colorByChange,
    };
  }

  protected override members(): readonly Sprite[] {
    const members = super.members();
    if (!this.panels.some(({ pipeline }) => pipeline.needsNegativeKey)) return members;
    return members.toSpliced(members.indexOf(this.chartContainer) + 1, 0, this.negativeKey);
  }

  /** @internal */
  protected makePipeline(): Pipeline {
    const source = sourceOf(this, { plot: this.plotArea, styles: (base) => base, modelRead() {} });
    // What the layout of a file means is for the first panel to find.
    source.input = (options) => ({
      data: this.data,
      options,
      withFaults: (faults) => [
        ...((this.hasPart("dataSource") && this.dataSource.delivered?.diagnostics) || []),
        ...faults,
      ],
    });
    const type = multiplesType({
      charts: () => this.panelCharts,
      read: (data, options) =>
        options.history ? this.stepPanels(options) : this.makePanels(data, options),
      view: () => this.sharedView,
    });
    return new Pipeline(type, source);
  }

  private get panelCharts(): Chart[] {
    return this.panelGrid.panels.map(({ chart }) => chart);
  }

  /** Whether each panel is a period, and so is compared with the panel before. */
  private isByPeriod({ dataFields }: TimeOptions): boolean {
    const { period } = { ...dataFields, ...(this.chart as Row | undefined)?.dataFields };
    return [period].flat().join() === [this.by].flat().join();
  }

  private panelFields(options: TimeOptions): TimeOptions["dataFields"] {
    const own = { ...options.dataFields, ...(this.chart as Row | undefined)?.dataFields };
    return this.isByPeriod(options) ? own : { ...own, panel: this.by };
  }

  private stepPanels(options: TimeOptions): void {
    for (const chart of this.isByPeriod(options) ? [] : this.panelCharts) {
      if (!this.sharedScale) chart.preset({ transitionDuration: this.transitionDuration });
      chart.period = options.period;
    }
  }

  private makePanels(data: unknown, options: TimeOptions): void {
    if (Array.isArray(data) && !data.length) return this.panelGrid.replace([]);
    if (this.by === undefined || !this.chart)
      throw new RamifyError(
        "bad-config",
        'SmallMultiples needs by and chart, as in { by: "year", chart: { type: "TreeMap" } }.',
      );
    const shared: Panel["shared"] = { told: new Set() };
    const first = this.makePanel(data, options, { index: 0, shared });
    const { timing, failure } = first.pipeline;
    const { names = [], panels = [] } = timing?.history.periods ?? {};
    const all = this.isByPeriod(options) ? names : panels;
    if (failure || all.length > MOST_PANELS) {
      first.owner = undefined;
      first.dispose();
      throw (
        failure ??
        new RamifyError(
          "limit",
          `by is ${quote(this.by)}, which has ${all.length} values, and ${MOST_PANELS} panels are the most. Use filter to keep some, or name another column.`,
        )
      );
    }
    this.panelGrid.replace(
      all.map((name, index): Titled => {
        const chart = index ? this.makePanel(data, options, { index, shared }) : first;
        if (all === names) chart.period = name;
        const title = Object.assign(this.panelTitles.template.instantiate(), {
          owner: this.panelGrid,
          subject: { name, chart },
        });
        chart.preset({ role: "group", readerTitle: escapeMarkup(periodName(name)) });
        return { chart, title };
      }),
    );
  }

  private makePanel(data: unknown, options: TimeOptions, panel: Panel): Chart {
    const config = this.chart as Row;
    const chart: unknown = new (findType(config.type, "chart.type", typesKnownTo(this)))();
    if (!(chart instanceof Chart) || chart instanceof SmallMultiples)
      throw new RamifyError(
        "unknown-type",
        `chart.type is ${quote(config.type)}. Expected a chart, such as "TreeMap".`,
      );
    const given = Object.keys(CHART_OPTIONS).map((key) => [key, this.configuredValue(key)]);
    const isOf = (name: string): boolean => typeNamesOf(chart.constructor).includes(name);
    chart.config = {
      ...(isOf("HierarchyChart") && { breadcrumbs: false }),
      ...(isOf("TreeMap") && this.sharedScale && { exactAreas: true }),
      ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
      ...{ limits: options.limits, aggregates: options.aggregates },
      ...config,
      // A panel that is sized by measuring it has to be at rest.
      ...(this.sharedScale && { transitionDuration: 0 }),
      ...{ data, dataFields: this.panelFields(options), period: options.period },
      ...{ legend: undefined, changeKey: { disabled: true }, negativeKey: { disabled: true } },
    };
    this.panelGrid.owner = this.plotArea;
    chart.owner = this.panelGrid;
    chart.pipeline.clock.join({ ...panel, index: this.isByPeriod(options) ? 0 : panel.index });
    this.sharedView.follow(chart, (type, fields) => this.emit(type, fields));
    for (const type of ["itemhit", "itemrightclick"] as const)
      chart.events.on(type, ({ type: _type, target: _target, ...fields }) =>
        this.emit(type, fields),
      );
    return chart;
  }
}
