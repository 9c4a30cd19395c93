import { idsIn, type ChartViewState } from "../saved-view";
import { partsShown } from "../../model/items/parts";
import type { DataItem, Part } from "../../model/rows/data-item";
import { byName } from "../../model/items/by-name";
import * as kinds from "../../base/kinds";
import { ancestorsOf, type TreeItem } from "../../model/tree/tree-item";
import { usualOrder } from "../../model/tree/sibling-order";
import type { TreeModel } from "../../model/tree/tree-model";

/** What the user has done to a hierarchy chart, as plain JSON to keep in a URL. */
export interface ViewState extends ChartViewState {
  /** The `id` of the node drilled into, or `null` in the home view. */
  current: string | null;
  /** The `id` of each node that is toggled off. */
  hidden: string[];
  /** On a `Tree`, the `id` of each node that was collapsed after the start. */
  collapsed?: string[];
  /** On a `Tree`, the `id` of each node that was expanded after the start. */
  expanded?: string[];
}

/** A node that a saved state names. It may be yet to be fetched. */
export interface SavedNode {
  id: string;
  /** Whether its children show, and so have to be fetched too. */
  isOpen?: boolean;
  apply(item: TreeItem): void;
}

/** The order of siblings: by value, by name, as given, or by a comparator. */
export type Sorting =
  "descending" | "ascending" | "name" | "none" | ((a: TreeItem, b: TreeItem) => number);

export const sortingKind = kinds.either(
  kinds.oneOf("descending", "ascending", "none", "name"),
  kinds.callback,
);

const largestFirst = (a: TreeItem, b: TreeItem): number => b.size - a.size;

/** The drilled node and the toggles. They carry over from one model to the next. */
export class TreeState {
  /** Unset in the home view. */
  drilled?: TreeItem;
  private hidden = new Set<TreeItem>();
  private model?: TreeModel;
  private hiddenCategories: ReadonlySet<string> = new Set();
  /** What is left of the items that toggles have taken from. */
  private sizes?: Map<DataItem, Part>;

  /** An item's size without its hidden branches. */
  sizeOf(item: TreeItem): number {
    const { model, hiddenCategories } = this;
    if (!model || (!this.hidden.size && !hiddenCategories.size)) return item.size;
    return ((this.sizes ??= partsShown(model, hiddenCategories)).get(item) ?? item).size;
  }

  hideCategories(names: ReadonlySet<string>): void {
    this.hiddenCategories = names;
    this.sizes = undefined;
  }

  /** Whether an item is in the picture when its parent is open. */
  shows(item: TreeItem): boolean {
    return this.sizeOf(item) > 0;
  }

  /** The children that show, in order. An "Other" node comes last. */
  childrenOf(item: TreeItem, sorting: Sorting): TreeItem[] {
    const children = item.children.filter((child) => this.shows(child));
    if (item.usual && typeof sorting === "string") {
      const inOrder = usualOrder(sorting);
      return children.sort((a, b) => inOrder(a.usual!, b.usual!));
    }
    if (sorting === "none") return children;
    const sign = sorting === "ascending" ? 1 : -1;
    const isWhole = !this.hidden.size && !this.hiddenCategories.size;
    // This order is by far the commonest, and a comparator that calls nothing is much the quickest.
    if (isWhole && sorting === "descending" && !children.some((child) => child.isGroup))
      return children.sort(largestFirst);
    const bySize = (a: TreeItem, b: TreeItem): number => sign * (this.sizeOf(a) - this.sizeOf(b));
    const compare = typeof sorting === "function" ? sorting : sorting === "name" ? byName : bySize;
    return children.sort((a, b) => +!!a.isGroup - +!!b.isGroup || compare(a, b));
  }

  noteToggle(item: TreeItem): void {
    if (item.isOff) this.hidden.add(item);
    else this.hidden.delete(item);
    this.sizes = undefined;
  }

  /** Moves to a new model. A drilled node that has gone gives way to its nearest ancestor. */
  carryOver(model: TreeModel): void {
    this.model = model;
    // A node that one period lacks is still off in the next that has it.
    const carried = (item: TreeItem): TreeItem | undefined =>
      model.match(item) ?? (isOfAnotherPeriod(item, model) ? item : undefined);
    this.setHidden([...this.hidden].map(carried));
    this.drillNear(this.drilled, model);
  }

  /** Drills to a model's match for an item, or for its nearest ancestor that has one. */
  drillNear(item: TreeItem | undefined, model: TreeModel): void {
    this.drilled = undefined;
    for (const each of item ? ancestorsOf(item) : []) this.drilled ??= model.match(each);
  }

  save(): ViewState {
    return {
      version: 1,
      current: this.drilled?.id ?? null,
      hidden: [...this.hidden].map((item) => item.id),
    };
  }

  /** Undoes all that the user has done to the nodes. */
  reset(): void {
    this.setHidden([]);
  }

  /** What a saved state says of single nodes. */
  nodesIn(saved: Record<string, unknown>): SavedNode[] {
    const apply = (item: TreeItem): void => {
      item.isOff = true;
      this.noteToggle(item);
    };
    return idsIn(saved.hidden).map((id) => ({ id, apply }));
  }

  private setHidden(items: readonly (TreeItem | undefined)[]): void {
    for (const item of this.hidden) item.isOff = false;
    this.hidden = new Set(items.filter((item) => !!item));
    for (const item of this.hidden) item.isOff = true;
    this.sizes = undefined;
  }
}

/** The items that a list of a saved state names. */
export function itemsWithIds(ids: unknown, model: TreeModel): TreeItem[] {
  return idsIn(ids).flatMap((id) => model.find(id) ?? []);
}

/** Whether an item is of the same data as a model, at another time. */
export function isOfAnotherPeriod(item: TreeItem, { root }: TreeModel): boolean {
  return !!root.usual && ancestorsOf(item).at(-1)!.usual === root.usual;
}
