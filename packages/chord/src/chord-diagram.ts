import {
  Animation,
  ListTemplate,
  type ChartViewState,
  type FlowDataFields,
  type GroupSmall,
  type Length,
  type Row,
  type Size,
  type SortBy,
} from "@ramify/core";
import {
  clamp,
  FlowChart,
  FlowNavigator,
  FlowPicture,
  groupSmallKind,
  kinds,
  nodeList,
  part,
  property,
  sameSize,
  sortByKind,
  toPixels,
  type AskedRow,
  type FlowElements,
  type FlowModel,
  type Mark,
  type NamedClass,
  type Navigator,
} from "@ramify/core/internal";
import { ChordLink } from "./chord-link";
import { ChordNode } from "./chord-node";
import { foldSmall } from "./fold-small";
import { Names } from "./names";
import { transition } from "./transition";
import { View } from "./view";
import { courseOf, traceOf } from "./walk";

/** What the user has done to a chord diagram, as plain JSON to keep in a URL. */
export interface ChordViewState extends ChartViewState {
  /** The `id` of each node or link that is toggled off. */
  hidden: string[];
}

/** Flows among the members of one set, as ribbons inside a ring. */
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

  /** @internal */
  declare readonly elements: FlowElements<ChordNode, ChordLink>;
  /** @internal */
  view: View | undefined;

  private size?: Size;
  private walker?: FlowNavigator;
  private animation?: Animation;
  private progress = 1;

  /** The toggles and the selection, as plain JSON. Assign `{}` to undo them all. */
  @property(kinds.object)
  override get viewState(): ChordViewState {
    return { ...this.state.save(), ...super.viewState };
  }
  override set viewState(saved: Partial<ChordViewState> | undefined) {
    super.viewState = saved;
    this.state.restore(saved, this.model);
    this.invalidate("layout");
  }

  /** @internal */
  override get navigator(): Navigator | undefined {
    return this.view && (this.walker ??= new FlowNavigator(this, this.view, courseOf(this.view)));
  }

  /** @internal */
  override get knownTypes(): readonly NamedClass[] {
    return [ChordNode, ChordLink, ...super.knownTypes];
  }

  /** @internal */
  drawPlot(size: Size): Mark {
    const { elements } = this;
    // The names decide the size of the ring, so any change of style may move it.
    if (this.needsLayout || !elements.freshPicture || !sameSize(this.size, size)) this.layOut(size);
    return elements.picture!.draw(size, this.progress ** 4, this.itemView.emphasis);
  }

  /** @internal */
  protected override get themedReading(): string {
    return super.themedReading + JSON.stringify(this.groupSmall);
  }

  /** @internal */
  protected override shaped(model: FlowModel): FlowModel {
    const { groupSmall } = this;
    model.addsSides = true;
    model.finish();
    return groupSmall ? foldSmall(model, groupSmall, this.translate("Other")) : model;
  }

  private layOut({ width, height }: Size): void {
    const { model, elements, startAngle, endAngle, sortBy, view: before, needsLayout } = this;
    const plot = { width, height };
    const moves =
      !before?.nodes.length || ((needsLayout || this.progress < 1) && sameSize(this.size, plot));
    const kind = this.nonRibbon ? "line" : this.directed ? "arrow" : "ribbon";
    const view = (this.view = new View(
      model,
      { startAngle, endAngle, sortBy, padding: this.nodePadding },
      kind,
    ));
    const given = toPixels(this.radius, Math.min(width, height) / 2);
    const names = new Names(view, elements.nodes, {
      plot,
      span: [startAngle, startAngle + clamp(endAngle - startAngle, -360, 360)],
      radius: given && Math.max(0, given),
    });
    const { center, radius } = names.placing;
    const inner = toPixels(this.innerRadius, radius);
    view.show(view.settled, {
      ...center,
      radius,
      innerRadius: clamp(inner < 0 ? radius + inner : inner, 0, radius),
    });

    elements.rearranged();
    elements.picture = new FlowPicture(this, view, this.plot.styledAt, {
      names: () => names,
      trace: (item) => traceOf(view, item),
    });
    this.animation?.stop();
    [this.size, this.walker, this.needsLayout, this.progress] = [plot, undefined, false, 1];
    if (moves) this.startTransition(before, view);
  }

  private startTransition(before: View | undefined, view: View): void {
    const { transitionDuration: duration, plot } = this;
    if (!duration || !this.scene?.animates || plot.disguise || view.links.length > this.maxElements)
      return;
    const show = transition(before, view);
    show((this.progress = 0));
    const step = (progress: number): void => {
      show((this.progress = progress));
      this.elements.picture?.moved();
      plot.touch("paint", plot);
    };
    this.animation = this.play(new Animation(duration, step));
  }
}
