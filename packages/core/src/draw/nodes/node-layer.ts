import { centerOf, type Point, type Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import type { TreeItem } from "../../model/tree/tree-item";
import { joinRuns } from "../../output/marks/join-runs";
import { group, PlainMark, type Attributes, type Mark } from "../../output/marks/mark";
import { asLink } from "../item-link";
import { ElementLayer, type Drawn, type LayerSource } from "../layers/element-layer";
import type { MarkKeys } from "../layers/mark-keys";
import type { LayoutNode } from "../shapes/layout-node";
import type { Shape } from "../shapes/shape";
import type { NodeLook } from "./node-look";
import type { NodeKind, NodeStyle } from "./node-style";
import { nodesWith, type PlacedNodes } from "./placed-nodes";

/** What drawing nodes needs beside their places and their style. */
export interface NodePlot {
  readonly size: Size;
  /** With more nodes than this, the small ones share paths. */
  readonly maxElements: number;
  readonly keys: MarkKeys<unknown>;
  respondsToClick(item: TreeItem): boolean;
  /** A point of the SVG in the plot's pixels. */
  toLocal(point: Point): Point;
}

/** A node keeps its own path if it is this many times the size at which `maxElements` would fill the plot. */
const LARGE = 4;
/** A browser cannot restyle more paths than this in every frame, so those that look alike then move as one. */
const MOST_MOVING = 300;

/**
 * One kind of shape of the nodes of one layout, in one style. The nodes at one depth do not overlap,
 * so each depth is a row, in which small nodes share paths once there are many.
 */
export class NodeLayer<Geometry> {
  private readonly rows: ElementLayer<LayoutNode<Geometry>>[] = [];
  /** Those of the nodes that a transition draws in every frame. */
  private readonly movingLooks = new Map<LayoutNode<Geometry>, NodeLook<Geometry>>();

  constructor(
    private readonly placed: PlacedNodes<Geometry>,
    readonly kind: NodeKind<Geometry>,
    readonly style: NodeStyle<Geometry>,
    private readonly plot: NodePlot,
  ) {
    const [{ shape }, { own }, { size, maxElements }] = [kind, style, plot];
    own?.moved();
    const nodes = nodesWith(placed, kind);
    const leastArea =
      nodes.length > maxElements ? (size.width * size.height * LARGE) / maxElements : 0;
    const source: LayerSource<LayoutNode<Geometry>> = {
      joinOf: (node) =>
        leastArea && shape.area(node.geometry!) < leastArea
          ? style.lookOf(node, undefined, true).join
          : undefined,
      drawAlone: (node) => this.drawAlone(node),
      own: own && {
        has: ({ item }) => own.has(item),
        differs: ({ item }) => own.differs(item),
        moved: ({ item }) => own.moved(item),
      },
      keyOf: ({ item }) => plot.keys.of(item),
      pick: (some, point) => style.targetOf(pick(shape, some, plot.toLocal(point)).item),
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

  /** Notes that a node's own look changed. */
  refresh(node: LayoutNode<Geometry>): void {
    this.rows[node.depth]?.refresh(node);
  }

  /** Notes that a transition has moved on. Joined nodes keep their final place. */
  moved(): void {
    this.rows.forEach((row) => row.moved());
  }

  /** The shapes, each level above the last. Joined nodes fade in as a transition ends. */
  draw(): Mark[] {
    const progress = this.placed.transition?.progress ?? 1;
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

  private drawAlone(node: LayoutNode<Geometry>): Drawn {
    const { style, plot } = this;
    const { item } = node;
    const { own } = style;
    const { transition } = this.placed;
    if (own && (own.has(item) || own.mustDraw(item))) return own.draw(item, plot.size);
    const look = this.movingLooks.get(node) ?? style.lookOf(node, plot.respondsToClick(item));
    if (transition) this.movingLooks.set(node, look);
    const { alone, outline } = look;
    if (!alone) return own?.draw(item, plot.size) ?? { mark: undefined };
    const moving = transition?.current(item);
    const attrs: Attributes = { d: outline(moving?.geometry ?? node.geometry!), ...alone };
    if (moving && moving.presence < 1)
      attrs.opacity = round(moving.presence * Number(alone.opacity ?? 1));
    return {
      mark: asLink(new PlainMark({ tag: "path", attrs }, () => style.targetOf(item)), item),
    };
  }
}

/** The node under a point or, where the point is on an outline, the nearest. */
function pick<Geometry>(
  shape: Shape<Geometry>,
  nodes: readonly LayoutNode<Geometry>[],
  point: Point,
): LayoutNode<Geometry> {
  const distance = ({ geometry }: LayoutNode<Geometry>): number => {
    const { x, y } = centerOf(shape.bounds(geometry!));
    return Math.hypot(x - point.x, y - point.y);
  };
  return (
    nodes.find((node) => shape.contains(node.geometry!, point)) ??
    nodes.reduce((a, b) => (distance(b) < distance(a) ? b : a))
  );
}
