import type { DataItem } from "../model/rows/data-item";
import { group, type Mark } from "../output/marks/mark";
import type { Navigator } from "../pipeline/navigator";

/** How many peers on each side of the focused item a screen reader can see. */
const NEIGHBOURS = 20;

const ids = new WeakMap<DataItem, string>();
let nextId = 0;

/** An item's element id. A screen reader speaks when the focused id changes. */
export function readerId(item: DataItem): string {
  if (!ids.has(item)) ids.set(item, `item-${nextId++}`);
  return ids.get(item)!;
}

/**
 * Empty elements that tell a screen reader the row around the focus. They stand in for the shapes,
 * most of which may have no element, and their number does not grow with the data.
 */
export function readerOutline(
  navigator: Navigator,
  focused: DataItem | undefined,
  selected?: ReadonlySet<DataItem>,
): Mark {
  const peers = navigator.peers(focused);
  const start = Math.max(0, (focused ? peers.indexOf(focused) : 0) - NEIGHBOURS);
  const entries = peers.slice(start, start + 2 * NEIGHBOURS + 1).map((item, i): Mark => {
    const expanded = navigator.expanded?.(item);
    return {
      tag: "g",
      key: item,
      attrs: {
        id: readerId(item),
        role: "treeitem",
        "aria-label": navigator.describe(item),
        "aria-level": navigator.level?.(item) ?? 1,
        "aria-posinset": start + i + 1,
        "aria-setsize": peers.length,
        "aria-selected": selected && `${selected.has(item)}`,
        "aria-expanded": expanded === undefined ? undefined : `${expanded}`,
      },
    };
  });
  return { ...group(entries), transient: true };
}

/** The chart in words, for a picture that cannot be walked: its summary, and its first row of items. */
export function descriptionOf(navigator: Navigator): string {
  const peers = navigator.peers();
  const items = peers.slice(0, NEIGHBOURS).map((item) => navigator.describe(item));
  return `${navigator.summary()} ${items.join("; ")}${peers.length > NEIGHBOURS ? "; …" : "."}`;
}
