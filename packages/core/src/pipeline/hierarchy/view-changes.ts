import type { Row } from "../../model/rows/row";
import { RamifyError } from "../../base/faults/ramify-error";
import { isObject, quote } from "../../base/faults/wording";
import { TreeItem } from "../../model/tree/tree-item";
import type { TreeModel, TreeReference } from "../../model/tree/tree-model";
import { ChildLoader, type LoadChildren } from "./child-loader";
import type { SavedNode, TreeState } from "./tree-state";
import type { Kinds, Run } from "../chart-type";

/** The tree whose view is changed. */
export interface ChangedTree {
  readonly run: Omit<Run<Kinds>, "view">;
  readonly model: TreeModel;
  readonly state: TreeState;
  canEnter(item: TreeItem): boolean;
  find(reference: TreeReference): TreeItem | undefined;
}

/**
 * Edits the view state, or returns the items whose children it must have first. It finds its nodes
 * afresh, so that it can run again on a later model.
 */
export type ViewChange = () => readonly TreeItem[] | void;

/** The subject of every change that moves the view. */
export const DRILL = "drill";

interface Pending {
  change: ViewChange;
  subject?: string;
  /** The items whose children it waits for. */
  needs: readonly TreeItem[];
}

/** How many nodes the loading message names. */
const NAMED_LOADS = 3;

/** Makes changes of view, each as soon as the data or the fetched children that it needs are there. */
export class ViewChanges {
  readonly loader = new ChildLoader();
  /** The changes that were asked for before there was data. */
  private early: Pending[] = [];
  /** The changes that wait for children. A load runs for as long as one of them needs it. */
  private waiting: Pending[] = [];
  /** The loads that failed, by row. None is tried again until the user asks for something. */
  private readonly failures = new Map<Row | undefined, { name: string; reason: string }>();

  constructor(private readonly tree: ChangedTree) {}

  /** Whether an item's children can be reached, but are yet to be fetched. */
  isUnloaded(item: TreeItem): boolean {
    return this.loader.awaits(item) && this.tree.canEnter(item);
  }

  /** The last node that is known on the way to one that is yet to be fetched. */
  unloadedOnWayTo(target: TreeReference): TreeItem | undefined {
    const { tree } = this;
    if (target instanceof TreeItem) return undefined;
    const id = `${target}`;
    const starts =
      typeof target === "object"
        ? target.map((_, i) => target.slice(0, i + 1))
        : [...id.matchAll(/\//g)].map(({ index }) => id.slice(0, index));
    return [tree.model.findNearest(id), ...starts.map((start) => tree.find(start))].find(
      (item) => item && this.isUnloaded(item),
    );
  }

  /** A change takes the place of one with the same subject that is still waiting. */
  make(change: ViewChange, subject?: string): void {
    if (subject) {
      this.waiting = this.waiting.filter((each) => each.subject !== subject);
      this.failures.clear();
    }
    this.attempt({ change, subject, needs: [] });
    this.fetchWhatIsNeeded();
  }

  /** Applies a saved view in place of all that was waiting, and fetches the nodes that it names. */
  restore(saved: unknown): void {
    const { tree } = this;
    const view = isObject(saved) ? saved : {};
    const { current } = view;
    this.cancel();
    tree.state.reset();
    this.make(this.applying(tree.state.nodesIn(view)));
    this.make(() => {
      tree.state.drilled = typeof current === "string" ? this.nearest(current) : undefined;
    }, DRILL);
  }

  /** Called before data is read. New data drops the fetched rows, and what was done to them waits. */
  expect(data: unknown, load: LoadChildren | undefined): void {
    const { state } = this.tree;
    if (this.loader.serves(data, load)) return;
    this.failures.clear();
    const nodes = load ? state.nodesIn({ ...state.save() }) : [];
    if (nodes.length) this.waiting.unshift({ change: this.applying(nodes), needs: [] });
  }

  /** Goes on with what was waiting, on a new model. `drilled` is the view of the one before. */
  resume(drilled: TreeItem | undefined): void {
    const { tree } = this;
    const [waiting, early] = [this.waiting.splice(0), this.early.splice(0)];
    // The way to the view may have to be fetched again.
    if (drilled && tree.model.items.length && !waiting.some(({ subject }) => subject === DRILL)) {
      const change = (): void => tree.state.drillNear(drilled, tree.model);
      waiting.push({ change, subject: DRILL, needs: [] });
    }
    for (const pending of waiting) this.attempt(pending);
    for (const { change, subject } of early) this.make(change, subject);
    this.fetchWhatIsNeeded();
  }

  cancel(): void {
    this.waiting = [];
    this.failures.clear();
    this.loader.abortAllBut([]);
  }

  /** What to tell the user of a load that failed, or else of those under way. */
  get status(): string | undefined {
    const { words } = this.tree.run;
    const [failure] = this.failures.values();
    if (failure)
      return `${words.translate("Could not load %1. Select it to try again.", failure.name)}\n${failure.reason}`;
    const names = this.loader.loading.slice(0, NAMED_LOADS);
    return names.length ? words.translate("Loading %1…", names.join(", ")) : undefined;
  }

  private attempt(pending: Pending): void {
    const { state, model } = this.tree;
    if (!model.items.length) return void this.early.push(pending);
    const from = state.drilled;
    const needs = [...(pending.change() ?? [])];
    if (pending.subject === DRILL && state.drilled && this.isUnloaded(state.drilled)) {
      needs.push(state.drilled);
      state.drilled = from;
    }
    this.keepWaiting({ ...pending, needs });
  }

  private keepWaiting(pending: Pending): void {
    const needs = pending.needs.filter((item) => !this.failures.has(item.dataContext));
    if (needs.length) this.waiting.push({ ...pending, needs });
  }

  private nearest(id: string): TreeItem | undefined {
    const item = this.tree.model.findNearest(id);
    return item?.id === id ? item : (this.unloadedOnWayTo(id) ?? item);
  }

  /** A change that deals with each saved node once, as it arrives. One that never does is passed over. */
  private applying(nodes: readonly SavedNode[]): ViewChange {
    const missing = new Set(nodes);
    const opened: string[] = [];
    return () => {
      const { model } = this.tree;
      for (const node of missing) {
        const item = model.find(node.id);
        if (!item) continue;
        missing.delete(node);
        node.apply(item);
        if (node.isOpen) opened.push(node.id);
      }
      return [
        ...opened.map((id) => model.find(id)),
        ...[...missing].map(({ id }) => this.unloadedOnWayTo(id)),
      ].filter((item): item is TreeItem => !!item && this.isUnloaded(item));
    };
  }

  private fetchWhatIsNeeded(): void {
    const [{ loader }, { run }] = [this, this.tree];
    const needs = this.waiting.flatMap((pending) => pending.needs);
    const accept = (): void => {
      run.change("data");
      if (run.failure) throw run.failure;
    };
    loader.abortAllBut(needs);
    for (const item of needs) {
      if (loader.isLoading(item)) continue;
      const work = loader.load(item, accept, (cause) => this.fail(item, cause));
      run.screen?.hold(work);
      run.change("paint");
    }
  }

  private fail({ name, dataContext: row }: TreeItem, cause: unknown): void {
    const { run } = this.tree;
    const reason = cause instanceof Error ? cause.message : String(cause);
    this.failures.set(row, { name, reason });
    for (const pending of this.waiting.splice(0)) this.keepWaiting(pending);
    // The data is read again without the rows that were refused.
    if (run.failure) run.change("data");
    run.validate();
    const message = `Loading the children of ${quote(name)} failed: ${reason}`;
    const error = Object.assign(new RamifyError("load-failed", message), { cause });
    run.notices.fail(error);
    run.change("paint");
  }
}
