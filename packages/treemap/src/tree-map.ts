import {
  DictionaryTemplate,
  kinds,
  LabelBullet,
  LINE_HEIGHT,
  part,
  property,
  ShapeChart,
  type LayoutNode,
  type NamedClass,
  type Size,
  type TreeDataFields,
} from "@ramify/core";
import { Column } from "./column";
import { layoutTiles, type Tile } from "./layout";
import { TreeMapSeries } from "./series";
import { StableTiling } from "./stable";
import { CURRENT_HEADER, tileShape } from "./tile-shape";
import { TILINGS, type Tiling, type TilingName } from "./tilings";

/** Which key of the rows plays each role in a treemap. */
export type ITreeMapDataFields = TreeDataFields;

const tilingName = kinds.oneOf(...(Object.keys(TILINGS) as TilingName[]));
const tiling: kinds.Kind = {
  expects: `a function, or ${tilingName.expects}`,
  parse: (value) => kinds.callback.parse(value) ?? TILINGS[tilingName.parse(value)!],
};

/** Pixels above and below a header's text, together. */
const HEADER_PADDING = 5;

/** Splits a rectangle into tiles whose areas follow the values. */
export class TreeMap extends ShapeChart<Tile> {
  static override readonly typeName: string = "TreeMap";

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new TreeMapSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<TreeMapSeries>;
  /** How a parent is split: one of the chart's tilings, its name, or any d3 tiling. Default `squarify`. */
  @property(tiling, TILINGS.squarify, "layout") declare layoutAlgorithm: Tiling | TilingName;
  /** How many levels show at once, counted from the current view. Default 2. */
  @property(kinds.between(1), 2, "layout") declare maxLevels: number;
  /** Whether a parent has its name in a band along its top, where there is room. Default `true`. */
  @property(kinds.flag, true, "layout") declare headers: boolean;
  /** Pixels between siblings. Default 0. */
  @property(kinds.size, 0, "layout") declare paddingInner: number;
  /** Pixels between a parent's edge and its children. Default 0. */
  @property(kinds.size, 0, "layout") declare paddingOuter: number;
  /** `true` makes new values resize the tiles without reshuffling them. Default `false`. */
  @property(kinds.flag, false, "layout") declare stable: boolean;

  /** Keeps tiles as near to square as it can. */
  readonly squarify = TILINGS.squarify;
  /** Halves the siblings into two groups of near-equal sum, again and again. */
  readonly binaryTree = TILINGS.binaryTree;
  /** Full-height strips, left to right. */
  readonly dice = TILINGS.dice;
  /** Full-width strips, top to bottom. */
  readonly slice = TILINGS.slice;
  /** `dice` on even levels and `slice` on odd ones. */
  readonly sliceDice = TILINGS.sliceDice;
  /** A second name for `sliceDice`. */
  readonly slideDice = TILINGS.slideDice;

  protected readonly shape = tileShape;
  /** The header heights, by level, that the current layout used. */
  private readonly bands = new Map<number, number>();
  private memory?: { setting: unknown[]; cuts: StableTiling };

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [TreeMapSeries, Column, ...super.knownTypes];
  }

  protected override get stacksLevels(): boolean {
    return true;
  }

  protected override get layoutIsStale(): boolean {
    return [...this.bands].some(([level, height]) => height !== this.bandHeight(level));
  }

  protected arrange(root: LayoutNode<Tile>, size: Size): void {
    const { bands, headers, drawsCurrent, paddingInner, paddingOuter } = this;
    const tile = this.layoutAlgorithm as Tiling;
    const cuts = this.stableCuts([tile, size.width, size.height, root.item.id, this.sorting]);
    bands.clear();
    const headerOf = ({ item: { level }, depth }: LayoutNode<Tile>): number => {
      if (!headers || (!depth && !drawsCurrent)) return 0;
      if (!bands.has(level)) bands.set(level, this.bandHeight(level));
      const height = bands.get(level)!;
      return depth || !height ? height : Math.max(height, CURRENT_HEADER);
    };
    layoutTiles(root, {
      ...size,
      paddingInner,
      paddingOuter,
      headerOf,
      tilingOf: ({ item }) => cuts?.for(`${item.level} ${item.id}`, tile) ?? tile,
    });
  }

  /** The height of one line of a level's labels, or 0 if it has none. */
  private bandHeight(level: number): number {
    const series = this.seriesTemplates.create(level);
    const bullet = series.bullets.allEntries.find((each) => each instanceof LabelBullet);
    const label = bullet?.label ?? series.labels.template;
    return label.unadapted("disabled")
      ? 0
      : Math.ceil((label.unadapted("fontSize") as number) * LINE_HEIGHT) + HEADER_PADDING;
  }

  /** The remembered cuts, which are worth keeping only while all but the data stays the same. */
  private stableCuts(setting: unknown[]): StableTiling | undefined {
    if (!this.stable) this.memory = undefined;
    else if (!this.memory?.setting.every((value, i) => value === setting[i]))
      this.memory = { setting, cuts: new StableTiling() };
    return this.memory?.cuts.begin();
  }
}
