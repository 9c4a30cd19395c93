import {
  DictionaryTemplate,
  ShapeChart,
  type Label,
  type LayoutNode,
  type Row,
  type Size,
  type TreeItem,
} from "@ramify/core";
import {
  kinds,
  looseLabel,
  part,
  property,
  type AskedRow,
  type Mark,
  type NamedClass,
  type TreeModel,
} from "@ramify/core/internal";
import { frameKind, outlineOf, type Frame } from "./frame";
import { drawGroups, tagSizes } from "./groups";
import { keyOf, layoutCells, type Cell } from "./layout";
import { VoronoiSeries } from "./series";
import type { Split } from "./split";
import { cellShape } from "./cell-shape";

/** Percentage points by which a cell may miss its share of its parent before the chart warns. */
const TOLERATED = 0.3;
/** Pixels above the cells for the name of the node that fills the view, and the zoom-out button. */
const HEADER = 30;

/** Splits a shape into convex cells whose areas follow the values. */
export class VoronoiTreemap<R extends Row = Row> extends ShapeChart<Cell, R> {
  static override readonly typeName: string = "VoronoiTreemap";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": VoronoiTreemap<AskedRow<this>>;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new VoronoiSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<VoronoiSeries<R>>;
  /** What the cells fill: `"rectangle"` (default), `"circle"`, or the corners of a convex polygon in any units. */
  @property(frameKind, "rectangle", "layout") declare frame: Frame;
  /** Another number gives another arrangement, and the same one the same. Default 1. */
  @property(kinds.number, 1, "layout") declare seed: number;
  /** Whether cells stay in place as values change. With `false`, the picture depends on the data alone. Default `true`. */
  @property(kinds.flag, true, "layout") declare stable: boolean;
  /** Whether the outermost parents have their names on tags, where there is room. Default `true`. */
  @property(kinds.flag, true, "layout") declare headers: boolean;
  /** Pixels of the border around the outermost parents. Deeper ones get thinner borders. Default 3. */
  @property(kinds.size, 3) declare borderWidth: number;
  /** The most steps that the layout takes towards the right areas, for each parent. Default 100. */
  @property(kinds.between(0, 10_000), 100, "layout") declare maxIterations: number;

  protected readonly shape = cellShape;
  /** The last splits of each view that was shown, so that a drill disturbs no other view. */
  private memory?: { setting: string; views: Map<string, Map<string, Split>> };
  private error = 0;

  /** By how many percentage points the worst cell of the last picture misses its share of its parent. */
  get areaError(): number {
    return this.error;
  }

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [VoronoiSeries, ...super.knownTypes];
  }

  protected override get stacksLevels(): boolean {
    return true;
  }

  protected override modelReplaced(previous: TreeModel): void {
    super.modelReplaced(previous);
    const views = this.memory?.views;
    if (!views) return;
    const parents = new Set(
      [this.model.root, ...this.model.items].flatMap((item) =>
        item.children.length ? keyOf(item) : [],
      ),
    );
    for (const splits of [views, ...views.values()])
      for (const key of splits.keys()) if (!parents.has(key)) splits.delete(key);
  }

  protected arrange(root: LayoutNode<Cell>, { width, height }: Size): void {
    const { frame, seed, maxIterations, headers } = this;
    const setting = JSON.stringify([frame, seed, maxIterations, width, height, `${this.sorting}`]);
    if (this.memory?.setting !== setting || !this.stable)
      this.memory = { setting, views: new Map() };
    const memory = this.memory.views.get(keyOf(root.item)) ?? new Map<string, Split>();
    this.memory.views.set(keyOf(root.item), memory);
    const tagsOf = ({ item }: LayoutNode<Cell>): Size[] => {
      if (!headers) return [];
      // As text, two measurements can be compared.
      const measure = (): string => JSON.stringify(tagSizes(this.tagLabel(item)));
      return JSON.parse(this.watch(`tag ${keyOf(item)}`, measure));
    };
    const title = this.drawsCurrent && height > 3 * HEADER ? tagsOf(root)[0] : undefined;
    const top = title ? Math.max(HEADER, title.height) : 0;
    const outline = outlineOf(frame, { x: 0, y: top, width, height: height - top });

    this.error = 100 * layoutCells(root, { outline, seed, maxIterations, memory, tagsOf });
    if (title && title.width < width - 2 * HEADER)
      root.geometry!.tag = { ...title, x: (width - title.width) / 2, y: (top - title.height) / 2 };
    if (this.error > TOLERATED)
      this.warn(
        "inexact-areas",
        `The layout did not converge: a cell is ${this.error.toFixed(1)} percentage points off its share of its parent. ` +
          "Raise maxIterations, or try another seed.",
      );
  }

  /** @internal */
  protected override trimmings(): Mark {
    return drawGroups(this.viewLayout.nodes, this.borderWidth, this.plot.backdrop, ({ item }) =>
      this.tagLabel(item),
    );
  }

  private tagLabel(item: TreeItem): Label {
    return looseLabel(this.seriesOf(item), item).preset({ fontWeight: 600 });
  }
}
