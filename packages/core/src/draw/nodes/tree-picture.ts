import type { Box } from "../../base/geometry/box";
import { rectangleOutline } from "../../base/geometry/outlines";
import type { DataItem } from "../../model/rows/data-item";
import { ancestorsOf, TreeItem } from "../../model/tree/tree-item";
import { clipTo, group, type Mark } from "../../output/marks/mark";
import { Emphasis } from "../emphasis";
import type { Frame, Picture } from "../picture";
import { hoverRing } from "../rings";
import type { LayoutNode } from "../shapes/layout-node";
import { LabelLayer } from "./label-layer";
import { NodeLayer, type NodePlot } from "./node-layer";
import type { NodeKind, TreeStyles } from "./node-style";
import { emphasizedLines, emphasizedNodes, hatchNodes, negativeShareOf } from "./overlays";
import { geometryOf, outlineOf, paintOf, type PlacedNodes } from "./placed-nodes";
import type { Snapshot } from "./transition";

export interface TreePlot<Geometry> extends NodePlot {
  /** Further shapes of each node, drawn beneath all nodes, lowest first. */
  readonly underlays: readonly NodeKind<Geometry>[];
  readonly hasNegatives: boolean;
  /** Whether the way to the highlighted node is lit, and whether the ways to the matches of a search are. */
  readonly tracesPointer: boolean;
  readonly tracesMatches: boolean;
  /** What a chart says of the node whose way is lit. */
  readout(item: TreeItem): Mark | undefined;
  /** What a chart draws beside its shapes and labels, once they are at rest. */
  trimmings(labelsOf: (node: LayoutNode<Geometry>) => readonly Mark[]): Mark | undefined;
}

/** More shapes than this get a layer of their own in the browser, which then dims or hovers them without repainting. */
const COSTLY = 20_000;
/** How much shows of hatching and trimmings while the shapes are dimmed. */
const FADED = 0.55;

/** A hierarchy's layers: one for each kind of shape, then what stands out, the labels and the trimmings. */
export class TreePicture<Geometry> implements Picture {
  private readonly layers: NodeLayer<Geometry>[];
  private readonly nodes: NodeLayer<Geometry>;
  private readonly touched = new Set<TreeItem>();
  /** It is made on first use, which a transition puts off until its end. */
  private labels?: LabelLayer<Geometry>;
  private emphasized?: { emphasis: Emphasis; lit: Mark; rings: Mark };
  private traced?: { from: Emphasis | undefined; to: TreeItem | undefined; emphasis: Emphasis };
  private hatched?: { mark: Mark | undefined };
  private trimmed?: { mark: Mark | undefined };

  constructor(
    private readonly placed: PlacedNodes<Geometry>,
    private readonly styles: TreeStyles<Geometry>,
    private readonly plot: TreePlot<Geometry>,
  ) {
    this.layers = [...plot.underlays, placed.kind].map(
      (kind) => new NodeLayer(placed, kind, styles.of(kind), plot),
    );
    this.nodes = this.layers.at(-1)!;
  }

  /** The view's root and every node with a path of its own, each after its parent. */
  get singles(): LayoutNode<Geometry>[] {
    const singles = this.layers.flatMap((layer) => layer.singles);
    const nodes = new Set([...this.placed.view.nodes.slice(0, 1), ...singles]);
    return [...nodes].sort((a, b) => a.depth - b.depth);
  }

  draw({ emphasis: given, highlighted }: Frame): Mark {
    const { placed, styles, plot } = this;
    const { transition, view } = placed;
    const traced =
      plot.tracesPointer && highlighted ? view.nodeOf(highlighted as TreeItem)?.item : undefined;
    const emphasis = this.withWays(given, traced);
    this.catchUp();
    const shapes = this.layers.map((layer, i) =>
      group([...layer.draw(), ...(transition?.drawDeparting(layer.kind.shape, i) ?? [])], {
        opacity: emphasis?.opacity,
        "will-change": view.nodes.length > COSTLY ? "opacity" : undefined,
      }),
    );
    const faded = (mark: Mark | undefined | false): Mark | undefined | false =>
      mark && group([mark], { opacity: emphasis?.opacity && FADED });
    const { lit, rings } = (emphasis && this.drawEmphasis(emphasis)) ?? {};
    const hatching = faded(plot.hasNegatives && this.drawHatching());
    const hovered = highlighted && this.shapeOf(highlighted);
    const ring = hovered && this.nodes.style.isRinged(highlighted as TreeItem);
    const labels =
      transition?.drawLabels() ??
      (this.labels ??= new LabelLayer(placed, styles, plot)).draw(emphasis);
    if (!transition) this.trimmed ??= { mark: plot.trimmings((node) => this.labelsOf(node)) };
    return group(
      [
        ...shapes,
        group([lit, hatching, rings, ring && hoverRing(hovered.outline, styles.surface)]),
        group(labels),
        faded(!transition && this.trimmed!.mark),
        traced && !transition && plot.readout(traced),
      ],
      { "clip-path": transition && clipTo(rectangleOutline({ x: 0, y: 0, ...plot.size })) },
    );
  }

  refresh(item: DataItem): void {
    if (item instanceof TreeItem) this.touched.add(item);
  }

  moved(): void {
    for (const layer of this.layers) layer.moved();
    this.labels = this.emphasized = this.hatched = undefined;
  }

  shapeOf(item: DataItem): { outline: string; bounds: Box } | undefined {
    const { placed } = this;
    const node = placed.view.nodeOf(item as TreeItem);
    if (!node || !placed.view.isDrawn(node)) return undefined;
    return {
      outline: outlineOf(placed, this.nodes.style, node),
      bounds: placed.kind.shape.bounds(geometryOf(placed, node)),
    };
  }

  /** Fits a label that shows again, so that whatever draws it now knows its place. */
  refit(item: TreeItem): void {
    const node = this.placed.view.nodeOf(item);
    if (node && this.labelsOf(node).length) this.labels!.fit(node);
  }

  /** How the nodes with paths of their own look just now, for a transition to start from. */
  snapshot(): Snapshot<Geometry>[] {
    const { layers } = this;
    const { transition } = this.placed;
    const singles = layers.map((layer) => new Set(layer.singles));
    const shown = this.singles.map((node) => ({
      item: node.item,
      geometry: node.geometry!,
      presence: 1,
      ...transition?.current(node.item),
      paints: layers.map(({ style }, i) =>
        singles[i]!.has(node) ? paintOf(style, node) : undefined,
      ),
      labels: this.labelsOf(node),
    }));
    return [...shown, ...(transition?.departing() ?? [])];
  }

  private labelsOf(node: LayoutNode<Geometry>): readonly Mark[] {
    return this.labels?.marksOf(node) ?? [];
  }

  private catchUp(): void {
    const touched = [...this.touched];
    this.touched.clear();
    for (const item of touched) {
      const node = this.placed.view.nodeOf(item);
      if (!node) continue;
      this.labels?.refresh(node);
      if (this.nodes.style.own?.isChanged(item)) this.emphasized = undefined;
      if (this.hatched?.mark && negativeShareOf(node)) this.hatched = undefined;
      for (const layer of this.layers) layer.refresh(node);
    }
  }

  private withWays(from: Emphasis | undefined, to: TreeItem | undefined): Emphasis | undefined {
    const found = this.plot.tracesMatches ? from?.matches?.branches : undefined;
    if (!found && !to) return from;
    if (!this.traced || this.traced.from !== from || this.traced.to !== to) {
      const way = new Set([...(found ?? []), ...(to ? ancestorsOf(to) : [])]);
      const base = from ?? new Emphasis(new Set(), undefined, undefined, this.styles.surface);
      this.traced = { from, to, emphasis: base.along(way) };
    }
    return this.traced.emphasis;
  }

  private drawEmphasis(emphasis: Emphasis): { lit: Mark; rings: Mark } {
    if (this.emphasized?.emphasis !== emphasis) {
      const { placed, layers } = this;
      const { lit, rings } = emphasis.draw(emphasizedNodes(placed, this.nodes.style));
      const lines = (emphasis.way ? layers.slice(0, -1) : []).map(
        ({ kind, style }) => emphasis.draw(emphasizedLines(placed, kind, style)).lit,
      );
      this.emphasized = { emphasis, lit: lines.length ? group([...lines, lit]) : lit, rings };
    }
    return this.emphasized;
  }

  private drawHatching(): Mark | undefined {
    const { placed } = this;
    // Joined nodes are not there until a transition ends.
    const nodes = (): readonly LayoutNode<Geometry>[] =>
      placed.transition ? this.nodes.singles : placed.view.drawn;
    return (this.hatched ??= { mark: hatchNodes(placed, this.styles, nodes()) }).mark;
  }
}
