import { isFixedColor, type Paint } from "../../scene/sprites/paint";
import { ResolvedStyle } from "../../scene/sprites/resolved-style";
import { dataColorOf } from "../../data/rows/data-item";
import type { TreeItem } from "../../data/tree/tree-item";
import type { BaseFills } from "./base-fills";
import { LabelStyle } from "./label-style";
import type { LayoutNode } from "./layout-node";
import { NodeElement } from "./node-element";
import { nodeLookOf, tinted, type NodeLook } from "./node-look";
import type { Shape } from "./shape";
import type { Color } from "../../base/color/color";

const ANY_COLOR = Symbol("any colour");

/** The resolved style of one kind of element on one level. It is good until a setting changes. */
export class LevelStyle<Geometry> {
  private readonly resolved: ResolvedStyle<NodeLook<Geometry>>;
  /** Stands for each node of the level in turn. */
  private readonly probe: NodeElement<Geometry>;
  private readonly heated: readonly string[];
  /** The fill that the templates give to all nodes, where only heat rules and the data's colours can replace it. */
  private readonly common?: { fill: Paint | undefined };
  /** Whether a node's fill can be told without its element: no theme or outer sprite gives one. */
  private readonly takesTints: boolean;
  /** For each look that differs from node to node only by its fill, that look in each colour. */
  private readonly tints = new Map<
    NodeLook<Geometry>,
    { opacity: number; looks: Map<string, NodeLook<Geometry>> } | undefined
  >();
  private labelStyle?: LabelStyle<Geometry>;
  private reference?: Geometry;
  /** Neighbours mostly look alike. */
  private last?: { context: unknown; ofShape: unknown; fill: unknown; look: NodeLook<Geometry> };
  /** Whether a node that is drawn alone needs its own element, for code of the user's to work on. */
  readonly needsElements: boolean;

  constructor(
    item: TreeItem,
    private readonly shape: Shape<Geometry>,
    /** Makes an element that nothing keeps. */
    private readonly make: (item: TreeItem) => NodeElement<Geometry>,
    heated: readonly string[],
  ) {
    const probe = (this.probe = make(item));
    this.heated = heated;
    this.resolved = new ResolvedStyle(
      [probe, probe.figure.painter],
      () => this.describe(probe),
      heated,
      "fill",
    );
    const fill =
      probe.basis?.resolver.offered("fill") ?? probe.figure.series.resolver.configured("fill");
    this.takesTints =
      (probe.basis?.resolver.specified("fill") ?? fill) === fill &&
      probe.figure.painter === probe &&
      !probe.fillPatterns;
    this.needsElements = this.resolved.isScripted || NodeElement.paintsItself(probe);
    if (!this.resolved.binds("fill")) this.common = { fill: fill as Paint | undefined };
  }

  get labels(): LabelStyle<Geometry> {
    return (this.labelStyle ??= new LabelStyle(this.probe, this.heated));
  }

  /** What templates and data give a node as its fill, if anything. */
  assignedFill(item: TreeItem): Paint | undefined {
    if (this.common) {
      const heat = this.heated.length
        ? (item.owner?.heatValue(item, "fill") as Color | undefined)
        : undefined;
      return heat ?? dataColorOf(item) ?? this.common.fill;
    }
    return this.borrow(item, (probe) => probe.resolver.assigned("fill") as Paint | undefined);
  }

  /** The look of a plain node. `context` is what the chart knows it to depend on, beside its shape. */
  lookOf(
    node: LayoutNode<Geometry>,
    fills: BaseFills,
    context: unknown,
    isJoined: boolean,
  ): NodeLook<Geometry> {
    this.reference ??= node.geometry;
    if (this.resolved.isScripted) return this.describe(this.aim(this.make(node.item), node));
    const ofShape = this.shape.look?.(node);
    const isSliver = isJoined && ofShape?.strokeWidth === 0;
    const fill = fills.of(node.item, isSliver);
    const { last } = this;
    if (last && last.ofShape === ofShape && last.context === context) {
      if (last.fill === fill) return last.look;
      const base = last.look.tint?.base;
      if (base && isFixedColor(fill)) {
        last.fill = fill;
        return (last.look = this.tintOf(base, fill)!);
      }
    }
    this.aim(this.probe, node);
    const look = this.find(context, ofShape, isSliver ? fills.of(node.item) : fill, fill);
    if (this.resolved.isUniform) this.last = { context, ofShape, fill, look };
    return look;
  }

  /** Reads the settings of a plain item, and leaves the probe as it was, since it may be in use. */
  borrow<T>(item: TreeItem, read: (probe: NodeElement<Geometry>) => T): T {
    const { probe } = this;
    const [before, node] = [probe.item, probe.figure.standsFor];
    [probe.item, probe.figure.standsFor] = [item, undefined];
    const result = read(probe);
    [probe.item, probe.figure.standsFor] = [before, node];
    return result;
  }

  /** The probe has its `own` fill. The look has the `fill` that is asked for, if it can take any. */
  private find(
    context: unknown,
    ofShape: unknown,
    own: Paint | undefined,
    fill: Paint | undefined,
  ): NodeLook<Geometry> {
    if (!this.takesTints || !isFixedColor(fill)) return this.resolved.look(context, ofShape, own);

    const base = this.resolved.look(context, ofShape, ANY_COLOR);
    if (!this.tints.has(base)) {
      // The fill must be the node's own, and all that follows from its colour.
      const isPlain = base.paint.fill === `${own}` && base.paint.stroke !== base.paint.fill;
      const opacity = this.probe.figure.painter.fillOpacity * this.probe.opacity;
      this.tints.set(base, isPlain ? { opacity, looks: new Map() } : undefined);
    }
    return this.tintOf(base, fill) ?? this.resolved.look(context, ofShape, own);
  }

  private tintOf(base: NodeLook<Geometry>, fill: Color): NodeLook<Geometry> | undefined {
    const tints = this.tints.get(base);
    if (!tints) return undefined;
    const name = fill.toString();
    let look = tints.looks.get(name);
    if (!look) tints.looks.set(name, (look = tinted(base, fill, tints.opacity)));
    return look;
  }

  private aim(element: NodeElement<Geometry>, node: LayoutNode<Geometry>): NodeElement<Geometry> {
    element.item = node.item;
    element.figure.standsFor = node;
    return element;
  }

  private describe(element: NodeElement<Geometry>): NodeLook<Geometry> {
    return nodeLookOf(element, this.shape, this.reference!);
  }
}
