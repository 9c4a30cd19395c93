import { countHas, type Diagnostics } from "../rows/diagnostics";
import { quote } from "../../base/faults/wording";
import { addsUp, FLOAT_NOISE } from "../table/sum";
import { netOf } from "../rows/signs";
import type { ParentValues } from "./parent-values";
import type { TreeItem } from "./tree-item";

export interface SumRules {
  parentValues: ParentValues;
  /** What every value was multiplied by. */
  scale: number;
  /** Whether the parents' values are printed subtotals, which may be rounded. */
  areRounded: boolean;
  /** Whether the rows are those of a table, in which none is about a parent. */
  isTable: boolean;
}

/**
 * Turns the `value` and `size` of each item's own rows into its final ones. `items` has each parent
 * before its children.
 */
export function sumValues(
  items: readonly TreeItem[],
  { parentValues: rule, scale, areRounded, isTable }: SumRules,
  diagnostics: Diagnostics,
): void {
  const short: [item: TreeItem, ownValue: number, sum: number][] = [];
  const printed = new Map<TreeItem, number>();
  for (let i = items.length; i--;) {
    const item = items[i]!;
    const { value: ownValue, size: own } = item;
    if (!item.children.length) continue;
    if (rule === "own" && ownValue !== undefined) {
      item.ownValue = "whole";
      continue;
    }
    let sum = 0;
    let net = 0;
    for (let j = 0; j < item.children.length; j++) {
      const child = item.children[j]!;
      sum += child.size;
      net += child.value ?? 0;
    }
    net = netOf(net, sum);
    const agree = (a: number, b: number): boolean => Math.abs(a - b) <= sum * FLOAT_NOISE;
    item.spare &&= 0;
    item.value = net;
    if (rule === "remainder") {
      item.spare = own;
      if (item.dataContext && ownValue !== undefined) {
        item.ownValue = "part";
        item.merged ??= {
          rows: [item.dataContext],
          values: [ownValue / scale],
          isLeftOver: isTable,
        };
      }
      item.value = netOf(net + (ownValue ?? 0), sum + own);
    } else if (rule === "total" && ownValue) {
      if (agree(ownValue, net)) item.value = ownValue;
      // Where the children's signs are mixed, the sum of their magnitudes is no total to print.
      else if (agree(own, sum)) item.value = agree(Math.abs(net), sum) ? ownValue : net;
      else if (own > Math.abs(net)) [item.value, item.spare] = [ownValue, own - Math.abs(net)];
      else if (areRounded && isRoundedSum(ownValue, item, printed)) printed.set(item, ownValue);
      else short.push([item, ownValue, net]);
    }
    item.size = sum + item.spare;
  }
  if (scale !== 1) for (const item of items) item.value &&= item.value / scale;

  for (const [{ name, dataContext }, ownValue, sum] of short.reverse()) {
    diagnostics.add(
      "parent-below-sum",
      dataContext,
      (count) =>
        `${countHas(count, "parent")} a value below the sum of the children and grew to that sum (first: ${quote(name)}, ` +
        `${ownValue / scale} against ${sum / scale}). Set parentValues to "remainder" to add the two, or to "ignore".`,
    );
  }
}

/** `printed` has the stated values of the children that grew by rounding themselves. */
function isRoundedSum(
  stated: number,
  { children }: TreeItem,
  printed: Map<TreeItem, number>,
): boolean {
  return addsUp(
    stated,
    children.map((child) => printed.get(child) ?? child.value ?? 0),
  );
}
