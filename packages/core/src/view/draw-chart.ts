import { RamifyError } from "../base/faults/ramify-error";
import { isObject, quote } from "../base/faults/wording";
import type { Size } from "../base/geometry/box";
import type { Diagnostic } from "../model/rows/diagnostics";
import type { Period } from "../model/time/order-periods";
import { BrowserHost, findElement } from "../output/host/browser/browser-host";
import { HeadlessHost } from "../output/host/headless-host";
import type { Host } from "../output/host/host";
import type { Kinds } from "../pipeline/chart-type";
import type { Pipeline } from "../pipeline/pipeline";
import { idsIn, type ChartViewState } from "../pipeline/saved-view";
import type { PictureOptions } from "../pipeline/screen";
import type { Drawing } from "./drawing";
import { PlainChart } from "./plain-chart";

/** Where a function draws: an element, an element's id, a `HeadlessHost` or, with no page, a size in pixels. */
export type DrawTarget = string | Element | Host | Size;

/** A chart that a `draw…` function made. */
export interface ChartView<Options, State = ChartViewState> {
  /** Changes some options, and leaves the others as they are. `undefined` goes back to the default. */
  update(options: Partial<Options>): void;
  /** Resolves once everything asked for so far is drawn and at rest. It rejects if the chart cannot be drawn. */
  whenReady(): Promise<void>;
  /** The current view as a standalone SVG document. */
  toSVG(options?: PictureOptions): string;
  /** What the user has done to the chart, as plain JSON. Assign `{}` to undo it all. */
  get viewState(): State;
  set viewState(saved: Partial<State> | undefined);
  /** The `id` of each selected item. */
  get selection(): string[];
  set selection(ids: readonly string[] | undefined);
  /** The net of all the rows that the chart has. Each counts once. */
  readonly total: number;
  /** The periods that `dataFields.period` finds, in order. */
  readonly periods: Period[];
  /** The period that shows. Assign one, or `undefined` for the last. */
  period: Period | undefined;
  /** One entry for each kind of fault in the current data. */
  readonly diagnostics: Diagnostic[];
  /** Takes the chart out of its element. It may be called twice. */
  dispose(): void;
}

type Methods = Record<string, (...args: never[]) => unknown>;

/** The methods that a view has beside those of all. A question gives an answer, and a command does not. */
export interface Further<Questions = Methods, Commands = Methods> {
  questions?: Questions;
  commands?: Commands;
}

/** Draws a chart of some kind. */
export function drawChart<K extends Kinds, Questions, Commands, Options, State>(
  drawing: Drawing<K>,
  target: DrawTarget,
  options: Options,
  further: (pipeline: Pipeline<K>) => Further<Questions, Commands>,
): ChartView<Options, State> & Questions & Commands {
  const chart = new PlainChart(drawing, hostFor(target), checked(options));
  const { pipeline, screen, load } = chart;
  let isDisposed = false;
  /** One that was assigned, and waits for the data to be read. */
  let awaitedState: Partial<State> | undefined;
  const view: ChartView<Options, State> = {
    update: (changes) => chart.update(checked(changes)),
    async whenReady() {
      await screen.atRest();
      const failure = pipeline.failure ?? screen.failure;
      if (failure && !isDisposed) throw failure;
    },
    toSVG(extent = {}) {
      if (pipeline.failure) throw pipeline.failure;
      return load.answer(() => screen.toSVG((picture) => pipeline.pictureTo(extent, picture)));
    },
    get viewState(): State {
      return { ...pipeline.viewState, ...(load.isAwaited && awaitedState) } as State;
    },
    set viewState(saved: Partial<State> | undefined) {
      awaitedState = saved;
      load.run(() => {
        awaitedState = undefined;
        pipeline.viewState = saved;
      });
    },
    get selection(): string[] {
      return [...pipeline.itemView.selection.ids];
    },
    set selection(ids: readonly string[] | undefined) {
      pipeline.itemView.selection.assign(idsIn(ids));
    },
    get total() {
      return load.answer(() => pipeline.total);
    },
    get periods() {
      return load.answer(() => [...pipeline.periods]);
    },
    get period() {
      return load.answer(() => pipeline.period);
    },
    set period(period) {
      chart.update({ period });
    },
    get diagnostics() {
      return load.answer(() => pipeline.diagnostics);
    },
    dispose() {
      isDisposed = true;
      chart.dispose();
    },
  };
  const { questions, commands } = further(pipeline);
  return Object.assign(
    view,
    through((call) => load.answer(call), questions),
    through((call) => load.run(call), commands),
  );
}

/** The same methods, with each call handed to a function that makes it. */
function through<Given>(make: (call: () => unknown) => unknown, methods?: Given): Given {
  const entries = Object.entries((methods ?? {}) as Methods);
  return Object.fromEntries(
    entries.map(([name, method]) => [name, (...args: never[]) => make(() => method(...args))]),
  ) as Given;
}

function checked(options: unknown): object {
  if (isObject(options) && !Array.isArray(options)) return options;
  throw new RamifyError(
    "bad-config",
    `The options are ${quote(options)}. Expected an object, such as { data: rows }.`,
  );
}

function hostFor(target: DrawTarget): Host {
  if (!isObject(target) || "nodeType" in target)
    return new BrowserHost(findElement(target as string));
  if ("requestFrame" in target) return target as Host;
  const { width, height } = target as Size;
  if ([width, height].every((side) => Number.isFinite(side) && side > 0))
    return new HeadlessHost({ width, height });
  throw new RamifyError(
    "no-size",
    `The size is ${quote(width)} by ${quote(height)}. Expected an element, or { width, height } in pixels.`,
  );
}
