import type { Chart, DataItem } from "@ramify/core";
import type { View } from "@ramify/core/internal";

type State = Readonly<Record<string, unknown>>;

/** The part of a view state that names nodes, and so is the same in every panel. */
const SHARED = ["current", "hidden", "selection", "hiddenCategories", "collapsed", "expanded"];

/** What the user has done in any panel, kept the same in all. */
export class SharedView implements View {
  private state: State = {};
  private isApplying = false;

  constructor(
    private readonly charts: () => readonly Chart[],
    private readonly changed: () => void,
  ) {}

  /** Takes over what the user does in a panel. `then` hears of each such event. */
  follow(chart: Chart, then: (type: string, fields: object) => void): void {
    for (const type of ["drilled", "itemtoggled", "selectionchanged"]) {
      chart.events.on(type as "itemtoggled", ({ type: _type, target: _target, ...fields }) => {
        if (this.isApplying || !this.isIn(chart)) return;
        const own = chart.viewState as unknown as State;
        // What this panel lacks stays off in the others.
        const absent = ((this.state.hidden ?? []) as string[]).filter((id) => !chart.find(id));
        const state = shared({
          ...own,
          hidden: [...new Set([...absent, ...((own.hidden ?? []) as string[])])],
        });
        if (JSON.stringify(state) === JSON.stringify(this.state)) return;
        this.state = state;
        this.apply(chart);
        then(type, fields);
      });
    }
  }

  /** The same node or link in a panel. */
  matchIn(chart: Chart, item: DataItem): DataItem | undefined {
    return chart.visible ? chart.find(item.id) : undefined;
  }

  carryOver(): void {
    if (Object.keys(this.state).length) this.apply();
  }

  toggled(): void {}

  save(): State {
    return this.state;
  }

  restore(saved: State): void {
    this.state = shared(saved);
    this.apply();
  }

  /** Whether a panel has the node that was drilled into. One that lacks it shows nothing, and not its whole. */
  private isIn(chart: Chart): boolean {
    const { current } = this.state;
    return (
      typeof current !== "string" ||
      !!(chart.find(current) as { children?: unknown[] } | undefined)?.children?.length
    );
  }

  private apply(except?: Chart): void {
    this.isApplying = true;
    try {
      for (const chart of this.charts()) {
        const { period } = chart.pipeline.clock;
        if (chart !== except) chart.viewState = { ...this.state, period: period as string };
        chart.visible = this.isIn(chart);
      }
    } finally {
      this.isApplying = false;
    }
    this.changed();
  }
}

function shared(state: State): State {
  return Object.fromEntries(
    SHARED.flatMap((key) => (state[key] === undefined ? [] : [[key, state[key]]])),
  );
}
