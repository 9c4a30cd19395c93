import { nameKey } from "../rows/row";
import type { Comparison } from "../time/comparison";
import type { TreeItem } from "./tree-item";

/** What tells an item from its siblings in every period. Siblings of one name share it. */
export function identityOf({ isGroup, givenId, fixedName, name }: TreeItem): string {
  return isGroup ? "#" : nameKey(givenId === undefined ? `=${fixedName ?? name}` : `@${givenId}`);
}

/**
 * Pairs each node with the one that had its place in an earlier tree, which has no "Other" nodes. A node that
 * has moved is new to one parent and gone from the other, so the changes of both still add up.
 */
export function compareTrees(root: TreeItem, earlier: TreeItem, comparison: Comparison): void {
  const queue = [[root, earlier] as const];
  comparison.pair(root, [earlier]);
  for (const [parent, was] of queue) {
    const group = parent.children.find((child) => child.isGroup);
    const now = byIdentity(
      group
        ? [...parent.children, ...group.children].sort((a, b) => a.index - b.index)
        : parent.children,
    );
    for (const [identity, before] of byIdentity(was.children)) {
      const items = now.get(identity) ?? [];
      const twins =
        items.length > 1 || before.length > 1 ? comparison.pairTwins(items, before) : undefined;
      for (const each of before) {
        const item = twins ? twins.get(each) : items[0];
        if (item) comparison.pair(item, [each]);
        if (item && each.children.length) queue.push([item, each]);
        if (each.size && !item?.size) comparison.lose(parent, each);
      }
    }
    // Its members differ from period to period, so it is compared with what its present ones were.
    if (group)
      comparison.pair(
        group,
        group.children.flatMap((member) => comparison.counterpartsOf(member)),
      );
  }
}

function byIdentity(items: readonly TreeItem[]): Map<string, TreeItem[]> {
  const groups = new Map<string, TreeItem[]>();
  for (const item of items) {
    const identity = identityOf(item);
    if (!groups.get(identity)?.push(item)) groups.set(identity, [item]);
  }
  return groups;
}
