import type { DataItem } from "../../model/rows/data-item";
import { TreeItem } from "../../model/tree/tree-item";
import type { Sprite } from "../sprites/sprite";
import { statesNamed } from "../sprites/states";
import { DataElement } from "./data-element";

/** Of more items than this, only those whose shapes have the state get a sprite to enter it. */
const FEW = 100;

/** Keeps the elements of the selected items in the `"selected"` state. */
export class SelectedState {
  private entered = new Set<Sprite>();

  /** Returns the items whose shapes have no such state, and so need the default look. */
  follow(items: ReadonlySet<DataItem>): Set<DataItem> {
    const [before, plain] = [this.entered, new Set<DataItem>()];
    const byKind = new Map<unknown, boolean>();
    this.entered = new Set();
    for (const item of items) {
      const kind =
        items.size <= FEW ? item : item instanceof TreeItem ? item.level : item.constructor;
      if (!byKind.has(kind)) byKind.set(kind, hasOwnLook(item.sprite));
      if (!byKind.get(kind)) plain.add(item);
      const sprite = (byKind.get(kind) || items.size <= FEW) && item.sprite;
      if (sprite) this.entered.add(sprite);
    }
    for (const sprite of before)
      if (!this.entered.has(sprite)) sprite.switchState("selected", false);
    for (const sprite of this.entered) sprite.switchState("selected", true);
    return plain;
  }
}

function hasOwnLook(sprite: Sprite | undefined): boolean {
  const shapes = sprite instanceof DataElement ? [sprite, sprite.paintSource] : [sprite];
  return shapes.some((each) => statesNamed(each, "selected").length);
}
