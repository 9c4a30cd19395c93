import {
  ListTemplate,
  Tooltip,
  type Circle,
  type ComponentEvents,
  type DataItem,
  type Length,
  type Row,
  type Sprite,
} from "@ramify/core";
import {
  kinds,
  LegacyChart,
  LegacyComponent,
  part,
  property,
  isAdaptedByNode,
  type Entity,
} from "@ramify/core/internal";
import { ForceDirectedLink } from "./elements/link";
import { ForceDirectedNode } from "./elements/node";
import { DEFAULTS } from "./layout/forces";
import type { RadiusScale } from "./layout/radii";
import type { ForceDirectedDataFields } from "./model/read-graph";

/** The events of a force-directed series. Its chart fires them too. */
export interface ForceDirectedEvents<R extends Row = Row> extends ComponentEvents<R> {
  /** The nodes have come to rest. */
  settled: object;
  /** Another tenth of a large network has been laid out. `progress` runs from 0 to 1. */
  progress: { progress: number };
}

const STRENGTH = kinds.between(-50, 50);
const CIRCLE_LISTS = { circles: "circle", outerCircles: "outerCircle" } as const;
/** The settings that a series takes from its chart unless it has its own. */
const FROM_CHART = [
  "data",
  "negativeValues",
  "subtotals",
  "fillDown",
  "filter",
  "colorBy",
  "colorOrder",
  "decimalSeparator",
];

/** The settings of a force-directed series. `ForceDirectedSeries` gives them their behaviour. */
export abstract class SeriesSettings<R extends Row = Row> extends LegacyComponent<R> {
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
  @property(kinds.text, "/", "data") declare pathSeparator: string;
  /** How many levels show at first. The user can expand further. Default: all. */
  @property(kinds.between(1), Infinity, "layout") declare maxLevels: number;

  /** The radius for the smallest value: pixels, or a percent of the shorter side. Default 1%, or more if all values are equal. */
  @property(kinds.length, kinds.length.parse("1%"), "layout") declare minRadius: Length;
  /** The radius for the largest value. Default 8%. */
  @property(kinds.length, kinds.length.parse("8%"), "layout") declare maxRadius: Length;
  /** What grows evenly with the value: the `"area"` (default), or with `"linear"` the radius. */
  @property(kinds.oneOf("area", "linear"), "area", "layout") declare radiusScale: RadiusScale;

  /** The pull to the middle, from -50 to 50. A negative one drives nodes outwards. Default 1.2. */
  @property(STRENGTH, DEFAULTS.centerStrength, "layout") declare centerStrength: number;
  /** From -50 to 50. Nodes repel each other if it is negative, and else attract. Default -12. */
  @property(STRENGTH, DEFAULTS.manyBodyStrength, "layout") declare manyBodyStrength: number;
  /** The `strength` of the links that `linkWith` asks for. Default: their own. */
  @property(kinds.size, undefined, "layout") declare linkWithStrength: number | undefined;
  /** Whether a name that its bubble cannot hold goes beside it, where there is room. Default `true`. */
  @property(kinds.flag, true) declare outsideLabels: boolean;
  /** `true` colours a network that has no colours by its `group` field, or else by `communities()`. Default `false`. */
  @property(kinds.flag, false, "data") declare colorGroups: boolean;
  /** Friction, from 0 (nodes move freely) to 1 (they do not move). Default 0.4. */
  @property(kinds.fraction, DEFAULTS.velocityDecay) declare velocityDecay: number;
  /** `true` brings the nodes to rest before they are first drawn. Default `false`. */
  @property(kinds.flag, false) declare settleFirst: boolean;

  /** The opacity of the rest while a node and its neighbours are lit. Default 0.25. */
  @property(kinds.fraction, 0.25) declare dimmedOpacity: number;
  /**
   * With more links than this, those of one look share an SVG path instead of having an element
   * each. They behave the same. Default 1000.
   */
  @property(kinds.between(1), 1000) declare maxElements: number;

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

  /** @internal */
  override mergedRecord(key: string): Record<string, unknown> {
    return {
      ...((key === "dataFields" || key === "aggregates") && chartOf(this)?.mergedRecord(key)),
      ...super.mergedRecord(key),
    };
  }
}

/** The chart that a series is in. */
export function chartOf(series: Sprite): LegacyChart | undefined {
  const { baseSprite } = series;
  return baseSprite !== series && baseSprite instanceof LegacyChart ? baseSprite : undefined;
}
