import {
  createFromConfig,
  SmallMultiples,
  themes,
  type Chart,
  type DataItem,
  type Diagnostic,
  type Row,
} from "@ramify/charts";
import { handOver } from "@ramify/core/internal";
import {
  hasLayout,
  inPanels,
  questionOf,
  renumbered,
  severalAmounts,
  tidyFile,
  type Question,
  type Tidied,
  type TidyOptions,
} from "@ramify/core/read";
import { element } from "../element";
import { NETWORK } from "./chart-types";
import { sizerOf } from "./frame";
import { leftOutOf } from "./left-out";
import type { Plan } from "./plan";
import { isLarge, read, type Reading } from "./reading";
import { partOf } from "./state/edits";
import { isSame } from "./state/json";
import type { Config, Settings } from "./state/work";
import { swatchesOf, type Swatch } from "./swatches";

/** What there is to say about a drawn chart. */
export interface Outcome {
  chart: Chart;
  /** What it was given, rows included. */
  config: Config;
  /** The file with the numbers of its sizes read. */
  reading: Reading;
  warnings: string[];
  /** The rows that are in no shape, and why. */
  leftOut: Map<Row, string>;
}

export interface Listener {
  /** Hears of each further share of a long layout. */
  progressed(share: number): void;
  /** Hears of what the visitor did to the chart. */
  viewChanged(view: Row): void;
}

/** Each kind of chart has its own events for a drill, a toggle or a drag, but all follow one of these. */
const USES = ["click", "pointerup", "keyup"];

/** The chart of the visitor's data. */
export class Session {
  /** The names whose colour can be set. */
  swatches: Swatch[] = [];
  private chart?: Chart;
  /** The view as it was last heard of. There is none until the chart is ready. */
  private view?: Row;
  private latest?: { first: Reading; reading: Reading };
  private readonly paper = element("div", { id: "paper" });
  private readonly resize: (size: Settings["size"]) => void;

  constructor(
    private readonly frame: HTMLElement,
    private readonly listener: Listener,
  ) {
    this.resize = sizerOf(frame, this.paper);
    for (const type of USES) addEventListener(type, () => setTimeout(() => this.noteView()), true);
  }

  /** Draws a config. If its total is in doubt, it draws nothing and gives the question. */
  async draw(
    { config, drawn: planned }: Plan,
    { size, view, asWritten }: Settings,
    first: Reading,
    signal: AbortSignal,
  ): Promise<Outcome | { question: Question }> {
    this.view = undefined;
    const reading = await this.withNumbers(first, config);
    signal.throwIfAborted();
    const tidy: Tidied =
      hasLayout(reading) && !planned.data
        ? tidyFile(reading.data, config as TidyOptions)
        : { data: planned.data ?? reading.data, settings: {}, diagnostics: [] };
    const tidied = { ...(planned.data ? planned : config), ...tidy.settings, data: tidy.data };
    const drawn = inPanels(tidied) as Config;
    const faults = [...reading.diagnostics, ...tidy.diagnostics];
    // Errors come from `whenReady`, and a handler keeps them out of the console.
    const events = {
      warning: (fault: Diagnostic) => faults.push(renumbered(fault, tidy.places)),
      error() {},
      periodchanged: () => this.noteView(),
      ...(config.type === NETWORK && {
        progress: ({ progress }: { progress: number }) => this.listener.progressed(progress),
      }),
    };
    // A chart warns of each setting once, so only a new one lists all that is wrong with a config.
    const holder = element("div");
    const chart = createFromConfig({ ...drawn, ...(view && { viewState: view }), events }, holder);
    // A large network that is watched as it settles spends its time on pictures, and blocks the page for each.
    if (!isLarge(first.source)) chart.themes = [themes.animated, ...chart.themes];
    const all = [...faults, ...chart.diagnostics];
    const question = !asWritten && questionOf(all, tidy.data, tidied as TidyOptions);
    if (question) {
      chart.dispose();
      return { question };
    }

    const old = this.chart;
    const startFromOld = old && old.constructor !== chart.constructor ? handOver(old) : undefined;
    this.clear(this.paper);
    this.chart = chart;
    this.resize(size);
    this.paper.replaceChildren(holder);
    startFromOld?.(chart);
    let wasUsed = false;
    for (const type of USES) holder.addEventListener(type, () => (wasUsed = true), true);
    await chart.whenReady();
    signal.throwIfAborted();
    const panels = chart instanceof SmallMultiples ? chart.panels : [chart];
    const dataItems = panels.flatMap(
      (each) => (each as Chart & { dataItems: DataItem[] }).dataItems,
    );
    this.view = chart.viewState;
    // A chart can be drilled while it is still appearing.
    if (wasUsed) this.listener.viewChanged(this.view);
    this.swatches = swatchesOf(dataItems);
    return {
      chart,
      config: drawn,
      reading,
      warnings: faults.map(({ message }) => message),
      leftOut: leftOutOf(
        reading,
        planned.data ? { ...tidy, data: reading.data } : tidy,
        dataItems,
        faults,
        config.filter,
      ),
    };
  }

  /** Ends the chart, and all that it is working on. */
  clear(instead?: HTMLElement): void {
    this.chart?.dispose();
    this.chart = this.view = undefined;
    this.frame.replaceChildren(instead ?? "");
  }

  private noteView(): void {
    const view = this.view && this.chart?.viewState;
    if (view && !isSame(view, this.view)) this.listener.viewChanged((this.view = view));
  }

  /** The file, read again for the column of sizes that a config names. */
  private async withNumbers(first: Reading, config: Config): Promise<Reading> {
    const roles = partOf(config, "dataFields");
    const isRead = typeof roles.value === "string" && !severalAmounts(roles).length;
    const valueField = isRead ? roles.value : undefined;
    const numbers = { valueField, decimalSeparator: config.decimalSeparator };
    const known = this.latest?.first === first ? this.latest.reading : first;
    if (isSame(numbers, known.numbers)) return known;
    const reading = await read(first.source, first.options, numbers);
    this.latest = { first, reading };
    return reading;
  }
}
