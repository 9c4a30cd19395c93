import {
  Chart,
  Container,
  percent,
  type Box,
  type DataItem,
  type Size,
  type Theme,
} from "@ramify/core";
import {
  kinds,
  paddingSettings,
  property,
  type ChartContainer,
  type Dockable,
  type Docked,
  type Entity,
  type Mark,
  type Services,
} from "@ramify/core/internal";
import { dock } from "./dock";
import { withLegend } from "./with-legend";

const SIDE_WIDTH = 220;
/** In a narrower chart, a legend at the side would leave too little for the plot. */
const LEAST_WIDTH_FOR_SIDE = 400;

/** What the three legends share: their place beside the plot, and their tie to a chart. */
export abstract class LegendFrame extends Container implements Dockable {
  /** The side of the plot, or `"absolute"` for `x` and `y`. On a phone, left and right are below. Default `"bottom"`. */
  @property(kinds.oneOf("top", "bottom", "left", "right", "absolute"), "bottom")
  declare position: "top" | "bottom" | "left" | "right" | "absolute";

  /** @internal The chart whose `legend` this is, wherever it is drawn. */
  chart?: Chart;
  /** @internal The chart whose changes it follows. */
  watched?: Chart;
  private readonly warned = new Set<string>();

  constructor() {
    super();
    this.preset({
      layout: "vertical",
      role: "group",
      contentAlign: "center",
      valign: "middle",
      ...paddingSettings(6, 10),
    });
  }

  override dispose(): void {
    this.watch(undefined);
    super.dispose();
  }

  /** @internal */
  chartChanged(_item?: DataItem): void {
    this.invalidate("paint");
  }

  /** @internal Drawn elsewhere, a legend still speaks its chart's language. */
  override nearest<Key extends keyof Services>(key: Key): Services[Key] {
    return this.watched && !this.hasPart(key) ? this.watched.nearest(key) : super.nearest(key);
  }

  /** @internal */
  override warn(code: string, message: string, subject = message): void {
    if (this.warned.has(subject)) return;
    this.warned.add(subject);
    if (this.watched) this.watched.warn(code, message, subject);
    else super.warn(code, message, subject);
  }

  /** @internal Whether the legend stands at the left or the right. */
  get isColumn(): boolean {
    return this.dockedSide === "left" || this.dockedSide === "right";
  }

  /** @internal */
  dockIn(box: Box): Docked {
    return dock(this, this.dockedSide, box);
  }

  /** @internal */
  addTo(picture: Mark): Mark {
    return withLegend(picture, this);
  }

  /** Where it stands just now, which on a phone need not be its `position`. */
  private get dockedSide(): LegendFrame["position"] {
    const { position, outer, scene } = this;
    const isNarrow = !!scene && scene.environment.width < LEAST_WIDTH_FOR_SIDE;
    const isBeside = position === "left" || position === "right";
    return isNarrow && isBeside && outer === (this.baseSprite as Chart).chartContainer
      ? "bottom"
      : position;
  }

  /** @internal */
  override get mirrored(): boolean {
    return !!this.scene?.environment.rtl;
  }

  /** Follows a chart's changes from now on. */
  protected watch(chart: Chart | undefined): void {
    const legendsOf = (each?: Chart): Set<Dockable> | undefined =>
      (each?.chartContainer as ChartContainer | undefined)?.legends;
    legendsOf(this.watched)?.delete(this);
    legendsOf((this.watched = chart))?.add(this);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    const floats = (): boolean => this.position === "absolute";
    switch (key) {
      case "isMeasured":
        return !floats();
      case "y":
        return floats() && !this.configuredValue("valign") ? 0 : undefined;
      case "width":
        return floats() || this.isColumn || this.configuredValue("align")
          ? undefined
          : percent(100);
      case "height":
        return this.isColumn ? percent(100) : undefined;
      case "maxWidth":
        // Assigning `undefined` lifts the cap, and so does a width of the user's.
        return this.isColumn && !this.ownSettings?.has(key) && !this.configuredValue("width")
          ? SIDE_WIDTH
          : undefined;
      case "contentValign":
        return this.valign === "none" ? "middle" : this.valign;
      case "readerTitle":
        return this.translate("Legend");
      case "surfaceColor":
        return super.derived(key) ?? this.watched?.passedValue(key);
      default:
        return super.derived(key);
    }
  }

  /** Unless the user has sized it, a legend leaves at least half of the chart to the plot. */
  protected override measure(room: Size): Box {
    const [size, most] = this.isColumn
      ? (["width", "maxWidth"] as const)
      : (["height", "maxHeight"] as const);
    const sized =
      this.configuredValue(size) ??
      this.configuredValue(most) ??
      (this.isColumn && this.ownSettings?.has(most));
    const besidePlot = this.isMeasured && this.outer === (this.baseSprite as Chart).chartContainer;
    return super.measure(besidePlot && !sized ? { ...room, [size]: room[size] / 2 } : room);
  }

  /** @internal A legend that already has a parent stays in it. */
  override joinAsPart(owner: Entity): void {
    if (owner instanceof Chart) this.watch((this.chart = owner));
    if (!(this.outer instanceof Container && this.outer.children.indexOf(this) >= 0))
      super.joinAsPart(owner);
  }

  /** @internal */
  override get activeThemes(): readonly Theme[] {
    return this.watched?.activeThemes ?? super.activeThemes;
  }

  /** @internal */
  override leaveParent(): void {
    super.leaveParent();
    this.chart?.chartContainer.invalidate("paint");
  }
}
