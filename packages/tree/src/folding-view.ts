import type { DataItem, Point, Size, TreeItem, TreeReference } from "@ramify/core";
import {
  ancestorsOf,
  lineHeightOf,
  quote,
  TreeView,
  unproject,
  UNZOOMED,
  WholePicture,
  Zoom,
  type TreeModel,
  type TreeRun,
  type TreeStyles,
} from "@ramify/core/internal";
import { FoldState } from "./fold-state";
import { fillsPlot, hasCards, type KnotExtras, type KnotOptions, type Pinned } from "./options";
import { capacityOf, cardStart, roomyStart } from "./roomy-start";
import type { Sheet } from "./sheet";

type Run = TreeRun & {
  options: KnotOptions;
  model: TreeModel & { extras?: KnotExtras };
  lastLayout:
    | {
        size: Size;
        view: { nodeOf(item: TreeItem): { geometry?: Point } | undefined };
        arranged?: { sheet: Sheet };
      }
    | undefined;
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
    positionOf: (item) => this.positionOf(item),
  });
  readonly whole = new WholePicture((this as FoldingView).run, () => {
    const { size, arranged } = this.run.lastLayout ?? {};
    return arranged && [size!, arranged.sheet.wholeSize()];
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
    const verb = collapsed ? "collapse" : "expand";
    this.withNode(target, verb, `fold ${this.nameOf(target)}`, !collapsed, (item, hasWaited) =>
      this.noteFold(item, collapsed, hasWaited && !collapsed),
    );
  }

  /** Folds or unfolds a node that the user has clicked. It keeps its place, unless the tree fills the plot. */
  toggleFold(item: TreeItem): void {
    const place = this.positionOf(item);
    if (place && !fillsPlot(this.run.options)) {
      this.pinned = { item, place };
      this.zoom.hold();
    }
    this.fold(item, !this.isCollapsed(item));
  }

  /** Opens a node's ancestors, and brings it to the middle at its full size. */
  reveal(target: TreeReference): void {
    this.withNode(target, "reveal", "reveal", false, (item) => {
      this.openWayTo(item);
      this.zoom.toItem(item, Math.max(1, this.zoom.level), true);
    });
  }

  /**
   * Reveals a match. Of several, that with the shortest name holds least beside what was asked for. A tree that
   * fills its plot shows all that is open, and is not moved.
   */
  searched(found: readonly DataItem[]): void {
    const matches = (found as TreeItem[]).filter(({ hidden }) => !hidden);
    if (!matches.length) return;
    const best = matches.reduce((a, b) => (b.name.length < a.name.length ? b : a));
    if (!fillsPlot(this.run.options) || this.zoom.isResettable) this.reveal(best);
    else this.change(() => this.openWayTo(best));
  }

  override carryOver(): void {
    const item = this.pinned && this.model.match(this.pinned.item);
    this.pinned = item && { ...this.pinned!, item };
    super.carryOver();
  }

  override dispose(): void {
    this.whole.dispose();
    super.dispose();
  }

  private openWayTo(item: TreeItem): void {
    const { state } = this;
    const way = ancestorsOf(item);
    if (state.drilled && !way.includes(state.drilled)) state.drilled = undefined;
    for (const each of way.slice(1, way.indexOf(this.root) + 1).reverse())
      if (each.up && this.isCollapsed(each)) this.noteFold(each, false, false);
  }

  private positionOf(item: TreeItem): Point | undefined {
    const knot = this.run.lastLayout?.view.nodeOf(item)?.geometry;
    return knot && unproject(this.transform, knot);
  }

  private nameOf(target: TreeReference): string {
    return this.find(target)?.id ?? [target].flat().join("/");
  }

  /** Acts on a node once it is there and, with `needsChildren`, once they are. */
  private withNode(
    target: TreeReference,
    verb: string,
    subject: string,
    needsChildren: boolean,
    act: (item: TreeItem, hasWaited: boolean) => void,
  ): void {
    const { changes } = this;
    let hasWaited = false;
    const change = (): TreeItem[] | void => {
      const item = this.find(target);
      const unloaded = item ?? changes.unloadedOnWayTo(target);
      if (unloaded && changes.isUnloaded(unloaded) && (!item || needsChildren)) {
        hasWaited = true;
        return [unloaded];
      }
      if (item) return act(item, hasWaited);
      this.run.notices.warn(
        "unknown-item",
        `There is no node ${quote(this.nameOf(target))} to ${verb}. Pass an id, or the names from the top.`,
      );
    };
    this.change(change, subject);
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
    const { orientation, compact, maxLevels } = run.options;
    const areCards = hasCards(run.options);
    if ((maxLevels ?? (areCards && model.items.length > LARGE && "auto")) !== "auto")
      return undefined;
    const key = [model, root, areCards, orientation, compact];
    if (!this.start?.key.every((each, i) => each === key[i])) {
      const size = run.size ?? UNLIMITED;
      const childrenOf = (item: TreeItem): TreeItem[] => state.childrenOf(item, "none");
      const line = lineHeightOf(run.styles, root.level + 1);
      const open = areCards
        ? cardStart(root, size, run.options, childrenOf)
        : roomyStart(root, capacityOf(size, orientation, line), childrenOf);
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
