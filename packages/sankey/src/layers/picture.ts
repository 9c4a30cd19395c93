import {
  Color,
  FlowNode,
  type DataItem,
  type FlowLink,
  type Label,
  type Paint,
  type Size,
  type Sprite,
} from "@ramify/core";
import { group, rectangleOutline, round, type Emphasis, type Mark } from "@ramify/core/internal";
import type { ElementPool } from "../elements/element-pool";
import type { ElementHost } from "../elements/host";
import type { SankeyLink } from "../elements/sankey-link";
import type { SankeyNode } from "../elements/sankey-node";
import { traceAdjacent, traceJourneys, traceProportions, type Shares } from "../trace";
import type { View } from "../view";
import { LabelLayer } from "./label-layer";
import { LinkLayer } from "./link-layer";
import { LinkRoom } from "./link-labels";
import { drawTitles, type LabelSide } from "./margins";

export type Trace = "flow" | "adjacent" | "none";

/** What the picture asks of its diagram. */
export interface PictureSource extends ElementHost {
  readonly plot: Sprite;
  readonly nodePool: ElementPool<FlowNode, SankeyNode>;
  readonly linkPool: ElementPool<FlowLink, SankeyLink>;
  readonly highlighted?: DataItem;
  readonly maxElements: number;
  readonly trace: Trace;
  readonly labelSide: LabelSide;
  readonly linkLabels: boolean;
  readonly linkLabel: Label;
}

/** How much shows of the links while a flow is traced over them. */
const DIMMED = 0.35;
const ORIGIN = { x: 0, y: 0 };

/** Draws one layout in one style, layer on layer, and redraws only what a change has touched. */
export class Picture {
  /** The nodes' fills, as far as links have asked for them. */
  private readonly paints = new Map<FlowNode, Paint | undefined>();
  private readonly touched = new Set<FlowNode | FlowLink>();
  private links?: LinkLayer;
  private labels?: LabelLayer;
  private emphasized?: { emphasis: Emphasis; marks: { lit: Mark; rings: Mark }[] };
  private traced?: { item: DataItem; mark: Mark | undefined };
  /** The item whose element was last put in the hover state, by the pointer, a legend or code. */
  private hovered?: FlowNode | FlowLink;

  constructor(
    private readonly source: PictureSource,
    private readonly view: View,
    /** The plot's `styledAt` when the picture was made. It is good until that changes. */
    readonly styledAt: number,
    readonly titles: readonly Label[],
  ) {}

  paintOf(node: FlowNode): Paint | undefined {
    if (!this.paints.has(node)) this.paints.set(node, this.source.nodePool.of(node).restingFill);
    return this.paints.get(node);
  }

  /** Notes that an item's element changed. */
  touch(item: FlowNode | FlowLink): void {
    this.touched.add(item);
  }

  /** Notes that the view's current layout is another. */
  moved(): void {
    this.source.nodePool.forget();
    this.restyleLinks();
    this.labels?.moved();
  }

  draw(size: Size, labelOpacity: number, emphasis?: Emphasis): Mark {
    const { source, view } = this;
    const { plot } = source;
    this.catchUp();
    const nodes = view.nodes.map((node) => source.nodePool.of(node));
    const links = (this.links ??= new LinkLayer(
      source,
      view,
      source.linkPool,
      source.maxElements,
      size,
    ));
    const labels = (this.labels ??= new LabelLayer(view, nodes, source.labelSide));
    const bands = links.drawBands();
    const names = labels.draw(plot.backdrop, emphasis);
    const content = links.drawContent(
      () =>
        new LinkRoom([...nodes.map((node) => node.lastExtent), ...labels.boxes], {
          ...ORIGIN,
          ...size,
        }),
      source.linkLabels ? source.linkLabel : undefined,
    );
    // A trace would be taken for part of the shares.
    const trace = emphasis?.opacity ? undefined : this.drawTrace(links);
    const [litLinks, litNodes] = emphasis ? this.drawEmphasis(emphasis, links) : [];

    const ground: Mark = {
      tag: "path",
      attrs: { d: rectangleOutline({ ...size, ...ORIGIN }), fill: "none", "pointer-events": "all" },
      target: (point) => this.links?.pick(plot.toLocal(point)) ?? plot,
      key: plot,
      transient: true,
    };
    const bars = nodes
      .map((node) => ({ node, z: node.zIndex }))
      .sort((a, b) => a.z - b.z)
      .map(({ node }) => {
        // The layout has shifted the node already, but for what a state adds.
        const { x, y } = view.shifts[node.dataItem.index]!;
        return node.draw({ x: -x, y: -y }, size);
      });
    return group([
      ground,
      group(bands, { opacity: emphasis?.opacity ?? (trace && DIMMED) }),
      group([litLinks?.lit, trace, litLinks?.rings]),
      group(bars, { opacity: emphasis?.opacity }),
      group([litNodes?.lit, litNodes?.rings, ...content]),
      group([...names, this.titles.length > 0 && drawTitles(view, this.titles)], {
        opacity: labelOpacity < 1 ? round(labelOpacity) : undefined,
      }),
    ]);
  }

  private catchUp(): void {
    const { nodePool, linkPool } = this.source;
    for (const item of this.touched) {
      const isNode = item instanceof FlowNode;
      const element = isNode ? nodePool.peek(item) : linkPool.peek(item);
      if (element?.isHover) this.hovered = item;
      else if (this.hovered === item) this.hovered = undefined;
      if (!element) continue;
      if (!isNode) {
        this.links?.refresh(item);
        this.traced = undefined;
        continue;
      }
      const node = nodePool.of(item);
      this.labels?.refresh(node);
      const [was, is] = [this.paints.get(item), node.restingFill];
      if (this.paints.delete(item) && !samePaint(was, is)) this.restyleLinks();
      this.paintOf(item);
    }
    this.touched.clear();
  }

  private restyleLinks(): void {
    this.source.linkPool.forget();
    this.links = this.traced = this.emphasized = undefined;
  }

  private drawEmphasis(emphasis: Emphasis, links: LinkLayer): { lit: Mark; rings: Mark }[] {
    if (this.emphasized?.emphasis === emphasis) return this.emphasized.marks;
    const { view } = this;
    const { nodePool } = this.source;
    const marks = [
      emphasis.draw({
        things: view.links,
        overlap: true,
        itemOf: (link) => link,
        outline: (link) => links.portion(link, 1)?.[1],
        portion: (link, share) => links.portion(link, share),
      }),
      emphasis.draw({
        things: view.nodes.map((node) => nodePool.of(node)).filter((node) => node.isShown),
        itemOf: (node) => node.dataItem,
        outline: (node) => node.outline,
        portion(node, share) {
          const bar = view.barOf(node.dataItem)!;
          const spare = ((bar.y1 - bar.y0) * (1 - share)) / 2;
          const box = view.boxOf({ ...bar, y0: bar.y0 + spare, y1: bar.y1 - spare });
          return [node.paintAttributes(), share < 1 ? rectangleOutline(box) : node.outline!];
        },
      }),
    ];
    this.emphasized = { emphasis, marks };
    return marks;
  }

  private drawTrace(links: LinkLayer): Mark | undefined {
    const item = (this.source.highlighted as FlowNode | FlowLink | undefined) ?? this.hovered;
    if (!item) return undefined;
    if (this.traced?.item !== item) {
      const shares = this.sharesOf(item);
      this.traced = { item, mark: shares?.size ? links.drawTrace(shares) : undefined };
    }
    return this.traced.mark;
  }

  private sharesOf(item: FlowNode | FlowLink): Shares | undefined {
    const { view } = this;
    const { trace } = this.source;
    const isNode = item instanceof FlowNode;
    if (trace === "none" || !(isNode ? view.barOf(item) : view.routeOf(item))) return undefined;
    const subject = isNode ? { node: item.index } : { link: view.slotOf(item) };
    if (trace === "adjacent") return traceAdjacent(view.graph, subject);
    const journeys = view.model.journeys?.map(({ links, size }) => ({
      links: links.map((link) => view.slotOf(link)),
      value: size,
    }));
    return journeys
      ? traceJourneys(view.graph, subject, journeys, (slot) => view.links[slot]!.size)
      : traceProportions(view.graph, subject);
  }
}

const samePaint = (a: Paint | undefined, b: Paint | undefined): boolean =>
  a === b || (a instanceof Color && b instanceof Color && `${a}` === `${b}`);
