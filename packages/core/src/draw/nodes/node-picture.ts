import { centerOf, type Point, type Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { ElementLayer, pathOrElement, type LayerSource } from "../layers/element-layer";
import { group, type Attributes, type Mark } from "../../output/marks/mark";
import type { Emphasis } from "../emphasis";
import { drawHatching, isNegative, type Hatched } from "../hatching";
import { emphasizedNodes } from "./emphasized-nodes";
import { LabelLayer } from "./label-layer";
import type { LayoutNode } from "../shapes/layout-node";
import type { NodeSet } from "../../objects/hierarchy/node-set";
import { joinRuns } from "../../output/marks/join-runs";
import type { NodeLook } from "./node-look";

/** A node keeps its own path if it is this many times the size at which `maxElements` would fill the plot. */
const LARGE = 4;
/** A browser cannot restyle more paths than this in every frame, so those that look alike then move as one. */
const MOST_MOVING = 300;
const ORIGIN = { x: 0, y: 0 };

/**
 * One kind of element of the nodes of one layout, in one style. The nodes at one depth do not overlap,
 * so each depth is a layer, in which small nodes share paths once there are many.
 */
export class NodePicture<Geometry extends object> {
  private readonly rows: ElementLayer<LayoutNode<Geometry>>[] = [];
  /** Those of the nodes that a transition draws in every frame. */
  private readonly movingLooks = new Map<LayoutNode<Geometry>, NodeLook<Geometry>>();
  private emphasized?: { emphasis: Emphasis; lit: Mark; rings: Mark };
  private hatched?: { mark: Mark | undefined };
  private labelLayer?: LabelLayer<Geometry>;

  constructor(
    private readonly set: NodeSet<Geometry>,
    private readonly nodes: readonly LayoutNode<Geometry>[],
    size: Size,
  ) {
    const { shape, elements, plotter } = set;
    const { maxElements } = plotter.chart;
    const leastArea =
      nodes.length > maxElements ? (size.width * size.height * LARGE) / maxElements : 0;
    const source: LayerSource<LayoutNode<Geometry>> = {
      joinOf: (node) =>
        leastArea && shape.area(node.geometry!) < leastArea ? set.joinOf(node) : undefined,
      drawAlone: (node) =>
        pathOrElement(
          elements.has(node.item) ? undefined : this.attributesOf(node),
          () => set.elementOf(node.item),
          (each) => each.drawAt(ORIGIN, size),
        ),
      peek: ({ item }) => (elements.size ? elements.get(item) : undefined),
      elementOf: ({ item }) => set.elementOf(item),
      keyOf: ({ item }) => set.keys.of(item),
      pick: (some, point) => this.pick(some, plotter.plot.toLocal(point)),
    };
    for (let start = 0, end = 1; start < nodes.length; end++) {
      const { depth } = nodes[start]!;
      if (nodes[end]?.depth === depth) continue;
      this.rows[depth] = new ElementLayer(nodes.slice(start, end), source);
      start = end;
    }
  }

  /** The nodes that have a path of their own. */
  get singles(): LayoutNode<Geometry>[] {
    return this.rows.flatMap((row) => row.singles);
  }

  /** It is made on first use, which a transition puts off until its end. */
  get labels(): LabelLayer<Geometry> {
    return (this.labelLayer ??= new LabelLayer(this.set, this.nodes));
  }

  /** A node's labels as they were last drawn. */
  labelsOf(node: LayoutNode<Geometry>): readonly Mark[] {
    return this.labelLayer?.marksOf(node) ?? [];
  }

  /** Fits a label that was drawn with no sprite again, so that its new sprite knows its place. */
  labelMade(node: LayoutNode<Geometry>): void {
    if (this.labelsOf(node).length) this.labels.fit(node);
  }

  /** Notes that a node's element, label or bullet changed. */
  refresh(node: LayoutNode<Geometry>): void {
    this.labelLayer?.refresh(node);
    if (this.set.elements.get(node.item)?.isCustomized) this.emphasized = undefined;
    if (this.hatched?.mark && negativeShareOf(node)) this.hatched = undefined;
    this.rows[node.depth]?.refresh(node);
  }

  /** Notes that a transition has moved on. Joined nodes keep their final place. */
  moved(): void {
    this.rows.forEach((row) => row.moved());
    this.labelLayer = this.emphasized = this.hatched = undefined;
  }

  /** The shapes, each level above the last. Joined nodes fade in as a transition ends. */
  drawShapes(progress: number): Mark[] {
    const opacity = round(progress ** 6);
    const fading = progress < 1 ? { opacity, "pointer-events": "none" } : {};
    const singles = this.rows.map((row) => row.drawSingles());
    const isBusy = progress < 1 && singles.flat().length > MOST_MOVING;
    return this.rows.flatMap((row, depth) => {
      const joined = row.drawJoined();
      const shared =
        joined.length && opacity ? [{ ...group(joined, fading), key: `joined ${depth}` }] : [];
      return [...shared, ...(isBusy ? joinRuns(singles[depth]!) : singles[depth]!)];
    });
  }

  /** What stands out of the shapes. `isStacked` says that children are drawn over their parents. */
  drawEmphasis(emphasis: Emphasis, isStacked: boolean): { lit: Mark; rings: Mark } {
    if (this.emphasized?.emphasis !== emphasis)
      this.emphasized = {
        emphasis,
        ...emphasis.draw(emphasizedNodes(this.set, this.nodes, isStacked)),
      };
    return this.emphasized;
  }

  /** The lines over the nodes of negative value, but for those that their children cover. */
  drawHatching(isStacked: boolean): Mark | undefined {
    const { set } = this;
    const { plotter } = set;
    const hatchedOf = (node: LayoutNode<Geometry>): Hatched | [] => {
      const { item } = node;
      const share = isStacked && node.isOpen ? 0 : negativeShareOf(node);
      if (!share || !set.paintOf(node)) return [];
      const geometry = plotter.transition?.current(item)?.geometry ?? node.geometry!;
      const part = share < 1 ? set.shape.portion?.(geometry, share) : undefined;
      if (!part && !isNegative(item)) return [];
      const whole = part ? undefined : set.elements.get(item)?.outlinePath;
      return {
        outline: whole ?? set.lookOf(node).outline(part ?? geometry),
        fill: set.paintOver(plotter.beneath(item), node),
      };
    };
    // Joined nodes are not there until a transition ends.
    const nodes = plotter.transition ? this.singles : this.nodes;
    return (this.hatched ??= { mark: drawHatching(nodes.flatMap(hatchedOf)) }).mark;
  }

  private attributesOf(node: LayoutNode<Geometry>): Attributes | undefined {
    const { set } = this;
    const { item } = node;
    const { transition } = set.plotter;
    const look = this.movingLooks.get(node) ?? this.plainLookOf(node);
    if (!look) return undefined;
    if (transition) this.movingLooks.set(node, look);
    const { alone, outline } = look;
    if (!alone) return undefined;
    const moving = transition?.current(item);
    const attrs: Attributes = { d: outline(moving?.geometry ?? node.geometry!), ...alone };
    if (moving && moving.presence < 1)
      attrs.opacity = round(moving.presence * Number(alone.opacity ?? 1));
    return attrs;
  }

  private plainLookOf(node: LayoutNode<Geometry>): NodeLook<Geometry> | undefined {
    const { set } = this;
    const { item } = node;
    const isPlain =
      !set.styleOf(item).needsElements && !set.plotter.chart.modeler.ledger.urlOf(item);
    return isPlain ? set.lookOf(node, set.plotter.respondsToClick(item)) : undefined;
  }

  /** The node under a point or, where the point is on an outline, the nearest. */
  private pick(nodes: readonly LayoutNode<Geometry>[], point: Point): LayoutNode<Geometry> {
    const { shape } = this.set;
    const distance = ({ geometry }: LayoutNode<Geometry>): number => {
      const { x, y } = centerOf(shape.bounds(geometry!));
      return Math.hypot(x - point.x, y - point.y);
    };
    return (
      nodes.find((node) => shape.contains(node.geometry!, point)) ??
      nodes.reduce((a, b) => (distance(b) < distance(a) ? b : a))
    );
  }
}

/** How much of a shape is hatched. One that hides children of both signs is as large as all of them, and shows why. */
function negativeShareOf({ item, isOpen }: LayoutNode<unknown>): number {
  if (isOpen || !item.children.length) return +isNegative(item);
  const { valueShown = 0, sizeShown } = item;
  const share = (sizeShown - valueShown) / (2 * sizeShown);
  return share < 1e-9 ? 0 : Math.min(1, share);
}
