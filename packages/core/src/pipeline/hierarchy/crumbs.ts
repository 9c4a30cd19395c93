import { ancestorsOf } from "../../model/tree/tree-item";
import type { TreeView } from "./tree-view";

/** One step of the way to the current view. */
export interface Crumb {
  name: string;
  /** Jumps to this step. The last one has none. */
  go?: (() => void) | undefined;
}

/** A longer trail keeps its two ends. */
const MOST_CRUMBS = 8;

/** The way from the home view to the current one. */
export function crumbsOf(view: TreeView): Crumb[] {
  const { home, root } = view;
  const trail = ancestorsOf(root)
    .slice(0, home.up ? -1 : undefined)
    .reverse()
    .map((item): Crumb => ({
      name: item === home ? view.homeName : item.name,
      go: item === root ? undefined : () => view.drillTo(item.up && item),
    }));
  if (trail.length <= MOST_CRUMBS) return trail;
  return [trail[0]!, { ...trail.at(1 - MOST_CRUMBS)!, name: "…" }, ...trail.slice(2 - MOST_CRUMBS)];
}
