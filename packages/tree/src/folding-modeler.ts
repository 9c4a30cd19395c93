import type { Row, TreeItem, TreeReference } from "@ramify/core";
import {
  ancestorsOf,
  crossLinks,
  flagReader,
  quote,
  ShapeModeler,
  type Diagnostics,
  type Fields,
} from "@ramify/core/internal";
import { FoldState } from "./fold-state";
import type { FoldingChart } from "./folding-chart";

/** A tree whose branches can each be collapsed. */
export class FoldingModeler extends ShapeModeler {
  declare readonly component: FoldingChart<object>;

  override readonly state: FoldState = new FoldState(() => this.openedByDrills());
  imageOf?: (row: Row) => unknown;
  /** The lines that `linkWith` asks for. */
  crossed: { source: TreeItem; target: TreeItem }[] = [];
  startsCollapsed = (_row: Row | undefined): boolean => false;

  override get isEmpty(): boolean {
    return !this.component.dataItems.length;
  }

  protected override get roles(): readonly string[] {
    return [...super.roles, "collapsed", "image", "linkWith"];
  }

  protected override readRoles(fields: Fields): void {
    super.readRoles(fields);
    this.startsCollapsed = flagReader(fields, "collapsed");
  }

  protected override modelRead(fields: Fields, diagnostics: Diagnostics): void {
    this.imageOf = fields.reader("image");
    this.crossed = fields.isMapped("linkWith")
      ? [...crossLinks(this.model, fields, diagnostics)]
      : [];
  }

  /** The nodes off the way to the view that are open only because a drill fetched their children. */
  private openedByDrills(): TreeItem[] {
    const { changes, model, state } = this;
    if (!this.component.loadChildren) return [];
    const way = state.drilled ? ancestorsOf(state.drilled) : [];
    const isOpened = (item: TreeItem): boolean =>
      changes.loader.fetched(item) && !state.folds.has(item) && !way.includes(item);
    return model.items.filter((item) => isOpened(item) && !this.component.isCollapsed(item));
  }

  fold(target: TreeReference, collapsed: boolean): void {
    const { component, changes } = this;
    const name = component.find(target)?.id ?? [target].flat().join("/");
    let hasWaited = false;
    const change = (): TreeItem[] | void => {
      const item = component.find(target);
      const unloaded = item ?? changes.unloadedOnWayTo(target);
      if (unloaded && changes.isUnloaded(unloaded) && !(item && collapsed)) {
        hasWaited = true;
        return [unloaded];
      }
      if (item) return this.noteFold(item, collapsed, hasWaited && !collapsed);
      component.warn(
        "unknown-item",
        `There is no node ${quote(name)} to ${collapsed ? "collapse" : "expand"}. Pass an id, or the names from the top.`,
      );
    };
    this.changeView(change, `fold ${name}`);
  }

  private noteFold(dataItem: TreeItem, collapsed: boolean, wasUnloaded: boolean): void {
    const { component } = this;
    const { folds } = this.state;
    // A saved view may have expanded a node whose children are still on their way.
    if (!dataItem.children.length && !folds.has(dataItem)) return;
    const changes = wasUnloaded || collapsed !== component.isCollapsed(dataItem);
    folds.set(dataItem, collapsed);
    if (!changes) return;
    const { name } = dataItem;
    component.scene?.host.announce(
      collapsed
        ? component.translate("Collapsed %1", name)
        : component.translate("Expanded %1", name),
    );
    this.notices.add(() => component.emit("branchtoggled", { dataItem, collapsed }));
  }
}
