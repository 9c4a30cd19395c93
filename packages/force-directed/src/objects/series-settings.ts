import {
  Component,
  Label,
  ListTemplate,
  Tooltip,
  type Circle,
  type ComponentEvents,
  type DataItem,
  type Field,
  type Length,
  type Row,
  type Sprite,
} from "@ramify/core";
import {
  kinds,
  part,
  property,
  isAdaptedByNode,
  type Entity,
  type TimeOptions,
} from "@ramify/core/internal";
import { CLUSTER_LABEL } from "../draw/styles";
import { ForceDirectedLink } from "./link";
import { ForceDirectedNode } from "./node";
import { GRAPH_OPTIONS, MIN_RADIUS } from "../pipeline/options";
import type { RadiusScale } from "../layout/radii";
import type { ForceDirectedDataFields } from "../model/read-graph";

/** The events of a force-directed series. Its chart fires them too. */
export interface ForceDirectedEvents<R extends Row = Row> extends ComponentEvents<R> {
  /** The nodes have come to rest. */
  settled: object;
  /** Another tenth of a large network has been laid out. `progress` runs from 0 to 1. */
  progress: { progress: number };
}

const CIRCLE_LISTS = { circles: "circle", outerCircles: "outerCircle" } as const;
/** The settings that a series takes from its chart unless it has its own. */
const FROM_CHART = [
  "data",
  "negativeValues",
  "subtotals",
  "fillDown",
  "filter",
  "colorBy",
  "colorByChange",
  "comparePeriod",
  "colorOrder",
  "decimalSeparator",
];

/** The settings of a force-directed series. `ForceDirectedSeries` gives them their behaviour. */
export abstract class SeriesSettings<R extends Row = Row> extends Component<R> {
  declare readonly "~events": ForceDirectedEvents<R>;
  declare dataFields: ForceDirectedDataFields<R>;

  /** The nodes. */
  @part(() => new ListTemplate(new ForceDirectedNode()))
  declare readonly nodes: ListTemplate<ForceDirectedNode<R>>;
  /** The lines, which lie beneath the nodes. */
  @part(() => new ListTemplate(new ForceDirectedLink()))
  declare readonly links: ListTemplate<ForceDirectedLink<R>>;
  /** The nodes' bubbles. Its `template` is `nodes.template.circle`. */
  @part("Circle") declare readonly circles: ListTemplate<Circle>;
  /** The nodes' rings. Its `template` is `nodes.template.outerCircle`. */
  @part("Circle") declare readonly outerCircles: ListTemplate<Circle>;

  /** The tooltip of the series' nodes. Its settings add to those of the chart's. */
  @part(() => new Tooltip()) declare tooltip: Tooltip<DataItem<R>>;
  /** A name for the user's own purposes. */
  @property(kinds.text) declare name: string | undefined;
  /** `true` keeps the series' nodes out of the legend. Default `false`. */
  @property(kinds.flag, false) declare hiddenInLegend: boolean;
  /** What separates the names in a `path` field. Default `"/"`. */
  @property(...GRAPH_OPTIONS.pathSeparator) declare pathSeparator: string;
  /** How many levels show at first. The user can expand further. Default: all. */
  @property(...GRAPH_OPTIONS.maxLevels) declare maxLevels: number;

  /** The radius for the smallest value: pixels, or a percent of the shorter side. Default 1%, or more if all values are equal. */
  @property(kinds.length, MIN_RADIUS, "layout") declare minRadius: Length;
  /** The radius for the largest value. Default 8%. */
  @property(...GRAPH_OPTIONS.maxRadius) declare maxRadius: Length;
  /** What grows evenly with the value: the `"area"` (default), or with `"linear"` the radius. */
  @property(...GRAPH_OPTIONS.radiusScale) declare radiusScale: RadiusScale;

  /** The pull to the middle, from -50 to 50. A negative one drives nodes outwards. Default 1.2. */
  @property(...GRAPH_OPTIONS.centerStrength) declare centerStrength: number;
  /** From -50 to 50. Nodes repel each other if it is negative, and else attract. Default -12. */
  @property(...GRAPH_OPTIONS.manyBodyStrength) declare manyBodyStrength: number;
  /** The `strength` of the links that `linkWith` asks for. Default: their own. */
  @property(...GRAPH_OPTIONS.linkWithStrength) declare linkWithStrength: number | undefined;
  /** Whether a name that its bubble cannot hold goes beside it, where there is room. Default `true`. */
  @property(...GRAPH_OPTIONS.outsideLabels) declare outsideLabels: boolean;
  /** `true` colours a network that has no colours by its `group` field, or else by `communities()`. Default `false`. */
  @property(...GRAPH_OPTIONS.colorGroups) declare colorGroups: boolean;
  /** Places the nodes of each group together: a field, a function of the row, or `communities()`. Default: none. */
  @property(...GRAPH_OPTIONS.clusterBy) declare clusterBy: Field<R> | undefined;
  /** Whether each group of `clusterBy` has an outline. Default `true`. */
  @property(...GRAPH_OPTIONS.clusterOutlines) declare clusterOutlines: boolean;
  /** Whether each has its name beside it. Default `true`. */
  @property(...GRAPH_OPTIONS.clusterNames) declare clusterNames: boolean;
  /** The font and the colour of those names. */
  @part(() => new Label().preset(CLUSTER_LABEL)) declare readonly clusterLabel: Label;
  /** Friction, from 0 (nodes move freely) to 1 (they do not move). Default 0.4. */
  @property(...GRAPH_OPTIONS.velocityDecay) declare velocityDecay: number;
  /** `true` brings the nodes to rest before they are first drawn. Default `false`. */
  @property(...GRAPH_OPTIONS.settleFirst) declare settleFirst: boolean;

  /** The opacity of the rest while a node and its neighbours are lit. Default 0.25. */
  @property(...GRAPH_OPTIONS.dimmedOpacity) declare dimmedOpacity: number;
  /**
   * With more links than this, those of one look share an SVG path instead of having an element
   * each. They behave the same. Default 1000.
   */
  @property(...GRAPH_OPTIONS.maxElements) declare maxElements: number;

  private readonly circleLists = new Map<string, ListTemplate<Circle>>();

  /** @internal Friction changes no look, and may be animated for seconds. */
  override invalidateKey(key: string): void {
    if (key === "velocityDecay" && !this.isTemplate) this.markStale("paint", this);
    else super.invalidateKey(key);
  }

  /** @internal */
  protected override derived(key: string): unknown {
    return (
      (FROM_CHART.includes(key) ? chartOf(this)?.readSetting(key) : undefined) ?? super.derived(key)
    );
  }

  /** @internal */
  override adaptValue(key: string, value: unknown, orDefault?: boolean): unknown {
    return isAdaptedByNode(key) ? value : super.adaptValue(key, value, orDefault);
  }

  /** @internal The circles' lists are views of the nodes', and own nothing. */
  override partFor(key: string): Entity | undefined {
    if (!Object.hasOwn(CIRCLE_LISTS, key)) return super.partFor(key);
    const name = CIRCLE_LISTS[key as keyof typeof CIRCLE_LISTS];
    if (!this.circleLists.has(key)) {
      const list = new ListTemplate(this.nodes.template[name]);
      list.supply = () => this.nodes.entries.map((node) => node[name]);
      list.owner = this;
      this.circleLists.set(key, list);
    }
    return this.circleLists.get(key);
  }

  /** @internal The chart's limits hold, but for those that the series has changed. */
  override readOptionsFrom(options: TimeOptions): TimeOptions {
    const defaults = this.properties.limits!.fallback as Record<string, number>;
    const own = Object.entries(options.limits).filter(([key, limit]) => limit !== defaults[key]);
    return { ...options, limits: { ...chartOf(this)?.limits, ...Object.fromEntries(own) } };
  }

  /** @internal */
  override mergedRecord(key: string): Record<string, unknown> {
    return {
      ...((key === "dataFields" || key === "aggregates") && chartOf(this)?.mergedRecord(key)),
      ...super.mergedRecord(key),
    };
  }
}

/** The chart that a series is in. */
export function chartOf(series: Sprite): Component | undefined {
  const { baseSprite } = series;
  return baseSprite !== series && baseSprite instanceof Component ? baseSprite : undefined;
}
