import type { Color } from "../../base/color/color";
import type { Contents } from "../../model/items/contents";
import { partsShown, wholeOf } from "../../model/items/parts";
import type { DataItem, ItemView, MIXED, Part } from "../../model/rows/data-item";
import type { Chart } from "../../objects/chart/chart";
import { Categories } from "./categories";
import { Emphasis } from "../../draw/emphasis";
import { findMatches, type Matches, type Query } from "./search";
import { SelectedState } from "../../objects/chart/selected-state";
import { Selection } from "./selection";

/** What the items of any chart are to the user: their categories, the selection and the search. */
export class ChartItems implements ItemView {
  readonly categories: Categories;
  readonly selection: Selection;
  /** What is searched for, if anything is. */
  query?: Query;

  private readonly selectedState = new SelectedState();
  private found?: Matches;
  private shown?: Map<Contents, ReadonlyMap<DataItem, Part>>;
  private emphasized?: { at: number; emphasis: Emphasis | undefined };
  /** Whether a label or an adapter may show a `selectedValue`. */
  private isSelectionRead = false;

  constructor(
    private readonly chart: Chart,
    /** The current data: of the chart, or of each of its series. */
    private readonly contents: () => readonly Contents[],
    categoriesToggled: (category?: DataItem) => void,
  ) {
    this.categories = new Categories(chart, contents, categoriesToggled);
    this.selection = new Selection(contents, this.categories.hidden, () => {
      this.redraw();
      chart.emit("selectionchanged", {
        selection: chart.selection,
        dataItems: [...this.selection.items],
      });
    });
  }

  /** What stands out of the picture, if anything does. It is the same object until that changes. */
  get emphasis(): Emphasis | undefined {
    const { chart, selection } = this;
    const { styledAt: at } = chart.plotter.plot;
    if (this.emphasized?.at === at) return this.emphasized.emphasis;

    const [{ matches }, { items }] = [this, selection];
    const parts = selection.link && selection.parts;
    const ringed = this.selectedState.follow(items);
    const emphasis =
      items.size || matches || parts
        ? new Emphasis(ringed, matches, parts, chart.solidSurface)
        : undefined;
    this.emphasized = { at, emphasis };
    return emphasis;
  }

  search(query: Query | undefined): DataItem[] {
    const isBlank = typeof query !== "function" && !`${query ?? ""}`.trim();
    const wanted = isBlank ? undefined : typeof query === "function" ? query : `${query}`;
    // A test that throws leaves the last search in place.
    this.found = wanted ? findMatches(this.contents(), wanted) : undefined;
    this.query = wanted;
    this.redraw();
    return [...(this.found?.items ?? [])];
  }

  /** Notes that the selection or the search has changed. That moves nothing, and repaints no shape. */
  redraw(): void {
    const { chart } = this;
    this.emphasized = undefined;
    if (this.isSelectionRead) chart.invalidate("paint");
    else chart.plotter.plot.markStale("paint", chart.plotter.plot);
    this.isSelectionRead = false;
  }

  dataChanged(): void {
    this.found = this.shown = this.emphasized = undefined;
    this.categories.dataChanged();
    this.selection.dataChanged();
  }

  /** Notes that something may have been toggled. */
  viewChanged(): void {
    this.shown = undefined;
    this.selection.viewChanged();
    this.categories.viewChanged();
  }

  /** What is left of the items of some contents that are not whole. */
  shownIn(contents: Contents): ReadonlyMap<DataItem, Part> {
    const known = (this.shown ??= new Map());
    if (!known.has(contents)) known.set(contents, partsShown(contents, this.categories.hidden));
    return known.get(contents);
  }

  partShown(item: DataItem): Part {
    for (const contents of this.contents()) {
      const part = this.shownIn(contents).get(item);
      if (part) return part;
    }
    return wholeOf(item);
  }

  selectedValue(item: DataItem): number | undefined {
    const { parts } = this.selection;
    this.isSelectionRead = true;
    return parts && (parts.get(item)?.value ?? 0);
  }

  colorOfCategory(category: string | typeof MIXED): Color | undefined {
    const { categories } = this;
    return "automaticColor" in this.chart.modeler && categories.areAutomatic
      ? undefined
      : categories.colorOf(category);
  }

  hidesCategory(category: string | typeof MIXED): boolean {
    return this.categories.hidden.has(category as string);
  }

  private get matches(): Matches | undefined {
    const contents = this.contents();
    return this.query ? (this.found ??= findMatches(contents, this.query)) : undefined;
  }
}
