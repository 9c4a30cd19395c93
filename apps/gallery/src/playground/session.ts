import {
  createFromConfig,
  type Chart,
  type DataItem,
  type Diagnostic,
  type Row,
} from "@ramify/charts";
import { handOver } from "@ramify/core/internal";
import { hasLayout, tidyFile, type TidyOptions } from "@ramify/core/read";
import { read, type Reading } from "./reading";
import type { Config } from "./settings";

/** What there is to say about a drawn chart. */
export interface Outcome {
  reading: Reading;
  total: number;
  warnings: string[];
  /** The rows that are in no shape, and why. */
  leftOut: Map<Row, string>;
}

/** The chart of the visitor's data. */
export class Session {
  chart?: Chart;

  constructor(private readonly container: HTMLElement) {}

  /** Draws a config, unless something newer overtakes it while the file is read. */
  async draw(
    config: Config,
    first: Reading,
    isCurrent: () => boolean,
  ): Promise<Outcome | undefined> {
    const { value } = (config.dataFields ?? {}) as { value?: unknown };
    const valueField = typeof value === "string" ? value : undefined;
    const mark = config.decimalSeparator as string | undefined;
    const isRead = valueField === first.valueField && mark === first.decimalSeparator;
    const reading = isRead ? first : await read(first.source, first.sheet, valueField, mark);
    if (!isCurrent()) return undefined;
    const tidy = hasLayout(reading) ? tidyFile(reading.data, config as TidyOptions) : undefined;
    const faults = [...reading.diagnostics, ...(tidy?.diagnostics ?? [])];
    // Errors come from `whenReady`, and a handler keeps them out of the console.
    const events = { warning: (fault: Diagnostic) => faults.push(fault), error() {} };
    // A chart warns of each setting once, so only a new one lists all that is wrong with a config.
    const element = document.createElement("div");
    const chart = createFromConfig(
      { ...config, ...tidy?.settings, data: tidy?.data ?? reading.data, events },
      element,
    );
    const old = this.chart;
    const startFromOld = old && old.constructor !== chart.constructor ? handOver(old) : undefined;
    old?.dispose();
    this.chart = chart;
    this.container.replaceChildren(element);
    startFromOld?.(chart);
    await chart.whenReady();
    const { dataItems } = chart as Chart & { dataItems: readonly DataItem[] };
    return {
      reading,
      total: dataItems.reduce((sum, { value = 0 }) => sum + value, 0),
      warnings: faults.map(({ message }) => message),
      leftOut: leftOutOf(reading.table.rows, dataItems, faults, !!config.filter),
    };
  }
}

/** A row that is in no item was left out if a warning names it or a filter is set. Otherwise it only gives the shape, as a parent's does. */
function leftOutOf(
  rows: Row[],
  items: readonly DataItem[],
  faults: Diagnostic[],
  isFiltered: boolean,
): Map<Row, string> {
  const drawn = new Set(items.flatMap((item) => [item.dataContext, ...item.rows]));
  const codes = new Map(
    faults.flatMap(({ code, rows }) => rows.map((row) => [row, code] as const)),
  );
  const leftOut = new Map<Row, string>();
  for (const row of rows) {
    const reason = codes.get(row)?.replaceAll("-", " ") ?? (isFiltered && "filter");
    if (reason && !drawn.has(row)) leftOut.set(row, reason);
  }
  return leftOut;
}
