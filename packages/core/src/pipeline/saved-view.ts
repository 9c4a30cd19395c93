/** What the view state of every chart holds. Each kind of chart adds its own keys. */
export interface ChartViewState {
  /** The format's version. */
  version: 1;
  /** The `id` of each selected item, if there are any. */
  selection?: string[];
  /** The categories of `colorBy` that are toggled off, if any are. */
  hiddenCategories?: string[];
  /** The period that shows, if the data has periods. */
  period?: string | number;
}

/** A list of a saved view state, which may hold anything in its place. */
export function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The ids in such a list. */
export function idsIn(value: unknown): string[] {
  return listIn(value).filter((id) => typeof id === "string");
}
