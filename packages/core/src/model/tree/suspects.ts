import { BLANK } from "../rows/row";
import { mayRestate, readsAsTotal } from "../table/total-words";
import type { TreeItem } from "./tree-item";

/** An item's name as its row has it. */
export const nameOf = ({ name, fixedName }: TreeItem): string => (fixedName === BLANK ? "" : name);

/** Whether any item's name could be a total's. */
export function hasSuspects(items: readonly TreeItem[]): boolean {
  return items.some((item) => {
    const { up, children } = item;
    return up && (children.length ? readsAsTotal : mayRestate)(nameOf(item), nameOf(up));
  });
}
