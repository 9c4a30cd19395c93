import { TreeItem, type Chart, type DataItem } from "@ramify/core";
import type { Comparison } from "@ramify/core/internal";

export const CHANGE_COLUMNS = ["previous", "change", "changePercent", "status"];

export interface ChangeCells {
  value?: number;
  previous?: number;
  change?: number;
  changePercent?: number;
  status?: "new" | "gone";
}

/** What a chart's items are compared with, unless it shows the first period or compares nothing. */
export function comparisonOf(chart: Chart): Comparison | undefined {
  const comparison = chart.pipeline.timing?.comparison;
  return comparison?.earlier && comparison;
}

/** The cells of an item's change. It has none where nothing is compared. */
export function changeCells(item: DataItem | undefined): ChangeCells {
  if (item?.previous === undefined) return {};
  const { previous, change, changePercent, isNew, amount } = item;
  const isGone = !!previous && !amount && !(item as { size?: number }).size;
  return { previous, change, changePercent, status: isNew ? "new" : isGone ? "gone" : undefined };
}

/** The cells of an earlier item that has no present one. */
export function goneCells({ amount: previous = 0 }: DataItem): ChangeCells {
  return {
    value: 0,
    previous,
    change: 0 - previous,
    changePercent: -100 * Math.sign(previous) || 0,
    status: "gone",
  };
}

/** The earlier nodes and links that took room, and that none of some present items stands for. */
export function goneItems(
  comparison: Comparison,
  present: readonly DataItem[],
  maxDepth: number,
): DataItem[] {
  const paired = new Set(present.flatMap((item) => comparison.counterpartsOf(item)));
  const isListed = (item: DataItem): boolean =>
    item instanceof TreeItem
      ? item.level >= 0 && item.level < maxDepth && item.size > 0
      : !!item.amount;
  return comparison.earlier!.everything.filter((item) => isListed(item) && !paired.has(item));
}
