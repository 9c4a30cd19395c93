import { FlowLink, TreeItem, type DataItem } from "@ramify/core";

/** One row of the table. */
export interface Line {
  item: DataItem;
  /** 0 for the items at the top of the view. */
  depth: number;
}

export interface Order {
  cellOf(item: DataItem): unknown;
  isDescending: boolean;
  collator: Intl.Collator;
}

/** Each item that is not toggled off, followed by those inside it. Siblings are sorted among themselves, so the sums stay readable. */
export function linesOf(tops: readonly DataItem[], levels: number, order?: Order): Line[] {
  const lines: Line[] = [];
  const pending: Line[] = [];
  const queue = (items: readonly DataItem[], depth: number): void => {
    const siblings = sorted(items.filter(isShown), order);
    for (let i = siblings.length; i--;) pending.push({ item: siblings[i]!, depth });
  };
  queue(tops, 0);
  for (let line; (line = pending.pop());) {
    lines.push(line);
    const { item, depth } = line;
    if (item instanceof TreeItem && item.children.length && depth + 1 < levels)
      queue(item.children, depth + 1);
  }
  return lines;
}

function isShown(item: DataItem): boolean {
  return !item.hidden && !(item instanceof FlowLink && (item.from?.hidden || item.to?.hidden));
}

/** Empty cells come last either way, and numbers before text. */
function sorted(items: DataItem[], order: Order | undefined): DataItem[] {
  if (!order) return items;
  const { cellOf, collator, isDescending } = order;
  const keyed = items.map((item) => {
    const cell = cellOf(item);
    const key = cell instanceof Date ? +cell : cell;
    return { item, key, rank: key == null || key === "" ? 2 : +(typeof key !== "number") };
  });
  keyed.sort((a, b) => {
    if (a.rank !== b.rank || a.rank === 2) return a.rank - b.rank;
    const rise = a.rank
      ? collator.compare(`${a.key}`, `${b.key}`)
      : (a.key as number) - (b.key as number);
    return isDescending ? -rise : rise;
  });
  return keyed.map(({ item }) => item);
}
