import {
  DictionaryTemplate,
  HierarchyChart,
  Sprite,
  type Button,
  type Extent,
  type HierarchyEvents,
  type Point,
  type Row,
  type TreeItem,
  type TreeReference,
} from "@ramify/core";
import {
  knows,
  levelLimit,
  levelsKind,
  part,
  property,
  ZOOM_OPTIONS,
  ZoomControls,
  zoomResetButton,
  type AskedRow,
  type Pipeline,
  type SettingTable,
  type ShapeType,
  type TreeKinds,
} from "@ramify/core/internal";
import { knots, type Knots } from "./chart-type";
import { TreeLink, TreeNode, TreeRing } from "./elements";
import type { Orientation } from "./frame";
import { CROSS_LINK, crossLinkInk } from "./looks";
import { KNOT_OPTIONS as OPTIONS, type KnotDataFields, type LinkLabel } from "./options";
import { TreeSeries } from "./series";

/** The events of a tree. */
export interface TreeEvents<R extends Row = Row> extends HierarchyEvents<R> {
  /** A node was collapsed or expanded. */
  branchtoggled: { dataItem: TreeItem<R>; collapsed: boolean };
}

class CrossLink extends Sprite {
  protected override derived(key: string): unknown {
    return key === "stroke" ? crossLinkInk(this.solidSurface) : super.derived(key);
  }
}

/** A tidy node-link tree, whose branches collapse and expand. */
@knows(TreeSeries, TreeNode, TreeRing, TreeLink)
export class Tree<R extends Row = Row> extends HierarchyChart<R> {
  static override readonly typeName: string = "Tree";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": Tree<AskedRow<this>>;

  /** What settings take beside the type that they read as, for the compiler only. */
  declare readonly "~takes": { maxLevels: "auto" };
  declare readonly "~events": TreeEvents<R>;
  declare dataFields: KnotDataFields<R>;

  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new TreeSeries()))
  declare readonly seriesTemplates: DictionaryTemplate<TreeSeries<R>>;
  /** Whether the tree grows across (`"horizontal"`, the default), down, or out from the middle. */
  @property(...OPTIONS.orientation) declare orientation: Orientation;
  /** `true` lines all leaves up, as in a dendrogram. Default `false`. */
  @property(...OPTIONS.clustered) declare clustered: boolean;
  /** The circles' radius in pixels. They shrink where they are crowded. Default 4. */
  @property(...OPTIONS.nodeRadius) declare nodeRadius: number;
  /** `"circle"` (default), or `"card"` for boxes sized to their text. A radial tree has circles. */
  @property(...OPTIONS.nodeShape) declare nodeShape: "circle" | "card";
  /** `true` stacks the leaves of each parent, where they are cards. Default `false`. */
  @property(...OPTIONS.compact) declare compact: boolean;
  /** How the links run: `"curve"`, `"elbow"` or `"straight"`. Default: curves, but elbows with `compact` or lengths. */
  @property(OPTIONS.linkShape[0], "curve", "layout")
  declare linkShape: "curve" | "elbow" | "straight";
  /** The text on each link: a field of the child's row, text with placeholders, or a function of the child. Default: none. */
  @property(...OPTIONS.linkLabel) declare linkLabel: LinkLabel<R> | undefined;
  /** `"all"` prints the whole tree, shrunk to the chart's size. Default `"view"`. */
  @property(...OPTIONS.printExtent) declare printExtent: Extent;
  /** Pixels between neighbouring circles' middles, or cards' edges. Default: to fill the plot, or 12. */
  @property(...OPTIONS.nodeSpacing) declare nodeSpacing: number | undefined;
  /** The same from one level to the next. Default: to fill the plot, or 40. */
  @property(...OPTIONS.levelSpacing) declare levelSpacing: number | undefined;
  /** Whether a collapsed node says how many lie beneath it. Default: on cards only. */
  @property(...OPTIONS.collapsedCounts) declare collapsedCounts: boolean | undefined;
  /** The paint of the lines that `linkWith` asks for. Default: grey and dashed. */
  @part(() => new CrossLink().preset(CROSS_LINK))
  declare readonly crossLink: Sprite;
  /** `true` lets the user zoom by wheel and pinch, and pan by dragging. Default: only where cards have shrunk to fit. */
  @property(...ZOOM_OPTIONS.zoomable) declare zoomable: boolean;
  /** `"zoom"` (default), or `"none"` to leave the wheel to the page. */
  @property(...ZOOM_OPTIONS.mouseWheelBehavior) declare mouseWheelBehavior: "zoom" | "none";
  /** The furthest that wheel and pinch zoom in. Default 32. */
  @property(...ZOOM_OPTIONS.maxZoomLevel) declare maxZoomLevel: number;
  /** Resets the zoom or, with none, goes up from a node that `drillTo` showed. */
  @part(zoomResetButton) declare readonly zoomOutButton: Button;

  private readonly zoomControls = new ZoomControls(this, () => this.pipeline.view.zoom);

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
    return this.pipeline.view.zoom.level;
  }

  /** Zooms to a point of the unzoomed plot. It stays in place unless `center` moves it to the middle. */
  zoomToPoint(point: Point, level: number, center = false): void {
    this.pipeline.view.zoom.toPoint(point, level, center);
  }

  /** Zooms to a node. It stays in place unless `center` moves it to the middle. */
  zoomToDataItem(target: TreeReference, level: number, center = false): void {
    this.pipeline.view.zoom.toItem(target, level, center);
  }

  /** Resets the zoom. */
  zoomOut(): void {
    this.pipeline.view.zoom.reset();
  }

  /** Goes back to the first view, which shows all of the tree that is open. It is a second name for `zoomOut`. */
  fit(): void {
    this.zoomOut();
  }

  /** Opens a node's ancestors, and brings it to the middle at its full size. */
  reveal(target: TreeReference): void {
    this.pipeline.view.reveal(target);
  }

  /** Hides a node's descendants. */
  collapse(target: TreeReference): void {
    this.pipeline.view.fold(target, true);
  }

  /** Shows a node's children, fetching them if they come from `loadChildren`. */
  expand(target: TreeReference): void {
    this.pipeline.view.fold(target, false);
  }

  /** Whether a node has children and hides them. */
  isCollapsed(target: TreeReference): boolean {
    const item = this.find(target);
    return !!item && this.pipeline.view.isCollapsed(item);
  }

  override dispose(): void {
    this.zoomControls.dispose();
    super.dispose();
  }

  /** @internal */
  override get pipeline(): Pipeline<TreeKinds<Knots>> {
    return super.pipeline as unknown as Pipeline<TreeKinds<Knots>>;
  }

  /** @internal */
  protected shapeType(): ShapeType<Knots> {
    return knots;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }

  /** @internal */
  override plotControls(): readonly Sprite[] {
    const controls = this.zoomControls.buttons();
    return controls.length ? controls : super.plotControls();
  }

  /** @internal Only a node's own element folds it, unless that is not `togglable`. */
  override answerHit(path: readonly Sprite[]): void {
    if (this.zoomControls.answerHit(path)) return;
    const sprite = path.find((each) => each.item?.owner === this.pipeline);
    const folds =
      sprite === sprite?.item?.sprite &&
      sprite?.adaptValue("togglable", sprite.specifiedValue("togglable") ?? true);
    if (!sprite || folds) super.answerHit(path);
  }
}
