import type { DataItem, Size } from "@ramify/core";
import { centerOf, clamp, SHARE, type Mark } from "@ramify/core/internal";
import type { Content, Viewport } from "../viewport";
import { grid, wrapRows, type Flow } from "./flow";
import type { FocusKeeper, ItemContainer, ItemLegend } from "./item-container";
import { LegendEntry, type LegendRow } from "./legend-entry";
import { Sources } from "./sources";

/** With more sources, items get equal cells, so that only those in view have to be built. */
const MOST_MEASURED = 100;
/** The widest of those cells in rows, so that one long name does not cost every row its columns. */
const WIDEST_CELL = 180;
const NO_HEIGHT_LIMIT = 10_000;

/** Builds, places and walks the items of a legend. */
export class ItemList implements FocusKeeper {
  tabStop?: ItemContainer;

  private sources = new Sources([]);
  private sample?: number[];
  private entries = new WeakMap<LegendRow, LegendEntry>();
  private built = new Map<unknown, ItemContainer>();
  private flow?: Flow;
  /** The item that the focus is on its way to. */
  private heading?: ItemContainer;
  /** Until the focus has been here, the tab stop is simply the first item in view. */
  private wasFocused = false;

  constructor(
    private readonly legend: ItemLegend,
    private readonly viewport: Viewport,
  ) {}

  /** The items that exist, in order: all of them, unless the legend is a long one. */
  get items(): ItemContainer[] {
    const { rows } = this.sources;
    const made =
      rows.length > MOST_MEASURED
        ? [...this.built.values()]
        : rows.map((_, index) => this.itemAt(index));
    return made.sort((a, b) => a.legendEntry.index - b.legendEntry.index);
  }

  setRows(rows: readonly LegendRow[]): void {
    const old = this.sources.rows;
    if (rows.length === old.length && rows.every((row, index) => row === old[index])) return;
    this.sources = new Sources(rows);
    this.sample = undefined;
  }

  /** Reads the rows' names and their `visible` again. */
  reset(): void {
    this.entries = new WeakMap();
    this.sample = undefined;
  }

  /** Redraws the item of one node, and whichever items the hover texts come to or leave. */
  nodeChanged(node: DataItem): void {
    this.entries.get(node)?.element?.invalidate("paint");
    this.viewport.markStale("paint", this.viewport);
  }

  layOut(room: Size): Content {
    const { isColumn, mirrored, contentAlign } = this.legend;
    const { rows } = this.sources;
    const isLong = rows.length > MOST_MEASURED;
    const measured = isLong ? (this.sample ??= this.sources.largest()) : [...rows.keys()];
    const space = {
      width: isLong && !isColumn ? Math.min(room.width, WIDEST_CELL) : room.width,
      height: NO_HEIGHT_LIMIT,
    };
    const demands = measured.map((index) => {
      const item = this.itemAt(index);
      return item.disabled ? { width: 0, height: 0, valueWidth: 0 } : item.demandIn(space);
    });
    const most = (key: keyof (typeof demands)[0]): number =>
      Math.max(0, ...demands.map((demand) => demand[key]));
    const valueWidth = isColumn ? most("valueWidth") : 0;
    // In a column, the longest name and the longest value need not be on the same item.
    const names = Math.max(0, ...demands.map((demand) => demand.width - demand.valueWidth));
    const width = Math.min(space.width, Math.max(most("width"), names + valueWidth));
    const lineWidth = isColumn ? 0 : room.width;
    const flow = (this.flow = isLong
      ? grid(rows.length, { width, height: most("height") }, lineWidth)
      : wrapRows(
          isColumn ? demands.map(({ height }) => ({ width, height })) : demands,
          lineWidth,
          SHARE[contentAlign]!,
        ));

    const draw = (top: number, bottom: number): (Mark | undefined)[] => {
      const inView = flow.between(top, bottom);
      // The tab stop is drawn even out of view, or scrolling would drop the focus.
      const stop = this.placeOfTabStop() ?? inView.find((index) => this.itemAt(index).focusable);
      if (stop !== undefined) this.setTabStop(this.itemAt(stop));
      const shown = [...new Set([...inView, stop ?? []].flat())].sort((a, b) => a - b);
      this.keepOnly([...shown, ...measured]);
      return shown.map((index) => {
        const box = flow.boxOf(index);
        const x = mirrored ? flow.width - box.x - box.width : box.x;
        return this.itemAt(index).drawIn({ ...box, x, y: box.y - top }, valueWidth);
      });
    };
    return { width: flow.width, height: flow.height, draw };
  }

  focused(item: ItemContainer): void {
    this.wasFocused = true;
    this.setTabStop(item);
    this.viewport.markStale("paint", this.viewport);
    const index = this.placeOfTabStop();
    // Scrolling under a pressed pointer would make it miss its click.
    if (this.flow && index !== undefined && !item.ownStates.includes("down"))
      this.viewport.scrollIntoView(this.flow.boxOf(index));
  }

  /** Answers a key that was pressed on an item, and says whether it did. */
  handleKey(key: string, target: ItemContainer): boolean {
    // The page's focus follows with the next frame, which quick typing can outrun.
    const from = this.heading ?? target;
    if (from !== target && (key === "Enter" || key === " ")) {
      from.scene?.interaction.hit([from], { point: centerOf(from.bounds) });
      return true;
    }
    const count = this.sources.rows.length;
    const forward = this.legend.mirrored ? -1 : 1;

    const page = this.flow?.between(0, this.viewport.lastExtent.height).length ?? 1;
    const step = new Map(
      Object.entries({
        ArrowRight: forward,
        ArrowLeft: -forward,
        ArrowDown: 1,
        ArrowUp: -1,
        PageDown: page,
        PageUp: -page,
        End: count,
        Home: -count,
      }),
    ).get(key);
    if (step === undefined) return false;
    // An item that takes no focus is passed over: onwards for a step, and back for a jump.
    const onward = Math.abs(step) > 1 ? -Math.sign(step) : step;
    for (
      let at = clamp(from.legendEntry.index + step, 0, count - 1);
      at >= 0 && at < count;
      at += onward
    ) {
      const item = this.itemAt(at);
      if (!item.focusable || !item.isDrawable) continue;
      this.focused(item);
      (this.heading = item).focus();
      item.scene?.afterDraw(() => (this.heading = undefined));
      break;
    }
    return true;
  }

  private itemAt(index: number): ItemContainer {
    const { legend, sources, entries, built } = this;
    const [source, key] = [sources.rows[index]!, sources.keyOf(index)];
    // A row that is listed twice gets an entry for each place.
    const known =
      sources.indexOf(source) === index ? entries.get(source) : built.get(key)?.legendEntry;
    const entry = known?.dataContext === source ? known : new LegendEntry(source);
    if (sources.indexOf(source) === index) entries.set(source, entry);
    entry.index = index;
    if (!built.has(key))
      built.set(key, legend.itemContainers.make(this.viewport).assembleItem(legend, this, entry));
    const item = built.get(key)!;
    const pointed = sources.pointed();
    item.followEntry(entry, pointed?.index === index ? pointed.node : undefined);
    return item;
  }

  /** New data may have moved the tab stop's source, or dropped it. */
  private placeOfTabStop(): number | undefined {
    const { sources, tabStop } = this;
    if (!tabStop || !this.wasFocused) return undefined;
    const same = sources.indexOf(tabStop.legendEntry.dataContext);
    const found =
      same ??
      sources.rows.findIndex((_, index) => this.built.get(sources.keyOf(index)) === tabStop);
    return found < 0 ? undefined : found;
  }

  private setTabStop(item: ItemContainer): void {
    if (item === this.tabStop) return;
    this.tabStop?.forgetDrawing();
    (this.tabStop = item).forgetDrawing();
  }

  private keepOnly(indices: readonly number[]): void {
    const wanted = new Set(indices.map((index) => this.itemAt(index)));
    for (const [key, item] of this.built) {
      const listed = this.sources.indexOf(item.legendEntry.dataContext) !== undefined;
      if (wanted.has(item) || (listed && (item.isCustomized || item.hasHandlers))) continue;
      this.built.delete(key);
      if (item === this.tabStop) this.tabStop = undefined;
      if (item.legendEntry.element === item) item.legendEntry.element = undefined;
    }
  }
}
