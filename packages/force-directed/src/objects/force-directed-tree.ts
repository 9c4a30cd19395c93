import {
  Chart,
  type Button,
  type ChartEvents,
  type DataItem,
  type ListTemplate,
  type Point,
  type Row,
  type Sprite,
  type TreeItem,
  type TreeReference,
} from "@ramify/core";
import {
  kinds,
  knows,
  ownDataSource,
  part,
  property,
  sourceOf,
  ZOOM_OPTIONS,
  ZoomControls,
  zoomResetButton,
  type AskedRow,
  type SettingTable,
  type Stage,
  rangeOverTime,
  type Pipeline,
} from "@ramify/core/internal";
import type { ForceDirectedLinkItem } from "../model/link-item";
import type { ForceDirectedDataFields } from "../model/read-graph";
import { SAVES_LAYOUT } from "../pipeline/options";
import type { ForceDirectedViewState } from "../pipeline/view-state";
import { GatheringPipeline } from "./gathering-pipeline";
import { ForceDirectedLink } from "./link";
import { ForceDirectedNode } from "./node";
import { ForceDirectedSeries } from "./series";
import { SeriesList } from "./series-list";
import type { ForceDirectedEvents } from "./series-settings";

/** Draws trees and networks as bubbles joined by lines, which simulated forces arrange. */
@knows(ForceDirectedSeries, ForceDirectedNode, ForceDirectedLink)
export class ForceDirectedTree<R extends Row = Row> extends Chart<R> {
  static override readonly typeName: string = "ForceDirectedTree";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": ForceDirectedTree<AskedRow<this>>;

  declare readonly "~events": ForceDirectedEvents<R> &
    ChartEvents<R, TreeItem<R> | ForceDirectedLinkItem<R>>;
  declare dataFields: ForceDirectedDataFields<R>;

  /** The graphs. Several lie side by side. `template` holds the settings of them all. */
  @part(() => new SeriesList()) declare readonly series: ListTemplate<ForceDirectedSeries<R>>;
  /** Whether the user can zoom by wheel or pinch, and pan by dragging. Default `false`. */
  @property(...ZOOM_OPTIONS.zoomable) declare zoomable: boolean;
  /** `"zoom"` (default) zooms around the pointer; `"none"` leaves the wheel to the page. */
  @property(...ZOOM_OPTIONS.mouseWheelBehavior) declare mouseWheelBehavior: "zoom" | "none";
  /** The furthest that wheel and pinch zoom in. Default 32. */
  @property(...ZOOM_OPTIONS.maxZoomLevel) declare maxZoomLevel: number;
  /** `true` adds the zoom and the place of every node to `viewState`, so that it opens at once. Default `false`. */
  @property(...SAVES_LAYOUT) declare savesLayout: boolean;
  /** Resets the view. It shows while the chart is zoomed or panned. */
  @part(zoomResetButton) declare readonly zoomOutButton: Button;

  private readonly zoomControls = new ZoomControls(this, () => this.pipeline.view.zoom);

  constructor() {
    super();
    // The series are drawn in the plot, and take their pixels and their redraws from it.
    this.series.owner = this.plotArea;
  }

  /** The top-level items of all series. */
  get dataItems(): readonly TreeItem<R>[] {
    this.pipeline.validate();
    return this.series.entries.flatMap((series) => series.dataItems);
  }

  /** The toggles, the selection and where fixed nodes were dropped, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): ForceDirectedViewState {
    return super.viewState as ForceDirectedViewState;
  }
  override set viewState(saved: Partial<ForceDirectedViewState> | undefined) {
    super.viewState = saved;
  }

  /** The magnification, where 1 is none. */
  get zoomLevel(): number {
    return this.pipeline.view.zoom.level;
  }

  /** The item with this `id`, or at this path of names, in the first series that has one. */
  override find(idOrPath: TreeReference): TreeItem<R> | undefined {
    return this.pipeline.view.find(idOrPath) as TreeItem<R> | undefined;
  }

  /** Magnifies around a point of the unzoomed plot. With `center`, the point moves to the middle. */
  zoomToPoint(point: Point, level: number, center = false): void {
    this.pipeline.view.zoom.toPoint(point, level, center);
  }

  /** The same for a node. The view follows the node until the user takes over. */
  zoomToDataItem(dataItem: TreeReference, level: number, center = false): void {
    this.pipeline.view.zoom.toItem(dataItem, level, center);
  }

  /** Undoes any zoom and pan. */
  zoomOut(): void {
    this.pipeline.view.zoom.reset();
  }

  override dispose(): void {
    this.zoomControls.dispose();
    super.dispose();
  }

  /** @internal */
  override get pipeline(): GatheringPipeline {
    return super.pipeline as GatheringPipeline;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...ZOOM_OPTIONS, savesLayout: SAVES_LAYOUT };
  }

  /** @internal */
  protected makePipeline(): GatheringPipeline {
    const parts = { plot: this.plotArea, modelRead: () => {} };
    const source: GatheringPipeline["source"] = sourceOf(this, {
      ...parts,
      styles: (base) => base,
    });
    // Each series interprets the chart's file by its own settings.
    source.input = (options) => {
      const file = ownDataSource(this)?.delivered;
      const faults = file && file.data === this.unadaptedValue("data") ? file.diagnostics : [];
      return { data: undefined, options, withFaults: () => [...faults] };
    };
    return new GatheringPipeline(
      source,
      () => this.series.entries,
      (items) => {
        // The chart's heat rules range over the nodes of all series.
        this.heatRules.scales.reset({
          items,
          hints: { decimalSeparator: this.decimalSeparator },
          rangeOf: rangeOverTime(items[0]?.owner as Pipeline | undefined),
        });
        for (const series of this.series.entries) series.forgetDrawing();
      },
    );
  }

  /** @internal Its series keep the elements. */
  spriteOf(item: DataItem): Sprite | undefined {
    return item.owner === this.pipeline ? undefined : item.sprite;
  }

  /** @internal */
  override plotControls(): readonly Sprite[] {
    return this.zoomControls.buttons();
  }

  /** @internal */
  override answerHit(path: readonly Sprite[]): void {
    this.zoomControls.answerHit(path);
  }

  /** @internal Any series may be reading the chart's data, or the settings of `series.template`. */
  override markStale(stage: Stage, source: Sprite): void {
    if (stage !== "paint" && (source === this || source === this.plotArea))
      for (const series of this.series.entries) series.invalidate(stage);
    super.markStale(stage, source);
  }

  /** @internal The series tell of their own items. */
  override pointedChanged(): void {}
}
