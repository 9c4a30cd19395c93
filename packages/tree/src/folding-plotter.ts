import type { Sprite, TreeItem } from "@ramify/core";
import { ShapePlotter } from "@ramify/core/internal";
import type { FoldingChart } from "./folding-chart";

/** A click collapses or expands a node, in place of drilling. */
export abstract class FoldingPlotter<Geometry extends object> extends ShapePlotter<Geometry> {
  declare readonly chart: FoldingChart<Geometry>;

  override respondsToClick(item: TreeItem): boolean {
    return this.chart.drillable && this.chart.modeler.canEnter(item);
  }

  override opens(item: TreeItem, depth: number): boolean {
    const { chart } = this;
    if (!item.children.length || !chart.modeler.canEnter(item)) return false;
    const isCollapsed = chart.modeler.state.folds.get(item);
    if (isCollapsed !== undefined) return !isCollapsed;
    return (
      !chart.modeler.startsCollapsed(item.dataContext) &&
      (this.roomyStart()?.has(item) ?? super.opens(item, depth))
    );
  }

  /** The nodes that start open, where that goes by the room. */
  protected abstract roomyStart(): ReadonlySet<TreeItem> | undefined;

  override handleHit(path: readonly Sprite[]): void {
    const { chart } = this;
    const sprite = path.find((each) => each.item?.owner === chart.modeler);
    const item = sprite?.item as TreeItem | undefined;
    if (!item) return super.handleHit(path);
    if (
      sprite !== item.sprite ||
      !sprite!.adaptValue("togglable", sprite!.specifiedValue("togglable") ?? true)
    )
      return;
    if (this.respondsToClick(item)) chart.modeler.fold(item, !chart.isCollapsed(item));
  }
}
