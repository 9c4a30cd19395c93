import type { DataItem, Row, TreeItem } from "@ramify/core";
import {
  ancestorsOf,
  checkLimit,
  netOf,
  type ReadOptions,
  type TreeModel,
} from "@ramify/core/internal";

/** What a frame has beside those that it calls. */
export function selfOf(item: TreeItem, valueOf: (item: TreeItem) => number | undefined): number {
  const total = valueOf(item) ?? 0;
  const called = item.children.reduce((sum, child) => sum + (valueOf(child) ?? 0), 0);
  return netOf(total - called, Math.abs(total));
}

/** The share of all samples that lie in some frames, from 0 to 1. One in a frame within another counts once. */
export function shareIn(frames: ReadonlySet<DataItem>, root: TreeItem): number {
  let sum = 0;
  const queue = [root];
  for (const item of queue) {
    if (item.isOff) continue;
    if (frames.has(item)) sum += item.sizeShown;
    else for (const child of item.children) queue.push(child);
  }
  return sum / root.sizeShown || 0;
}

/** The same samples as nested rows that start at the function that was running, and go on to its callers. */
export function invert({ items }: TreeModel, { limits }: Pick<ReadOptions, "limits">): Row[] {
  interface Node {
    row: Row;
    callers?: Map<string, Node>;
  }
  const top: Node = { row: { children: [] } };
  const keys = new Map<TreeItem, string>();
  for (const item of items) {
    const { name, dataContext: row } = item;
    keys.set(item, `${name}\n${row?.file}\n${row?.line}`);
  }
  let count = 0;
  for (const item of items) {
    const self = selfOf(item, ({ value }) => value);
    let node = top;
    for (const frame of self ? ancestorsOf(item).slice(0, -1) : []) {
      const key = keys.get(frame)!;
      let caller = node.callers?.get(key);
      if (!caller) {
        checkLimit(limits, "nodes", ++count, "nodes");
        caller = { row: { ...frame.dataContext, name: frame.name, value: 0, children: [] } };
        (node.callers ??= new Map()).set(key, caller);
        node.row.children.push(caller.row);
      }
      caller.row.value += self;
      node = caller;
    }
  }
  return top.row.children;
}
