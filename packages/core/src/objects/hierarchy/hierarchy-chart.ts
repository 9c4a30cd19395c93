import type { Row } from "../../model/rows/row";
import { Chart, type ChartEvents } from "../chart/chart";
import type { Field } from "../../model/rows/fields";
import type { ReadOptions } from "../../model/rows/values";
import type { Button } from "../elements/button";
import * as kinds from "../../base/kinds";
import { alias, part, property } from "../entity/property";
import { knows } from "../entity/registry";
import { quote } from "../../base/faults/wording";
import { DictionaryTemplate } from "../lists/dictionary-template";
import type { Sprite } from "../sprites/sprite";
import { groupSmallKind, type GroupSmall } from "../../model/tree/group-small";
import type { TreeDataFields } from "../../model/tree/read-tree";
import { TreeItem } from "../../model/tree/tree-item";
import { treeReference, type TreeReference } from "../../model/tree/tree-model";
import type { LoadChildren } from "../../pipeline/hierarchy/child-loader";
import { HierarchySeries } from "./hierarchy-series";
import { NavigationBar } from "./navigation-bar";
import { sortingKind, type Sorting, type ViewState } from "../../pipeline/hierarchy/tree-state";
import { DRILL } from "../../pipeline/hierarchy/view-changes";
import { zoomOutButton } from "./zoom-out-button";
import type { Tooltip } from "../elements/tooltip";
import { collaborators } from "../entity/collaborators";
import { TreeModeler } from "./tree-modeler";
import { DrillPlotter } from "./drill-plotter";

/** The events of a hierarchy chart. */
export interface HierarchyEvents<R extends Row = Row> extends ChartEvents<R, TreeItem<R>> {
  /** The view moved. `dataItem` is the new `currentItem`. */
  drilled: { dataItem: TreeItem<R> | undefined };
}

/** Which key of the rows plays each role in a hierarchy chart. */
export type HierarchyDataFields<R extends Row = Row> = TreeDataFields<R> & {
  /** `true` on a row whose children come from `loadChildren`. */
  hasChildren?: Field<R>;
};

/** The model, the levels and the drill state that all hierarchy charts share. */
@collaborators({ plotter: DrillPlotter, modeler: TreeModeler })
@knows(NavigationBar)
export abstract class HierarchyChart<R extends Row = Row> extends Chart<R> {
  static override readonly typeName: string = "HierarchyChart";

  declare readonly "~events": HierarchyEvents<R>;
  /** @internal */
  declare readonly plotter: DrillPlotter;
  /** @internal */
  declare readonly modeler: TreeModeler;
  declare dataFields: HierarchyDataFields<R>;
  declare tooltip: Tooltip<TreeItem<R>>;

  /** What separates the names in a `path` field. Default `"/"`. */
  @property(kinds.text, "/", "data") declare pathSeparator: string;
  /**
   * A parent's own value is its branch's `"total"` (default), a `"remainder"` beside its children,
   * or something to `"ignore"`. The default is `"remainder"` with `levels`, whose rows add up, and where most
   * parents are below the sum of their children.
   */
  @property(kinds.oneOf("total", "remainder", "ignore"), "total", "data")
  declare parentValues: "total" | "remainder" | "ignore";
  /** Folds the smaller siblings into one "Other" node. Default: off. */
  @property(groupSmallKind, undefined, "data") declare groupSmall: GroupSmall | undefined;
  /** The order of siblings: by value, `"name"`, `"none"` or a comparator. Ties keep row order. Default `"descending"`. */
  @property(sortingKind, "descending", "layout")
  declare sorting: Sorting;
  /** How many levels show at once, counted from the current view. Default: all. */
  @property(kinds.between(1), Infinity, "layout")
  get maxLevels(): number {
    return this.readSetting("maxLevels") as number;
  }
  set maxLevels(levels: number) {
    this.writeSetting("maxLevels", levels);
  }
  /** How many levels can be reached at all. Default: all. */
  @property(kinds.between(1), Infinity, "layout") declare maxDepth: number;
  /** Whether a click on a parent goes into it. Default `true`. */
  @property(kinds.flag, true) declare drillable: boolean;
  /** Fetches the children of a row whose `hasChildren` is true, when first needed. Default: none. */
  @property(kinds.callback, undefined, "data") declare loadChildren: LoadChildren | undefined;
  /** The first breadcrumb. Default: the name of a lone root, or else `"Home"`. */
  @property(kinds.text, "Home") declare homeText: string;
  /** Breadcrumbs above the plot. Default: none. */
  @part("NavigationBar") declare navigationBar: NavigationBar | undefined;
  /** `true` shows plain breadcrumbs where there is no `navigationBar`. Default `false`. */
  @property(kinds.flag, false) declare breadcrumbs: boolean;
  /** How far the smaller siblings in a branch are shaded from its colour, from 0 to 1. Default 0: all have its colour. */
  @property(kinds.fraction, 0) declare shading: number;
  /** Goes up one level. It shows below the home view. */
  @part(zoomOutButton) declare readonly zoomOutButton: Button;
  /** The settings of each level, by its number. `template` holds those of all levels. */
  @part(() => new DictionaryTemplate(new HierarchySeries()))
  declare readonly seriesTemplates: DictionaryTemplate<HierarchySeries<R>>;
  /** A second name for `seriesTemplates`. */
  @alias("seriesTemplates") declare readonly series: this["seriesTemplates"];
  private plainBar?: NavigationBar;

  constructor() {
    super();
    // The nodes are drawn in the plot, and take their pixels and their redraws from it.
    this.seriesTemplates.owner = this.plotter.plot;
  }

  /** The top-level items. */
  get dataItems(): readonly TreeItem<R>[] {
    this.modeler.validate();
    return this.modeler.model.root.children as readonly TreeItem<R>[];
  }

  /** The node that fills the view. In the home view it is the lone root, if there is one. */
  @property(treeReference) get currentItem(): TreeItem<R> | undefined {
    const { viewRoot } = this.modeler;
    return viewRoot.up && (viewRoot as TreeItem<R>);
  }
  set currentItem(target: TreeReference | undefined) {
    this.drillTo(target);
  }

  /** The drilled node, the toggles and the selection, as plain JSON. */
  @property(kinds.object)
  override get viewState(): ViewState {
    this.modeler.validate();
    return { ...this.modeler.state.save(), ...super.viewState };
  }
  override set viewState(saved: Partial<ViewState> | undefined) {
    super.viewState = saved;
    this.modeler.changeView(() => this.modeler.changes.restore(saved));
  }

  /** The item with this `id`, or at this path of names. */
  override find(idOrPath: TreeReference): TreeItem<R> | undefined {
    this.modeler.validate();
    return this.modeler.model.find(idOrPath, this.pathSeparator) as TreeItem<R> | undefined;
  }

  /** Fills the view with a node, or with the parent of a leaf. With no argument, it goes home. */
  drillTo(target?: TreeReference): void {
    this.modeler.changeView(() => {
      const home = target == null || (Array.isArray(target) && !target.length);
      const item = home
        ? undefined
        : (this.find(target) ?? this.modeler.changes.unloadedOnWayTo(target));
      if (item || home) this.modeler.state.drilled = item;
      else
        this.warn(
          "unknown-item",
          `There is no node ${quote([target].flat().join("/"))} to drill to. Pass an id, or the names from the top.`,
        );
    }, DRILL);
  }

  /** Goes up one level. */
  drillUp(): void {
    this.drillTo(this.modeler.viewRoot.parent);
  }

  override dispose(): void {
    this.modeler.changes.cancel();
    super.dispose();
  }

  /** @public Whether children are drawn over their parents, and so hide them. Default `false`. */
  protected get stacksLevels(): boolean {
    return false;
  }

  protected readData(data: unknown, options: ReadOptions): readonly TreeItem[] {
    return this.modeler.read(data, options);
  }

  protected override bars(): readonly Sprite[] {
    const { home, viewRoot } = this.modeler;
    const navigationBar =
      this.navigationBar ??
      (this.breadcrumbs &&
        !this.modeler.isEmpty &&
        (this.plainBar ??= Object.assign(new NavigationBar(), { owner: this })));
    if (!navigationBar) return [];
    const homeName =
      this.askedValue("homeText") === undefined
        ? home.name || this.translate(this.homeText)
        : this.homeText;
    navigationBar.showWay(home, viewRoot, homeName, (item) => this.drillTo(item.up && item));
    return [navigationBar];
  }
}
