import type { LayoutNode, Size } from "@ramify/core";
import {
  looseLabels,
  ShapePlotter,
  type Mark,
  type TreeModel,
  type WithLabel,
} from "@ramify/core/internal";
import { drawGroups, tagSizes } from "./groups";
import { keyOf, layoutCells, type Cell } from "./layout";
import type { Split } from "./split";
import type { VoronoiTreemap } from "./voronoi-treemap";
import { outlineOf } from "./frame";

/** Pixels above the cells for the name of the node that fills the view, and the zoom-out button. */
const HEADER = 30;

/** Percentage points by which a cell may miss its share of its parent before the chart warns. */
const TOLERATED = 0.3;

/** Lays the cells out, starting from where they were, and draws their groups' borders and tags. */
export class CellPlotter extends ShapePlotter<Cell> {
  declare readonly chart: VoronoiTreemap;

  /** The last splits of each view that was shown, so that a drill disturbs no other view. */
  private memory?: { setting: string; views: Map<string, Map<string, Split>> };
  /** In percentage points. */
  error = 0;

  protected override trimmings(): Mark {
    return drawGroups(
      this.viewLayout.nodes,
      this.chart.borderWidth,
      this.plot.backdropColor,
      this.tagLabels(),
    );
  }

  arrange(root: LayoutNode<Cell>, { width, height }: Size): void {
    const { chart } = this;
    const { frame, seed, maxIterations, headers } = chart;
    const setting = JSON.stringify([frame, seed, maxIterations, width, height, `${chart.sorting}`]);
    if (this.memory?.setting !== setting || !chart.stable)
      this.memory = { setting, views: new Map() };
    const memory = this.memory.views.get(keyOf(root.item)) ?? new Map<string, Split>();
    this.memory.views.set(keyOf(root.item), memory);
    const withLabel = this.tagLabels();
    const tagsOf = ({ item }: LayoutNode<Cell>): Size[] => {
      if (!headers) return [];
      // As text, two measurements can be compared.
      const measure = (): string => JSON.stringify(withLabel(item, tagSizes));
      return JSON.parse(this.watch(`tag ${keyOf(item)}`, measure));
    };
    const title = this.drawsCurrent && height > 3 * HEADER ? tagsOf(root)[0] : undefined;
    const top = title ? Math.max(HEADER, title.height) : 0;
    const outline = outlineOf(frame, { x: 0, y: top, width, height: height - top });

    this.error = 100 * layoutCells(root, { outline, seed, maxIterations, memory, tagsOf });
    if (title && title.width < width - 2 * HEADER)
      root.geometry!.tag = { ...title, x: (width - title.width) / 2, y: (top - title.height) / 2 };
    if (this.error > TOLERATED)
      chart.warn(
        "inexact-areas",
        `The layout did not converge: a cell is ${this.error.toFixed(1)} percentage points off its share of its parent. ` +
          "Raise maxIterations, or try another seed.",
      );
  }

  /** Forgets the splits of parents that the new data lacks. */
  override carryOver(previous: TreeModel): void {
    super.carryOver(previous);
    const views = this.memory?.views;
    if (!views) return;
    const { model } = this.chart.modeler;
    const isParent = (key: string): boolean =>
      key === keyOf(model.root) || !!model.byId(key.slice(key.indexOf(" ") + 1))?.children.length;
    for (const splits of [views, ...views.values()])
      for (const key of splits.keys()) if (!isParent(key)) splits.delete(key);
  }

  private tagLabels(): WithLabel {
    return looseLabels((item) => this.chart.modeler.seriesOf(item), { fontWeight: 600 });
  }
}
