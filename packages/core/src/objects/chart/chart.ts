import { DataItem } from "../../model/rows/data-item";
import { Label } from "../elements/label";
import { Tooltip } from "../elements/tooltip";
import * as kinds from "../../base/kinds";
import { part, property } from "../entity/property";
import { knows } from "../entity/registry";
import type { Theme } from "../entity/theme";
import { RamifyError } from "../../base/faults/ramify-error";
import type { Box, Size } from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import { ListTemplate } from "../lists/list-template";
import { group, type Mark } from "../../output/marks/mark";
import type { Container } from "../sprites/container";
import type { Sprite } from "../sprites/sprite";

import { ChartContainer } from "./chart-container";
import { quote } from "../../base/faults/wording";
import type { ItemEventFields } from "../../input/item-clicks";
import { CAPTION_OPTION, type CaptionKey } from "../../draw/frame/captions";
import { Caption } from "./caption";
import { mount, type ChartTarget } from "./mount";
import { ChangeKey } from "./change-key";
import { NegativeKey } from "./negative-key";
import type { Query } from "../../pipeline/items/search";
import { CHART_OPTIONS } from "../../pipeline/options";
import type { PictureOptions } from "../../pipeline/screen";
import type { ChartViewState } from "../../pipeline/saved-view";
import { keeperOf } from "./item-sprites";
import { Plot } from "./plot";
import { Component, type ComponentEvents } from "./component";
import { CORE_TYPES } from "./core-types";
import type { Row } from "../../model/rows/row";
import { checkProperties } from "../entity/misspellings";
import type { ChartLegend } from "../legend/chart-legend";
import { themesIn } from "../scene/surroundings";
import { compared } from "../../style/themes/compared";
import { signed } from "../../style/themes/signed";

/** The class of a chart's nodes and links. */
export type ItemOf<T extends Chart> = T["~events"]["itemhit"]["dataItem"];

/** The rows that `WithRows` asks a chart's class for. */
export type AskedRow<T extends { "~row": unknown }> = T["~row"] extends Row ? T["~row"] : Row;

/** The same class of chart for other rows. A class says what that is in its `"~typed"`. */
export type WithRows<T, R> = T & { "~row": R } extends { "~typed": infer Typed extends Chart }
  ? Typed
  : T;

const theme = { ...kinds.object, expects: "a theme" } as kinds.Kind<Theme>;

const TITLE = {
  fontSize: 16,
  fontWeight: 600,
  align: "center",
  textAlign: "middle",
  wrap: true,
  marginTop: 4,
  marginBottom: 8,
};

/** The events of every chart. */
export interface ChartEvents<R extends Row = Row, Item = DataItem<R>> extends ComponentEvents<R> {
  /** A node or a link was clicked, tapped, or chosen by key. */
  itemhit: ItemEventFields<Item>;
  /** A node or a link was right-clicked, or pressed long. */
  itemrightclick: ItemEventFields<Item, MouseEvent>;
  /** `selection` changed. `dataItems` are the selected items that the data has. */
  selectionchanged: { selection: string[]; dataItems: Item[] };
  /** `dispose` was called, and the chart is still whole. */
  beforedisposed: object;
}

/** What all charts share. A chart is a container, so one can sit inside another. */
@knows(...CORE_TYPES)
export abstract class Chart<R extends Row = Row> extends Component<R> {
  static override readonly typeName: string = "Chart";
  declare readonly "~events": ChartEvents<R>;
  /** Stands for any type of rows, for the compiler only. See `WithRows`. */
  declare readonly "~row": unknown;
  /** @internal Where the data is drawn. */
  readonly plotArea: Plot = new Plot(this);

  /** Plain text at the head of the figure. Default: none. */
  @property(...CAPTION_OPTION) declare title: string | undefined;
  /** Plain text under the title, such as what is measured and when. Default: none. */
  @property(...CAPTION_OPTION) declare subtitle: string | undefined;
  /** Plain text at the foot of the figure, such as `"Source: World Bank"`. Default: none. */
  @property(...CAPTION_OPTION) declare source: string | undefined;
  /** What shows `title`. */
  @part(() => new Caption()) declare readonly titleLabel: Label;
  /** What shows `subtitle`. */
  @part(() => new Caption()) declare readonly subtitleLabel: Label;
  /** What shows `source`. */
  @part(() => new Caption()) declare readonly sourceLabel: Label;
  /** Labels above the plot: `chart.titles.create().text = "Sales"`. */
  @part(() => new ListTemplate(new Label().preset(TITLE)))
  declare readonly titles: ListTemplate<Label>;
  /** Holds the plot and the legend. */
  @part(() => new ChartContainer()) declare readonly chartContainer: Container;
  /** A legend from `@ramify/legend`. Default: none. */
  @part("Legend") declare legend: ChartLegend | undefined;
  /** The chart's one tooltip. */
  @part(() => new Tooltip()) declare tooltip: Tooltip<DataItem<R>>;
  /** The line below the plot that explains hatching. It shows where the data has negative values. */
  @part(() => new NegativeKey()) declare readonly negativeKey: Label;
  /** The line below the plot that explains the colours of `colorByChange`. */
  @part(() => new ChangeKey()) declare readonly changeKey: Sprite;
  /** Themes for this chart alone. They win over `useTheme`, and later ones over earlier. */
  @property(kinds.arrayOf(theme), Object.freeze([]), "layout") declare themes: readonly Theme[];

  /** Whether the chart paints its `surfaceColor`, instead of letting the page show. Default `false`. */
  @property(kinds.flag, false) declare opaque: boolean;

  /** Whether a click selects one item or several, in place of toggling or drilling. Default `"none"`. */
  @property(...CHART_OPTIONS.selectable) declare selectable: "none" | "single" | "multiple";

  /** Every read of a setting asks for the themes, so they are kept with what they came from. */
  private knownThemes?: {
    outer: unknown;
    own: unknown;
    environment: unknown;
    isSigned: boolean;
    isCompared: boolean;
    all: readonly Theme[];
  };

  constructor() {
    super();
    this.preset({ width: "100%", height: "100%", layout: "vertical" });
    this.plotArea.owner = this.chartContainer;
  }

  override get baseSprite(): Sprite {
    return this;
  }

  /** The net of all the rows that the chart has, toggled off or not. Each counts once. */
  get total(): number {
    return this.pipeline.total;
  }

  /** The `id` of each selected item. One that the data lacks stays, and selects nothing until it is back. */
  @property(kinds.arrayOf(kinds.text))
  get selection(): string[] {
    return [...this.pipeline.itemView.selection.ids];
  }
  set selection(ids: readonly string[] | undefined) {
    this.pipeline.itemView.selection.assign((this.coerceValue("selection", ids) ?? []) as string[]);
  }

  /** What the user has done to the chart, as plain JSON. Assign `{}` to undo it all. */
  @property(kinds.object)
  get viewState(): ChartViewState {
    return this.pipeline.viewState as ChartViewState;
  }
  set viewState(saved: Partial<ChartViewState> | undefined) {
    this.pipeline.viewState = saved;
  }

  /** The item with this `id`. Each kind of chart adds its own ways to name one. */
  find(id: string | number): DataItem<R> | undefined {
    return this.pipeline
      .allContents()
      .map((each) => each.byId(`${id}`))
      .find(Boolean) as DataItem<R> | undefined;
  }

  /** Does all that the pointer does over an item, tooltip included. With no argument, it ends that. */
  highlight(target?: DataItem | string | number | readonly string[]): void {
    this.pipeline.validate();
    const item =
      target == null || target instanceof DataItem ? target : this.find(target as string);
    if (target != null && !item)
      this.warn(
        "unknown-item",
        `There is no node ${quote([target].flat().join("/"))} to highlight. Pass an item or its id.`,
      );
    const keeper = item && keeperOf(item);
    if (keeper instanceof Component) this.scene?.residents.add(keeper);
    this.scene?.interaction.highlight(item?.sprite);
  }

  /**
   * Dims all but the nodes whose names hold some text, or the items that pass a test, and returns those.
   * It holds for new data too. With no argument, it ends that.
   */
  search<T extends Chart>(this: T, textOrTest?: Query<ItemOf<T>>): ItemOf<T>[] {
    return this.pipeline.search(textOrTest) as ItemOf<T>[];
  }

  /**
   * Resolves once everything asked for so far is loaded, laid out, at rest and drawn. It rejects
   * if the chart cannot be drawn. In a hidden element, it waits until the element is shown.
   */
  async whenReady(): Promise<void> {
    const scene = this.attachedScene();
    // A misspelt setting changes nothing, so nothing else would bring it to light.
    checkProperties(this);
    await scene.atRest();
    const failure = this.pipeline.failure ?? scene.failure;
    if (failure && !this.isDisposed()) throw failure;
  }

  /** The current view as a standalone SVG document. */
  toSVG(options: PictureOptions = {}): string {
    const scene = this.attachedScene();
    const { chartContainer: holder } = this;
    const legends = holder instanceof ChartContainer ? holder.legends : [];
    const outside = [...legends].filter((each) => each.scene !== scene);
    return scene.toSVG((picture) =>
      outside.reduce((whole, each) => each.addTo(whole), this.pipeline.pictureTo(options, picture)),
    );
  }

  /** @internal It lets a wrapper open a chart with no import of the object model. */
  openIn(container: ChartTarget, config: object): void {
    mount(this, container, config);
  }

  /** A handler of `beforedisposed` may call `dispose` again. */
  declare private isEnding?: boolean;

  override dispose(): void {
    if (this.isEnding) return;
    this.isEnding = true;
    this.emit("beforedisposed");
    const { selection } = this.pipeline.itemView;
    this.plotArea.dispose();
    super.dispose();
    selection.link?.changed(selection);
  }

  /** Rows between the titles and the plot, such as breadcrumbs. */
  protected bars(): readonly Sprite[] {
    return [];
  }

  protected override members(): readonly Sprite[] {
    this.plotArea.owner = this.chartContainer;
    const titles = this.hasPart("titles") ? this.titles.allEntries : [];
    const scale = this.pipeline.options.colorByChange ? [this.changeKey] : [];
    const key = this.pipeline.needsNegativeKey ? [this.negativeKey] : [];
    const caption = (name: CaptionKey): Label[] =>
      this[name] ? [(this[`${name}Label`] as Caption).showing(name, this)] : [];
    const head = [...caption("title"), ...titles, ...caption("subtitle")];
    return [
      ...head,
      ...this.bars(),
      this.chartContainer,
      ...scale,
      ...key,
      ...super.members(),
      ...caption("source"),
    ];
  }

  protected override paintBackground(extent: Box): Mark | undefined {
    const own = super.paintBackground(extent);
    const surface = {
      tag: "path",
      attrs: { d: rectangleOutline(extent), fill: `${this.surfaceColor}` },
    };
    return this.opaque ? group([surface, own]) : own;
  }

  private attachedScene(): NonNullable<Sprite["scene"]> {
    if (this.scene) return this.scene;
    throw new RamifyError(
      "no-container",
      "The chart is in no container. Make it with create(), or give it a parent.",
    );
  }

  /** @internal A chart adds its own themes, and those of the user's preferences, to the ones around it. */
  override get activeThemes(): readonly Theme[] {
    const outer = super.activeThemes;
    const own = this.offeredValue("themes") as Theme[] | undefined;
    const environment = this.scene?.environment;
    const isSigned = !!this.madePipeline?.hasNegatives;
    const { knownThemes: themed } = this;
    const isCompared = !!this.madePipeline?.lastTiming?.comparison;
    const isSame = themed?.outer === outer && themed.own === own && themed.isSigned === isSigned;
    if (isSame && themed.isCompared === isCompared && themed.environment === environment)
      return themed.all;
    const implied = [isSigned ? signed : [], isCompared ? compared : []].flat();
    const all = themesIn([...implied, ...outer, ...(own ?? [])], environment);
    this.knownThemes = { outer, own, environment, isSigned, isCompared, all };
    return all;
  }

  /** @internal */
  override get readerName(): string {
    return (
      (!this.readerTitle && (this.title || this.titles.getIndex(0)?.currentText)) ||
      super.readerName
    );
  }

  /** @internal The picture of the data, in the plot's pixels. */
  drawPlot(size: Size): Mark | undefined {
    return this.pipeline.marks(size);
  }

  /** @internal Buttons that float over the picture, placed by their `align` and `valign`. */
  plotControls(): readonly Sprite[] {
    return [];
  }

  /** @internal What the plot says in place of a picture, or over it. */
  plotStatus(): string | undefined {
    return this.pipeline.status;
  }

  /** @internal Hears of each sprite in the plot that changed. */
  plotTouched(_source: Sprite): void {}

  /** @internal */
  override answerHit(path: readonly Sprite[]): void {
    const { pipeline } = this;
    const item = path.find((each) => each.item?.owner === pipeline)?.item;
    if (item) pipeline.type.click?.(item, pipeline);
  }
}
