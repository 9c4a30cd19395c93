import type { TreeItem } from "@ramify/core";

/** An item's only child that shows, if that is a branch too. Such a child adds a name, and no information. */
export type NextInChain = (item: TreeItem) => TreeItem | undefined;

/** An item and the only children that follow it. */
export function chainFrom(item: TreeItem, next: NextInChain): TreeItem[] {
  const chain = [item];
  for (let each = next(item); each; each = next(each)) chain.push(each);
  return chain;
}

/** A chain's names as one, with as few of the middle ones left out as makes it fit. */
export function captionOf(
  names: readonly string[],
  separator: string,
  fits: (text: string) => boolean,
): string {
  const [first, ...rest] = names.filter((name, i) => name !== names[i - 1]);
  const ends = [3, 2, 1].filter((count) => count < rest.length);
  const choices = [
    ...(names.length > 40 ? [] : [[first, ...rest]]),
    ...ends.map((count) => [first, "…", ...rest.slice(-count)]),
  ].map((parts) => parts.join(separator));
  return choices.find(fits) ?? first!;
}
