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
  collaborators,
  FlowChart,
  groupSmallKind,
  kinds,
  knows,
  nodeList,
  part,
  property,
  sortByKind,
  type AskedRow,
} from "@ramify/core/internal";
import { ChordLink } from "./chord-link";
import { ChordNode } from "./chord-node";
import { ChordPlotter } from "./plotter";
import { ChordModeler } from "./modeler";

/** What the user has done to a chord diagram, as plain JSON to keep in a URL. */
export interface ChordViewState extends ChartViewState {
  /** The `id` of each node or link that is toggled off. */
  hidden: string[];
}

/** Flows among the members of one set, as ribbons inside a ring. */
@collaborators({ modeler: ChordModeler, plotter: ChordPlotter })
@knows(ChordNode, ChordLink)
export class ChordDiagram<R extends Row = Row> extends FlowChart<R> {
  static override readonly typeName: string = "ChordDiagram";
  /** The same class for other rows, for the compiler only. */
  declare readonly "~typed": ChordDiagram<AskedRow<this>>;

  declare dataFields: FlowDataFields<R>;

  /** The nodes' elements. Whatever is set on `nodes.template` reaches each. */
  @part(() => nodeList(new ChordNode())) declare readonly nodes: ListTemplate<ChordNode<R>>;
  /** The links' elements. Whatever is set on `links.template` reaches each. */
  @part(() => new ListTemplate(new ChordLink().preset({ fillOpacity: 0.6 })))
  declare readonly links: ListTemplate<ChordLink<R>>;
  /** Pixels, or a percent of half the plot's shorter side. Default: as much as the names leave. */
  @property(kinds.length, undefined, "layout") declare radius: Length | undefined;
  /** Where the nodes start: pixels or a percent of `radius`. A negative one counts inwards from `radius`. Default -12. */
  @property(kinds.length, -12, "layout") declare innerRadius: Length;
  /** Where the first node starts, in degrees clockwise from 3 o'clock. Default -90. */
  @property(kinds.number, -90, "layout") declare startAngle: number;
  /** Where the last node ends. Below `startAngle`, the nodes run anticlockwise. Default 270. */
  @property(kinds.number, 270, "layout") declare endAngle: number;
  /** Degrees between nodes. The gaps never take over a quarter of the ring. Default 2. */
  @property(kinds.between(0, 360), 2, "layout") declare nodePadding: number;
  /**
   * The order of nodes: `"none"` (default) as they first appear, `"name"`, `"value"` with the largest
   * first, `"auto"` to put close partners side by side, or a comparator of two nodes.
   */
  @property(sortByKind, "none", "layout") declare sortBy: SortBy;
  /** `true` ends each ribbon in an arrow at its target. Default `false`. */
  @property(kinds.flag, false, "layout") declare directed: boolean;
  /** `true` draws thin lines in place of ribbons. Default `false`. */
  @property(kinds.flag, false, "layout") declare nonRibbon: boolean;
  /** Folds the smaller nodes into one "Other". A percent is of the ring. Default: off. */
  @property(groupSmallKind, undefined, "data") declare groupSmall: GroupSmall | undefined;

  /** The toggles and the selection, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): ChordViewState {
    return { ...this.modeler.state.save(), ...super.viewState };
  }
  override set viewState(saved: Partial<ChordViewState> | undefined) {
    super.viewState = saved;
    this.modeler.state.restore(saved, this.modeler.model);
    this.invalidate("layout");
  }
}
