import type { TreeItem, ViewState } from "@ramify/core";
import { isObject, itemsWithIds, TreeState, type TreeModel } from "@ramify/core/internal";

/** A tree's view state, which also holds the nodes that were collapsed or expanded. */
export class FoldState extends TreeState {
  /** `true` for collapsed. A node that is not here is as it started. */
  folds = new Map<TreeItem, boolean>();

  /** A node needs no value to be drawn. */
  override shows(item: TreeItem): boolean {
    return !item.hidden;
  }

  override carryOver(model: TreeModel): void {
    super.carryOver(model);
    const old = this.folds;
    this.folds = new Map();
    for (const [item, isCollapsed] of old) {
      const match = model.match(item);
      if (match) this.folds.set(match, isCollapsed);
    }
  }

  override save(): ViewState {
    const ids = (wanted: boolean): string[] =>
      [...this.folds].flatMap(([item, isCollapsed]) => (isCollapsed === wanted ? item.id : []));
    return { ...super.save(), collapsed: ids(true), expanded: ids(false) };
  }

  override restore(saved: unknown, model: TreeModel): void {
    super.restore(saved, model);
    this.folds.clear();
    if (!isObject(saved)) return;
    for (const item of itemsWithIds(saved.expanded, model)) this.folds.set(item, false);
    for (const item of itemsWithIds(saved.collapsed, model)) this.folds.set(item, true);
  }
}
