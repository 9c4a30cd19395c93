import type { Color } from "../../base/color/color";
import { boxesOverlap, type Box } from "../../base/geometry/box";
import { transformBox, transformText } from "../../base/geometry/transform";
import type { TreeItem } from "../../model/tree/tree-item";
import { PlainMark, type Mark } from "../../output/marks/mark";
import type { Emphasis } from "../emphasis";
import { roomySlots } from "../labels/choose-fit";
import { fitLabel, type FittedLabel } from "../labels/fit-label";
import type { LayoutNode } from "../shapes/layout-node";
import { mayFit, slotsOf, type LabelStyle } from "./label-style";
import type { NodePlot } from "./node-layer";
import type { NodeLabels, NodeStyle, TreeStyles } from "./node-style";
import { colorBeneath, type PlacedNodes } from "./placed-nodes";

const NONE: readonly never[] = [];
/** Pixels. In a crowd, the labels of thinner nodes would lie on each other by the dozen. */
const THINNEST_LABELLED = 2;

/** Whether a label would cover an earlier one. */
export function isClaimed(
  { placement, extent }: Omit<FittedLabel, "mark">,
  claimed: readonly Box[],
): boolean {
  return claimed.some((other) => boxesOverlap(transformBox(placement, extent), other));
}

/** The labels and bullets of the nodes of one layout. Each is fitted once, and again if its node changes. */
export class LabelLayer<Geometry> {
  /** The nodes that may have room for a label, and their labels once fitted. */
  private readonly labels = new Map<LayoutNode<Geometry>, NodeLabels | undefined>();
  /** The colour under the children of each parent. */
  private readonly grounds = new Map<TreeItem | undefined, Color>();
  private readonly style: NodeStyle<Geometry>;

  constructor(
    private readonly placed: PlacedNodes<Geometry>,
    private readonly styles: TreeStyles<Geometry>,
    private readonly plot: NodePlot,
  ) {
    const { own } = (this.style = styles.of(placed.kind));
    placed.view.drawn.forEach((node) => {
      const isAlike = node.depth > 0 && !own?.has(node.item);
      if (mayFit(styles.labelsOf(node.item), node, placed.kind.shape, isAlike))
        this.labels.set(node, undefined);
    });
  }

  /** Notes that a node's shape, label or bullet changed. */
  refresh(node: LayoutNode<Geometry>): void {
    this.labels.set(node, undefined);
    this.grounds.clear();
  }

  /** A node's marks as they were last drawn. */
  marksOf(node: LayoutNode<Geometry>): readonly Mark[] {
    return this.labels.get(node)?.marks ?? NONE;
  }

  draw(emphasis?: Emphasis): Mark[] {
    const marks: Mark[] = [];
    this.labels.forEach((known, node) => {
      for (const mark of (known ?? this.fit(node)).marks)
        marks.push(emphasis?.label(mark, node.item) ?? mark);
    });
    return marks;
  }

  fit(node: LayoutNode<Geometry>): NodeLabels {
    const { item, parent } = node;
    const { own } = this.style;
    this.labels.set(node, undefined);
    const claimed = (parent && this.labels.get(parent)?.claimed) ?? NONE;
    const style = this.styles.labelsOf(item);
    const labels =
      style.isUnconfined && this.isLostInCrowd(node)
        ? { marks: [], claimed }
        : own && (!style.isPlain(node) || own.mustDraw(item) || own.has(item))
          ? own.drawLabels(item, claimed)
          : { marks: this.drawPlain(node, style, claimed), claimed };
    if (labels.marks.length === 1) labels.marks[0]!.key = this.plot.keys.of(item);
    this.labels.set(node, labels);
    return labels;
  }

  private isLostInCrowd({ geometry }: LayoutNode<Geometry>): boolean {
    const { view, kind } = this.placed;
    if (view.drawn.length <= this.plot.maxElements) return false;
    const { width, height } = kind.shape.bounds(geometry!);
    return kind.shape.area(geometry!) < THINNEST_LABELLED * Math.hypot(width, height);
  }

  private drawPlain(
    node: LayoutNode<Geometry>,
    labels: LabelStyle<Geometry>,
    claimed: readonly Box[],
  ): Mark[] {
    const { placed, style, grounds } = this;
    const { item } = node;
    const nodeLook = style.lookOf(node);
    if (!nodeLook.isShown) return [];
    if (!grounds.has(item.up)) grounds.set(item.up, colorBeneath(placed, this.styles, item));
    const look = labels.lookOf(node, nodeLook, grounds.get(item.up)!);
    if (!look) return [];
    const roomy = roomySlots(slotsOf(node, placed.kind.shape, look), look.face.fontSize);
    const geometry = node.geometry!;
    const slots =
      look.slotRule?.(roomy, {
        geometry,
        bounds: placed.kind.shape.bounds(geometry),
        isOpen: node.isOpen,
      }) ?? roomy;
    const fitted = slots.length && fitLabel(look, labels.runsOf(node, look.text), slots);
    if (!fitted || isClaimed(fitted, claimed)) return [];
    fitted.mark.attrs.transform = transformText(fitted.placement);
    return [new PlainMark(fitted.mark, () => style.targetOf(item, true))];
  }
}
