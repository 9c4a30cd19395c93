import { namesTotal } from "@ramify/core/internal";
import type { Reading } from "../reading";
import { folderOf } from "./paths";

export interface Size {
  path: string;
  value: number;
  /** What the last printed digit is worth. The true size is less than this far from `value`. */
  step: number;
}

interface Entry {
  size: Size;
  children: Entry[];
  /** The least that it can truly be, given its own line and those of its contents. */
  least: number;
}

const sum = <T>(items: readonly T[], of: (item: T) => number): number =>
  items.reduce((total, item) => total + of(item), 0);

/**
 * `du` rounds every size up, so a folder's contents often add up to more than the folder. This
 * moves sizes, each within its own rounding, until they fit, so the total stays the one printed.
 * Sizes that rounding cannot explain stay as they are, for the chart to warn of.
 */
export function reconcile(sizes: Size[], reading: Reading): Size[] {
  // By length, a folder comes before its contents.
  const entries = sizes
    .map((size): Entry => ({
      size,
      children: [],
      least: Math.max(0, size.value - Math.floor(size.step)),
    }))
    .sort((a, b) => a.size.path.length - b.size.path.length);
  const byPath = new Map(entries.map((entry) => [entry.size.path, entry]));
  const tops: Entry[] = [];
  for (const entry of entries) {
    let folder = folderOf(entry.size.path);
    while (folder && !byPath.has(folder)) folder = folderOf(folder.slice(0, 4096));
    (byPath.get(folder)?.children ?? tops).push(entry);
  }

  for (const entry of entries.toReversed()) {
    const { size } = entry;
    const contents = sum(entry.children, ({ least }) => least);
    // BSD's du rounds to the nearest, so a folder may also be larger than it says.
    if (contents > size.value + size.step / 2) continue;
    entry.least = Math.max(entry.least, contents);
    size.value = Math.max(size.value, contents);
  }
  for (const { size, children } of entries) fit(children, size.value);

  const total = tops.findLast(({ size }) => namesTotal(size.path));
  if (!total || !isSum(total, tops)) return sizes;
  reading.notes.push(`The line "${total.size.path}" is du's sum of the rest, and was left out.`);
  return sizes.filter((size) => size !== total.size);
}

/** Takes any excess from the most coarsely rounded entries first, so that small ones stay as printed. */
function fit(children: readonly Entry[], room: number): void {
  let excess = sum(children, ({ size }) => size.value) - room;
  if (excess <= 0 || sum(children, ({ least }) => least) > room) return;
  for (const step of [...new Set(children.map(({ size }) => size.step))].sort((a, b) => b - a)) {
    const group = children.filter(({ size }) => size.step === step);
    const slack = sum(group, ({ size, least }) => size.value - least);
    if (!slack) continue;
    const share = Math.min(1, excess / slack);
    for (const { size, least } of group) {
      // Bytes stay whole. Blocks may be as large as megabytes, so they go to the thousandth.
      const grain = step > 1 ? 1 : 1 / 1024;
      const cut = Math.ceil(((size.value - least) * share) / grain) * grain;
      size.value -= cut;
      excess -= cut;
    }
    if (excess <= 0) return;
  }
}

/** Only here is it known how far the line of `du -c` may be from the sum of the rest. */
function isSum({ size, children }: Entry, tops: readonly Entry[]): boolean {
  if (children.length || tops.length < 2) return false;
  const rest = sum(tops, (top) => top.size.value) - size.value;
  return Math.abs(rest - size.value) <= sum(tops, (top) => top.size.step);
}
