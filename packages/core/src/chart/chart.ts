import { DataItem } from "../data/rows/data-item";
import { Label } from "../scene/elements/label";
import { Tooltip } from "../scene/elements/tooltip";
import * as kinds from "../settings/entity/kinds";
import { part, property } from "../settings/entity/property";
import type { NamedClass } from "../settings/entity/registry";
import type { Theme } from "../settings/entity/theme";
import { RamifyError } from "../base/faults/ramify-error";
import type { Box, Size } from "../base/geometry/box";
import { rectangleOutline } from "../base/geometry/outlines";
import { ListTemplate } from "../settings/lists/list-template";
import { group, type Mark } from "../output/marks/mark";
import type { Scene } from "../scene/scene";
import { themesIn } from "../scene/surroundings";
import type { Container } from "../scene/sprites/container";
import type { Sprite } from "../scene/sprites/sprite";

import { ChartContainer, type ChartLegend } from "./chart-container";
import { quote } from "../base/faults/wording";
import type { Contents } from "../data/items/contents";
import { ChartItems } from "./items/chart-items";
import { itemClicks, type ItemEventFields } from "./items/item-clicks";
import type { Query } from "./items/search";
import { idsIn } from "./saved-view";
import { Component, type ComponentEvents } from "./component";
import { CORE_TYPES } from "./core-types";
import type { Navigator } from "./navigator";
import { Plot } from "./plot";
import type { Row } from "../data/rows/row";
import { checkProperties } from "../settings/entity/misspellings";
import { withLegends } from "./legend/with-legends";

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

/** What the view state of every chart holds. Each kind of chart adds its own keys. */
export interface ChartViewState {
  /** The format's version. */
  version: 1;
  /** The `id` of each selected item, if there are any. */
  selection?: string[];
  /** The categories of `colorBy` that are toggled off, if any are. */
  hiddenCategories?: string[];
}

/** What all charts share. A chart is a container, so one can sit inside another. */
export abstract class Chart<R extends Row = Row> extends Component<R> {
  static override readonly typeName: string = "Chart";
  declare readonly "~events": ChartEvents<R>;
  /** Stands for any type of rows, for the compiler only. See `WithRows`. */
  declare readonly "~row": unknown;

  /** Labels above the plot: `chart.titles.create().text = "Sales"`. */
  @part(() => new ListTemplate(new Label().preset(TITLE)))
  declare readonly titles: ListTemplate<Label>;
  /** Holds the plot and the legend. */
  @part(() => new ChartContainer()) declare readonly chartContainer: Container;
  /** A legend from `@ramify/legend`. Default: none. */
  @part("Legend") declare legend: ChartLegend | undefined;
  /** The chart's one tooltip. */
  @part(() => new Tooltip()) declare tooltip: Tooltip<DataItem<R>>;
  /** Themes for this chart alone. They win over `useTheme`, and later ones over earlier. */
  @property(kinds.arrayOf(theme), Object.freeze([]), "layout") declare themes: readonly Theme[];

  /** Whether the chart paints its `surfaceColor`, instead of letting the page show. Default `false`. */
  @property(kinds.flag, false) declare opaque: boolean;

  /** Whether a click selects one item or several, in place of toggling or drilling. Default `"none"`. */
  @property(kinds.oneOf("none", "single", "multiple"), "none") declare selectable:
    "none" | "single" | "multiple";

  /** @internal */
  readonly plot: Plot = new Plot(this, itemClicks(this));
  /** @internal */
  readonly itemView: ChartItems = new ChartItems(
    this,
    () => this.allContents(),
    (category) => this.categoriesToggled(category),
  );

  /** Every read of a setting asks for the themes, so they are kept with what they came from. */
  private themed?: { outer: unknown; own: unknown; environment: unknown; all: readonly Theme[] };

  constructor() {
    super();
    this.preset({ width: "100%", height: "100%", layout: "vertical" });
    this.plot.owner = this.chartContainer;
  }

  override get baseSprite(): Sprite {
    return this;
  }

  /** The `id` of each selected item. One that the data lacks stays, and selects nothing until it is back. */
  @property(kinds.arrayOf(kinds.text))
  get selection(): string[] {
    return [...this.itemView.selection.ids];
  }
  set selection(ids: readonly string[] | undefined) {
    this.itemView.selection.assign((this.coerce("selection", ids) ?? []) as string[]);
  }

  /** What the user has done to the chart, as plain JSON. Assign `{}` to undo it all. */
  @property(kinds.object)
  get viewState(): ChartViewState {
    const [{ selection }, { hidden }] = [this, this.itemView.categories];
    return {
      version: 1,
      ...(selection.length > 0 && { selection }),
      ...(hidden.size > 0 && { hiddenCategories: [...hidden] }),
    };
  }
  set viewState(saved: Partial<ChartViewState> | undefined) {
    this.itemView.categories.restore(idsIn(saved?.hiddenCategories));
    this.selection = idsIn(saved?.selection);
  }

  /** The item with this `id`. Each kind of chart adds its own ways to name one. */
  find(id: string | number): DataItem<R> | undefined {
    return this.allContents()
      .map((each) => each.byId(`${id}`))
      .find(Boolean) as DataItem<R> | undefined;
  }

  /** Does all that the pointer does over an item, tooltip included. With no argument, it ends that. */
  highlight(target?: DataItem | string | number | readonly string[]): void {
    this.validate();
    const item =
      target == null || target instanceof DataItem ? target : this.find(target as string);
    if (target != null && !item)
      this.warn(
        "unknown-item",
        `There is no node ${quote([target].flat().join("/"))} to highlight. Pass an item or its id.`,
      );
    if (item?.owner instanceof Component) this.scene?.residents.add(item.owner);
    this.scene?.interaction.highlight(item?.sprite);
  }

  /**
   * Dims all but the nodes whose names hold some text, or the items that pass a test, and returns those.
   * It holds for new data too. With no argument, it ends that.
   */
  search<T extends Chart>(this: T, textOrTest?: Query<ItemOf<T>>): ItemOf<T>[] {
    return this.itemView.search(textOrTest) as ItemOf<T>[];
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
    const failure = this.problem ?? scene.failure;
    if (failure && !this.isDisposed()) throw failure;
  }

  /** The current view as a standalone SVG document. */
  toSVG(): string {
    const scene = this.attachedScene();
    const legends =
      this.chartContainer instanceof ChartContainer ? this.chartContainer.legends : [];
    return scene.toSVG((picture) =>
      withLegends(
        picture,
        [...legends].filter((each) => each.scene !== scene),
      ),
    );
  }

  /** A handler of `beforedisposed` may call `dispose` again. */
  declare private isEnding?: boolean;

  override dispose(): void {
    if (this.isEnding) return;
    this.isEnding = true;
    this.emit("beforedisposed");
    const { selection } = this.itemView;
    this.plot.dispose();
    super.dispose();
    selection.link?.changed(selection);
  }

  /** @internal The picture of the data, in the plot's pixels. */
  abstract drawPlot(size: Size): Mark | undefined;

  /** @internal Whether the data has nothing to draw. */
  abstract get isEmpty(): boolean;

  /** @internal The nodes that a legend lists, where there are no categories. */
  abstract legendItems(): readonly DataItem[];

  /** @internal */
  get navigator(): Navigator | undefined {
    return undefined;
  }

  /** @internal The items that have a shape in the last picture, the lowest first. */
  get drawnItems(): readonly DataItem[] {
    return [];
  }

  /** @internal Takes on the automatic colours of a chart that this one replaces, before any data is read. */
  succeed(_previous: Chart): void {}

  /** @internal Why the chart cannot be drawn. One whose series hold the data asks them too. */
  get problem(): RamifyError | undefined {
    this.validate();
    return this.failure;
  }

  /** @internal */
  override get readerName(): string {
    return (!this.readerTitle && this.titles.getIndex(0)?.currentText) || super.readerName;
  }

  /** @internal */
  controls(): readonly Sprite[] {
    return [];
  }

  /** @internal */
  statusText(): string | undefined {
    if (this.isLoading) return this.translate("Loading…");
    return this.problem?.message ?? (this.isEmpty ? this.translate("No data") : undefined);
  }

  /** @internal */
  plotTouched(_source: Sprite): void {}

  /** @internal */
  override get activeThemes(): readonly Theme[] {
    const [outer, own] = [super.activeThemes, this.offered("themes") as Theme[] | undefined];
    const environment = this.scene?.environment;
    const { themed } = this;
    if (themed?.outer === outer && themed.own === own && themed.environment === environment)
      return themed.all;
    const all = themesIn(own ? [...outer, ...own] : outer, environment);
    this.themed = { outer, own, environment, all };
    return all;
  }

  /** @internal A chart adds the classes of its own package. */
  override get knownTypes(): readonly NamedClass[] {
    return [this.constructor as unknown as NamedClass, ...CORE_TYPES, ...super.knownTypes];
  }

  /** @internal The current data: of the chart, or of each of its series. */
  protected allContents(): readonly Contents[] {
    this.validate();
    return [this.ledger.contents];
  }

  /** @internal Called when one category, or any number of them, has been shown or hidden. */
  protected categoriesToggled(category: DataItem | undefined): void {
    if (category) super.toggled(category);
    else this.invalidate("layout");
  }

  /** Rows between the titles and the plot, such as breadcrumbs. */
  protected bars(): readonly Sprite[] {
    return [];
  }

  protected override members(): readonly Sprite[] {
    this.plot.owner = this.chartContainer;
    const titles = this.hasPart("titles") ? this.titles.allEntries : [];
    return [...titles, ...this.bars(), this.chartContainer, ...super.members()];
  }

  protected override paintBackground(extent: Box): Mark | undefined {
    const own = super.paintBackground(extent);
    const surface = {
      tag: "path",
      attrs: { d: rectangleOutline(extent), fill: `${this.surfaceColor}` },
    };
    return this.opaque ? group([surface, own]) : own;
  }

  private attachedScene(): Scene {
    if (this.scene) return this.scene;
    throw new RamifyError(
      "no-container",
      "The chart is in no container. Make it with create(), or give it a parent.",
    );
  }
}
