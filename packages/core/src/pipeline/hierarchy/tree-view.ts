import { quote } from "../../base/faults/wording";
import type { DataItem } from "../../model/rows/data-item";
import { ancestorsOf, type TreeItem } from "../../model/tree/tree-item";
import type { TreeModel, TreeReference } from "../../model/tree/tree-model";
import type { Kinds, Run, View } from "../chart-type";
import { levelLimit, type HierarchyOptions } from "./tree-options";
import { isOfAnotherPeriod, TreeState, type ViewState } from "./tree-state";
import { DRILL, ViewChanges, type ViewChange } from "./view-changes";

/** As much of a pipeline as the view of a tree needs. */
export type TreeRun = Omit<Run<Kinds & { options: HierarchyOptions; model: TreeModel }>, "view">;

/** The part of a tree that is in view: where the user has drilled to, and what is toggled off. */
export class TreeView implements View {
  readonly changes: ViewChanges = new ViewChanges(this);
  /** For the parents in view, the child of the view's root that each lies in. */
  private branches?: { root: TreeItem; of: Map<TreeItem, TreeItem | undefined> };
  /** The node that was drilled into, while the period that shows lacks it. */
  private displaced?: TreeItem;

  constructor(
    readonly run: TreeRun,
    readonly state = new TreeState(),
  ) {}

  get model(): TreeModel {
    return this.run.model;
  }

  /** The lone root, or else the model's unseen one. */
  get home(): TreeItem {
    const { model } = this;
    return (!this.run.options.drawsLoneRoot && model.loneRoot) || model.root;
  }

  /** The item whose children fill the view: perhaps the model's unseen root. */
  get root(): TreeItem {
    const { home } = this;
    return this.state.drilled ?? home;
  }

  /** The same, if it is a node of the data. */
  get current(): TreeItem | undefined {
    const { root } = this;
    return root.up && root;
  }

  /** What the home view is called. */
  get homeName(): string {
    const { options, words } = this.run;
    return options.homeText ?? (this.home.name || words.translate("Home"));
  }

  get status(): string | undefined {
    return this.changes.status;
  }

  find(reference: TreeReference): TreeItem | undefined {
    return this.model.find(reference, this.run.options.pathSeparator);
  }

  /** Whether an item has children that can be reached and that take room. */
  canEnter(item: TreeItem): boolean {
    return (
      (this.changes.loader.awaits(item) ||
        item.children.some((child) => this.state.shows(child))) &&
      (item.level + 1 < this.run.options.maxDepth || !!item.isGroup || item === this.home)
    );
  }

  /** Whether the view shows the children of a node that lies `depth` levels inside it. */
  opens(item: TreeItem, depth: number): boolean {
    const { maxLevels, maxDepth } = this.run.options;
    return !depth || (depth < levelLimit(maxLevels) && !item.isGroup && item.level + 1 < maxDepth);
  }

  /**
   * Where a click on an item leads: into it or, from the current node, up. Where children hide their
   * parents, it leads one level towards the item.
   */
  stepFrom(item: TreeItem, isStacked: boolean): TreeItem | undefined {
    const { root } = this;
    if (!this.run.options.drillable) return undefined;
    if (item === root) return item === this.home ? undefined : item.up;
    const child = isStacked ? this.branchOf(item, root) : item;
    return child && this.canEnter(child) ? child : undefined;
  }

  /** Fills the view with a node, or with the parent of a leaf. With no argument, it goes home. */
  drillTo(target?: TreeReference): void {
    this.run.validate();
    this.displaced = undefined;
    this.change(() => {
      const home = target == null || (Array.isArray(target) && !target.length);
      const item = home ? undefined : (this.find(target) ?? this.changes.unloadedOnWayTo(target));
      if (item || home) this.state.drilled = item;
      else
        this.run.notices.warn(
          "unknown-item",
          `There is no node ${quote([target].flat().join("/"))} to drill to. Pass an id, or the names from the top.`,
        );
    }, DRILL);
  }

  drillUp(): void {
    this.drillTo(this.root.parent);
  }

  /** Makes a change, now or once its nodes are there. With none, it only sees that the view still holds. */
  change(change: ViewChange = () => {}, subject?: string): void {
    const { run, root: before } = this;
    this.changes.make(change, subject);
    this.settle();
    run.change("layout");
    if (this.root === before) return;
    const dataItem = this.current;
    run.announce("Showing %1", dataItem?.name ?? this.homeName);
    run.emit("drilled", { dataItem });
  }

  carryOver(): void {
    const { run, state } = this;
    const before = state.drilled?.id;
    const { displaced, model } = this;
    if (displaced && isOfAnotherPeriod(displaced, model)) state.drilled = displaced;
    const { drilled } = state;
    state.carryOver(model);
    this.changes.resume(drilled);
    this.settle();
    const isAway = drilled && isOfAnotherPeriod(drilled, model) && state.drilled?.id !== drilled.id;
    this.displaced = isAway ? drilled : undefined;
    if (state.drilled?.id !== before)
      run.notices.add(() => run.emit("drilled", { dataItem: this.current }));
  }

  toggled(item: DataItem): void {
    this.change(() => this.state.noteToggle(item as TreeItem));
  }

  categoriesToggled(): void {
    this.state.hideCategories(this.run.itemView.categories.hidden);
    this.change();
  }

  save(): ViewState {
    return this.state.save();
  }

  restore(saved: unknown): void {
    this.run.validate();
    this.displaced = undefined;
    this.change(() => this.changes.restore(saved));
  }

  dispose(): void {
    this.changes.cancel();
  }

  protected canFillView(item: TreeItem): boolean {
    return item.children.length > 0 && this.canEnter(item);
  }

  /** Moves the view up to the nearest node that is showing and can be entered. */
  private settle(): void {
    const { state, home } = this;
    const trail = state.drilled ? ancestorsOf(state.drilled) : [];
    const item = trail
      .slice(trail.findLastIndex((each) => each.hidden) + 1)
      .find((each) => this.canFillView(each));
    state.drilled = item?.up && item !== home ? item : undefined;
  }

  /** Every drawn node is asked about, so each way up is walked once. */
  private branchOf(item: TreeItem, root: TreeItem): TreeItem | undefined {
    if (this.branches?.root !== root) this.branches = { root, of: new Map() };
    const known = this.branches.of;
    const trail: TreeItem[] = [];
    let each: TreeItem | undefined = item;
    for (; each && each.up !== root && !known.has(each); each = each.up)
      if (each !== item) trail.push(each);
    const branch = each && known.has(each) ? known.get(each) : each;
    for (const below of trail) known.set(below, branch);
    return branch;
  }
}
