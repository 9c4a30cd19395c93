import { createFromConfig, type Chart, type Diagnostic } from "@ramify/charts";
import { handOver } from "@ramify/core/internal";
import { propose, suitedTo, type Config, type Proposal, type Reading } from "./reading";
import { snippet } from "./snippet";

/** What there is to say about a drawn chart. */
export interface Outcome {
  total: number;
  warnings: string[];
  code: string;
}

/** The visitor's data and the chart of it. A step that throws leaves the last data in place. */
export class Session {
  chart?: Chart;
  private reading?: Reading;

  constructor(private readonly container: HTMLElement) {}

  open(reading: Reading): void {
    this.reading = reading;
  }

  guess(type: string): Proposal {
    return propose(this.current, type);
  }

  suits(type: string): boolean {
    try {
      this.guess(type);
      return true;
    } catch {
      return false;
    }
  }

  /** Draws a config, unless something newer overtakes it while the file is read. */
  async draw(config: Config, isCurrent: () => boolean): Promise<Outcome | undefined> {
    const reading = await suitedTo(config, this.current);
    if (!isCurrent()) return undefined;
    this.reading = reading;
    const heard: Diagnostic[] = [];
    // Errors come from `whenReady`, and a handler keeps them out of the console.
    const events = { warning: (fault: Diagnostic) => heard.push(fault), error() {} };
    // A chart warns of each setting once, so only a new one lists all that is wrong with a config.
    const element = document.createElement("div");
    const chart = createFromConfig({ ...config, data: reading.data, events }, element);
    const old = this.chart;
    const startFromOld = old && old.constructor !== chart.constructor ? handOver(old) : undefined;
    old?.dispose();
    this.chart = chart;
    this.container.replaceChildren(element);
    startFromOld?.(chart);
    await chart.whenReady();
    const { dataItems } = chart as Chart & { dataItems: readonly { value?: number }[] };
    return {
      total: dataItems.reduce((sum, { value = 0 }) => sum + value, 0),
      warnings: [...reading.diagnostics, ...heard].map(({ message }) => message),
      code: snippet(config, reading),
    };
  }

  private get current(): Reading {
    if (!this.reading) throw new Error("Paste some data, or choose a file.");
    return this.reading;
  }
}
