import type { Component } from "../chart/component";
import { RamifyError } from "../faults/ramify-error";
import { quote } from "../faults/wording";
import type { TreeItem } from "../tree/tree-item";
import type { TreeModel } from "../tree/tree-model";
import { ChildLoader } from "./child-loader";
import type { TreeState } from "./tree-state";

/** Edits the view state. It finds its nodes afresh, so that it can run again on a later model. */
export type ViewChange = () => void;

/** What the changes ask of their chart. */
export interface ChangingChart extends Component {
  readonly state: TreeState;
  readonly model: TreeModel;
  canEnter(item: TreeItem): boolean;
}

/** Makes changes of view, each as soon as the data or the fetched children that it needs are there. */
export class ViewChanges {
  readonly loader = new ChildLoader();
  /** The changes that were asked for before there was data. */
  private early: ViewChange[] = [];
  /** The change that waits for children. */
  private waiting?: ViewChange;

  constructor(private readonly chart: ChangingChart) {}

  /** Whether an item's children can be reached, but are yet to be fetched. */
  isUnloaded(item: TreeItem): boolean {
    return this.loader.awaits(item) && this.chart.canEnter(item);
  }

  /** A drill takes the place of one that is still loading. */
  make(change: ViewChange, isDrill = false): void {
    const { state, model } = this.chart;
    if (!model.items.length) return void this.early.push(change);
    const from = state.drilled;
    change();
    const { drilled } = state;
    if (drilled && this.isUnloaded(drilled)) {
      state.drilled = from;
      this.fetch(drilled, change);
    } else if (isDrill) this.cancel();
  }

  /** Goes on with what was waiting, on a new model. `drilled` is the view of the one before. */
  resume(drilled: TreeItem | undefined): void {
    const { chart, early, waiting } = this;
    this.cancel();
    this.early = [];
    // New data drops the fetched rows, so the way to the view may have to be fetched again.
    const back = drilled && (() => chart.state.drillNear(drilled, chart.model));
    const next = waiting ?? (chart.model.items.length ? back : undefined);
    for (const change of next ? [next, ...early] : early) this.make(change);
  }

  /** Fetches an item's children, and makes a change once the model has them. */
  fetch(item: TreeItem, change: ViewChange): void {
    const { chart, loader } = this;
    this.waiting = change;
    if (loader.job?.item === item && loader.job.error === undefined) return;
    loader.cancel();
    const accept = (): void => {
      chart.update();
      chart.validate();
      if (chart.failure) throw chart.failure;
    };
    const work = loader.load(item, accept, (cause) => this.fail(item, cause));
    chart.scene?.hold(work);
    chart.invalidate("paint");
  }

  cancel(): void {
    this.waiting = undefined;
    this.loader.cancel();
  }

  /** What to tell the user of the last load, unless it went well. */
  get status(): string | undefined {
    const { chart } = this;
    const { item, error } = this.loader.job ?? {};
    if (!item) return undefined;
    return error === undefined
      ? chart.translate("Loading %1…", item.name)
      : `${chart.translate("Could not load %1. Select it to try again.", item.name)}\n${error}`;
  }

  private fail(item: TreeItem, cause: unknown): void {
    const { chart, loader } = this;
    const { job } = loader;
    this.waiting = undefined;
    // The data is read again without the rows that were refused, and a reading forgets the job.
    if (chart.failure) chart.update();
    chart.validate();
    loader.job = job;
    const message = `Loading the children of ${quote(item.name)} failed: ${job?.error}`;
    const error = Object.assign(new RamifyError("load-failed", message), { cause });
    chart.report("error", { error, code: error.code, message });
    chart.invalidate("paint");
  }
}
