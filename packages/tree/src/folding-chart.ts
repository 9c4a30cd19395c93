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
export interface TreeEvents extends HierarchyEvents {
  /** A node was collapsed or expanded. */
  branchtoggled: { dataItem: TreeItem; collapsed: boolean };
}

/** A hierarchy chart in which a click collapses or expands a node, in place of drilling. */
export abstract class FoldingChart<Geometry extends object> extends ShapeChart<Geometry> {
  declare readonly "~events": TreeEvents;
  declare dataFields: HierarchyDataFields & {
    /** `true` on a row that starts collapsed. */
    collapsed?: Field;
  };

  /** @internal */
  override readonly state = new FoldState();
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
    if (sprite !== item.sprite || sprite!.specified("togglable") === false) return;
    if (this.respondsToClick(item)) this.fold(item, !this.isCollapsed(item));
  }

  protected override get roles(): readonly string[] {
    return [...super.roles, "collapsed"];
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
    return !this.startsCollapsed(item.dataContext) && super.opens(item, depth);
  }

  private fold(target: TreeReference, collapsed: boolean): void {
    this.changeView(() => {
      const dataItem = this.find(target);
      if (!dataItem) {
        const name = quote([target].flat().join("/"));
        const verb = collapsed ? "collapse" : "expand";
        return this.warn(
          "unknown-item",
          `There is no node ${name} to ${verb}. Pass an id, or the names from the top.`,
        );
      }
      if (!collapsed && this.changes.isUnloaded(dataItem))
        return this.changes.fetch(dataItem, () => this.noteFold(this.model.match(dataItem), false));
      this.noteFold(dataItem, collapsed);
    });
  }

  private noteFold(dataItem: TreeItem | undefined, collapsed: boolean): void {
    if (!dataItem?.children.length) return;
    const changes = collapsed !== this.isCollapsed(dataItem);
    this.state.folds.set(dataItem, collapsed);
    if (!changes) return;
    const { name } = dataItem;
    this.scene?.host.announce(
      collapsed ? this.translate("Collapsed %1", name) : this.translate("Expanded %1", name),
    );
    this.notify(() => this.emit("branchtoggled", { dataItem, collapsed }));
  }
}
