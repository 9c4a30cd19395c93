import {
  type Button,
  type ChartEvents,
  type DataItem,
  type Diagnostic,
  type ListTemplate,
  type Point,
  type Row,
  type TreeItem,
  type TreeReference,
} from "@ramify/core";
import {
  collaborators,
  LegacyChart,
  kinds,
  knows,
  part,
  property,
  zoomResetButton,
  type AskedRow,
} from "@ramify/core/internal";
import { ForceDirectedLink } from "./elements/link";
import { ForceDirectedNode } from "./elements/node";
import type { ForceDirectedDataFields } from "./model/read-graph";
import type { ForceDirectedLinkItem } from "./model/link-item";
import { ForceDirectedSeries } from "./series";
import { SeriesList } from "./series-list";
import type { ForceDirectedEvents } from "./series-settings";
import type { ForceDirectedViewState } from "./view-state";
import { SeriesModeler } from "./series-modeler";
import { ForcePlotter } from "./plotter";

/** Draws trees and networks as bubbles joined by lines, which simulated forces arrange. */
@collaborators({ modeler: SeriesModeler, plotter: ForcePlotter })
@knows(ForceDirectedSeries, ForceDirectedNode, ForceDirectedLink)
export class ForceDirectedTree<R extends Row = Row> extends LegacyChart<R> {
  static override readonly typeName: string = "ForceDirectedTree";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": ForceDirectedTree<AskedRow<this>>;

  declare readonly "~events": ForceDirectedEvents<R> &
    ChartEvents<R, TreeItem<R> | ForceDirectedLinkItem<R>>;
  /** @internal */
  declare readonly plotter: ForcePlotter;
  /** @internal */
  declare readonly modeler: SeriesModeler;
  declare dataFields: ForceDirectedDataFields<R>;

  /** The graphs. Several lie side by side. `template` holds the settings of them all. */
  @part(() => new SeriesList()) declare readonly series: ListTemplate<ForceDirectedSeries<R>>;
  /** Whether the user can zoom by wheel or pinch, and pan by dragging. Default `false`. */
  @property(kinds.flag, false) declare zoomable: boolean;
  /** `"zoom"` (default) zooms around the pointer; `"none"` leaves the wheel to the page. */
  @property(kinds.oneOf("zoom", "none"), "zoom") declare mouseWheelBehavior: "zoom" | "none";
  /** The furthest that wheel and pinch zoom in. Default 32. */
  @property(kinds.between(1), 32) declare maxZoomLevel: number;
  /** `true` adds the zoom and the place of every node to `viewState`, so that it opens at once. Default `false`. */
  @property(kinds.flag, false) declare savesLayout: boolean;
  /** Resets the view. It shows while the chart is zoomed or panned. */
  @part(zoomResetButton) declare readonly zoomOutButton: Button;

  constructor() {
    super();
    // The series are drawn in the plot, and take their pixels and their redraws from it.
    this.series.owner = this.plotter.plot;
  }

  /** The top-level items of all series. */
  get dataItems(): readonly TreeItem<R>[] {
    this.modeler.validate();
    return this.series.entries.flatMap((series) => series.dataItems);
  }

  /** One entry for each kind of fault in the data of each series. */
  override get diagnostics(): Diagnostic[] {
    return this.series.entries.flatMap((series) => series.diagnostics);
  }

  /** The toggles, the selection and where fixed nodes were dropped, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): ForceDirectedViewState {
    this.modeler.validate();
    const zoom = this.savesLayout && this.plotter.zoom.save();
    return {
      ...this.modeler.views.save(this.series.entries, this.savesLayout),
      ...(zoom && { zoom }),
      ...super.viewState,
    };
  }
  override set viewState(saved: Partial<ForceDirectedViewState> | undefined) {
    super.viewState = saved;
    this.modeler.views.restore(saved, this.series.entries);
    if (saved?.zoom || this.savesLayout) this.plotter.zoom.restore(saved?.zoom);
    this.invalidate("paint");
  }

  /** The magnification, where 1 is none. */
  get zoomLevel(): number {
    return this.plotter.zoom.level;
  }

  /** The item with this `id`, or at this path of names, in the first series that has one. */
  override find(idOrPath: TreeReference): TreeItem<R> | undefined {
    this.modeler.validate();
    const all = this.series.entries;
    // Two series may use the same ids, so an item is sought in its own first.
    const own = all.filter(
      (series) => series.modeler === (idOrPath as TreeItem | undefined)?.owner,
    );
    return [...own, ...all].map((series) => series.find(idOrPath)).find(Boolean);
  }

  /** Magnifies around a point of the unzoomed plot. With `center`, the point moves to the middle. */
  zoomToPoint(point: Point, level: number, center = false): void {
    this.plotter.zoom.toPoint(point, level, center);
  }

  /** The same for a node. The view follows the node until the user takes over. */
  zoomToDataItem(dataItem: TreeReference, level: number, center = false): void {
    this.plotter.zoom.toItem(dataItem, level, center);
  }

  /** Undoes any zoom and pan. */
  zoomOut(): void {
    this.plotter.zoom.reset();
  }

  /** @internal The series tell of their own items. */
  override pointedChanged(): void {}
}
