import type { Color } from "../../base/color/color";
import { dataColorOf } from "../../model/rows/data-item";
import type { TreeItem } from "../../model/tree/tree-item";
import { isFixedColor, type Ink } from "../../style/paint";
import { TemplateStyle } from "../styles/template-style";
import { adaptedKeys, boundKeys } from "../styles/varying-keys";
import type { BaseFills } from "../../draw/nodes/base-fills";
import { LevelLabels } from "./level-labels";
import type { LayoutNode } from "../../draw/shapes/layout-node";
import { NodeElement, type NodeHandles } from "./node-element";
import { keeperOf } from "../chart/item-sprites";
import { nodeLookOf } from "./element-look";
import { tinted, type NodeLook } from "../../draw/nodes/node-look";
import type { Shape } from "../../draw/shapes/shape";

const ANY_COLOR = Symbol("any colour");

/**
 * The style of one kind of element on one level. Nodes mostly differ by their fill alone, which is therefore
 * laid over a shared look. It is good until a setting changes.
 */
export class LevelStyle<Geometry> {
  /** Whether a node that is drawn alone needs its own element, for code of the user's to work on. */
  readonly needsElements: boolean;
  private readonly style: TemplateStyle<TreeItem, NodeElement<Geometry>, NodeLook<Geometry>>;
  /** The fill that the templates give to all nodes, where only heat rules and the data's colours can replace it. */
  private readonly common?: { fill: Ink | undefined };
  private readonly isFillAdapted: boolean;
  /** Whether a node's fill can be told without its element: no theme or outer sprite gives one. */
  private readonly takesTints: boolean;
  /** For each look that differs from node to node only by its fill, that look in each colour. */
  private readonly tints = new WeakMap<
    NodeLook<Geometry>,
    Map<string, NodeLook<Geometry>> | null
  >();
  private labelStyle?: LevelLabels<Geometry>;
  private reference?: Geometry;
  /** Neighbours mostly look alike. */
  private last?: { context: unknown; ofShape: unknown; fill: unknown; look: NodeLook<Geometry> };

  constructor(
    item: TreeItem,
    private readonly shape: Shape<Geometry>,
    private readonly handles: NodeHandles<Geometry>,
    private readonly heated: readonly string[],
  ) {
    const sample = handles.make(item);
    this.style = new TemplateStyle(sample, {
      make: handles.make,
      handleOf: handles.handleOf,
      partsOf: (element) => [element, element.paintSource],
      lookOf: (element) => nodeLookOf(element, shape, this.reference!),
      heated,
      apart: "fill",
    });
    const { basis } = sample;
    const fill = basis?.offeredValue("fill") ?? sample.ownerSeries.configuredValue("fill");
    this.takesTints =
      (basis?.specifiedValue("fill") ?? fill) === fill &&
      sample.paintSource === sample &&
      !sample.fillPatterns;
    this.isFillAdapted = adaptedKeys(sample).includes("fill");
    this.needsElements = this.style.needsElements || NodeElement.paintsItself(sample);
    if (!boundKeys(sample).includes("fill")) this.common = { fill: fill as Ink | undefined };
  }

  get labels(): LevelLabels<Geometry> {
    return (this.labelStyle ??= new LevelLabels(this.style, this.handles));
  }

  /** What templates and data give a node as its fill, if anything. */
  assignedFill(item: TreeItem): Ink | undefined {
    if (!this.common) return this.style.sample.assignedValue("fill", item) as Ink | undefined;
    const heat = this.heated.length
      ? (keeperOf(item)?.heatValue(item, "fill") as Color | undefined)
      : undefined;
    return heat ?? dataColorOf(item) ?? this.common.fill;
  }

  /** The look of a plain node. `context` is what the chart knows it to depend on, beside its shape. */
  lookOf(
    node: LayoutNode<Geometry>,
    fills: BaseFills,
    context: unknown,
    isJoined: boolean,
  ): NodeLook<Geometry> {
    const { item } = node;
    this.reference ??= node.geometry;
    const ofShape = this.shape.look?.(node);
    if (this.isFillAdapted) {
      const { fill } = this.handles.handleOf(item);
      return this.find(item, context, ofShape, fill as Ink, fill as Ink, fills.of(item));
    }
    const isSliver = isJoined && ofShape?.strokeWidth === 0;
    const fill = fills.of(item, isSliver);
    const { last } = this;
    if (last && last.ofShape === ofShape && last.context === context) {
      if (last.fill === fill) return last.look;
      const { base } = last.look;
      if (base && isFixedColor(fill)) {
        last.fill = fill;
        return (last.look = this.tintOf(base, fill)!);
      }
    }
    const look = this.find(item, context, ofShape, isSliver ? fills.of(item) : fill, fill);
    if (this.style.isUniform) this.last = { context, ofShape, fill, look };
    return look;
  }

  /**
   * The item's element has its `own` fill, which was `unadapted` at first. The look has the `fill` that is
   * asked for, if it can take any.
   */
  private find(
    item: TreeItem,
    context: unknown,
    ofShape: unknown,
    own: Ink | undefined,
    fill: Ink | undefined,
    unadapted = own,
  ): NodeLook<Geometry> {
    const { style, tints } = this;
    if (this.takesTints && isFixedColor(fill)) {
      const base = style.look(item, context, ofShape, ANY_COLOR, ANY_COLOR);
      // The fill must be the node's own, and all that follows from its colour.
      const { paint } = base;
      if (!tints.has(base))
        tints.set(base, paint.fill === `${own}` && paint.stroke !== paint.fill ? new Map() : null);
      const look = this.tintOf(base, fill);
      if (look) return look;
    }
    return style.look(item, context, ofShape, own, unadapted);
  }

  private tintOf(base: NodeLook<Geometry>, fill: Color): NodeLook<Geometry> | undefined {
    const looks = this.tints.get(base);
    if (!looks) return undefined;
    const name = fill.toString();
    let look = looks.get(name);
    if (!look) looks.set(name, (look = tinted(base, fill)));
    return look;
  }
}
