import { countHas, type Diagnostics } from "../data/diagnostics";
import { quote } from "../faults/wording";
import type { TreeItem } from "./tree-item";

/** How a parent's own value relates to its children's. `"own"` is used whatever they hold. */
export type ParentValues = "total" | "remainder" | "ignore" | "own";

/** A relative difference that adding up floating-point numbers can explain. */
const ROUNDING_NOISE = 1e-9;

/**
 * Gives each item its `size`, and turns the scaled value of its own rows into its final `value`.
 * `items` has each parent before its children.
 */
export function sumValues(
  items: readonly TreeItem[],
  rule: ParentValues,
  scale: number,
  diagnostics: Diagnostics,
): void {
  const short: [item: TreeItem, ownValue: number, sum: number][] = [];
  for (let i = items.length; i--;) {
    const item = items[i]!;
    const { value: ownValue, children } = item;
    const own = Math.abs(ownValue ?? 0);
    if (!children.length || (rule === "own" && ownValue !== undefined)) {
      item.size = own;
      if (ownValue && scale !== 1) item.value = ownValue / scale;
      continue;
    }
    let sum = 0;
    for (const child of children) sum += child.size;
    const isTotal = rule === "total" && own > 0;
    const agrees = isTotal && Math.abs(own - sum) <= sum * ROUNDING_NOISE;
    if (isTotal && !agrees && own < sum) short.push([item, ownValue!, sum]);
    item.spare = rule === "remainder" ? own : isTotal && !agrees ? Math.max(0, own - sum) : 0;
    item.size = sum + item.spare;
    const stated = isTotal && (agrees || own > sum);
    item.value = (stated ? ownValue! : item.size) / scale;
  }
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
