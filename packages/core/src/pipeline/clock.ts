import type { Diagnostic } from "../model/rows/diagnostics";
import type { Period } from "../model/time/order-periods";
import type { History, TimeOptions, Timing } from "../model/time/over-time";
import type { Input } from "./source";

/** What is worked out once for some data: what its file came to, and how its rows divide. */
export interface Groundwork {
  input: Input;
  history: History;
}

/** One of the small multiples that share some data. The first to read it does the groundwork for all. */
export interface Panel {
  readonly index: number;
  readonly shared: { groundwork?: Groundwork; told: Set<string> };
}

/** Which period a chart is to show. A step to another keeps all that was worked out for the data. */
export class Clock {
  /** Unset for the last. */
  period?: Period;
  panel?: Panel;
  /** It is dropped whenever the data, or how to read it, changes. */
  groundwork?: Groundwork;
  /** The kinds of fault that the user has been told of for the current data. */
  private told = new Set<string>();

  /** Makes the chart a panel. Its settings must be final, and it must not have read its data. */
  join(panel: Panel): void {
    this.panel = panel;
    this.groundwork = panel.shared.groundwork;
    this.told = panel.shared.told;
  }

  get options(): Pick<TimeOptions, "period" | "panel" | "history"> {
    return { period: this.period, panel: this.panel?.index, history: this.groundwork?.history };
  }

  /** Notes a reading. It gives the faults that are news, since each period is likely to have the same kinds. */
  noteReading(
    input: Input,
    timing: Timing | undefined,
    faults: readonly Diagnostic[],
  ): Diagnostic[] {
    const { told, panel } = this;
    if (!this.groundwork) told.clear();
    this.groundwork = timing && { input, history: timing.history };
    if (panel) panel.shared.groundwork ??= this.groundwork;
    return faults.filter(({ code }) => !told.has(code) && told.add(code));
  }
}
