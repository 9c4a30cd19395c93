import { ListTemplate, type DataItem, type Label, type Size, type Sprite } from "@ramify/core";
import { isObject, kinds, part, property, type KeyInput } from "@ramify/core/internal";
import { ItemContainer } from "./items/item-container";
import { labelTemplate } from "./items/item-label";
import { ItemList } from "./items/item-list";
import type { LegendRow } from "./items/legend-entry";
import { markerTemplate, type Marker } from "./items/marker";
import { LegendFrame } from "./legend-frame";
import { Viewport, type Content } from "./viewport";

const rows: kinds.Kind<LegendRow[]> = {
  expects: "an array of rows such as { name, fill }",
  parse: (value) => (Array.isArray(value) && value.every(isObject) ? value : undefined),
};

/** Lists a chart's nodes, or rows of its own, as switches. */
export class Legend extends LegendFrame {
  static override readonly typeName: string = "Legend";

  /** The items. Their events, such as `hit` and `toggled`, go on the template. */
  @part(() => new ListTemplate(new ItemContainer()))
  declare readonly itemContainers: ListTemplate<ItemContainer>;
  /** The swatches. */
  @part(() => new ListTemplate(markerTemplate())) declare readonly markers: ListTemplate<Marker>;
  /** The names. Default text `"{name}"`. */
  @part(() => new ListTemplate(labelTemplate())) declare readonly labels: ListTemplate<Label>;
  /** The values. Default text: `"{value}"` on a sunburst, or else none. */
  @part(() => new ListTemplate(labelTemplate({ marginLeft: 8 })))
  declare readonly valueLabels: ListTemplate<Label>;
  /**
   * Whether items that do not fit scroll, or are cut off. Unset, they scroll unless the legend has
   * a `maxHeight`. Default `false`.
   */
  @property(kinds.flag, false) declare scrollable: boolean;
  /** Lists the items last to first. Default `false`. */
  @property(kinds.flag, false) declare reverseOrder: boolean;
  /** `true` makes each marker a plain square, whatever its source looks like. Default `false`. */
  @property(kinds.flag, false) declare useDefaultMarker: boolean;

  protected readonly viewport = new Viewport(this);
  private readonly itemList = new ItemList(this, this.viewport);
  /** What the chart listed last. While that stays the same, so does an order that the user gave. */
  private listed?: { at: number; items: readonly DataItem[] };
  private rowsAt?: number;

  constructor() {
    super();
    this.viewport.owner = this;
    this.preset({ className: "ramify-legend" });
    this.itemContainers.supply = () => this.currentList().items;
    this.markers.supply = () => this.itemContainers.entries.map((item) => item.marker);
    this.labels.supply = () => this.itemContainers.entries.map((item) => item.label);
    this.valueLabels.supply = () => this.itemContainers.entries.map((item) => item.valueLabel);
  }

  /** The sources: the categories or the nodes of the chart whose `legend` this is, or else the user's own rows. */
  @property(rows)
  get data(): LegendRow[] {
    const { chart, listed } = this;
    const at = this.lastChange;
    if (chart && listed?.at !== at) {
      const { items: categories } = chart.pipeline.itemView.categories;
      const items = categories.length ? categories : chart.pipeline.legendItems();
      const same =
        listed?.items.length === items.length && items.every((item, i) => item === listed.items[i]);
      this.listed = { at, items };
      if (!same || !this.ownSettings?.get("data"))
        (this.ownSettings ??= new Map()).set("data", [...items]);
    }
    return (this.readSetting("data") as LegendRow[] | undefined) ?? [];
  }
  set data(value: readonly LegendRow[] | undefined) {
    this.writeSetting("data", value);
    this.itemList.reset();
  }

  override dispose(): void {
    this.viewport.dispose();
    super.dispose();
  }

  /** @internal */
  get scrolls(): boolean {
    return this.specifiedValue("scrollable") === undefined
      ? this.maxHeight === undefined
      : this.scrollable;
  }

  /** @internal */
  layOut(room: Size): Content {
    return this.currentList().layOut(room);
  }

  /** @internal */
  override chartChanged(node?: DataItem): void {
    if (node) this.itemList.nodeChanged(node);
    else super.chartChanged();
  }

  protected override members(): readonly Sprite[] {
    this.viewport.preset({ align: this.isColumn ? "left" : undefined });
    return [...super.members(), this.viewport];
  }

  private get lastChange(): number {
    return Math.max(this.styledAt, this.chart?.styledAt ?? 0);
  }

  private currentList(): ItemList {
    const at = this.lastChange;
    if (at !== this.rowsAt)
      this.itemList.setRows(this.reverseOrder ? [...this.data].reverse() : [...this.data]);
    this.rowsAt = at;
    return this.itemList;
  }

  /** @internal */
  override answerKey({ key = "", target }: KeyInput): boolean {
    return target instanceof ItemContainer && this.itemList.handleKey(key, target);
  }
}
