import type { Box, Size } from "../../base/geometry/box";
import { rectangleOutline, round } from "../../base/geometry/outlines";
import type { Emphasis } from "../emphasis";
import { drawHatching, isNegative } from "../hatching";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import type { DataItem } from "../../model/rows/data-item";
import { restingFill } from "../../objects/flow/flow-node-element";
import type { FlowView, NameLayer, Shares } from "./flow-view";
import { LinkRoom } from "./link-labels";
import { LinkLayer } from "./link-layer";
import { group, type Mark } from "../../output/marks/mark";
import type { Paint } from "../../objects/sprites/paint";
import { isSameValue } from "../../objects/entity/lookup";
import type { FlowPlotter } from "../../objects/flow/flow-plotter";
import type { Drawn } from "../layers/element-layer";

/** What each kind of chart draws in its own way. */
export interface PictureParts {
  names(): NameLayer;
  /** What lights up for a node or a link. */
  trace(item: FlowNode | FlowLink): Shares | undefined;
}

/** How much shows of the links while a flow is traced over them. */
const DIMMED = 0.35;
const ORIGIN = { x: 0, y: 0 };

/** Draws one layout in one style, layer on layer, and redraws only what a change has touched. */
export class FlowPicture {
  /** The nodes' fills, as far as links have asked for them. */
  private readonly paints = new Map<FlowNode, Paint | undefined>();
  private readonly touched = new Set<FlowNode | FlowLink>();
  /** The marks of the nodes that have no element. */
  private readonly plainNodes = new Map<FlowNode, Required<Drawn>>();
  private size?: Size;
  private links?: LinkLayer;
  private labels?: NameLayer;
  private emphasized?: { emphasis: Emphasis; marks: { lit: Mark; rings: Mark }[] };
  private hatched?: { links: Mark | undefined; nodes: Mark | undefined };
  private traced?: { item: DataItem; mark: Mark | undefined };
  /** The item whose element was last put in the hover state, by the pointer, a legend or code. */
  private hovered?: FlowNode | FlowLink;

  constructor(
    private readonly plotter: FlowPlotter,
    private readonly view: FlowView,
    /** The plot's `styledAt` when the picture was made. It is good until that changes. */
    readonly styledAt: number,
    private readonly parts: PictureParts,
  ) {}

  paintOf(node: FlowNode): Paint | undefined {
    if (!this.paints.has(node))
      this.paints.set(node, this.plotter.elements.anyNode.read(node, restingFill));
    return this.paints.get(node);
  }

  /** Notes that an item's element changed. */
  touch(item: FlowNode | FlowLink): void {
    this.touched.add(item);
  }

  /** Notes that a node got its element, which has to know where it and its name were drawn. */
  adopt(node: FlowNode): void {
    if (!this.plainNodes.delete(node)) return;
    this.drawNode(node);
    this.labels?.adopt(node);
  }

  /** Notes that the view's current layout is another. */
  moved(): void {
    this.plotter.elements.nodes.forget();
    this.plainNodes.clear();
    this.restyleLinks();
    this.labels?.moved();
  }

  draw(size: Size, labelOpacity: number, emphasis?: Emphasis, titles?: Mark): Mark {
    const { plotter, view } = this;
    const { plot } = plotter;
    this.catchUp();
    this.size = size;
    const links = (this.links ??= new LinkLayer(
      { view, paintOf: (node) => this.paintOf(node) },
      view,
      plotter.elements.links,
      plotter.chart.maxElements,
      size,
    ));
    const labels = (this.labels ??= this.parts.names());
    const bands = links.drawBands();
    const names = labels.draw(plot.backdropColor, emphasis);
    const extentOf = (node: FlowNode): Box =>
      plotter.elements.anyNode.read(node, (each) => each.lastExtent);
    const content = links.drawContent(
      () =>
        new LinkRoom([...view.nodes.map(extentOf), ...labels.boxes], {
          ...ORIGIN,
          ...size,
        }),
      plotter.chart.linkLabels ? plotter.chart.linkLabel : undefined,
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
    const bars = view.nodes
      .map((node) => this.drawNode(node))
      .sort((a, b) => a.zIndex - b.zIndex)
      .map(({ mark }) => mark);
    const hatching = plotter.chart.modeler.hasNegatives
      ? (this.hatched ??= this.drawHatching(links))
      : undefined;
    return group([
      ground,
      group(bands, { opacity: emphasis?.opacity ?? (trace && DIMMED) }),
      group([litLinks?.lit, trace, hatching?.links, litLinks?.rings]),
      group(bars, { opacity: emphasis?.opacity }),
      group([litNodes?.lit, hatching?.nodes, litNodes?.rings, ...content]),
      group([...names, titles], {
        opacity: labelOpacity < 1 ? round(labelOpacity) : undefined,
      }),
    ]);
  }

  private drawNode(node: FlowNode): Required<Drawn> {
    const known = this.plainNodes.get(node);
    if (known) return known;
    const { nodes, anyNode } = this.plotter.elements;
    // The layout has shifted the node already, but for what a state adds.
    const { x, y } = this.view.shiftOf?.(node) ?? ORIGIN;
    let zIndex = 0;
    const mark = anyNode.draw(node, (element) => {
      zIndex = element.zIndex;
      return element.drawAt({ x: -x, y: -y }, this.size!);
    });
    if (mark) mark.key = nodes.keys.of(node);
    if (!nodes.peek(node)) this.plainNodes.set(node, { mark, zIndex });
    return { mark, zIndex };
  }

  private catchUp(): void {
    const { nodes: nodePool, links: linkPool } = this.plotter.elements;
    for (const item of this.touched) {
      const isNode = item instanceof FlowNode;
      const element = isNode ? nodePool.peek(item) : linkPool.peek(item);
      if (element?.isHover) this.hovered = item;
      else if (this.hovered === item) this.hovered = undefined;
      if (!element) continue;
      if (this.hatched && isNegative(item)) this.hatched = undefined;
      if (!isNode) {
        this.links?.refresh(item);
        this.traced = undefined;
        continue;
      }
      const node = nodePool.of(item);
      this.labels?.refresh(item);
      const [was, is] = [this.paints.get(item), restingFill(node)];
      if (this.paints.delete(item) && !isSameValue(was, is)) this.restyleLinks();
      this.paintOf(item);
    }
    this.touched.clear();
  }

  private restyleLinks(): void {
    this.plotter.elements.links.forget();
    this.links = this.traced = this.emphasized = this.hatched = undefined;
  }

  private drawEmphasis(emphasis: Emphasis, links: LinkLayer): { lit: Mark; rings: Mark }[] {
    if (this.emphasized?.emphasis === emphasis) return this.emphasized.marks;
    const { view } = this;
    const { anyNode } = this.plotter.elements;
    const marks = [
      emphasis.draw({
        things: view.links,
        overlap: true,
        itemOf: (link) => link,
        outline: (link) => links.portion(link, 1)?.[1],
        portion: (link, share) => links.portion(link, share),
      }),
      emphasis.draw({
        things: view.nodes.filter((node) => this.drawNode(node).mark),
        itemOf: (node) => node,
        outline: (node) => anyNode.read(node, (each) => each.outlinePath),
        portion: (node, share) =>
          anyNode.read(node, (each) => [
            each.paintAttributes(),
            share < 1 ? view.portionOf(node, share) : each.outlinePath!,
          ]),
      }),
    ];
    this.emphasized = { emphasis, marks };
    return marks;
  }

  private drawHatching(links: LinkLayer): { links: Mark | undefined; nodes: Mark | undefined } {
    const { view, plotter } = this;
    const { backdropColor: backdrop } = plotter.plot;
    const bands = view.links
      .filter(isNegative)
      .flatMap((link) => links.hatched(link, backdrop) ?? []);
    const bars = view.nodes
      .filter((node) => isNegative(node) && this.drawNode(node).mark)
      .map((node) =>
        plotter.elements.anyNode.read(node, (each) => ({
          outline: each.outlinePath!,
          fill: each.backdropColor,
        })),
      );
    return { links: drawHatching(bands), nodes: drawHatching(bars) };
  }

  private drawTrace(links: LinkLayer): Mark | undefined {
    const item =
      (this.plotter.chart.pipeline.highlighted as FlowNode | FlowLink | undefined) ?? this.hovered;
    if (!item) return undefined;
    if (this.traced?.item !== item) {
      const shares = this.parts.trace(item);
      this.traced = { item, mark: shares?.size ? links.drawTrace(shares) : undefined };
    }
    return this.traced.mark;
  }
}
