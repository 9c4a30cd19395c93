import type { Color } from "../../base/color/color";
import { neutralOn } from "../../base/color/contrast";
import { NO_CATEGORY } from "../../data/items/categorize";
import type { Contents } from "../../data/items/contents";
import { piecesOf, sourcesBehind } from "../../data/items/makeup";
import { DataItem, MIXED, type Source } from "../../data/rows/data-item";
import type { Row } from "../../data/rows/row";
import { BLANK } from "../../data/tree/read-groups";
import type { Chart } from "../chart";

/** One value of the `colorBy` field, as a legend lists it. */
class Category extends DataItem {
  constructor(
    readonly id: string,
    private readonly all: Categories,
    private readonly behind: readonly Source[],
  ) {
    super();
    this.category = id;
    this.value = behind.reduce((sum, [, value]) => sum + value, 0);
  }

  override get color(): Color {
    const member = this.all.areAutomatic && this.all.memberOf(this.id);
    return (member && member.color) || this.all.colorOf(this.id);
  }

  override get sprite(): undefined {
    return undefined;
  }

  override get sources(): readonly Source[] {
    return this.behind;
  }

  get percent(): number {
    return this.shareOf(this.all.items);
  }

  get percentOfTotal(): number {
    return this.percent;
  }

  get percentShown(): number {
    return this.hidden ? 0 : this.shareOf(this.all.items.filter((each) => !each.hidden));
  }

  override hide(): void {
    this.all.toggle(this, true);
  }

  override show(): void {
    this.all.toggle(this, false);
  }

  private shareOf(some: readonly DataItem[]): number {
    const total = some.reduce((sum, { value }) => sum + Math.abs(value!), 0);
    return total && (Math.abs(this.value!) / total) * 100;
  }
}

/** The colours and the toggles of a chart's categories. Both go by name, and so outlast the data. */
export class Categories {
  readonly hidden = new Set<string>();

  private colors?: { at: number; of: Map<unknown, Color> };
  private listed?: readonly DataItem[];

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
      chart.resolver.configured("colorBy") === undefined &&
      chart.resolver.specified("colorBy") !== undefined
    );
  }

  /** What a legend lists. It is empty without `colorBy`. */
  get items(): readonly DataItem[] {
    const { chart } = this;
    const contents = this.contents();
    return (this.listed ??= [...sourcesByCategory(contents)].map(([name, sources], index) =>
      Object.assign(new Category(name, this, sources), {
        name: name || (contents[0]?.categories?.blankName ?? chart.translate(BLANK)),
        index,
        owner: chart.modeler,
      }),
    ));
  }

  colorOf(category: string | typeof MIXED): Color {
    const { styledAt: at } = this.chart.figure;
    if (this.colors?.at !== at) {
      const {
        colors,
        figure: { surface },
      } = this.chart;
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
    this.colors = this.listed = undefined;
  }
}

/** The rows of each category. One that several items share, as the links of a journey do, counts once. */
function sourcesByCategory(all: readonly Contents[]): Map<string, Source[]> {
  const found = new Map<string, { sources: Source[]; firstIn: Map<Row, DataItem> }>();
  for (const { categories, everything } of all) {
    if (!categories) continue;
    const { names, ofRow } = categories;
    for (const name of names)
      if (!found.has(name)) found.set(name, { sources: [], firstIn: new Map() });
    for (const item of everything) {
      const { category, merged } = item;
      if (category === undefined) continue;
      // Where the pieces have categories, they speak for their own rows.
      const isSplit = ofRow && piecesOf(item).some((piece) => piece.category !== undefined);
      for (const source of isSplit ? (merged ? item.sources : []) : sourcesBehind(item)) {
        const [row] = source;
        const entry = found.get(category === MIXED ? ofRow!(row) : category);
        if (!entry || (entry.firstIn.get(row) ?? item) !== item) continue;
        entry.firstIn.set(row, item);
        entry.sources.push(source);
      }
    }
  }
  return new Map([...found].map(([name, { sources }]) => [name, sources]));
}
