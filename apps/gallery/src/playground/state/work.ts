import type { Row } from "@ramify/charts";

export type Config = Row & { type: string };

/** What the visitor gave: a file's bytes, or pasted text. */
export interface Source {
  content: string | Uint8Array;
  fileName?: string;
  /** The id of the sample that it is. */
  sample?: string;
}

/** How a source becomes rows. */
export interface ReadingOptions {
  sheet?: string;
  encoding?: string;
  rowsAt?: string;
}

/** How a log of events becomes journeys. It is one once the first three are named. */
export interface EventOptions {
  case?: string;
  time?: string;
  step?: string;
  gap?: string;
  maxSteps?: number;
  collapseRepeats?: boolean;
  dateFormat?: string;
}

export const isLog = (events: EventOptions = {}): boolean =>
  [events.case, events.time, events.step].every((column) => column !== undefined);

/** All that the visitor chose, with a control or in the editor. What is left open is guessed. */
export interface Settings {
  /** It is laid over the guess. A `null` says "none, and do not guess one". */
  config: Config;
  /** The column of colours, which takes other settings for each kind of column and of chart. */
  color?: string;
  reading?: ReadingOptions;
  events?: EventOptions;
  /** In pixels. Without it, the chart fills its frame. */
  size?: { width?: number; height?: number };
  /** The chart's `viewState`. */
  view?: Row;
  /** Whether nothing is guessed, as for the edited config of a link of version 1. */
  asWritten?: boolean;
}

/** The playground's one state. It is plain data, and is replaced, never changed. */
export interface Work {
  /** There is none while a link waits for its data. */
  source?: Source;
  settings: Settings;
}
