import type { DataItem } from "../model/rows/data-item";
import type { Mark } from "../output/marks/mark";

/** An item's mark inside a link, if `dataFields.url` gives it one. The plot stays the only tab stop. */
export function asLink(mark: Mark | undefined, item: DataItem | undefined): Mark | undefined {
  const href = mark && item?.owner?.ledger.urlOf(item);
  if (!href) return mark;
  mark.attrs.cursor = "pointer";
  return { tag: "a", attrs: { href, tabindex: -1 }, children: [mark], key: item };
}
