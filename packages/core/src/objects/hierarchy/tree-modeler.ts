import type { DataItem } from "../../model/rows/data-item";
import type { Fields } from "../../model/rows/fields";
import { flagReader, type ReadOptions } from "../../model/rows/values";
import { readTree, TREE_ROLES } from "../../model/tree/read-tree";
import { ancestorsOf, TreeItem } from "../../model/tree/tree-item";
import { TreeModel } from "../../model/tree/tree-model";
import { HierarchySeries } from "./hierarchy-series";
import { TreeState } from "../../pipeline/hierarchy/tree-state";
import { ViewChanges, type ViewChange } from "../../pipeline/hierarchy/view-changes";
import type { Diagnostics } from "../../model/rows/diagnostics";
import { ChartModeler } from "../chart/chart-modeler";
import type { HierarchyChart } from "./hierarchy-chart";
import { numberColors } from "../../model/tree/tree-colors";

/** A hierarchy chart's tree, and the part of it that is in view. */
export abstract class TreeModeler extends ChartModeler {
  declare readonly component: HierarchyChart;

  model = new TreeModel(new TreeItem(), []);
  readonly state = new TreeState();
  readonly changes: ViewChanges = new ViewChanges(this);
  private isOutOfLegend = (_row: TreeItem["dataContext"]): boolean => false;

  get isEmpty(): boolean {
    this.validate();
    return !this.model.root.size;
  }

  legendItems(): readonly DataItem[] {
    this.validate();
    return this.legendCandidates().filter(
      (item) => !this.isOutOfLegend(item.dataContext) && !this.seriesOf(item).hiddenInLegend,
    );
  }

  override toggled(item: DataItem): void {
    const current = this.model.match(item as TreeItem);
    if (!current) return;
    current.isOff = item.isOff;
    this.changeView(() => this.state.noteToggle(current));
    super.toggled(current);
  }

  /** The item whose children fill the view: perhaps the model's unseen root. */
  get viewRoot(): TreeItem {
    this.validate();
    return this.state.drilled ?? this.home;
  }

  /** Whether an item has children that can be reached and that take room. */
  canEnter(item: TreeItem): boolean {
    return (
      (this.changes.loader.awaits(item) ||
        item.children.some((child) => this.state.shows(child))) &&
      (item.level + 1 < this.component.maxDepth || !!item.isGroup || item === this.home)
    );
  }

  override succeed(previous: ChartModeler): void {
    if (previous instanceof TreeModeler) this.model = previous.model;
  }

  seriesOf(item: TreeItem): HierarchySeries {
    return this.component.seriesTemplates.create(item.level);
  }

  protected get contents(): TreeModel {
    return this.model;
  }

  protected override categoriesToggled(category: DataItem | undefined): void {
    this.state.hideCategories(this.itemView.categories.hidden);
    this.changeView(() => undefined);
    super.categoriesToggled(category);
  }

  get home(): TreeItem {
    return this.model.loneRoot ?? this.model.root;
  }

  protected override get sizesByValue(): boolean {
    // A new item has no size.
    return !this.state.shows(new TreeItem());
  }

  /** The roles that `dataFields` may map. */
  protected get roles(): readonly string[] {
    return [...TREE_ROLES, "hasChildren"];
  }

  /** Called once a new model has replaced `previous`. */
  protected modelReplaced(_previous: TreeModel): void {}

  /** Reads what needs both the new model and its fields. */
  protected modelRead?(fields: Fields, diagnostics: Diagnostics): void;

  /** Finds the roles that the model itself has no use for. */
  protected readRoles(fields: Fields): void {
    fields.checkRoles(this.roles);
    this.isOutOfLegend = flagReader(fields, "hiddenInLegend");
  }

  changeView(change: ViewChange, subject?: string): void {
    const { component } = this;
    const before = this.viewRoot;
    this.changes.make(change, subject);
    this.settleView();
    component.invalidate("layout");
    if (this.viewRoot === before) return;
    component.scene?.host.announce(
      component.translate(
        "Showing %1",
        component.currentItem?.name ?? component.translate(component.homeText),
      ),
    );
    component.emit("drilled", { dataItem: component.currentItem });
  }

  read(data: unknown, options: ReadOptions): readonly TreeItem[] {
    const { component, changes, model: previous } = this;
    const { groupSmall } = component;
    const { pathSeparator = component.pathSeparator } = options;
    const parentValues = component.askedValue("parentValues")
      ? component.parentValues
      : options.parentValues;
    changes.expect(data, component.loadChildren);
    const [rows, dataFields] = changes.loader.graft(
      data,
      options.dataFields,
      component.loadChildren,
    );
    const { model, fields, shape } = readTree(rows, {
      ...options,
      dataFields,
      pathSeparator,
      parentValues,
      groupSmall,
      omitsEmpty: this.sizesByValue,
    });
    changes.loader.noteFields(fields, shape);
    this.readRoles(fields);
    numberColors(model, previous, component.colorOrder);

    const { drilled } = this.state;
    const before = drilled?.id;
    this.model = model;
    this.modelRead?.(fields, options.diagnostics);
    this.state.carryOver(model);
    this.modelReplaced(previous);
    changes.resume(drilled);
    this.settleView();
    if (this.state.drilled?.id !== before)
      this.notices.add(() => component.emit("drilled", { dataItem: component.currentItem }));
    return model.items;
  }

  /** The items that a legend would list if none were kept out of it. */
  protected legendCandidates(): readonly TreeItem[] {
    return this.model.firstFork;
  }

  override settingChanged(key: string): void {
    super.settingChanged(key);
    if (key === "maxDepth" && this.state.drilled) this.changeView(() => undefined);
  }

  /** Moves the view up to the nearest node that is showing and can be entered. */
  private settleView(): void {
    const { state, home } = this;
    const trail = state.drilled ? ancestorsOf(state.drilled) : [];
    const item = trail
      .slice(trail.findLastIndex((each) => each.hidden) + 1)
      .find((each) => each.children.length && this.canEnter(each));
    state.drilled = item?.up && item !== home ? item : undefined;
  }
}
