import { centerOf, type Point, type Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { group, type Attributes, type Mark } from "../../output/marks/mark";
import type { Sprite } from "../../scene/sprites/sprite";
import type { BaseFills } from "./base-fills";
import type { TreeItem } from "../../data/tree/tree-item";
import type { LayoutNode } from "./layout-node";
import type { LevelStyle } from "./level-style";
import type { NodeElement } from "./node-element";
import { drawLabels, type NodeLabels } from "./node-labels";
import type { Shape } from "./shape";

/** What the layer asks of the elements' keeper. */
export interface LayerSource<Geometry> {
  readonly shape: Shape<Geometry>;
  readonly isLabelled: boolean;
  readonly chart: { plot: Sprite; fills: BaseFills; maxElements: number };
  /** The elements that exist. */
  readonly elements: ReadonlyMap<TreeItem, NodeElement<Geometry>>;
  styleOf(item: TreeItem): LevelStyle;
  /** The node's lasting element. */
  elementOf(item: TreeItem): NodeElement<Geometry>;
  /** An element to read a node's settings from, which nothing keeps. */
  standIn(node: LayoutNode<Geometry>): NodeElement<Geometry>;
}

/** One paint, and an element that has it and knows the outline's corners. */
interface Sample<Geometry> {
  attrs: Attributes;
  key: string;
  element: NodeElement<Geometry>;
}

/** Small nodes of one paint, joined into one path. */
interface Batch<Geometry> extends Sample<Geometry> {
  nodes: LayoutNode<Geometry>[];
  mark?: Mark;
}

/** The nodes at one depth, which do not overlap and so may be drawn in any order. */
interface Row<Geometry> {
  batches: Batch<Geometry>[];
  singles: Set<LayoutNode<Geometry>>;
}

/** Lifting one node out of a path rewrites that path alone, so this bounds the cost of a hover. */
const BATCH_SIZE = 400;
/** A node keeps its own element if it is this many times the size at which `maxElements` would fill the plot. */
const LARGE = 4;
const ORIGIN = { x: 0, y: 0 };

/**
 * Draws the nodes of one layout in one style. Large nodes get an element each. Once there are many,
 * small ones are joined into a few paths, and one is lifted out while it differs from the rest.
 */
export class NodeLayer<Geometry> {
  private readonly rows: Row<Geometry>[] = [];
  /** The nodes that may have room for a label, and their labels once fitted. */
  private readonly labels = new Map<LayoutNode<Geometry>, NodeLabels | undefined>();
  private readonly lifted = new Map<LayoutNode<Geometry>, Batch<Geometry>>();

  constructor(
    private readonly source: LayerSource<Geometry>,
    nodes: readonly LayoutNode<Geometry>[],
    private readonly size: Size,
  ) {
    const { shape, isLabelled, elements } = source;
    const { fills, maxElements } = source.chart;
    const leastArea =
      nodes.length > maxElements ? (size.width * size.height * LARGE) / maxElements : 0;
    let filling = new Map<string, Batch<Geometry>>();
    let samples = new Map<unknown, Map<unknown, Sample<Geometry> | undefined>>();
    let style: LevelStyle | undefined;

    for (const node of nodes) {
      const { item, geometry } = node;
      if (!this.rows[node.depth]) {
        this.rows[node.depth] = { batches: [], singles: new Set() };
        [filling, samples, style] = [new Map(), new Map(), source.styleOf(item)];
      }
      const row = this.rows[node.depth]!;
      const area = shape.area(geometry!);
      const hasElement = elements.size > 0 && elements.has(item);
      if (isLabelled && style!.labelSieve.passes(node, shape, area, !hasElement))
        this.labels.set(node, undefined);

      let shared: Sample<Geometry> | undefined;
      if (area >= leastArea || (hasElement && this.differs(item))) shared = undefined;
      else if (!style!.isUniform) shared = sample(source.standIn(node));
      else {
        const fill = fills.of(item);
        const look = shape.look?.(node);
        let byFill = samples.get(look);
        if (!byFill) samples.set(look, (byFill = new Map()));
        shared = byFill.get(fill);
        if (!shared && !byFill.has(fill)) byFill.set(fill, (shared = sample(source.standIn(node))));
      }
      if (!shared) {
        row.singles.add(node);
        continue;
      }
      let batch = filling.get(shared.key);
      if (!batch || batch.nodes.length >= BATCH_SIZE) {
        filling.set(shared.key, (batch = { ...shared, nodes: [] }));
        row.batches.push(batch);
      }
      batch.nodes.push(node);
    }
  }

  /** The nodes that have an element of their own. */
  get singles(): LayoutNode<Geometry>[] {
    return this.rows.flatMap((row) => [...row.singles]);
  }

  /** Notes that a node's element, label or bullet changed. */
  refresh(node: LayoutNode<Geometry>): void {
    if (this.source.isLabelled) this.labels.set(node, undefined);
    const row = this.rows[node.depth];
    const differs = this.differs(node.item);
    if (!row || differs === row.singles.has(node)) return;
    const batch = differs
      ? row.batches.find((each) => each.nodes.includes(node))
      : this.lifted.get(node);
    if (!batch) return;
    batch.mark = undefined;
    if (differs) {
      this.lifted.set(node, batch);
      row.singles.add(node);
    } else {
      this.lifted.delete(node);
      row.singles.delete(node);
    }
  }

  /** Notes that every element has moved. Joined nodes keep their final place. */
  moved(): void {
    for (const node of this.singles) this.source.elementOf(node.item).forget();
    for (const node of this.labels.keys()) this.labels.set(node, undefined);
  }

  /** The shapes, each level above the last. Joined nodes fade in as a transition ends. */
  drawShapes(progress: number): Mark[] {
    const fading = progress < 1 ? { opacity: round(progress ** 6), "pointer-events": "none" } : {};
    return this.rows.flatMap(({ batches, singles }, depth) => {
      const elements = [...singles].map((node) => this.source.elementOf(node.item));
      const stacked = elements
        .map((element) => ({ element, z: element.zIndex }))
        .sort((a, b) => a.z - b.z);
      const joined = batches.length
        ? [
            {
              ...group(
                batches.map((batch) => this.drawBatch(batch)),
                fading,
              ),
              key: `joined ${depth}`,
            },
          ]
        : [];
      return [
        ...joined,
        ...stacked.flatMap(({ element }) => element.draw(ORIGIN, this.size) ?? []),
      ];
    });
  }

  /** The labels and bullets, which go above all shapes. */
  drawLabels(progress: number): Mark[] {
    const marks: Mark[] = [];
    for (const [node, known] of this.labels) {
      if (progress < 1 && !this.rows[node.depth]!.singles.has(node)) continue;
      let labels = known;
      if (!labels) {
        const element = this.source.elementOf(node.item);
        const claimed = (node.parent && this.labels.get(node.parent)?.claimed) ?? [];
        const { place } = element;
        labels =
          element.isShown && place!.presence > 0.5
            ? drawLabels(element, place!, claimed)
            : { marks: [], claimed };
        this.labels.set(node, labels);
      }
      marks.push(...labels.marks);
    }
    return marks;
  }

  private differs(item: TreeItem): boolean {
    const element = this.source.elements.get(item);
    return !!element && (element.ownStates.length > 0 || element.isCustomized);
  }

  private drawBatch(batch: Batch<Geometry>): Mark {
    if (batch.mark) return batch.mark;
    const { nodes } = batch;
    const d = this.outlineOf(batch);
    const target = (point: Point): Sprite =>
      this.source.elementOf(this.pick(nodes, this.source.chart.plot.toLocal(point)).item);
    return (batch.mark = { tag: "path", attrs: { ...batch.attrs, d }, key: batch, target });
  }

  private outlineOf({ nodes, attrs, element }: Batch<Geometry>): string {
    const { shape } = this.source;
    const runs: Geometry[] = [];
    for (const node of nodes) {
      if (this.lifted.size && this.lifted.has(node)) continue;
      const merged = runs.length && shape.merge?.(runs.at(-1)!, node.geometry!, !!attrs.stroke);
      if (merged) runs[runs.length - 1] = merged;
      else runs.push(node.geometry!);
    }
    return runs.map((geometry) => element.outlineOf(shape, geometry)).join("");
  }

  /** The node under a point or, where the point is on an outline, the nearest. */
  private pick(nodes: readonly LayoutNode<Geometry>[], point: Point): LayoutNode<Geometry> {
    const { shape } = this.source;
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

function sample<Geometry>(element: NodeElement<Geometry>): Sample<Geometry> | undefined {
  const attrs = element.sharedAttributes();
  return attrs && { element, attrs, key: JSON.stringify(attrs) };
}
