import type { Color } from "../../base/color/color";
import type { Upper } from "../../base/upper-types";
import type { Entity } from "../../settings/entity/entity";
import type { Row } from "./row";

type Sprite = Upper<"Sprite", Entity>;
type LegendSettings = Upper<"LegendSettings">;

/** What a data item asks of its chart or series. */
export interface ItemOwner {
  /** The item's element, made if it has none yet. */
  spriteOf(item: DataItem): Sprite | undefined;
  /** The item's colour at rest, before states and adapters. */
  colorOf(item: DataItem): Color | undefined;
  /** What the heat rules give the item for a setting. */
  heatValue(item: DataItem, key: string): unknown;
  /** The item was shown or hidden. */
  toggled(item: DataItem): void;
}

const PLACEHOLDERS = new Set(["name", "value", "id", "color"]);

/** One node or link of a chart's model. */
export abstract class DataItem {
  /** The label. It need not be unique. */
  name = "";
  /** The number that the item stands for, if it has one. A parent's is the computed one. */
  value: number | undefined = undefined;
  /** The user's row. A node that grouping made has the first of its rows, or none. */
  dataContext: Row | undefined = undefined;
  /** The position among its siblings, in row order. */
  index = 0;
  /** @internal */
  owner: ItemOwner | undefined = undefined;
  /** @internal The colour that the item's own row gives. */
  declare dataColor?: Color;
  /** @internal */
  declare isOff: boolean;

  static {
    // A model may hold millions of items, so what few of them differ in is not stored on each.
    this.prototype.isOff = false;
  }

  /** What identifies the item from one set of data to the next. */
  abstract get id(): string;

  /** The item's colour at rest. */
  get color(): Color | undefined {
    return this.owner?.colorOf(this);
  }

  /** The element that draws the item. */
  get sprite(): Sprite | undefined {
    return this.owner?.spriteOf(this);
  }

  /** How a legend shows the item. It is kept on the element, so it survives new data. */
  get legendSettings(): LegendSettings {
    return this.sprite!.part("legendSettings") as LegendSettings;
  }

  /** Free storage for the user's own data. It is the element's. */
  get dummyData(): unknown {
    return this.sprite?.dummyData;
  }
  set dummyData(value: unknown) {
    this.sprite?.set("dummyData", value);
  }

  /** @internal The row that bindings read. */
  get row(): Row | undefined {
    return this.dataContext;
  }

  /** Whether `hide()` is in force. */
  get hidden(): boolean {
    return this.isOff;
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

  /** @internal Every row that went into the item, with its weight, for a mean over another field. */
  get sources(): readonly (readonly [row: Row, weight: number])[] {
    return this.dataContext ? [[this.dataContext, 1]] : [];
  }

  /** @internal What `{key}` stands for. Other keys are read from the row. */
  placeholder(key: string): unknown {
    if (key === "category") return this.name;
    if (key === "value.value") return this.value;
    return PLACEHOLDERS.has(key) ? this[key as keyof this] : undefined;
  }

  private toggle(off: boolean): void {
    if (off === this.isOff) return;
    this.isOff = off;
    this.owner?.toggled(this);
  }
}
