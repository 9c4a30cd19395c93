import type { TreeItem } from "@ramify/core";
import type { TreeModel } from "@ramify/core/internal";
import { packageOf } from "./names";

/** So many colours stand for functions, in a profile that has no packages to tell apart. */
const FUNCTION_COLORS = 12;
/** The frames that have less than this share are most of a large profile, and few of them are ever drawn. */
const RARE = 1 / 5000;

/**
 * Gives the frames of each package one automatic colour. The packages that take most room have the first. It
 * returns what colours a rare frame, once that is drawn.
 */
export function colorByPackage({ root }: TreeModel): (item: TreeItem) => void {
  const known = new Map<unknown, string>();
  const packageFor = ({ name, dataContext: row }: TreeItem): string => {
    const key = row?.package || row?.file || name;
    return known.get(key) ?? known.set(key, packageOf(name, row)).get(key)!;
  };
  const isCommon = ({ size }: TreeItem): boolean => size >= root.size * RARE;
  // With periods or panels, all are ranked as one tree, so that a colour means one thing throughout.
  const common = commonIn(root.usual ?? root);
  const packages = common.map(packageFor);
  const sizes = new Map<string, number>();
  packages.forEach((name, i) => sizes.set(name, (sizes.get(name) ?? 0) + common[i]!.size));
  const hasPackages = sizes.size !== 1;
  const ranked = hasPackages ? [...sizes].sort(([, a], [, b]) => b - a) : [];
  const numbers = new Map(ranked.map(([name], i) => [name, i]));
  const paint = (item: TreeItem, packageName: string): void => {
    const key = hasPackages ? packageName : item.name;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    item.colorIndex = hasPackages ? numbers.get(key) : numbers.get(key)! % FUNCTION_COLORS;
  };
  common.forEach((item, i) => paint(item, packages[i]!));
  if (root.usual) for (const item of commonIn(root)) paint(item, packageFor(item));
  return (item) => {
    if (!isCommon(item)) paint(item, packageFor(item));
  };
}

/** The frames that are not rare, row by row. */
function commonIn(root: TreeItem): TreeItem[] {
  const frames = [root];
  for (const { children } of frames)
    for (const child of children) if (child.size >= root.size * RARE) frames.push(child);
  return frames.slice(1);
}
