import type { Color } from "../../base/color/color";
import { neutralOn } from "../../base/color/contrast";
import type { Styles } from "../../draw/styles";
import { NO_CATEGORY } from "../../model/items/categorize";
import { makeupByCategory, type CategoryMakeup } from "../../model/items/category-makeup";
import type { Contents } from "../../model/items/contents";
import {
  DataItem,
  MIXED,
  type ItemOwner,
  type Part,
  type Source,
} from "../../model/rows/data-item";
import type { Timing } from "../../model/time/over-time";
import { BLANK } from "../../model/rows/row";
import type { Source as ChartSource } from "../source";

/** The chart whose items are meant. */
export interface ItemSource {
  readonly source: ChartSource;
  readonly owner: ItemOwner;
  /** Whether automatic categories leave the colouring to the chart's own automatic colours. */
  readonly yieldsToFills: boolean;
  /** The current data: of the chart, or of each of its series. */
  readonly contents: () => readonly Contents[];
  /** Where the data of an item, or else of the chart, stands in time. */
  readonly timing: (item?: DataItem) => Timing | undefined;
  /** Hears that one category, or any number of them, has been shown or hidden. */
  categoriesToggled(category?: DataItem): void;
}

/** One value of the `colorBy` field, as a legend lists it. */
export class Category extends DataItem {
  constructor(
    readonly id: string,
    private readonly all: Categories,
    private readonly makeup: CategoryMakeup,
  ) {
    super();
    this.category = id;
    this.value = makeup.value;
  }

  override get valueShown(): number {
    return this.all.partsShown.get(this.id)?.value ?? 0;
  }

  override get color(): Color {
    const member = this.all.areAutomatic && this.all.memberOf(this.id);
    return (member && member.color) || this.all.colorOf(this.id);
  }

  override get sources(): readonly Source[] {
    return this.makeup.sources;
  }

  get percent(): number {
    return shareOf(
      this.makeup.size,
      (this.all.items as Category[]).map((each) => each.makeup),
    );
  }

  get percentOfTotal(): number {
    return this.percent;
  }

  get percentShown(): number {
    const { partsShown } = this.all;
    return shareOf(partsShown.get(this.id)?.size ?? 0, [...partsShown.values()]);
  }

  get percentOfTotalShown(): number {
    return this.percentShown;
  }

  override hide(): void {
    this.all.toggle(this, true);
  }

  override show(): void {
    this.all.toggle(this, false);
  }
}

function shareOf(size: number, all: readonly { size: number }[]): number {
  return size && (size / all.reduce((sum, each) => sum + each.size, 0)) * 100;
}

/** The colours and the toggles of a chart's categories. Both go by name, and so outlast the data. */
export class Categories {
  readonly hidden = new Set<string>();

  private colors?: { styles: Styles; of: Map<unknown, Color> };
  private listed?: readonly DataItem[];
  private shown?: ReadonlyMap<string, Part>;

  constructor(private readonly chart: ItemSource) {}

  /** Whether only a theme asks for them. They are then automatic colours, which any of the user's outrank. */
  get areAutomatic(): boolean {
    return this.chart.source.options.isColorByAutomatic;
  }

  /** What a legend lists. It is empty without `colorBy`. */
  get items(): readonly DataItem[] {
    const { chart } = this;
    const contents = this.chart.contents();
    return (this.listed ??= [...makeupByCategory(contents)].map(([name, makeup], index) =>
      Object.assign(new Category(name, this, makeup), {
        name: name || (contents[0]?.categories?.blankName ?? chart.source.words.translate(BLANK)),
        index,
        owner: chart.owner,
      }),
    ));
  }

  /** What toggles leave of each category. */
  get partsShown(): ReadonlyMap<string, Part> {
    const contents = this.chart.contents();
    return (this.shown ??= makeupByCategory(contents, this.hidden));
  }

  colorOf(category: string | typeof MIXED): Color {
    const { styles } = this.chart.source;
    if (this.colors?.styles !== styles) {
      const { palette, surface } = styles;
      const of = new Map<unknown, Color>([[MIXED, neutralOn(surface)]]);
      // All are asked for at once, so that the order of the rows decides, and not that of drawing.
      for (const name of this.chart
        .contents()
        .flatMap(({ categories }) => categories?.ofAllPeriods ?? categories?.names ?? []))
        of.set(name, name === NO_CATEGORY ? neutralOn(surface, 0.5) : palette.colorOf(name));
      this.colors = { styles, of };
    }
    return this.colors.of.get(category) ?? this.colors.of.get(MIXED)!;
  }

  memberOf(category: string): DataItem | undefined {
    return this.chart
      .contents()
      .flatMap(({ everything }) => everything)
      .find((item) => item.category === category);
  }

  toggle(category: DataItem, off: boolean): void {
    if (off === this.hidden.has(category.id)) return;
    this.hidden[off ? "add" : "delete"](category.id);
    this.chart.categoriesToggled(category);
  }

  restore(names: readonly string[]): void {
    if (!names.length && !this.hidden.size) return;
    this.hidden.clear();
    for (const name of names) this.hidden.add(name);
    this.chart.categoriesToggled();
  }

  dataChanged(): void {
    this.colors = this.listed = this.shown = undefined;
  }

  viewChanged(): void {
    this.shown = undefined;
  }
}
