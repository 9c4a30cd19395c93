import type { Easing } from "../base/animation/easing";
import type { Color } from "../base/color/color";
import type { Stage } from "../base/events/broadcast";
import type { RamifyError } from "../base/faults/ramify-error";
import type { Point, Size } from "../base/geometry/box";
import type { MarkKeys } from "../draw/layers/mark-keys";
import type { Picture } from "../draw/picture";
import type { Styles } from "../draw/styles";
import type { Contents } from "../model/items/contents";
import type { Ledger } from "../model/items/ledger";
import type { DataItem, ItemOwner } from "../model/rows/data-item";
import type { TimeOptions, Timing } from "../model/time/over-time";
import type { Mark } from "../output/marks/mark";
import type { ChartItems } from "./items/chart-items";
import type { Navigator } from "./navigator";
import type { Notices } from "./notices";
import type { ChartOptions, Words } from "./options";
import type { Screen } from "./screen";

/** The types that one kind of chart has at each stage. */
export interface Kinds {
  options: ChartOptions;
  model: Contents;
  view: View;
  layout: unknown;
  styles: Styles;
  picture: Picture;
}

/** What the user has done to a chart of one kind, such as drills and toggles. It outlasts the data. */
export interface View {
  /** Moves to a new model. */
  carryOver(): void;
  /** Notes that an item of the current model was shown or hidden. */
  toggled(item: DataItem): void;
  /** Notes that some categories were. */
  categoriesToggled?(): void;
  /** Notes that a search was made, and what it found. */
  searched?(found: readonly DataItem[]): void;
  /** What draws all of a chart that pans or scrolls. */
  readonly whole?: { draw(screen: Screen): Mark };
  /** As plain JSON. */
  save(): object;
  restore(saved: Readonly<Record<string, unknown>>): void;
  /** What to tell the user of work under way. */
  readonly status?: string | undefined;
  dispose?(): void;
}

/** The result of reading the rows. */
export interface Reading<Model> {
  model: Model;
  /** The items that a scale of colours ranges over, each after its parent. */
  items: readonly DataItem[];
  timing?: Timing | undefined;
}

/** What a pipeline lends to its chart's type. */
export interface Run<K extends Kinds> {
  readonly options: K["options"];
  readonly styles: K["styles"];
  readonly words: Words;
  readonly screen: Screen | undefined;
  /** That of the plot as it was last drawn, or else of the screen. */
  readonly size: Size | undefined;
  /** It is brought up to date first. */
  readonly model: K["model"];
  readonly view: K["view"];
  /** That of the last picture. There is none for data that is yet to be drawn. */
  readonly lastLayout: K["layout"] | undefined;
  readonly lastPicture: K["picture"] | undefined;
  readonly ledger: Ledger;
  readonly itemView: ChartItems;
  readonly notices: Notices;
  readonly keys: MarkKeys<DataItem>;
  readonly hasNegatives: boolean;
  readonly isEmpty: boolean;
  /** Why the current data cannot be drawn. The model is then the last good one. */
  readonly failure: RamifyError | undefined;
  /** Brings the model up to date. */
  validate(): void;
  /** Redoes everything from a stage on, in the next frame. */
  change(stage: Stage): void;
  /** Notes that the layout's geometry was changed in place, as by a zoom. */
  rearranged(): void;
  /** Asks for a frame, with nothing stale. */
  redraw(): void;
  emit(type: string, fields?: object): void;
  /** Says a prompt to screen readers. */
  announce(prompt: string, ...values: string[]): void;
  toLocal(point: Point): Point;
}

/** What a layout is given beside the model, the view and the options. */
export interface Room<K extends Kinds> {
  readonly size: Size;
  /** The layout before, even of other data, for one that keeps things in their places. */
  readonly previous: K["layout"] | undefined;
  /** What is read straight from these does not make the layout stale when it changes. */
  readonly styles: K["styles"];
  /** Reads a matter of style, such as a label's size. The layout is redone if the answer changes. */
  measure<T>(name: string, read: (styles: K["styles"]) => T): T;
  captionOf(item: DataItem): string | undefined;
  warn(code: string, message: string): void;
}

/** How a chart moves from one layout to the next. */
export interface Motion<K extends Kinds, Snapshot = unknown> {
  readonly easing?: Easing;
  /** What a first picture starts from, if it moves too. */
  readonly entrance?: Snapshot;
  /** How a picture looks just now. */
  snapshot(picture: K["picture"], layout: K["layout"]): Snapshot;
  /** Gives what puts the new layout a share of the way from a snapshot, unless there is nothing to move. */
  start(
    from: Snapshot,
    layout: K["layout"],
    picture: K["picture"],
    run: Run<K>,
  ): ((progress: number) => void) | undefined;
}

/** One kind of chart: how it reads rows, lays a model out, and makes layers of that. */
export interface ChartType<K extends Kinds = Kinds> {
  /** The model before there is any data. */
  blank(): K["model"];
  view(run: Run<K>): K["view"];
  /** `run.model` is still the one before, and stays if this throws. */
  read(data: unknown, options: TimeOptions, run: Run<K>): Reading<K["model"]>;
  layout(model: K["model"], view: K["view"], options: K["options"], room: Room<K>): K["layout"];
  layers(layout: K["layout"], styles: K["styles"], run: Run<K>): K["picture"];
  readonly motion?: Motion<K>;
  /** Makes each frame's picture, for a chart that pans or scrolls: it may move the layout before `draw`, and clip after. */
  viewport?(layout: K["layout"], run: Run<K>, draw: () => Mark): Mark;

  /** Whether a shape's size shows its value. Default `true`. */
  readonly sizesByValue?: boolean;
  /** Whether a theme's `colorBy` gives the automatic colours, and so yields to a fill. Default `false`. */
  readonly hasAutomaticCategories?: boolean;
  /** Those options of a reading that a theme may give, as text. */
  themedReading?(options: K["options"]): string;
  /** The item of a model that stands for one which may be older. */
  match(item: DataItem, model: K["model"]): DataItem | undefined;
  isEmpty(model: K["model"]): boolean;
  /** Whether some items take enough room to show their hatching. Default: any item does. */
  canBeSeen?(items: readonly DataItem[], run: Run<K>): boolean;
  /** An item's colour at rest. */
  colorOf(item: DataItem, run: Run<K>): Color | undefined;
  /** What an item's labels call it in the present picture, if not by its name. */
  captionOf?(item: DataItem, run: Run<K>): string | undefined;
  /** The lines that touch a node, on a chart that has lines of their own. */
  linksOf?(item: DataItem, run: Run<K>): ReturnType<NonNullable<ItemOwner["linksOf"]>>;
  /** What a placeholder of the chart's own stands for. */
  fieldOf?(item: DataItem, key: string, run: Run<K>): unknown;
  /** The nodes that a legend lists, where there are no categories. */
  legendItems(run: Run<K>): readonly DataItem[];
  /** The items that have a shape, the lowest first. */
  drawnItems(layout: K["layout"]): readonly DataItem[];
  /** How keys and screen readers walk a layout. It is the same object for as long as the layout is. */
  navigator(layout: K["layout"], run: Run<K>): Navigator | undefined;
  /** Gives the built-in answer to a click on an item. */
  click?(item: DataItem, run: Run<K>): void;
}
