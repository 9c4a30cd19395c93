import {
  ShapeChart,
  type Field,
  type HierarchyDataFields,
  type HierarchyEvents,
  type Row,
  type Sprite,
  type TreeItem,
  type TreeReference,
} from "@ramify/core";
import { flagReader, quote, type Fields } from "@ramify/core/internal";
import { FoldState } from "./fold-state";

/** The events of a tree. */
export interface TreeEvents<R extends Row = Row> extends HierarchyEvents<R> {
  /** A node was collapsed or expanded. */
  branchtoggled: { dataItem: TreeItem<R>; collapsed: boolean };
}

/** A hierarchy chart in which a click collapses or expands a node, in place of drilling. */
export abstract class FoldingChart<Geometry extends object, R extends Row = Row> extends ShapeChart<
  Geometry,
  R
> {
  declare readonly "~events": TreeEvents<R>;
  declare dataFields: HierarchyDataFields<R> & {
    /** `true` on a row that starts collapsed. */
    collapsed?: Field<R>;
    /** The address of a picture for the node's card. */
    image?: Field<R>;
    /** The ids of further parents, to which dashed lines lead. */
    linkWith?: Field<R>;
  };

  /** @internal */
  override readonly state: FoldState = new FoldState(() => this.openedByDrills());
  private startsCollapsed = (_row: Row | undefined): boolean => false;

  /** Hides a node's descendants. */
  collapse(target: TreeReference): void {
    this.fold(target, true);
  }

  /** Shows a node's children, fetching them if they come from `loadChildren`. */
  expand(target: TreeReference): void {
    this.fold(target, false);
  }

  /** Whether a node has children and hides them. */
  isCollapsed(target: TreeReference): boolean {
    const item = this.find(target);
    return !!item && this.canEnter(item) && !this.opens(item, item.level - this.viewRoot.level);
  }

  /** @internal */
  override get isEmpty(): boolean {
    return !this.dataItems.length;
  }

  /** @internal */
  override respondsToClick(item: TreeItem): boolean {
    return this.drillable && this.canEnter(item);
  }

  /** @internal */
  override handleHit(path: readonly Sprite[]): void {
    const sprite = path.find((each) => each.item?.owner === this);
    const item = sprite?.item as TreeItem | undefined;
    if (!item) return super.handleHit(path);
    if (
      sprite !== item.sprite ||
      !sprite!.adapt("togglable", sprite!.specified("togglable") ?? true)
    )
      return;
    if (this.respondsToClick(item)) this.fold(item, !this.isCollapsed(item));
  }

  protected override get roles(): readonly string[] {
    return [...super.roles, "collapsed", "image", "linkWith"];
  }

  /** @internal */
  protected override readRoles(fields: Fields): void {
    super.readRoles(fields);
    this.startsCollapsed = flagReader(fields, "collapsed");
  }

  /** @internal */
  protected override opens(item: TreeItem, depth: number): boolean {
    if (!item.children.length || !this.canEnter(item)) return false;
    const isCollapsed = this.state.folds.get(item);
    if (isCollapsed !== undefined) return !isCollapsed;
    return (
      !this.startsCollapsed(item.dataContext) &&
      (this.roomyStart()?.has(item) ?? super.opens(item, depth))
    );
  }

  /** @internal The nodes that start open, where that goes by the room. */
  protected abstract roomyStart(): ReadonlySet<TreeItem> | undefined;

  /** The nodes off the way to the view that are open only because a drill fetched their children. */
  private openedByDrills(): TreeItem[] {
    const { changes, model, state } = this;
    if (!this.loadChildren) return [];
    const way = state.drilled?.ancestors ?? [];
    const isOpened = (item: TreeItem): boolean =>
      changes.loader.fetched(item) && !state.folds.has(item) && !way.includes(item);
    return model.items.filter((item) => isOpened(item) && !this.isCollapsed(item));
  }

  private fold(target: TreeReference, collapsed: boolean): void {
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
      this.warn(
        "unknown-item",
        `There is no node ${quote(name)} to ${collapsed ? "collapse" : "expand"}. Pass an id, or the names from the top.`,
      );
    };
    this.changeView(change, `fold ${name}`);
  }

  private noteFold(dataItem: TreeItem, collapsed: boolean, wasUnloaded: boolean): void {
    const { folds } = this.state;
    // A saved view may have expanded a node whose children are still on their way.
    if (!dataItem.children.length && !folds.has(dataItem)) return;
    const changes = wasUnloaded || collapsed !== this.isCollapsed(dataItem);
    folds.set(dataItem, collapsed);
    if (!changes) return;
    const { name } = dataItem;
    this.scene?.host.announce(
      collapsed ? this.translate("Collapsed %1", name) : this.translate("Expanded %1", name),
    );
    this.notify(() => this.emit("branchtoggled", { dataItem, collapsed }));
  }
}
