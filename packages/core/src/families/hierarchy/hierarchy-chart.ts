import type { Row } from "../../data/rows/row";
import { Chart, type ChartEvents } from "../../chart/chart";
import type { DataItem } from "../../data/rows/data-item";
import type { Field, Fields } from "../../data/rows/fields";
import { flagReader, type ReadOptions } from "../../data/rows/values";
import type { Button } from "../../scene/elements/button";
import * as kinds from "../../settings/entity/kinds";
import { alias, part, property } from "../../settings/entity/property";
import type { NamedClass } from "../../settings/entity/registry";
import { quote } from "../../base/faults/wording";
import { DictionaryTemplate } from "../../settings/lists/dictionary-template";
import type { Sprite } from "../../scene/sprites/sprite";
import { groupSmallKind, type GroupSmall } from "../../data/tree/group-small";
import { readTree, TREE_ROLES, type TreeDataFields } from "../../data/tree/read-tree";
import { numberColors } from "../../data/tree/tree-colors";
import { TreeItem } from "../../data/tree/tree-item";
import { TreeModel, treeReference, type TreeReference } from "../../data/tree/tree-model";
import type { LoadChildren } from "./child-loader";
import { HierarchySeries } from "./hierarchy-series";
import { NavigationBar } from "./navigation-bar";
import { sortingKind, TreeState, type Sorting, type ViewState } from "./tree-state";
import { DRILL, ViewChanges, type ViewChange } from "./view-changes";
import { zoomOutButton } from "./zoom-out-button";
import type { Tooltip } from "../../scene/elements/tooltip";
import type { Diagnostics } from "../../data/rows/diagnostics";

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
export abstract class HierarchyChart<R extends Row = Row> extends Chart<R> {
  static override readonly typeName: string = "HierarchyChart";

  declare readonly "~events": HierarchyEvents<R>;
  declare dataFields: HierarchyDataFields<R>;
  declare tooltip: Tooltip<TreeItem<R>>;

  /** What separates the names in a `path` field. Default `"/"`. */
  @property(kinds.text, "/", "data") declare pathSeparator: string;
  /**
   * A parent's own value is its branch's `"total"` (default), a `"remainder"` beside its children,
   * or something to `"ignore"`. With `levels`, whose rows add up, the default is `"remainder"`.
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
    return this.read("maxLevels") as number;
  }
  set maxLevels(levels: number) {
    this.write("maxLevels", levels);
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

  /** @internal */
  model = new TreeModel(new TreeItem(), []);
  /** @internal */
  readonly state = new TreeState();
  /** @internal */
  protected readonly changes: ViewChanges = new ViewChanges(this);
  private plainBar?: NavigationBar;
  private isOutOfLegend = (_row: TreeItem["dataContext"]): boolean => false;

  constructor() {
    super();
    // The nodes are drawn in the plot, and take their pixels and their redraws from it.
    this.seriesTemplates.owner = this.plot;
  }

  /** The top-level items. */
  get dataItems(): readonly TreeItem<R>[] {
    this.validate();
    return this.model.root.children as readonly TreeItem<R>[];
  }

  /** The node that fills the view. In the home view it is the lone root, if there is one. */
  @property(treeReference) get currentItem(): TreeItem<R> | undefined {
    const { viewRoot } = this;
    return viewRoot.up && (viewRoot as TreeItem<R>);
  }
  set currentItem(target: TreeReference | undefined) {
    this.drillTo(target);
  }

  /** The drilled node, the toggles and the selection, as plain JSON. */
  @property(kinds.object)
  override get viewState(): ViewState {
    this.validate();
    return { ...this.state.save(), ...super.viewState };
  }
  override set viewState(saved: Partial<ViewState> | undefined) {
    super.viewState = saved;
    this.changeView(() => this.changes.restore(saved));
  }

  /** The item with this `id`, or at this path of names. */
  override find(idOrPath: TreeReference): TreeItem<R> | undefined {
    this.validate();
    return this.model.find(idOrPath, this.pathSeparator) as TreeItem<R> | undefined;
  }

  /** Fills the view with a node, or with the parent of a leaf. With no argument, it goes home. */
  drillTo(target?: TreeReference): void {
    this.changeView(() => {
      const home = target == null || (Array.isArray(target) && !target.length);
      const item = home ? undefined : (this.find(target) ?? this.changes.unloadedOnWayTo(target));
      if (item || home) this.state.drilled = item;
      else
        this.warn(
          "unknown-item",
          `There is no node ${quote([target].flat().join("/"))} to drill to. Pass an id, or the names from the top.`,
        );
    }, DRILL);
  }

  /** Goes up one level. */
  drillUp(): void {
    this.drillTo(this.viewRoot.parent);
  }

  /** @internal */
  get isEmpty(): boolean {
    this.validate();
    return !this.model.root.size;
  }

  /** @internal */
  legendItems(): readonly DataItem[] {
    this.validate();
    return this.legendCandidates().filter(
      (item) => !this.isOutOfLegend(item.dataContext) && !this.seriesOf(item).hiddenInLegend,
    );
  }

  /** @internal */
  override toggled(item: DataItem): void {
    const current = this.model.match(item as TreeItem);
    if (!current) return;
    current.isOff = item.isOff;
    this.changeView(() => this.state.noteToggle(current));
    super.toggled(current);
  }

  /** @internal */
  override controls(): readonly Sprite[] {
    if (this.viewRoot === this.home) return [];
    const align = this.scene?.environment.rtl ? "left" : "right";
    return [this.zoomOutButton.preset({ align, readerTitle: this.translate("Zoom Out") })];
  }

  /** @internal */
  override handleHit(path: readonly Sprite[]): void {
    if (path.includes(this.zoomOutButton)) return this.drillUp();
    const item = path.find((sprite) => sprite.item?.owner === this)?.item as TreeItem | undefined;
    const target = item && this.clickTarget(item);
    if (target) this.drillTo(target.up && target);
  }

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [NavigationBar, ...super.knownTypes];
  }

  /** @internal The item whose children fill the view: perhaps the model's unseen root. */
  get viewRoot(): TreeItem {
    this.validate();
    return this.state.drilled ?? this.home;
  }

  /** @internal Whether an item has children that can be reached and that take room. */
  canEnter(item: TreeItem): boolean {
    return (
      (this.changes.loader.awaits(item) ||
        item.children.some((child) => this.state.shows(child))) &&
      (item.level + 1 < this.maxDepth || !!item.isGroup || item === this.home)
    );
  }

  /** @internal */
  respondsToClick(item: TreeItem): boolean {
    return !!this.clickTarget(item);
  }

  /** @internal */
  override statusText(): string | undefined {
    return super.statusText() ?? this.changes.status;
  }

  override dispose(): void {
    this.changes.cancel();
    super.dispose();
  }

  /** @internal */
  override succeed(previous: Chart): void {
    if (previous instanceof HierarchyChart) this.model = previous.model;
  }

  /** @internal */
  seriesOf(item: TreeItem): HierarchySeries {
    return this.seriesTemplates.create(item.level);
  }

  /** @internal */
  protected get contents(): TreeModel {
    return this.model;
  }

  /** @internal */
  protected override categoriesToggled(category: DataItem | undefined): void {
    this.state.hideCategories(this.itemView.categories.hidden);
    this.changeView(() => undefined);
    super.categoriesToggled(category);
  }

  protected get home(): TreeItem {
    return this.model.loneRoot ?? this.model.root;
  }

  /** @public Whether children are drawn over their parents, and so hide them. Default `false`. */
  protected get stacksLevels(): boolean {
    return false;
  }

  /** The roles that `dataFields` may map. */
  protected get roles(): readonly string[] {
    return [...TREE_ROLES, "hasChildren"];
  }

  /** The items that a legend would list if none were kept out of it. */
  protected legendCandidates(): readonly TreeItem[] {
    return this.model.firstFork;
  }

  /**
   * Where a click on an item leads: into it or, from the current node, up. Where children hide their
   * parents, it leads one level towards the item.
   */
  protected clickTarget(item: TreeItem): TreeItem | undefined {
    const { viewRoot } = this;
    if (!this.drillable) return undefined;
    if (item === viewRoot) return item === this.home ? undefined : item.up;
    let child: TreeItem | undefined = item;
    while (this.stacksLevels && child && child.up !== viewRoot) child = child.up;
    return child && this.canEnter(child) ? child : undefined;
  }

  /** Called once a new model has replaced `previous`. */
  protected modelReplaced(_previous: TreeModel): void {}

  /** @internal Reads what needs both the new model and its fields. */
  protected modelRead?(fields: Fields, diagnostics: Diagnostics): void;

  /** @internal Finds the roles that the model itself has no use for. */
  protected readRoles(fields: Fields): void {
    fields.checkRoles(this.roles);
    this.isOutOfLegend = flagReader(fields, "hiddenInLegend");
  }

  protected readData(data: unknown, options: ReadOptions): readonly TreeItem[] {
    const { pathSeparator, groupSmall, changes, model: previous } = this;
    const parentValues = this.asked("parentValues") ? this.parentValues : undefined;
    changes.expect(data, this.loadChildren);
    const [rows, dataFields] = changes.loader.graft(data, options.dataFields, this.loadChildren);
    const { model, fields, shape } = readTree(rows, {
      ...options,
      dataFields,
      pathSeparator,
      parentValues,
      groupSmall,
      // A new item has no size.
      omitsEmpty: !this.state.shows(new TreeItem()),
    });
    changes.loader.noteFields(fields, shape);
    this.readRoles(fields);
    numberColors(model, previous, this.colorOrder);

    const { drilled } = this.state;
    const before = drilled?.id;
    this.model = model;
    this.modelRead?.(fields, options.diagnostics);
    this.state.carryOver(model);
    this.modelReplaced(previous);
    changes.resume(drilled);
    this.settleView();
    if (this.state.drilled?.id !== before)
      this.notify(() => this.emit("drilled", { dataItem: this.currentItem }));
    return model.items;
  }

  protected override bars(): readonly Sprite[] {
    const { home, viewRoot } = this;
    const navigationBar =
      this.navigationBar ??
      (this.breadcrumbs &&
        !this.isEmpty &&
        (this.plainBar ??= Object.assign(new NavigationBar(), { owner: this })));
    if (!navigationBar) return [];
    const homeName =
      this.asked("homeText") === undefined
        ? home.name || this.translate(this.homeText)
        : this.homeText;
    navigationBar.showWay(home, viewRoot, homeName, (item) => this.drillTo(item.up && item));
    return [navigationBar];
  }

  /** @internal */
  override invalidateKey(key: string): void {
    super.invalidateKey(key);
    if (key === "maxDepth" && this.state.drilled) this.changeView(() => undefined);
  }

  /** @internal */
  protected changeView(change: ViewChange, subject?: string): void {
    const before = this.viewRoot;
    this.changes.make(change, subject);
    this.settleView();
    this.invalidate("layout");
    if (this.viewRoot === before) return;
    this.scene?.host.announce(
      this.translate("Showing %1", this.currentItem?.name ?? this.translate(this.homeText)),
    );
    this.emit("drilled", { dataItem: this.currentItem });
  }

  /** Moves the view up to the nearest node that is showing and can be entered. */
  private settleView(): void {
    const { state, home } = this;
    const trail = state.drilled?.ancestors ?? [];
    const item = trail
      .slice(trail.findLastIndex((each) => each.hidden) + 1)
      .find((each) => each.children.length && this.canEnter(each));
    state.drilled = item?.up && item !== home ? item : undefined;
  }
}
