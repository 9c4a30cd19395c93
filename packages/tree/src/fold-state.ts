import type { TreeItem, ViewState } from "@ramify/core";
import { idsIn, TreeState, type SavedNode, type TreeModel } from "@ramify/core/internal";

/** A tree's view state, which also holds the nodes that were collapsed or expanded. */
export class FoldState extends TreeState {
  /** `true` for collapsed. A node that is not here is as it started. */
  folds = new Map<TreeItem, boolean>();

  /** `openedUnasked` lists the nodes that show fetched children, though nobody expanded them. */
  constructor(private readonly openedUnasked: () => TreeItem[]) {
    super();
  }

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
    const expanded = [...ids(false), ...this.openedUnasked().map((item) => item.id)];
    return { ...super.save(), collapsed: ids(true), expanded };
  }

  override reset(): void {
    super.reset();
    this.folds.clear();
  }

  override nodesIn(saved: Record<string, unknown>): SavedNode[] {
    const folded = (list: unknown, isCollapsed: boolean): SavedNode[] =>
      idsIn(list).map((id) => ({
        id,
        isOpen: !isCollapsed,
        apply: (item) => this.folds.set(item, isCollapsed),
      }));
    return [
      ...super.nodesIn(saved),
      ...folded(saved.expanded, false),
      ...folded(saved.collapsed, true),
    ];
  }
}
