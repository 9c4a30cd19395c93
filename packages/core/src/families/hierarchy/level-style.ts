import type { Paint } from "../../scene/sprites/paint";
import { ResolvedStyle } from "../../scene/sprites/resolved-style";
import { dataColorOf } from "../../data/rows/data-item";
import type { TreeItem } from "../../data/tree/tree-item";
import type { BaseFills } from "./base-fills";
import { LabelStyle } from "./label-style";
import type { LayoutNode } from "./layout-node";
import { NodeElement } from "./node-element";
import { nodeLookOf, type NodeLook } from "./node-look";
import type { Shape } from "./shape";

/** The resolved style of one kind of element on one level. It is good until a setting changes. */
export class LevelStyle<Geometry> {
  private readonly resolved: ResolvedStyle<NodeLook<Geometry>>;
  /** Stands for each node of the level in turn. */
  private readonly probe: NodeElement<Geometry>;
  private readonly heated: readonly string[];
  /** The fill that the templates give to all nodes, where it cannot differ. */
  private readonly common?: { fill: Paint | undefined };
  private labelStyle?: LabelStyle<Geometry>;
  private reference?: Geometry;

  constructor(
    item: TreeItem,
    private readonly shape: Shape<Geometry>,
    /** Makes an element that nothing keeps. */
    private readonly make: (item: TreeItem) => NodeElement<Geometry>,
    heated: readonly string[],
  ) {
    const probe = (this.probe = make(item));
    this.heated = heated;
    this.resolved = new ResolvedStyle([probe, probe.painter], () => this.describe(probe), heated);
    const fill = probe.basis?.offered("fill") ?? probe.series.configured("fill");
    if (!this.resolved.varies(/^fill$/)) this.common = { fill: fill as Paint | undefined };
  }

  /** Whether a node that is drawn alone needs its own element, for code of the user's to work on. */
  get needsElements(): boolean {
    return this.resolved.isScripted || NodeElement.paintsItself(this.probe);
  }

  get labels(): LabelStyle<Geometry> {
    return (this.labelStyle ??= new LabelStyle(this.probe, this.heated));
  }

  /** What templates and data give a node as its fill, if anything. */
  assignedFill(item: TreeItem): Paint | undefined {
    if (this.common) return dataColorOf(item) ?? this.common.fill;
    return this.borrow(item, (probe) => probe.assigned("fill") as Paint | undefined);
  }

  /** The look of a plain node. `context` is what the chart knows it to depend on, beside its shape. */
  lookOf(node: LayoutNode<Geometry>, fills: BaseFills, context: unknown): NodeLook<Geometry> {
    this.reference ??= node.geometry;
    if (this.resolved.isScripted) return this.describe(this.aim(this.make(node.item), node));
    this.aim(this.probe, node);
    // A fill that varies is among the settings that the style reads itself, but a line takes its node's.
    const fill = (this.common ?? this.probe.kindClass !== "ramify-node") && fills.of(node.item);
    return this.resolved.look(context, this.shape.look?.(node), fill);
  }

  /** Reads the settings of a plain item, and leaves the probe as it was, since it may be in use. */
  borrow<T>(item: TreeItem, read: (probe: NodeElement<Geometry>) => T): T {
    const { probe } = this;
    const [before, node] = [probe.item, probe.standsFor];
    [probe.item, probe.standsFor] = [item, undefined];
    const result = read(probe);
    [probe.item, probe.standsFor] = [before, node];
    return result;
  }

  private aim(element: NodeElement<Geometry>, node: LayoutNode<Geometry>): NodeElement<Geometry> {
    element.item = node.item;
    element.standsFor = node;
    return element;
  }

  private describe(element: NodeElement<Geometry>): NodeLook<Geometry> {
    return nodeLookOf(element, this.shape, this.reference!);
  }
}
