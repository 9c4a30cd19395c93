import {
  DictionaryTemplate,
  ShapeChart,
  type HierarchyDataFields,
  type LayoutNode,
  type Row,
  type Size,
  type TreeItem,
} from "@ramify/core";
import {
  kinds,
  labelTemplateOf,
  levelLimit,
  levelsKind,
  part,
  property,
  type AskedRow,
  type NamedClass,
} from "@ramify/core/internal";
import { Column } from "./column";
import { layoutTiles, type Tile } from "./layout";
import { TreeMapSeries } from "./series";
import { StableTiling } from "./stable";
import { CURRENT_HEADER, tileShape } from "./tile-shape";
import { TILINGS, type Tiling, type TilingName } from "./tilings";
import { captionOf, chainFrom } from "./chains";

/** Which key of the rows plays each role in a treemap. */
export type ITreeMapDataFields = HierarchyDataFields;

const tilingName = kinds.oneOf(...(Object.keys(TILINGS) as TilingName[]));
const tiling: kinds.Kind = {
  expects: `a function, or ${tilingName.expects}`,
  parse: (value) => kinds.callback.parse(value) ?? TILINGS[tilingName.parse(value)!],
};

/** Pixels above and below a header's text, together. */
const HEADER_PADDING = 5;
const CAPTION_PADDING = 10;
/** A caption is measured at its widest. */
const BOLD = { weight: "600", style: "normal" };
const ENOUGH_OF_A_NAME = 24;

/** Splits a rectangle into tiles whose areas follow the values. */
export class TreeMap<R extends Row = Row> extends ShapeChart<Tile, R> {
  static override readonly typeName: string = "TreeMap";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": TreeMap<AskedRow<this>>;

  /** What settings take beside the type that they read as, for the compiler only. */
  declare readonly "~takes": { maxLevels: "auto" };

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
  private memory?: { setting: unknown[]; cuts: StableTiling };

  /**
   * How many levels show at once, counted from the current view. `"auto"` opens each branch as deep as
   * its room allows, and reads as `Infinity`. Default 2, with a chain of only children as one level.
   */
  @property(levelsKind, 2, "layout")
  override get maxLevels(): number {
    return levelLimit(this.read("maxLevels"));
  }
  override set maxLevels(levels: number | "auto") {
    this.write("maxLevels", levels);
  }

  /** Goes up one level, or to the top of a chain of only children and one level more. */
  override drillUp(): void {
    let { parent } = this.viewRoot;
    while (parent && this.nextInChain(parent)) parent = parent.parent;
    this.drillTo(parent);
  }

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [TreeMapSeries, Column, ...super.knownTypes];
  }

  protected override get stacksLevels(): boolean {
    return true;
  }

  /** A click leads to the end of a chain, and past one that fills the view already. */
  protected override clickTarget(item: TreeItem): TreeItem | undefined {
    const { viewRoot, nextInChain } = this;
    const first = super.clickTarget(item);
    if (!first || item === viewRoot) return first;
    const last = chainFrom(first, nextInChain).at(-1)!;
    const further = nextInChain(viewRoot) && item.ancestors.find((each) => each.up === last);
    return further && this.canEnter(further) ? chainFrom(further, nextInChain).at(-1) : last;
  }

  /** @internal Where levels go by chains or by room, the layout decides how many there are. */
  protected override opens(item: TreeItem, depth: number): boolean {
    return super.opens(item, this.joinsChains ? Math.min(depth, 1) : depth);
  }

  protected arrange(root: LayoutNode<Tile>, size: Size): void {
    const { headers, drawsCurrent, paddingInner, paddingOuter, joinsChains } = this;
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
      exactAreas: this.exactAreas,
      holdsName: ({ item }, width) =>
        this.fits(item, item.name.slice(0, ENOUGH_OF_A_NAME), width, true),
      maxLevels: this.read("maxLevels") as number | "auto",
      isChained: joinsChains ? ({ item }) => !!this.nextInChain(item) : undefined,
      tilingOf: ({ item }) => cuts?.for(`${item.level} ${item.id}`, tile) ?? tile,
    });
    if (joinsChains) this.captionChains(root);
  }

  private get joinsChains(): boolean {
    const levels = this.asked("maxLevels");
    return levels === undefined || levels === "auto";
  }

  private readonly nextInChain = (item: TreeItem): TreeItem | undefined => {
    const only = !item.spare && !item.isGroup && this.model.soleOf(item.children);
    return only && !only.isGroup && this.canEnter(only) && this.joinsChains ? only : undefined;
  };

  private captionChains(root: LayoutNode<Tile>): void {
    for (const node of root.placed()) {
      const { item, geometry: tile } = node;
      if (!node.depth || tile!.isJoined || !this.nextInChain(item)) continue;
      const names = chainFrom(item, this.nextInChain).map(({ name }) => name);
      const fits = (text: string): boolean => this.fits(item, text, tile!.x1 - tile!.x0);
      node.caption = captionOf(names, this.pathSeparator || "/", fits);
    }
  }

  /** Whether a text fits a header of an item's level: at its usual size, or else at its least. */
  private fits(item: TreeItem, text: string, width: number, mayShrink = false): boolean {
    const template = labelTemplateOf(this.seriesOf(item));
    const [size, least] = ["fontSize", "minFontSize"].map(
      (key) => template.unadapted(key) as number,
    );
    const measure = this.scene?.ruler({
      ...BOLD,
      size: (mayShrink && least) || size!,
      family: this.fontFamily ?? this.scene.environment.fontFamily,
    });
    return (measure?.(text) ?? 0) <= width - CAPTION_PADDING;
  }

  /** The remembered cuts, which are worth keeping only while all but the data stays the same. */
  private stableCuts(setting: unknown[]): StableTiling | undefined {
    if (!this.stable) this.memory = undefined;
    else if (!this.memory?.setting.every((value, i) => value === setting[i]))
      this.memory = { setting, cuts: new StableTiling() };
    return this.memory?.cuts.begin();
  }
}
