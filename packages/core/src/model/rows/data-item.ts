import type { Color } from "../../base/color/color";
import type { Unit } from "../../base/unit";
import { markAsOpaque } from "../../base/opaque";
import { changeOf } from "./change";
import { cellOf, type Row } from "./row";

/** A row, and the signed value that it gives an item. */
export type Source = readonly [row: Row, value: number];

/** Some or all of an item. */
export interface Part {
  /** The net of the values. */
  value: number;
  /** The room that they take. Opposite signs cancel within a node, and not between nodes. */
  size: number;
}

/** The rows of an item and their values, where they add up. */
export interface Merged {
  rows: Row[];
  values: number[];
  /** Set where they are rows of a table that end at a parent. */
  isLeftOver?: boolean;
  /** Set where they are drawn apart, so that opposite signs cancel in the value and not in the size. */
  isGross?: boolean;
}

/** A node or a link that the earlier amounts had, and the present ones lack. */
export interface Gone {
  id: string;
  name: string;
  previous: number;
}

/** What the items of a model were before. `parts` is what toggles leave of the earlier items. */
export interface Compared {
  /** There is none in the first period. */
  before(item: DataItem, parts?: ReadonlyMap<DataItem, Part>): Part | undefined;
  goneFrom(item: DataItem, parts?: ReadonlyMap<DataItem, Part>): Gone[];
}

/** The category of an item whose rows are of several. */
export const MIXED = Symbol("mixed");

/** What the rows of one reading say of its items. */
export interface ItemLedger {
  /** The unit that the column of values carried. */
  readonly unit: Unit | undefined;
  rowsOf(item: DataItem): Row[];
  /** The aggregate of a field, or the cell that the item's rows agree on. It is `""` where they do not. */
  field(item: DataItem, key: string): unknown;
  /** The function that gives an item's aggregate of a field, if the field has one. */
  aggregateOf(key: string): ((item: DataItem) => unknown) | undefined;
  urlOf(item: DataItem): string | undefined;
}

/** What depends on the picture, and on what the user has done to it. */
export interface ItemView {
  colorOfCategory(category: string | typeof MIXED): Color | undefined;
  hidesCategory(category: string | typeof MIXED): boolean;
  /** What is left of an item once toggles have taken their share. */
  partShown(item: DataItem): Part;
  selectedValue(item: DataItem): number | undefined;
  /** For an item that is compared: its colour under `colorByChange`, and the placeholders of its change. */
  readonly changes?: {
    colorOf(item: DataItem): Color | undefined;
    field(item: DataItem, key: string): unknown;
  };
}

/** What a data item asks of its chart or series. */
export interface ItemOwner {
  readonly ledger: ItemLedger;
  readonly itemView: ItemView | undefined;
  /** The item's colour at rest, before states and adapters. */
  colorOf(item: DataItem): Color | undefined;
  /** The lines that touch a node, on a chart that has lines of their own. */
  linksOf?(item: DataItem): readonly (DataItem & { source: DataItem; target: DataItem })[];
  /** What the item's labels call it in the present picture, if not by its name. */
  captionOf?(item: DataItem): string | undefined;
  /** What a placeholder of the chart's own stands for. */
  fieldOf?(item: DataItem, key: string): unknown;
  /** The item was shown or hidden. */
  toggled(item: DataItem): void;
}

const PLACEHOLDERS = new Set(["name", "id", "color"]);
/** The placeholders of a comparison. Without one, a column of such a name keeps its meaning. */
const COMPARED = new Set(["previous", "change", "changePercent"]);
/** These word a comparison, and are empty without one. */
const WORDED = new Set(["changeSuffix", "changeLine", "goneLine"]);
/** Placeholders describe what is drawn, and these are what they read. A column of the same name goes first. */
const MEASURES = new Map([
  ["percent", "percentShown"],
  ["percentOfTotal", "percentOfTotalShown"],
  ["percentShown", "percentShown"],
  ["valueShown", "valueShown"],
  ["selectedValue", "selectedValue"],
]);

/** One node or link of a chart's model. */
export abstract class DataItem<R extends Row = Row> {
  /** The label. It need not be unique. */
  name = "";
  /** The number that the item stands for, if it has one. A parent's is the computed one. */
  value: number | undefined = undefined;
  /** The user's row. A node that grouping made has the first of its rows, or none. */
  dataContext: R | undefined = undefined;
  /** The position among its siblings, in row order. */
  index = 0;
  /** @internal */
  owner: ItemOwner | undefined = undefined;
  /** @internal The colour that the item's own row gives. */
  declare rowColor?: Color;
  /** @internal What `colorBy` makes of the item. */
  declare category?: string | typeof MIXED;
  /** @internal */
  declare merged?: Merged;
  /** @internal */
  declare isOff: boolean;
  /** @internal */
  declare comparison?: Compared;

  static {
    // A model may hold millions of items, so what few of them differ in is not stored on each.
    this.prototype.isOff = false;
    markAsOpaque(this.prototype);
  }

  /** What identifies the item from one set of data to the next. */
  abstract get id(): string;

  /** The earlier value, with `dataFields.previous` or after the first period. It is 0 for a new item. */
  get previous(): number | undefined {
    return this.comparison?.before(this)?.value;
  }

  /** `value` less `previous`. */
  get change(): number | undefined {
    return changeOf(this.amount, this.comparison?.before(this))?.change;
  }

  /** The change as a percent of the size of `previous`. There is none where that was 0, as for a new item. */
  get changePercent(): number | undefined {
    return changeOf(this.amount, this.comparison?.before(this))?.changePercent;
  }

  /** Whether the item has an amount now, and had none before. */
  get isNew(): boolean {
    return !!changeOf(this.amount, this.comparison?.before(this))?.isNew;
  }

  /** The children, or the links, that had an amount before and have none now. The largest is first. */
  get gone(): Gone[] {
    return this.comparison?.goneFrom(this) ?? [];
  }

  /** The item's colour at rest. */
  get color(): Color | undefined {
    return this.owner?.colorOf(this);
  }

  /** The rows that add up to the item's value, in their order in the data. Each call finds them anew. */
  get rows(): R[] {
    return (this.owner?.ledger.rowsOf(this) ?? []) as R[];
  }

  /** The value, less what is toggled off. */
  get valueShown(): number | undefined {
    const { value } = this;
    return value === undefined ? value : (this.owner?.itemView?.partShown(this).value ?? value);
  }

  /** The part of the value that comes from the selected rows. It is unset while nothing is selected. */
  get selectedValue(): number | undefined {
    return this.owner?.itemView?.selectedValue(this);
  }

  /** @internal The room that the item takes, less what is toggled off. */
  get sizeShown(): number {
    return this.owner?.itemView?.partShown(this).size ?? 0;
  }

  /** @internal The number that the item's own shape stands for. */
  get amount(): number | undefined {
    return this.value;
  }

  /** @internal The unit that the column of values carried. */
  get unit(): Unit | undefined {
    return this.owner?.ledger.unit;
  }

  /** @internal The row that bindings read. */
  get row(): Row | undefined {
    return this.dataContext;
  }

  /** Whether `hide()` is in force, on the item or on its category. */
  get hidden(): boolean {
    const { category } = this;
    return (
      this.isOff || (category !== undefined && !!this.owner?.itemView?.hidesCategory(category))
    );
  }

  /** Reads a field, such as `"value"`. */
  get<T, Key extends keyof T>(this: T, key: Key): T[Key] {
    return this[key];
  }

  /** Takes the item out of the picture. The rest share its room. */
  hide(): void {
    this.toggle(true);
  }

  /** Undoes `hide()`. */
  show(): void {
    this.toggle(false);
  }

  /** @internal The item's own rows, without those of its children. */
  get sources(): readonly Source[] {
    const { merged, dataContext } = this;
    if (merged) return merged.rows.map((row, i) => [row, merged.values[i]!]);
    return dataContext ? [[dataContext, this.value ?? 0]] : [];
  }

  /** @internal What `{key}` stands for. */
  placeholder(key: string): unknown {
    if (key === "category") return this.name;
    if (key === "value" || key === "value.value") return this.valueShown;
    if (PLACEHOLDERS.has(key)) return this[key as keyof this];
    if (WORDED.has(key) || (this.comparison && COMPARED.has(key)))
      return (this.comparison && this.owner?.itemView?.changes?.field(this, key)) ?? "";
    const cell = this.owner ? this.owner.ledger.field(this, key) : cellOf(this.row, key);
    return cell ?? (MEASURES.has(key) ? this[MEASURES.get(key) as keyof this] : undefined);
  }

  private toggle(off: boolean): void {
    if (off === this.isOff) return;
    this.isOff = off;
    this.owner?.toggled(this);
  }
}

/** The colour that the data gives an item: that of its change or its category, or else of its row. */
export function dataColorOf(item: DataItem): Color | undefined {
  const { category, owner, rowColor } = item;
  const view = owner?.itemView;
  return (
    (item.comparison && view?.changes?.colorOf(item)) ||
    (category !== undefined && view?.colorOfCategory(category)) ||
    rowColor
  );
}
