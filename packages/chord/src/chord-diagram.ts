import {
  ListTemplate,
  type ChartViewState,
  type FlowDataFields,
  type GroupSmall,
  type Length,
  type Row,
  type SortBy,
} from "@ramify/core";
import {
  FLOW_OPTIONS,
  FlowChart,
  kinds,
  knows,
  nodeList,
  part,
  property,
  type AskedRow,
  type FlowShape,
  type SettingTable,
} from "@ramify/core/internal";
import { chord, type ChordKinds } from "./chart-type";
import { ChordLink } from "./chord-link";
import { ChordNode } from "./chord-node";
import { CHORD_OPTIONS as OPTIONS, RIBBON_OPACITY } from "./options";

/** What the user has done to a chord diagram, as plain JSON to keep in a URL. */
export interface ChordViewState extends ChartViewState {
  /** The `id` of each node or link that is toggled off. */
  hidden: string[];
}

/** Flows among the members of one set, as ribbons inside a ring. */
@knows(ChordNode, ChordLink)
export class ChordDiagram<R extends Row = Row> extends FlowChart<R> {
  static override readonly typeName: string = "ChordDiagram";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": ChordDiagram<AskedRow<this>>;

  declare dataFields: FlowDataFields<R>;

  /** The nodes' elements. Whatever is set on `nodes.template` reaches each. */
  @part(() => nodeList(new ChordNode())) declare readonly nodes: ListTemplate<ChordNode<R>>;
  /** The links' elements. Whatever is set on `links.template` reaches each. */
  @part(() => new ListTemplate(new ChordLink().preset({ fillOpacity: RIBBON_OPACITY })))
  declare readonly links: ListTemplate<ChordLink<R>>;
  /** Pixels, or a percent of half the plot's shorter side. Default: as much as the names leave. */
  @property(...OPTIONS.radius) declare radius: Length | undefined;
  /** Where the nodes start: pixels or a percent of `radius`. A negative one counts inwards from `radius`. Default -12. */
  @property(...OPTIONS.innerRadius) declare innerRadius: Length;
  /** Where the first node starts, in degrees clockwise from 3 o'clock. Default -90. */
  @property(...OPTIONS.startAngle) declare startAngle: number;
  /** Where the last node ends. Below `startAngle`, the nodes run anticlockwise. Default 270. */
  @property(...OPTIONS.endAngle) declare endAngle: number;
  /** Degrees between nodes. The gaps never take over a quarter of the ring. Default 2. */
  @property(...OPTIONS.nodePadding) declare nodePadding: number;
  /**
   * The order of nodes: `"none"` (default) as they first appear, `"name"`, `"value"` with the largest
   * first, `"auto"` to put close partners side by side, or a comparator of two nodes.
   */
  @property(...FLOW_OPTIONS.sortBy) declare sortBy: SortBy;
  /** `true` ends each ribbon in an arrow at its target. Default `false`. */
  @property(...OPTIONS.directed) declare directed: boolean;
  /** `true` draws thin lines in place of ribbons. Default `false`. */
  @property(...OPTIONS.nonRibbon) declare nonRibbon: boolean;
  /** Folds the smaller nodes into one "Other". A percent is of the ring. Default: off. */
  @property(...OPTIONS.groupSmall) declare groupSmall: GroupSmall | undefined;
  /**
   * With `"auto"` (default), names are level if all fit so, and else run along the radius. With `"arc"`, each
   * follows its arc if that is long enough.
   */
  @property(...OPTIONS.labelOrientation) declare labelOrientation: "auto" | "arc";
  /** What lights up for the item under the pointer or the focus: its `"adjacent"` links (default), or `"none"`. */
  @property(...OPTIONS.trace) declare trace: "adjacent" | "none";

  /** The toggles and the selection, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): ChordViewState {
    return super.viewState as ChordViewState;
  }
  override set viewState(saved: Partial<ChordViewState> | undefined) {
    super.viewState = saved;
  }

  /** @internal */
  protected flowShape(): FlowShape<ChordKinds> {
    return chord;
  }

  /** @internal */
  protected override get optionTable(): SettingTable {
    return { ...super.optionTable, ...OPTIONS };
  }
}
