import { DataItem, type ItemOwner } from "../../model/rows/data-item";
import { Category } from "../../pipeline/items/categories";
import type { Sprite } from "../sprites/sprite";

/** The chart or the series that keeps the elements of a pipeline's items. */
export interface Keeper extends Sprite {
  /** The item's element, made if it has none yet. */
  spriteOf(item: DataItem): Sprite | undefined;
  /** What the heat rules give an item for a setting. */
  heatValue(item: DataItem, key: string): unknown;
}

export const keepers = new WeakMap<ItemOwner, Keeper>();

export function keeperOf(item: DataItem): Keeper | undefined {
  return item.owner && keepers.get(item.owner);
}

/** Gives data items the members that lead to their elements. The model itself knows of no sprites. */
export function linkItemsToSprites(): void {
  const members: ThisType<DataItem> = {
    get sprite() {
      return this instanceof Category ? undefined : keeperOf(this)?.spriteOf(this);
    },
    get legendSettings() {
      return this.sprite?.partFor("legendSettings");
    },
    get dummyData() {
      return this.sprite?.dummyData;
    },
    set dummyData(value) {
      this.sprite?.set("dummyData", value);
    },
  };
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    Object.defineProperty(DataItem.prototype, name, { ...member, enumerable: false });
}
