import {
  DictionaryTemplate,
  ShapeChart,
  type HierarchyDataFields,
  type LayoutNode,
  type Row,
  type Size,
} from "@ramify/core";
import { kinds, part, property, type AskedRow, type NamedClass } from "@ramify/core/internal";
import { Column } from "./column";
import { layoutTiles, type Tile } from "./layout";
import { TreeMapSeries } from "./series";
import { StableTiling } from "./stable";
import { CURRENT_HEADER, tileShape } from "./tile-shape";
import { TILINGS, type Tiling, type TilingName } from "./tilings";

/** Which key of the rows plays each role in a treemap. */
export type ITreeMapDataFields = HierarchyDataFields;

const tilingName = kinds.oneOf(...(Object.keys(TILINGS) as TilingName[]));
const tiling: kinds.Kind = {
  expects: `a function, or ${tilingName.expects}`,
  parse: (value) => kinds.callback.parse(value) ?? TILINGS[tilingName.parse(value)!],
};

/** Pixels above and below a header's text, together. */
const HEADER_PADDING = 5;

/** Splits a rectangle into tiles whose areas follow the values. */
export class TreeMap<R extends Row = Row> extends ShapeChart<Tile, R> {
  static override readonly typeName: string = "TreeMap";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": TreeMap<AskedRow<this>>;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new TreeMapSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<TreeMapSeries<R>>;
  /** How a parent is split: one of the chart's tilings, its name, or any d3 tiling. Default `squarify`. */
  @property(tiling, TILINGS.squarify, "layout") declare layoutAlgorithm:
    Tiling | TilingName | CallableFunction;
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
  private memory?: { setting: unknown[]; cuts: StableTiling };

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [TreeMapSeries, Column, ...super.knownTypes];
  }

  protected override get stacksLevels(): boolean {
    return true;
  }

  protected arrange(root: LayoutNode<Tile>, size: Size): void {
    const { headers, drawsCurrent, paddingInner, paddingOuter } = this;
    const tile = this.layoutAlgorithm as Tiling;
    const cuts = this.stableCuts([tile, size.width, size.height, root.item.id, this.sorting]);
    const headerOf = ({ item, depth }: LayoutNode<Tile>): number => {
      const line = headers && (depth || drawsCurrent) ? this.labelHeight(item.level) : 0;
      return line && Math.max(line + HEADER_PADDING, depth ? 0 : CURRENT_HEADER);
    };
    layoutTiles(root, {
      ...size,
      paddingInner,
      paddingOuter,
      headerOf,
      tilingOf: ({ item }) => cuts?.for(`${item.level} ${item.id}`, tile) ?? tile,
    });
  }

  /** The remembered cuts, which are worth keeping only while all but the data stays the same. */
  private stableCuts(setting: unknown[]): StableTiling | undefined {
    if (!this.stable) this.memory = undefined;
    else if (!this.memory?.setting.every((value, i) => value === setting[i]))
      this.memory = { setting, cuts: new StableTiling() };
    return this.memory?.cuts.begin();
  }
}
