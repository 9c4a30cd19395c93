import type { Point } from "../base/geometry/box";
import type { Block } from "../draw/frame/block";
import type { Interaction } from "../input/interaction";
import type { DataItem } from "../model/rows/data-item";
import type { ChartType, Kinds } from "../pipeline/chart-type";
import type { SettingTable } from "../pipeline/options";
import type { Pipeline } from "../pipeline/pipeline";
import type { Values } from "../style/presets";
import type { Canvas, LookOptions } from "./canvas";
import type { Control } from "./furniture";
import type { PlainActor } from "./plain-actor";

/** One chart that a `draw…` function made, as its own kind of chart sees it. */
export interface Stage<K extends Kinds> {
  readonly pipeline: Pipeline<K>;
  readonly options: K["options"] & LookOptions;
  readonly canvas: Canvas;
  readonly interaction: Interaction<PlainActor>;
  readonly plot: PlainActor;
  /** Who gets the pointer's events for an item. It follows the item to new data. */
  actorOf(item: DataItem): PlainActor;
  /** Who gets them for a control, by its name. A click calls the `act` that was last given. */
  controlNamed(name: string, act: () => void): PlainActor;
}

/** What a `draw…` function is made of, beside the chart's type. */
export interface Drawing<K extends Kinds> {
  readonly type: ChartType<K>;
  /** The options beside those of every function. */
  readonly options: SettingTable;
  /** What the editorial theme gives them. */
  readonly themed: Values;
  /** Is called once, before the first picture. */
  start?(stage: Stage<K>): void;
  styles(stage: Stage<K>): K["styles"];
  /** The markup of an item's tooltip. */
  tooltipOf(item: DataItem, stage: Stage<K>): string;
  /** Rows above the plot, such as breadcrumbs. */
  bars?(stage: Stage<K>, width: number): Block[];
  control?(stage: Stage<K>): Control | undefined;
  /** Answers a click on an item in the type's place. */
  click?(item: DataItem, stage: Stage<K>): void;
  /** Gives what moves an item by some pixels, if it can be dragged. */
  dragOf?(item: DataItem, stage: Stage<K>): ((shift: Point) => void) | undefined;
  /** Hears that such a drag has ended. */
  dropped?(item: DataItem, stage: Stage<K>): void;
}
