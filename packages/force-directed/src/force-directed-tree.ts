import {
  Chart,
  type Box,
  type Button,
  type ChartEvents,
  type Color,
  type DataItem,
  type Diagnostic,
  type ListTemplate,
  type Point,
  type RamifyError,
  type Row,
  type Size,
  type Sprite,
  type TreeItem,
  type TreeReference,
} from "@ramify/core";
import {
  group,
  kinds,
  NO_CONTENTS,
  part,
  property,
  Zoom,
  zoomResetButton,
  type AskedRow,
  type Contents,
  type Mark,
  type NamedClass,
  type Navigator,
  type Stage,
  type TreeModel,
} from "@ramify/core/internal";
import { ForceDirectedLink } from "./elements/link";
import { ForceDirectedNode } from "./elements/node";
import type { IForceDirectedSeriesDataFields } from "./model/read-graph";
import type { ForceDirectedLinkItem } from "./model/link-item";
import { GraphNavigator } from "./navigator";
import { ForceDirectedSeries } from "./series";
import { SeriesList } from "./series-list";
import type { ForceDirectedEvents } from "./series-settings";
import { Views, type ForceDirectedViewState } from "./view-state";

/** Draws trees and networks as bubbles joined by lines, which simulated forces arrange. */
export class ForceDirectedTree<R extends Row = Row> extends Chart<R> {
  static override readonly typeName: string = "ForceDirectedTree";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": ForceDirectedTree<AskedRow<this>>;

  declare readonly "~events": ForceDirectedEvents<R> &
    ChartEvents<R, TreeItem<R> | ForceDirectedLinkItem<R>>;
  declare dataFields: IForceDirectedSeriesDataFields<R>;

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

  private readonly zoom: Zoom = new Zoom<TreeItem>(
    this,
    ({ owner, element }) => element && (owner as ForceDirectedSeries).positionOf(element),
  );
  private readonly walker = new GraphNavigator(this, () => this.shownSeries);
  private readonly views = new Views();
  /** The models that the heat rules have measured. */
  private heated: TreeModel[] = [];

  constructor() {
    super();
    // The series are drawn in the plot, and take their pixels and their redraws from it.
    this.series.owner = this.plot;
  }

  /** The top-level items of all series. */
  get dataItems(): readonly TreeItem<R>[] {
    this.validate();
    return this.series.entries.flatMap((series) => series.dataItems);
  }

  /** One entry for each kind of fault in the data of each series. */
  override get diagnostics(): Diagnostic[] {
    return this.series.entries.flatMap((series) => series.diagnostics);
  }

  /** The toggles, the selection and where fixed nodes were dropped, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): ForceDirectedViewState {
    this.validate();
    const zoom = this.savesLayout && this.zoom.save();
    return {
      ...this.views.save(this.series.entries, this.savesLayout),
      ...(zoom && { zoom }),
      ...super.viewState,
    };
  }
  override set viewState(saved: Partial<ForceDirectedViewState> | undefined) {
    super.viewState = saved;
    this.views.restore(saved, this.series.entries);
    if (saved?.zoom || this.savesLayout) this.zoom.restore(saved?.zoom);
    this.invalidate("paint");
  }

  /** The magnification, where 1 is none. */
  get zoomLevel(): number {
    return this.zoom.level;
  }

  /** The item with this `id`, or at this path of names, in the first series that has one. */
  override find(idOrPath: TreeReference): TreeItem<R> | undefined {
    this.validate();
    const all = this.series.entries;
    // Two series may use the same ids, so an item is sought in its own first.
    const own = all.filter((series) => series === (idOrPath as TreeItem | undefined)?.owner);
    return [...own, ...all].map((series) => series.find(idOrPath)).find(Boolean);
  }

  /** Magnifies around a point of the unzoomed plot. With `center`, the point moves to the middle. */
  zoomToPoint(point: Point, level: number, center = false): void {
    this.zoom.toPoint(point, level, center);
  }

  /** The same for a node. The view follows the node until the user takes over. */
  zoomToDataItem(dataItem: TreeReference, level: number, center = false): void {
    this.zoom.toItem(dataItem, level, center);
  }

  /** Undoes any zoom and pan. */
  zoomOut(): void {
    this.zoom.reset();
  }

  override dispose(): void {
    this.zoom.dispose();
    super.dispose();
  }

  /** @internal */
  drawPlot(size: Size): Mark {
    const drawn = this.shownSeries.filter((series) => series.tree.items.length);
    for (const series of this.shownSeries)
      series.arrangeIn(strip(size, Math.max(0, drawn.indexOf(series)), drawn.length || 1));
    const transform = this.zoom.update(size);
    const { emphasis } = this.itemView;
    return this.zoom.frame(
      group(this.series.entries.map((series) => series.drawZoomed(transform, size, emphasis))),
    );
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.series.entries.every((series) => !series.tree.items.length);
  }

  /** @internal */
  override get problem(): RamifyError | undefined {
    return super.problem ?? this.series.entries.find((series) => series.failure)?.failure;
  }

  /** @internal */
  override get isLoading(): boolean {
    return super.isLoading || this.series.entries.some((series) => series.isLoading);
  }

  /** @internal */
  override statusText(): string | undefined {
    const progress = this.series.entries
      .map(({ arrangement }) => arrangement.progress)
      .find((each) => each !== undefined);
    return (
      super.statusText() ??
      (progress === undefined
        ? undefined
        : `${this.translate("Loading…")} ${10 * Math.floor(progress * 10)}%`)
    );
  }

  /** @internal */
  override get navigator(): Navigator {
    return this.walker;
  }

  /** @internal */
  legendItems(): readonly DataItem[] {
    return this.series.entries.flatMap((series) => series.legendItems());
  }

  /** @internal */
  spriteOf(item: DataItem): Sprite | undefined {
    return item.sprite;
  }

  /** @internal */
  colorOf(item: DataItem): Color | undefined {
    return item.color;
  }

  /** @internal */
  override controls(): readonly Sprite[] {
    return this.zoom.controls();
  }

  /** @internal */
  override handleHit(path: readonly Sprite[]): void {
    this.zoom.handleHit(path);
  }

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [ForceDirectedSeries, ForceDirectedNode, ForceDirectedLink, ...super.knownTypes];
  }

  /** @internal The series tell of their own items. */
  override pointedChanged(): void {}

  /** @internal Any series may be reading the chart's data, or the settings of `series.template`. */
  override touch(stage: Stage, source: Sprite): void {
    if (stage !== "paint" && (source === this || source === this.plot))
      for (const series of this.series.entries) series.invalidate(stage);
    super.touch(stage, source);
  }

  /** @internal The chart's heat rules range over the nodes of all series. */
  override validate(): void {
    super.validate();
    this.views.apply(this.series.entries);
    const trees = this.series.entries.map((series) => series.tree);
    if (trees.length === this.heated.length && trees.every((tree, i) => tree === this.heated[i]))
      return;
    this.heated = trees;
    this.itemView.dataChanged();
    this.heatRules.reset(
      trees.flatMap((tree) => tree.items),
      { decimalSeparator: this.decimalSeparator },
    );
  }

  /** @internal */
  protected get contents(): Contents {
    return NO_CONTENTS;
  }

  /** @internal */
  protected override allContents(): readonly Contents[] {
    this.validate();
    return this.series.entries.map((series) => series.ledger.contents);
  }

  protected readData(): readonly DataItem[] {
    this.heated = [];
    return [];
  }

  private get shownSeries(): ForceDirectedSeries[] {
    return this.series.entries.filter((series) => series.isShown);
  }
}

/** One of `count` equal strips along the plot's longer side. */
function strip({ width, height }: Size, index: number, count: number): Box {
  return width >= height
    ? { x: (width * index) / count, y: 0, width: width / count, height }
    : { x: 0, y: (height * index) / count, width, height: height / count };
}
