import type { TreeItem } from "@ramify/core";
import { packageOf } from "./names";

/** So many colours stand for functions, in a profile that has no packages to tell apart. */
const FUNCTION_COLORS = 12;

/** Gives the frames of each package one automatic colour. The packages that take most room have the first. */
export function colorByPackage(items: readonly TreeItem[]): void {
  const known = new Map<string, string>();
  const sizes = new Map<string, number>();
  const packages = items.map(({ name, dataContext: row, size }) => {
    const key = row?.package ?? row?.file ?? name;
    let found = known.get(key);
    if (found === undefined) known.set(key, (found = packageOf(name, row)));
    sizes.set(found, (sizes.get(found) ?? 0) + size);
    return found;
  });
  const ranked = [...sizes].sort(([, a], [, b]) => b - a);
  const numbers = new Map(sizes.size > 1 ? ranked.map(([name], i) => [name, i]) : []);
  items.forEach((item, i) => {
    if (sizes.size > 1) return void (item.colorIndex = numbers.get(packages[i]!));
    if (!numbers.has(item.name)) numbers.set(item.name, numbers.size % FUNCTION_COLORS);
    item.colorIndex = numbers.get(item.name);
  });
}
