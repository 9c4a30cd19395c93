import type { Color } from "../../base/color/color";
import { transformText } from "../../base/geometry/transform";
import type { Emphasis } from "../emphasis";
import type { TreeItem } from "../../model/tree/tree-item";
import { PlainMark, type Mark } from "../../output/marks/mark";
import type { LayoutNode } from "../shapes/layout-node";
import { drawLabels, isClaimed, type NodeLabels } from "../../objects/hierarchy/node-labels";
import type { NodeSet } from "../../objects/hierarchy/node-set";

const NONE: readonly never[] = [];

/** The labels and bullets of the nodes of one layout. Each is fitted once, and again if its node changes. */
export class LabelLayer<Geometry extends object> {
  /** The nodes that may have room for a label, and their labels once fitted. */
  private readonly labels = new Map<LayoutNode<Geometry>, NodeLabels | undefined>();
  /** The colour under the children of each parent. */
  private readonly grounds = new Map<TreeItem | undefined, Color>();

  constructor(
    private readonly set: NodeSet<Geometry>,
    nodes: readonly LayoutNode<Geometry>[],
  ) {
    const { shape, elements } = set;
    for (const node of nodes) {
      const isPlain = node.depth > 0 && !(elements.size && elements.has(node.item));
      if (set.styleOf(node.item).labels.mayFit(node, shape, isPlain))
        this.labels.set(node, undefined);
    }
  }

  /** Notes that a node's element, label or bullet changed. */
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
    for (const [node, known] of this.labels)
      for (const mark of (known ?? this.fit(node)).marks)
        marks.push(emphasis?.label(mark, node.item) ?? mark);
    return marks;
  }

  /** Fits a node's labels, by its element if it has one, so that their sprites know where they are. */
  fit(node: LayoutNode<Geometry>): NodeLabels {
    const { set } = this;
    this.labels.set(node, undefined);
    const claimed = (node.parent && this.labels.get(node.parent)?.claimed) ?? NONE;
    const style = set.styleOf(node.item);
    const isPlain =
      node.depth > 0 &&
      style.labels.isPlain &&
      !style.needsElements &&
      !set.elements.has(node.item);
    const element = isPlain ? undefined : set.elementOf(node.item);
    const labels = element?.isDrawable
      ? drawLabels(element, element.currentPlace!, claimed)
      : { marks: element ? [] : this.drawPlain(node, claimed), claimed };
    if (labels.marks.length === 1) labels.marks[0]!.key = set.keys.of(node.item);
    this.labels.set(node, labels);
    return labels;
  }

  private drawPlain(node: LayoutNode<Geometry>, claimed: NodeLabels["claimed"]): Mark[] {
    const { set, grounds } = this;
    const { item } = node;
    const look = set.lookOf(node);
    if (!look.isShown) return [];
    if (!grounds.has(item.up)) grounds.set(item.up, set.plotter.beneath(item));
    const fitted = set.styleOf(item).labels.fit(node, set.shape, look, grounds.get(item.up)!);
    if (!fitted || isClaimed(fitted, claimed)) return [];
    fitted.mark.attrs.transform = transformText(fitted.placement);
    return [new PlainMark(fitted.mark, () => set.elementOf(item).nodeLabel)];
  }
}
