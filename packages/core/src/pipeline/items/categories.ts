import type { Color } from "../../base/color/color";
import { neutralOn } from "../../base/color/contrast";
import { NO_CATEGORY } from "../../model/items/categorize";
import { makeupByCategory, type CategoryMakeup } from "../../model/items/category-makeup";
import type { Contents } from "../../model/items/contents";
import { DataItem, MIXED, type Part, type Source } from "../../model/rows/data-item";
import { BLANK } from "../../model/tree/read-groups";
import type { Chart } from "../../objects/chart/chart";

/** One value of the `colorBy` field, as a legend lists it. */
class Category extends DataItem {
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

  override get sprite(): undefined {
    return undefined;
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

  private colors?: { at: number; of: Map<unknown, Color> };
  private listed?: readonly DataItem[];
  private shown?: ReadonlyMap<string, Part>;

  constructor(
    private readonly chart: Chart,
    private readonly contents: () => readonly Contents[],
    /** Called when the hidden ones have changed. */
    private readonly toggled: (category?: DataItem) => void,
  ) {}

  /** Whether only a theme asks for them. They are then automatic colours, which any of the user's outrank. */
  get areAutomatic(): boolean {
    const { chart } = this;
    return (
      chart.configuredValue("colorBy") === undefined &&
      chart.specifiedValue("colorBy") !== undefined
    );
  }

  /** What a legend lists. It is empty without `colorBy`. */
  get items(): readonly DataItem[] {
    const { chart } = this;
    const contents = this.contents();
    return (this.listed ??= [...makeupByCategory(contents)].map(([name, makeup], index) =>
      Object.assign(new Category(name, this, makeup), {
        name: name || (contents[0]?.categories?.blankName ?? chart.translate(BLANK)),
        index,
        owner: chart.modeler,
      }),
    ));
  }

  /** What toggles leave of each category. */
  get partsShown(): ReadonlyMap<string, Part> {
    const contents = this.contents();
    return (this.shown ??= makeupByCategory(contents, this.hidden));
  }

  colorOf(category: string | typeof MIXED): Color {
    const { styledAt: at } = this.chart;
    if (this.colors?.at !== at) {
      const { colors, solidSurface: surface } = this.chart;
      const of = new Map<unknown, Color>([[MIXED, neutralOn(surface)]]);
      // All are asked for at once, so that the order of the rows decides, and not that of drawing.
      for (const name of this.contents().flatMap((each) => each.categories?.names ?? []))
        of.set(name, name === NO_CATEGORY ? neutralOn(surface, 0.5) : colors.colorOf(name));
      this.colors = { at, of };
    }
    return this.colors.of.get(category) ?? this.colors.of.get(MIXED)!;
  }

  memberOf(category: string): DataItem | undefined {
    return this.contents()
      .flatMap(({ everything }) => everything)
      .find((item) => item.category === category);
  }

  toggle(category: DataItem, off: boolean): void {
    if (off === this.hidden.has(category.id)) return;
    this.hidden[off ? "add" : "delete"](category.id);
    this.toggled(category);
  }

  restore(names: readonly string[]): void {
    if (!names.length && !this.hidden.size) return;
    this.hidden.clear();
    for (const name of names) this.hidden.add(name);
    this.toggled();
  }

  dataChanged(): void {
    this.colors = this.listed = this.shown = undefined;
  }

  viewChanged(): void {
    this.shown = undefined;
  }
}
