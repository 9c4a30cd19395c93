import { DictionaryTemplate, ShapeChart, type LayoutNode, type Row, type Size } from "@ramify/core";
import {
  collaborators,
  kinds,
  knows,
  levelLimit,
  levelsKind,
  part,
  property,
  type AskedRow,
} from "@ramify/core/internal";
import { Column } from "./column";
import type { Tile } from "./layout";
import { TreeMapSeries } from "./series";
import { tileShape } from "./tile-shape";
import { TILINGS, type Tiling, type TilingName } from "./tilings";
import { TilePlotter } from "./plotter";

const tilingName = kinds.oneOf(...(Object.keys(TILINGS) as TilingName[]));
const tiling: kinds.Kind = {
  expects: `a function, or ${tilingName.expects}`,
  parse: (value) => kinds.callback.parse(value) ?? TILINGS[tilingName.parse(value)!],
};

/** Splits a rectangle into tiles whose areas follow the values. */
@collaborators({ plotter: TilePlotter })
@knows(TreeMapSeries, Column)
export class TreeMap<R extends Row = Row> extends ShapeChart<Tile, R> {
  static override readonly typeName: string = "TreeMap";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": TreeMap<AskedRow<this>>;

  /** What settings take beside the type that they read as, for the compiler only. */
  declare readonly "~takes": { maxLevels: "auto" };
  /** @internal */
  declare readonly plotter: TilePlotter;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new TreeMapSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<TreeMapSeries<R>>;
  /** How a parent is split: one of the chart's tilings, its name, or any d3 tiling. Default `squarify`. */
  @property(tiling, TILINGS.squarify, "layout") declare layoutAlgorithm:
    Tiling | TilingName | CallableFunction;
  /** `true` keeps the leaves' areas true to their values, under headers and padding too. Default `false`. */
  @property(kinds.flag, false, "layout") declare exactAreas: boolean;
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

  /**
   * How many levels show at once, counted from the current view. `"auto"` opens each branch as deep as
   * its room allows, and reads as `Infinity`. Default 2, with a chain of only children as one level.
   */
  @property(levelsKind, 2, "layout")
  override get maxLevels(): number {
    return levelLimit(this.readSetting("maxLevels"));
  }
  override set maxLevels(levels: number | "auto") {
    this.writeSetting("maxLevels", levels);
  }

  /** Goes up one level, or to the top of a chain of only children and one level more. */
  override drillUp(): void {
    let { parent } = this.modeler.viewRoot;
    while (parent && this.plotter.nextInChain(parent)) parent = parent.parent;
    this.drillTo(parent);
  }

  protected override get stacksLevels(): boolean {
    return true;
  }

  protected arrange(root: LayoutNode<Tile>, size: Size): void {
    this.plotter.arrange(root, size);
  }
}
