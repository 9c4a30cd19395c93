import type { Color } from "../../base/color/color";
import { Emphasis, type Matches } from "../../draw/emphasis";
import type { Styles } from "../../draw/styles";
import type { Contents } from "../../model/items/contents";
import { partsShown, wholeOf } from "../../model/items/parts";
import type { DataItem, ItemView, MIXED, Part } from "../../model/rows/data-item";
import { idsIn } from "../saved-view";
import { Categories, type ItemSource } from "./categories";
import type { Changes } from "./changes";
import { findMatches, type Query } from "./search";
import { Selection } from "./selection";

/** What the items of any chart are to the user: their categories, the selection and the search. */
export class ChartItems implements ItemView {
  readonly categories: Categories;
  readonly selection: Selection;
  /** What is searched for, if anything is. */
  query?: Query;

  private ownChanges?: Changes;
  private found?: Matches;
  private shown?: Map<Contents, ReadonlyMap<DataItem, Part>>;
  private emphasized?: { styles: Styles; emphasis: Emphasis | undefined };
  /** Whether a label or an adapter may show a `selectedValue`. */
  private isSelectionRead = false;

  constructor(private readonly chart: ItemSource) {
    this.categories = new Categories(chart);
    this.selection = new Selection(chart.contents, this.categories.hidden, () => {
      this.redraw();
      const { ids, items } = this.selection;
      chart.source.emit("selectionchanged", { selection: [...ids], dataItems: [...items] });
    });
  }

  /** Data that has anything to compare has had the optional code loaded. */
  get changes(): Changes | undefined {
    const { source, timing } = this.chart;
    return (this.ownChanges ??=
      source.optional && new source.optional.Changes(source, this.categories.hidden, timing));
  }

  /** What stands out of the picture, if anything does. It is the same object until that changes. */
  get emphasis(): Emphasis | undefined {
    const { selection } = this;
    const { source } = this.chart;
    const { styles } = source;
    if (this.emphasized?.styles === styles) return this.emphasized.emphasis;

    const [{ matches }, { items }] = [this, selection];
    const parts = selection.link && selection.parts;
    const ringed = source.dressSelected?.(items) ?? items;
    const emphasis =
      items.size || matches || parts
        ? new Emphasis(ringed, matches, parts, styles.surface)
        : undefined;
    this.emphasized = { styles, emphasis };
    return emphasis;
  }

  /** The selection and the hidden categories, where there are any. */
  save(): { selection?: string[]; hiddenCategories?: string[] } {
    const [{ ids }, { hidden }] = [this.selection, this.categories];
    return {
      ...(ids.length > 0 && { selection: [...ids] }),
      ...(hidden.size > 0 && { hiddenCategories: [...hidden] }),
    };
  }

  restore(saved: Readonly<Record<string, unknown>>): void {
    this.categories.restore(idsIn(saved.hiddenCategories));
    this.selection.assign(idsIn(saved.selection));
  }

  search(query: Query | undefined): DataItem[] {
    const isBlank = typeof query !== "function" && !`${query ?? ""}`.trim();
    const wanted = isBlank ? undefined : typeof query === "function" ? query : `${query}`;
    // A test that throws leaves the last search in place.
    this.found = wanted ? findMatches(this.chart.contents(), wanted) : undefined;
    this.query = wanted;
    this.redraw();
    return [...(this.found?.items ?? [])];
  }

  /** Notes that the selection or the search has changed. That moves nothing, and repaints no shape. */
  redraw(): void {
    const { source } = this.chart;
    this.emphasized = undefined;
    if (this.isSelectionRead) source.changed("paint");
    else source.redraw();
    this.isSelectionRead = false;
  }

  dataChanged(): void {
    this.found = this.shown = this.emphasized = undefined;
    this.ownChanges?.forget();
    this.categories.dataChanged();
    this.selection.dataChanged();
  }

  /** Notes that something may have been toggled. */
  viewChanged(): void {
    this.shown = undefined;
    this.ownChanges?.forget();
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
    for (const contents of this.chart.contents()) {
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
    return this.chart.yieldsToFills && categories.areAutomatic
      ? undefined
      : categories.colorOf(category);
  }

  hidesCategory(category: string | typeof MIXED): boolean {
    return this.categories.hidden.has(category as string);
  }

  private get matches(): Matches | undefined {
    const contents = this.chart.contents();
    return this.query ? (this.found ??= findMatches(contents, this.query)) : undefined;
  }
}
