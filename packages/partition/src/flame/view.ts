import type { DataItem, Extent, LayoutNode, Size, TreeItem } from "@ramify/core";
import {
  kinds,
  PRINT_OPTIONS,
  TreeView,
  WholePicture,
  type HierarchyOptions,
  type SettingTable,
  type TreeRun,
} from "@ramify/core/internal";
import type { FrameBox } from "./layout";
import { shareIn } from "./samples";
import { Scroll } from "./scroll";

export interface FlameOptions extends HierarchyOptions {
  rowHeight: number;
  inverted: boolean;
  bottomUp: boolean;
  printExtent: Extent;
}

export const FLAME_OPTIONS = {
  ...PRINT_OPTIONS,
  subtotals: [kinds.oneOf("auto", "keep"), "keep", "data"],
  colorByChange: [kinds.flag, true, "layout"],
  rowHeight: [kinds.between(2, 200), 18, "layout"],
  inverted: [kinds.flag, false, "layout"],
  bottomUp: [kinds.flag, false, "data"],
} as const satisfies SettingTable;

type Run = TreeRun & {
  options: FlameOptions;
  lastLayout:
    | { size: Size; arranged?: { length: number; frames: readonly LayoutNode<FrameBox>[] } }
    | undefined;
};

/** The view of a profile: the frame that was zoomed to, with its callers, and how far the plot is scrolled. */
export class FlameView extends TreeView {
  declare readonly run: Run;
  readonly scroll = new Scroll(() => this.run.redraw());
  readonly whole = new WholePicture((this as FlameView).run, () => {
    const { size, arranged } = this.run.lastLayout ?? {};
    return arranged && [size!, { ...size!, height: arranged.length }];
  });
  private measured?: { matches: unknown; layout: unknown; share: number };

  /** The percent of all samples that the search matches, if there is one. */
  get matchedPercent(): number | undefined {
    const { model, itemView, lastLayout: layout } = this.run;
    const matches = itemView.emphasis?.matches;
    if (!matches) return undefined;
    if (this.measured?.matches !== matches || this.measured.layout !== layout)
      this.measured = { matches, layout, share: shareIn(matches.items, model.root) };
    return this.measured.share * 100;
  }

  get matchText(): string | undefined {
    const { matchedPercent: percent } = this;
    return percent === undefined
      ? undefined
      : this.run.words.translate("%1% of samples match", this.percentText(percent));
  }

  /** A small share is not rounded to nothing, nor a large one to all. */
  percentText(percent: number): string {
    const rounded = percent < 0.1 ? +percent.toPrecision(1) : +percent.toFixed(1);
    return this.run.words.number(percent < 100 - 1e-9 ? Math.min(99.9, rounded) : 100, false);
  }

  /** `maxLevels` counts from the frame that was zoomed to. */
  override opens(item: TreeItem): boolean {
    return super.opens(item, Math.max(0, item.level - this.root.level));
  }

  override stepFrom(item: TreeItem): TreeItem | undefined {
    const { root, home, run } = this;
    return !run.options.drillable
      ? undefined
      : item !== root
        ? item
        : root === home
          ? undefined
          : item.up;
  }

  /** Scrolls the widest match into sight. */
  searched(found: readonly DataItem[]): void {
    const [{ matchText }, matches] = [this, new Set(found)];
    const frames = this.run.lastLayout?.arranged?.frames.filter(({ item }) => matches.has(item));
    const widest = frames?.length && frames.reduce((a, b) => (b.value > a.value ? b : a)).geometry;
    if (widest && !widest.isInSight) this.scroll.center(widest.y);
    if (matchText) this.run.screen?.host.announce(matchText);
  }

  override dispose(): void {
    this.whole.dispose();
    super.dispose();
  }

  /** A frame that calls nothing can be zoomed to as well, for its name and its callers. */
  protected override canFillView(item: TreeItem): boolean {
    return this.state.shows(item) && item.level < this.run.options.maxDepth;
  }
}
