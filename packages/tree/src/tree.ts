import {
  DictionaryTemplate,
  Sprite,
  type Button,
  type LayoutNode,
  type Point,
  type Row,
  type Size,
  type TreeReference,
} from "@ramify/core";
import {
  collaborators,
  kinds,
  knows,
  levelLimit,
  levelsKind,
  part,
  property,
  zoomResetButton,
  type AskedRow,
} from "@ramify/core/internal";
import { TreeLink, TreeNode, TreeRing } from "./elements";
import { FoldingChart } from "./folding-chart";
import type { Orientation } from "./frame";
import type { Knot } from "./layout";
import { TreeSeries } from "./series";
import { nodeShape } from "./shapes";
import { TreePlotter } from "./plotter";

/** A tidy node-link tree, whose branches collapse and expand. */
@collaborators({ plotter: TreePlotter })
@knows(TreeSeries, TreeNode, TreeRing, TreeLink)
export class Tree<R extends Row = Row> extends FoldingChart<Knot, R> {
  static override readonly typeName: string = "Tree";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Tree<AskedRow<this>>;

  /** What settings take beside the type that they read as, for the compiler only. */
  declare readonly "~takes": { maxLevels: "auto" };
  /** @internal */
  declare readonly plotter: TreePlotter;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new TreeSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<TreeSeries<R>>;
  /** Whether the tree grows across (`"horizontal"`, the default), down, or out from the middle. */
  @property(kinds.oneOf("horizontal", "vertical", "radial"), "horizontal", "layout")
  declare orientation: Orientation;
  /** `true` lines all leaves up, as in a dendrogram. Default `false`. */
  @property(kinds.flag, false, "layout") declare clustered: boolean;
  /** The circles' radius in pixels. They shrink where they are crowded. Default 4. */
  @property(kinds.size, 4, "layout") declare nodeRadius: number;
  /** `"circle"` (default), or `"card"` for boxes sized to their text. A radial tree has circles. */
  @property(kinds.oneOf("circle", "card"), "circle", "layout") declare nodeShape: "circle" | "card";
  /** How the links run: `"curve"` (default), `"elbow"` or `"straight"`. */
  @property(kinds.oneOf("curve", "elbow", "straight"), "curve", "layout")
  declare linkShape: "curve" | "elbow" | "straight";
  /** Pixels between neighbouring circles' middles, or cards' edges. Default: to fill the plot, or 12. */
  @property(kinds.between(1, 10_000), undefined, "layout") declare nodeSpacing: number | undefined;
  /** The same from one level to the next. Default: to fill the plot, or 40. */
  @property(kinds.between(1, 10_000), undefined, "layout") declare levelSpacing: number | undefined;
  /** Whether a collapsed node says how many lie beneath it. Default: on cards only. */
  @property(kinds.flag, undefined, "layout") declare collapsedCounts: boolean | undefined;
  /** The paint of the lines that `linkWith` asks for. Default: grey and dashed. */
  @part(() => new Sprite().preset({ strokeDasharray: "4 3", strokeWidth: 1.25 }))
  declare readonly crossLink: Sprite;
  /** `true` lets the user zoom by wheel and pinch, and pan by dragging. Default `false`. */
  @property(kinds.flag, false) declare zoomable: boolean;
  /** `"zoom"` (default), or `"none"` to leave the wheel to the page. */
  @property(kinds.oneOf("zoom", "none"), "zoom") declare mouseWheelBehavior: "zoom" | "none";
  /** The furthest that wheel and pinch zoom in. Default 32. */
  @property(kinds.between(1), 32) declare maxZoomLevel: number;
  /** Resets the zoom or, with none, goes up from a node that `drillTo` showed. */
  @part(zoomResetButton) declare readonly zoomOutButton: Button;

  protected readonly shape = nodeShape;

  /**
   * How many levels show at first. `"auto"` starts with as much as can be labelled, and reads as
   * `Infinity`. Default: all, but `"auto"` for more than 100 cards.
   */
  @property(levelsKind, Infinity, "layout")
  override get maxLevels(): number {
    return levelLimit(this.readSetting("maxLevels"));
  }
  override set maxLevels(levels: number | "auto") {
    this.writeSetting("maxLevels", levels);
  }

  /** The magnification. 1 is none. */
  get zoomLevel(): number {
    return this.plotter.zoom.level;
  }

  /** Zooms to a point of the unzoomed plot. It stays in place unless `center` moves it to the middle. */
  zoomToPoint(point: Point, level: number, center = false): void {
    this.plotter.zoom.toPoint(point, level, center);
  }

  /** Zooms to a node. It stays in place unless `center` moves it to the middle. */
  zoomToDataItem(target: TreeReference, level: number, center = false): void {
    this.plotter.zoom.toItem(target, level, center);
  }

  /** Resets the zoom. */
  zoomOut(): void {
    this.plotter.zoom.reset();
  }

  protected override get drawsCurrent(): boolean {
    return !!this.currentItem;
  }

  protected arrange(root: LayoutNode<Knot>, size: Size): void {
    this.plotter.arrange(root, size);
  }
}
