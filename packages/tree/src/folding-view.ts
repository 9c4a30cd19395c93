import type { Point, TreeItem, TreeReference } from "@ramify/core";
import {
  ancestorsOf,
  lineHeightOf,
  quote,
  TreeView,
  unproject,
  UNZOOMED,
  Zoom,
  type TreeModel,
  type TreeRun,
  type TreeStyles,
} from "@ramify/core/internal";
import { FoldState } from "./fold-state";
import { hasCards, type KnotExtras, type KnotOptions, type Pinned } from "./options";
import { capacityOf, roomyStart } from "./roomy-start";

type Run = TreeRun & {
  options: KnotOptions;
  model: TreeModel & { extras?: KnotExtras };
  lastLayout: { view: { nodeOf(item: TreeItem): { geometry?: Point } | undefined } } | undefined;
  styles: Pick<TreeStyles<never>, "fontOf">;
};

/** A tree of cards with more nodes than this starts folded, unless `maxLevels` says otherwise. */
const LARGE = 100;

const UNLIMITED = { width: 10_000, height: 10_000 };

/** The view of a tree whose branches can each be collapsed. */
export class FoldingView extends TreeView {
  declare readonly run: Run;
  override readonly state: FoldState = new FoldState(() => this.openedByDrills());
  readonly zoom: Zoom = new Zoom((this as FoldingView).run, {
    find: (reference: TreeReference) => this.find(reference),
    positionOf: (item) => {
      const knot = this.run.lastLayout?.view.nodeOf(item)?.geometry;
      return knot && unproject(this.transform, knot);
    },
  });
  /** The zoom that the nodes are placed for. */
  transform = UNZOOMED;
  pinned?: Pinned;
  private start?: { key: unknown[]; open: Set<TreeItem> };

  override opens(item: TreeItem, depth: number): boolean {
    if (!item.children.length || !this.canEnter(item)) return false;
    const isCollapsed = this.state.folds.get(item);
    if (isCollapsed !== undefined) return !isCollapsed;
    return (
      !this.run.model.extras?.startsCollapsed(item.dataContext) &&
      (this.roomyStart()?.has(item) ?? super.opens(item, depth))
    );
  }

  /** Whether a node has children and hides them. */
  isCollapsed(item: TreeItem): boolean {
    return this.canEnter(item) && !this.opens(item, item.level - this.root.level);
  }

  fold(target: TreeReference, collapsed: boolean): void {
    const { changes } = this;
    const name = this.find(target)?.id ?? [target].flat().join("/");
    let hasWaited = false;
    const change = (): TreeItem[] | void => {
      const item = this.find(target);
      const unloaded = item ?? changes.unloadedOnWayTo(target);
      if (unloaded && changes.isUnloaded(unloaded) && !(item && collapsed)) {
        hasWaited = true;
        return [unloaded];
      }
      if (item) return this.noteFold(item, collapsed, hasWaited && !collapsed);
      this.run.notices.warn(
        "unknown-item",
        `There is no node ${quote(name)} to ${collapsed ? "collapse" : "expand"}. Pass an id, or the names from the top.`,
      );
    };
    this.change(change, `fold ${name}`);
  }

  private noteFold(dataItem: TreeItem, collapsed: boolean, wasUnloaded: boolean): void {
    const { run } = this;
    const { folds } = this.state;
    // A saved view may have expanded a node whose children are still on their way.
    if (!dataItem.children.length && !folds.has(dataItem)) return;
    const changes = wasUnloaded || collapsed !== this.isCollapsed(dataItem);
    folds.set(dataItem, collapsed);
    if (!changes) return;
    if (collapsed) run.announce("Collapsed %1", dataItem.name);
    else run.announce("Expanded %1", dataItem.name);
    run.notices.add(() => run.emit("branchtoggled", { dataItem, collapsed }));
  }

  /** The nodes that start open, where that goes by the room. */
  private roomyStart(): ReadonlySet<TreeItem> | undefined {
    const { model, root, state, run } = this;
    const { orientation, maxLevels } = run.options;
    const areCards = hasCards(run.options);
    if ((maxLevels ?? (areCards && model.items.length > LARGE && "auto")) !== "auto")
      return undefined;
    const key = [model, root, areCards, orientation];
    if (!this.start?.key.every((each, i) => each === key[i])) {
      const line = lineHeightOf(run.styles, root.level + 1);
      const capacity = capacityOf(run.size ?? UNLIMITED, orientation, areCards, line);
      const open = roomyStart(root, capacity, (item) => state.childrenOf(item, "none"));
      this.start = { key, open };
    }
    return this.start!.open;
  }

  /** The nodes off the way to the view that are open only because a drill fetched their children. */
  private openedByDrills(): TreeItem[] {
    const { changes, model, state } = this;
    if (!this.run.options.loadChildren) return [];
    const way = state.drilled ? ancestorsOf(state.drilled) : [];
    const isOpened = (item: TreeItem): boolean =>
      changes.loader.fetched(item) && !state.folds.has(item) && !way.includes(item);
    return model.items.filter((item) => isOpened(item) && !this.isCollapsed(item));
  }
}
