import type { Stage } from "../../base/events/broadcast";
import type { Size } from "../../base/geometry/box";
import * as kinds from "../../base/kinds";
import type { DataItem } from "../../model/rows/data-item";
import type { Row } from "../../model/rows/row";
import type { GroupSmall } from "../../model/tree/group-small";
import { TreeItem } from "../../model/tree/tree-item";
import { treeReference, type TreeReference } from "../../model/tree/tree-model";
import type { Mark } from "../../output/marks/mark";
import type { LoadChildren } from "../../pipeline/hierarchy/child-loader";
import { crumbsOf } from "../../pipeline/hierarchy/crumbs";
import { hierarchyType, respondsToClick } from "../../pipeline/hierarchy/hierarchy-type";
import type { ShapeKinds, ShapeType, TreeKinds } from "../../pipeline/hierarchy/shape-type";
import {
  HIERARCHY_OPTIONS as OPTIONS,
  levelLimit,
  type HierarchyDataFields,
} from "../../pipeline/hierarchy/tree-options";
import type { Sorting, ViewState } from "../../pipeline/hierarchy/tree-state";
import type { SettingTable } from "../../pipeline/options";
import { Pipeline } from "../../pipeline/pipeline";
import { BACK_BUTTON } from "../../style/presets";
import { Chart, type ChartEvents } from "../chart/chart";
import { sourceOf } from "../chart/component-source";
import { cornerButton, inCorner } from "../chart/corner-button";
import type { Button } from "../elements/button";
import type { Tooltip } from "../elements/tooltip";
import { alias, part, property } from "../entity/property";
import { knows } from "../entity/registry";
import { DictionaryTemplate } from "../lists/dictionary-template";
import type { Sprite } from "../sprites/sprite";
import { HierarchySeries } from "./hierarchy-series";
import { NavigationBar } from "./navigation-bar";
import { NodePool, type NodeSite } from "./node-pool";
import { templateStyles } from "./template-styles";
import { itemOf } from "../sprites/item-of";

/** The events of a hierarchy chart. */
export interface HierarchyEvents<R extends Row = Row> extends ChartEvents<R, TreeItem<R>> {
  /** The view moved. `dataItem` is the new `currentItem`. */
  drilled: { dataItem: TreeItem<R> | undefined };
}

/** The settings, the levels and the methods that all hierarchy charts share. */
@knows(NavigationBar)
export abstract class HierarchyChart<R extends Row = Row> extends Chart<R> {
  static override readonly typeName: string = "HierarchyChart";

  declare readonly "~events": HierarchyEvents<R>;
  declare dataFields: HierarchyDataFields<R>;
  declare tooltip: Tooltip<TreeItem<R>>;

  /** What separates the names in a `path` field. Default `"/"`. */
  @property(...OPTIONS.pathSeparator) declare pathSeparator: string;
  /**
   * A parent's own value is its branch's `"total"` (default), a `"remainder"` beside its children,
   * or something to `"ignore"`. The default is `"remainder"` with `levels`, whose rows add up, and where most
   * parents are below the sum of their children.
   */
  @property(OPTIONS.parentValues[0], "total", "data")
  declare parentValues: "total" | "remainder" | "ignore";
  /** Folds the smaller siblings into one "Other" node. Default: off. */
  @property(...OPTIONS.groupSmall) declare groupSmall: GroupSmall | undefined;
  /** The order of siblings: by value, `"name"`, `"none"` or a comparator. Ties keep row order. Default `"descending"`. */
  @property(...OPTIONS.sorting)
  declare sorting: Sorting;
  /** How many levels show at once, counted from the current view. Default: all. */
  @property(kinds.between(1), Infinity, "layout")
  get maxLevels(): number {
    return levelLimit(this.readSetting("maxLevels"));
  }
  set maxLevels(levels: number) {
    this.writeSetting("maxLevels", levels);
  }
  /** How many levels can be reached at all. Default: all. */
  @property(...OPTIONS.maxDepth) declare maxDepth: number;
  /** Whether a click on a parent goes into it. Default `true`. */
  @property(...OPTIONS.drillable) declare drillable: boolean;
  /** Fetches the children of a row whose `hasChildren` is true, when first needed. Default: none. */
  @property(...OPTIONS.loadChildren) declare loadChildren: LoadChildren | undefined;
  /** The first breadcrumb. Default: the name of a lone root, or else `"Home"`. */
  @property(kinds.text, "Home") declare homeText: string;
  /** Breadcrumbs above the plot. Default: none. */
  @part("NavigationBar") declare navigationBar: NavigationBar | undefined;
  /** `true` shows plain breadcrumbs where there is no `navigationBar`. Default `false`. */
  @property(...OPTIONS.breadcrumbs) declare breadcrumbs: boolean;
  /** How far the smaller siblings in a branch are shaded from its colour, from 0 to 1. Default 0: all have its colour. */
  @property(...OPTIONS.shading) declare shading: number;
  /** `"ancestors"` lights the way to the node under the pointer or the focus, and dims the rest. Default `"none"`. */
  @property(...OPTIONS.trace) declare trace: "none" | "ancestors";
  /**
   * With more nodes in view than this, the small ones share a few SVG paths instead of having an
   * element each. They look and behave the same. Default 1000.
   */
  @property(...OPTIONS.maxElements) declare maxElements: number;
  /** Goes up one level. It shows below the home view. */
  @part(() => cornerButton(BACK_BUTTON)) declare readonly zoomOutButton: Button;
  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new HierarchySeries()))
  declare readonly seriesTemplates: DictionaryTemplate<HierarchySeries<R>>;
  /** A second name for `seriesTemplates`. */
  @alias("seriesTemplates") declare readonly series: this["seriesTemplates"];
  private plainBar?: NavigationBar;
  private madePools?: NodePool[];

  constructor() {
    super();
    // The nodes are drawn in the plot, and take their pixels and their redraws from it.
    this.seriesTemplates.owner = this.plotArea;
  }

  /** The top-level items. */
  get dataItems(): readonly TreeItem<R>[] {
    return this.pipeline.model.root.children as readonly TreeItem<R>[];
  }

  /** The node that fills the view. In the home view it is the lone root, if there is one. */
  @property(treeReference) get currentItem(): TreeItem<R> | undefined {
    return this.pipeline.view.current as TreeItem<R> | undefined;
  }
  set currentItem(target: TreeReference | undefined) {
    this.drillTo(target);
  }

  /** The drilled node, the toggles and the selection, as plain JSON. */
  @property(kinds.object)
  override get viewState(): ViewState {
    return super.viewState as ViewState;
  }
  override set viewState(saved: Partial<ViewState> | undefined) {
    super.viewState = saved;
  }

  /** The item with this `id`, or at this path of names. */
  override find(idOrPath: TreeReference): TreeItem<R> | undefined {
    return this.pipeline.view.find(idOrPath) as TreeItem<R> | undefined;
  }

  /** Fills the view with a node, or with the parent of a leaf. With no argument, it goes home. */
  drillTo(target?: TreeReference): void {
    this.pipeline.view.drillTo(target);
  }

  /** Goes up one level. A treemap takes a chain of only children for one. */
  drillUp(): void {
    this.pipeline.view.drillUp();
  }

  /** @internal */
  override get pipeline(): Pipeline<TreeKinds> {
    return super.pipeline as Pipeline<TreeKinds>;
  }

  /** @internal The chart's layout and shape. */
  protected abstract shapeType(): ShapeType<ShapeKinds>;

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }

  /** @internal */
  protected makePipeline(): Pipeline<TreeKinds> {
    const source = sourceOf<TreeKinds["options"], TreeKinds["styles"]>(this, {
      plot: this.plotArea,
      styles: (base) => templateStyles(base, this.nodePools, () => this.heatedKeys),
      modelRead: () => this.nodePools.forEach((pool) => pool.carryOver()),
    });
    return new Pipeline(hierarchyType(this.shapeType()), source);
  }

  /** @internal */
  spriteOf(item: DataItem): Sprite {
    return this.nodePools.at(-1)!.elementOf(item as TreeItem);
  }

  /** @internal */
  override drawPlot(size: Size): Mark | undefined {
    for (const pool of this.nodePools) pool.beforePicture();
    const picture = super.drawPlot(size);
    for (const pool of this.nodePools) pool.afterPicture();
    return picture;
  }

  /** @internal */
  override plotControls(): readonly Sprite[] {
    const { root, home } = this.pipeline.view;
    return root === home ? [] : [inCorner(this, this.zoomOutButton, "Zoom Out")];
  }

  /** @internal */
  override plotTouched(source: Sprite): void {
    const item = itemOf(source);
    if (source instanceof HierarchySeries) this.plotArea.forgetDrawing();
    else if (item instanceof TreeItem && item.owner === this.pipeline)
      for (const pool of this.nodePools) pool.touch(item, source);
  }

  /** @internal No binding of a node's settings moves the node, since geometry comes from the layout alone. */
  override markStale(stage: Stage, source: Sprite): void {
    const isOfLevel = stage === "layout" && source instanceof HierarchySeries;
    super.markStale(isOfLevel ? "paint" : stage, source);
  }

  /** @internal */
  override answerHit(path: readonly Sprite[]): void {
    if (this.hasPart("zoomOutButton") && path.includes(this.zoomOutButton)) this.drillUp();
    else super.answerHit(path);
  }

  protected override bars(): readonly Sprite[] {
    const { pipeline } = this;
    const bar =
      this.navigationBar ??
      (this.breadcrumbs &&
        !pipeline.isEmpty &&
        (this.plainBar ??= Object.assign(new NavigationBar(), { owner: this })));
    if (!bar) return [];
    bar.showCrumbs(crumbsOf(pipeline.view));
    return [bar];
  }

  /** The elements of each kind that nodes have, their own last. */
  private get nodePools(): NodePool[] {
    if (this.madePools) return this.madePools;
    const [{ pipeline }, shapes] = [this, this.shapeType()];
    const site: NodeSite = {
      pipeline,
      seriesAt: (level) => this.seriesTemplates.create(level),
      respondsToClick: (item) => respondsToClick(shapes, item, pipeline),
    };
    const own = {
      name: "nodes",
      get shape() {
        return shapes.shape;
      },
    };
    const all = [...(shapes.underlays ?? []), own];
    return (this.madePools = all.map((kind) => new NodePool(site, kind)));
  }
}
