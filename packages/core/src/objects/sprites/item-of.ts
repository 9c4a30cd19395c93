import type { DataItem } from "../../model/rows/data-item";

interface Owned {
  readonly item?: DataItem | undefined;
  readonly owner?: Owned | undefined;
}

/** The item that a sprite, or the nearest around it, stands for. */
export function itemOf(sprite: Owned | undefined): DataItem | undefined {
  let each = sprite;
  while (each && !each.item) each = each.owner;
  return each?.item;
}
