import type { Sprite } from "../sprites/sprite";
import { TreeItem } from "../../model/tree/tree-item";
import { Plotter } from "../chart/plotter";
import type { HierarchyChart } from "./hierarchy-chart";

/** The controls and the clicks that move a hierarchy chart's view. */
export abstract class DrillPlotter extends Plotter {
  declare readonly chart: HierarchyChart;

  /** For the parents in view, the child of the view's root that each lies in. */
  private branches?: { root: TreeItem; of: Map<TreeItem, TreeItem | undefined> };

  override controls(): readonly Sprite[] {
    const { chart } = this;
    if (chart.modeler.viewRoot === chart.modeler.home) return [];
    const align = chart.scene?.environment.rtl ? "left" : "right";
    return [chart.zoomOutButton.preset({ align, readerTitle: chart.translate("Zoom Out") })];
  }

  respondsToClick(item: TreeItem): boolean {
    return !!this.clickTarget(item);
  }

  override statusText(): string | undefined {
    return super.statusText() ?? this.chart.modeler.changes.status;
  }

  override handleHit(path: readonly Sprite[]): void {
    const { chart } = this;
    if (path.includes(chart.zoomOutButton)) return chart.drillUp();
    const item = path.find((sprite) => sprite.item?.owner === chart.modeler)?.item as
      TreeItem | undefined;
    const target = item && this.clickTarget(item);
    if (target) chart.drillTo(target.up && target);
  }

  /**
   * Where a click on an item leads: into it or, from the current node, up. Where children hide their
   * parents, it leads one level towards the item.
   */
  protected clickTarget(item: TreeItem): TreeItem | undefined {
    const { chart } = this;
    const { viewRoot } = chart.modeler;
    if (!chart.drillable) return undefined;
    if (item === viewRoot) return item === chart.modeler.home ? undefined : item.up;
    const child = this.stacksLevels ? this.branchOf(item, viewRoot) : item;
    return child && chart.modeler.canEnter(child) ? child : undefined;
  }

  protected get stacksLevels(): boolean {
    return this.chart["stacksLevels"];
  }

  /** Every drawn node is asked about, so each way up is walked once. */
  private branchOf(item: TreeItem, root: TreeItem): TreeItem | undefined {
    if (this.branches?.root !== root) this.branches = { root, of: new Map() };
    const known = this.branches.of;
    const trail: TreeItem[] = [];
    let each: TreeItem | undefined = item;
    for (; each && each.up !== root && !known.has(each); each = each.up)
      if (each !== item) trail.push(each);
    const branch = each && known.has(each) ? known.get(each) : each;
    for (const below of trail) known.set(below, branch);
    return branch;
  }
}
