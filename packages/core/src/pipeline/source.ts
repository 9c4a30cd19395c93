import type { Stage } from "../base/events/broadcast";
import type { RamifyError } from "../base/faults/ramify-error";
import type { Point, Size } from "../base/geometry/box";
import type { Styles } from "../draw/styles";
import type { DataItem } from "../model/rows/data-item";
import type { Diagnostic } from "../model/rows/diagnostics";
import type { TimeOptions, TimeReaders } from "../model/time/over-time";
import type { Changes } from "./items/changes";
import type { ChartOptions, Words } from "./options";
import type { Screen } from "./screen";

/** The code that only some data needs. */
export interface Optional extends TimeReaders {
  Changes: typeof Changes;
}

/** The data, and how to read it. For a loaded file, they are what its layout came to. */
export interface Input {
  data: unknown;
  options: TimeOptions;
  /** Adds the file's faults to those of its rows. */
  withFaults?(faults: Diagnostic[]): Diagnostic[];
}

/** Who uses a pipeline: a chart's class, or the view that a `draw…` function returns. */
export interface Source<Options extends ChartOptions = ChartOptions, Look extends Styles = Styles> {
  /** These two are the same objects until a setting changes. */
  readonly options: Options;
  readonly styles: Look;
  readonly words: Words;
  /** There is none until the chart is in a container. */
  readonly screen: Screen | undefined;
  /** That of the plot as it was last drawn, or else of the screen. */
  readonly size: Size | undefined;
  /** How the loading of the data stands, where it is loaded. */
  readonly load?: { readonly isAwaited: boolean; readonly failure?: RamifyError };
  /** There is none until it is loaded. */
  readonly optional: Optional | undefined;
  /** Hears that the data cannot be read without it. */
  loadOptional?(): void;
  input(options: TimeOptions): Input;
  /** Hears of a new model, and of the items that it was read for. */
  modelRead(items: readonly DataItem[], input: Input): void;
  /** Hears that something other than a setting has made a stage stale, and with it the styles. */
  changed(stage: Stage): void;
  /** Asks for a frame, with nothing stale. */
  redraw(): void;
  /** Tells the user of an event, and says whether anyone listens. */
  emit(type: string, fields?: object): boolean;
  /** A point of the SVG in the plot's pixels. */
  toLocal(point: Point): Point;
  /** Gives selected items a look of the user's, where there is one. Returns the others. */
  dressSelected?(items: ReadonlySet<DataItem>): ReadonlySet<DataItem>;
}
