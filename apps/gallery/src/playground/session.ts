import {
  createFromConfig,
  type Chart,
  type DataItem,
  type Diagnostic,
  type Row,
} from "@ramify/charts";
import { handOver } from "@ramify/core/internal";
import {
  hasLayout,
  questionOf,
  renumbered,
  tidyFile,
  type Question,
  type Tidied,
  type TidyOptions,
} from "@ramify/core/read";
import { read, type Reading } from "./reading";
import type { Config } from "./settings";

/** What there is to say about a drawn chart. */
export interface Outcome {
  /** The file with the numbers of its sizes read. */
  reading: Reading;
  total: number;
  warnings: string[];
  /** The rows that are in no shape, and why. */
  leftOut: Map<Row, string>;
}

/** The chart of the visitor's data. */
export class Session {
  chart?: Chart;
  private latest?: { first: Reading; reading: Reading };

  constructor(private readonly container: HTMLElement) {}

  /**
   * Draws a config, unless something newer overtakes it while the file is read. If it `mayAsk`, and the total is
   * in doubt, it draws nothing and gives the question.
   */
  async draw(
    config: Config,
    first: Reading,
    isCurrent: () => boolean,
    mayAsk: boolean,
  ): Promise<Outcome | { question: Question } | undefined> {
    const reading = await this.withNumbers(first, config);
    if (!isCurrent()) return undefined;
    const tidy: Tidied = hasLayout(reading)
      ? tidyFile(reading.data, config as TidyOptions)
      : { data: reading.data, settings: {}, diagnostics: [] };
    const drawn = { ...config, ...tidy.settings, data: tidy.data };
    const faults = [...reading.diagnostics, ...tidy.diagnostics];
    // Errors come from `whenReady`, and a handler keeps them out of the console.
    const events = {
      warning: (fault: Diagnostic) => faults.push(renumbered(fault, tidy.places)),
      error() {},
    };
    // A chart warns of each setting once, so only a new one lists all that is wrong with a config.
    const element = document.createElement("div");
    const chart = createFromConfig({ ...drawn, events }, element);
    const all = [...faults, ...chart.diagnostics];
    const question = mayAsk && questionOf(all, tidy.data, drawn as TidyOptions);
    if (question) {
      chart.dispose();
      this.clear();
      return { question };
    }

    const old = this.chart;
    const startFromOld = old && old.constructor !== chart.constructor ? handOver(old) : undefined;
    this.clear();
    this.chart = chart;
    this.container.append(element);
    startFromOld?.(chart);
    await chart.whenReady();
    const { dataItems } = chart as Chart & { dataItems: readonly DataItem[] };
    return {
      reading,
      total: chart.total,
      warnings: faults.map(({ message }) => message),
      leftOut: leftOutOf(reading, tidy, dataItems, faults, !!config.filter),
    };
  }

  private clear(): void {
    this.chart?.dispose();
    this.chart = undefined;
    this.container.replaceChildren();
  }

  /** The file, read again for the column of sizes that a config names. */
  private async withNumbers(first: Reading, config: Config): Promise<Reading> {
    const { value } = (config.dataFields ?? {}) as { value?: unknown };
    const valueField = typeof value === "string" ? value : undefined;
    const mark = config.decimalSeparator as string | undefined;
    const known = this.latest?.first === first ? this.latest.reading : first;
    if (valueField === known.valueField && mark === known.decimalSeparator) return known;
    const reading = await read(first.source, first.sheet, valueField, mark);
    this.latest = { first, reading };
    return reading;
  }
}

/** A row that is in no item was left out if a warning names it or a filter is set. Otherwise it only gives the shape, as a parent's does. */
function leftOutOf(
  { table, data }: Reading,
  tidy: Tidied,
  items: readonly DataItem[],
  faults: Diagnostic[],
  isFiltered: boolean,
): Map<Row, string> {
  const drawn = new Set(items.flatMap((item) => [item.dataContext, ...item.rows]));
  const codes = new Map(
    faults.flatMap(({ code, rows }) => rows.map((row) => [row, code] as const)),
  );
  // The chart has a copy of a row whose blanks were filled, and nothing for a total.
  const given = tidy.data === data ? table.rows : (tidy.data as Row[]);
  const tidied = new Map(given.map((row, i) => [tidy.places?.[i] ?? i, row]));
  const leftOut = new Map<Row, string>();
  table.rows.forEach((row, i) => {
    const own = tidied.get(i);
    const code = own ? codes.get(own) : "total-row";
    const reason = code?.replaceAll("-", " ") ?? (isFiltered && "filter");
    // A row whose size is no number belongs to its item, but adds nothing to it.
    const isDrawn = own && drawn.has(own) && code !== "not-a-number";
    if (reason && !isDrawn) leftOut.set(row, reason);
  });
  return leftOut;
}
