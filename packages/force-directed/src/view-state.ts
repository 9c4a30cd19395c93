import type { ChartViewState, Point, TreeItem } from "@ramify/core";
import { isObject, itemsWithIds, kinds, listIn } from "@ramify/core/internal";
import type { ForceDirectedSeries } from "./series";

/** What the user has done to one series. */
interface SeriesView {
  /** The `id` of each node that is toggled off. */
  hidden: string[];
  /** The `id` of each node that was collapsed after the start. */
  collapsed: string[];
  /** The `id` of each node that was expanded after the start. */
  expanded: string[];
  /** For each fixed node that was dragged, its `id` and its place across and down, from 0 to 1. */
  dropped: [id: string, x: number, y: number][];
  /** With `savesLayout`, the same for every node that shows, and how far the bubbles are scaled down. */
  positions?: [id: string, x: number, y: number][];
  scale?: number;
}

/** What the user has done to a force-directed chart, as plain JSON to keep in a URL. */
export interface ForceDirectedViewState extends SeriesView, ChartViewState {
  /** With `savesLayout`, the magnification, and the shift across and down in plots. */
  zoom?: [level: number, x: number, y: number];
  /** The same for each series after the first, if there are several. */
  moreSeries?: Partial<SeriesView>[];
}

/** Saves and restores the views of a chart's series. A restored one waits for its series' data. */
export class Views {
  /** By series. One is `undefined` once it is applied. */
  private waiting: (Record<string, unknown> | undefined)[] = [];

  save(all: readonly ForceDirectedSeries[], withLayout: boolean): ForceDirectedViewState {
    const [first = save(), ...moreSeries] = all.map((series) => ({
      ...save(series),
      ...(withLayout && layoutOf(series)),
    }));
    return { version: 1, ...first, ...(moreSeries.length > 0 && { moreSeries }) };
  }

  restore(saved: unknown, all: readonly ForceDirectedSeries[]): void {
    const given = [saved, ...listIn(isObject(saved) && saved.moreSeries)];
    this.waiting = Array.from({ length: Math.max(given.length, all.length) }, (_, i) =>
      isObject(given[i]) ? given[i] : {},
    );
  }

  /** Gives each series that has data the view that was waiting for it. */
  apply(all: readonly ForceDirectedSeries[]): void {
    all.forEach((series, i) => {
      const view = this.waiting[i];
      if (!view || !series.modeler.tree.items.length) return;
      this.waiting[i] = undefined;
      restore(series, view);
    });
  }
}

function save(series?: ForceDirectedSeries): SeriesView {
  const view: SeriesView = { hidden: [], collapsed: [], expanded: [], dropped: [] };
  for (const item of series?.modeler.tree.items ?? []) {
    const { cast } = series!.modeler;
    const isCollapsed = cast.collapsed.get(item);
    const place = series!.arrangement.dropOf(cast.node(item));
    if (item.isOff) view.hidden.push(item.id);
    if (isCollapsed !== undefined) view[isCollapsed ? "collapsed" : "expanded"].push(item.id);
    if (place) view.dropped.push([item.id, +place.x.toFixed(4), +place.y.toFixed(4)]);
  }
  return view;
}

function layoutOf({
  arrangement,
  modeler: { graph, cast },
}: ForceDirectedSeries): Pick<SeriesView, "positions" | "scale"> {
  const positions = graph.items.flatMap((item): SeriesView["dropped"] => {
    const place = arrangement.shareOf(cast.node(item));
    return place ? [[item.id, +place.x.toFixed(5), +place.y.toFixed(5)]] : [];
  });
  return positions.length ? { positions, scale: arrangement.scale } : {};
}

/** Ids that the data lacks, and entries that cannot be read, are passed over. */
function restore(series: ForceDirectedSeries, view: Record<string, unknown>): void {
  const { tree, cast } = series.modeler;
  const named = (ids: unknown): TreeItem[] => itemsWithIds(ids, tree);
  const hidden = new Set(named(view.hidden));
  for (const item of tree.items) item.isOff = hidden.has(item);
  cast.collapsed.clear();
  for (const item of named(view.expanded)) cast.collapsed.set(item, false);
  for (const item of named(view.collapsed)) cast.collapsed.set(item, true);
  const placesIn = (list: unknown): [object, Point][] =>
    listIn(list).flatMap((entry): [object, Point][] => {
      const [id, ...shares] = listIn(entry);
      const [x, y] = shares.map((share) => kinds.fraction.parse(share));
      if (x === undefined || y === undefined) return [];
      return named([id]).map((item) => [cast.node(item), { x, y }]);
    });
  series.arrangement.restoreDrops(placesIn(view.dropped));
  const places = new Map(placesIn(view.positions));
  if (places.size)
    series.arrangement.restorePlaces({
      of: places,
      scale: kinds.between(1e-6, 1).parse(view.scale) ?? 1,
    });
  series.invalidate("layout");
}
