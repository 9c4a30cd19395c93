import { DictionaryTemplate, HierarchyChart, type Row } from "@ramify/core";
import {
  knows,
  levelLimit,
  levelsKind,
  part,
  property,
  type AskedRow,
  type SettingTable,
  type ShapeType,
} from "@ramify/core/internal";
import { TILE_OPTIONS as OPTIONS, USUAL_LEVELS, tiles, type Tiles } from "./chart-type";
import { Column } from "./column";
import { TreeMapSeries } from "./series";
import { TILINGS, type Tiling, type TilingName } from "./tilings";

/** Splits a rectangle into tiles whose areas follow the values. */
@knows(TreeMapSeries, Column)
export class TreeMap<R extends Row = Row> extends HierarchyChart<R> {
  static override readonly typeName: string = "TreeMap";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": TreeMap<AskedRow<this>>;

  /** What settings take beside the type that they read as, for the compiler only. */
  declare readonly "~takes": { maxLevels: "auto" };

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new TreeMapSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<TreeMapSeries<R>>;
  /** How a parent is split: one of the chart's tilings, its name, or any d3 tiling. Default `squarify`. */
  @property(...OPTIONS.layoutAlgorithm) declare layoutAlgorithm:
    Tiling | TilingName | CallableFunction;
  /** `true` keeps the leaves' areas true to their values, under headers and padding too. Default `false`. */
  @property(...OPTIONS.exactAreas) declare exactAreas: boolean;
  /** Whether a parent has its name in a band along its top, where there is room. Default `true`. */
  @property(...OPTIONS.headers) declare headers: boolean;
  /** Pixels between siblings. Default 0. */
  @property(...OPTIONS.paddingInner) declare paddingInner: number;
  /** Pixels between a parent's edge and its children. Default 0. */
  @property(...OPTIONS.paddingOuter) declare paddingOuter: number;
  /** `true` makes new values resize the tiles without reshuffling them. Default `false`. */
  @property(...OPTIONS.stable) declare stable: boolean;
  /** Pixels that the smallest tiles are enlarged to, on both sides. They are marked as not to scale. Default 0. */
  @property(...OPTIONS.minTileSize) declare minTileSize: number;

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

  /**
   * How many levels show at once, counted from the current view. `"auto"` opens each branch as deep as
   * its room allows, and reads as `Infinity`. Default 2, with a chain of only children as one level.
   */
  @property(levelsKind, USUAL_LEVELS, "layout")
  override get maxLevels(): number {
    return levelLimit(this.readSetting("maxLevels"));
  }
  override set maxLevels(levels: number | "auto") {
    this.writeSetting("maxLevels", levels);
  }

  /** @internal */
  protected shapeType(): ShapeType<Tiles> {
    return tiles;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }
}
