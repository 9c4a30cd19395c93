import type { Box, Point } from "../../base/geometry/box";
import { rectangleOutline, round } from "../../base/geometry/outlines";
import { transformBox } from "../../base/geometry/transform";
import { FlowNode, type FlowLink } from "../../model/flow/flow-items";
import type { DataItem } from "../../model/rows/data-item";
import { group, PlainMark, type Mark } from "../../output/marks/mark";
import { paintAttribute, type Ink } from "../../style/paint";
import type { Emphasis } from "../emphasis";
import { drawHatching, isNegative } from "../hatching";
import { asLink } from "../item-link";
import type { FittedLabel } from "../labels/fit-label";
import type { Drawn } from "../layers/element-layer";
import type { MarkKeys } from "../layers/mark-keys";
import { coverOver } from "../nodes/node-look";
import type { Frame, Picture } from "../picture";
import type { FlowNodeLook, FlowStyles } from "./flow-style";
import { LinkRoom } from "./link-labels";
import { LinkLayer } from "./link-layer";
import type { DrawnName, NameLayer } from "./names";
import type { FlowItem, PlacedFlow, Shares } from "./placed-flow";

/** What drawing a flow needs beside its places and its style. */
export interface FlowPlot {
  /** With more links than this, plain ones share paths. */
  readonly maxElements: number;
  readonly keys: MarkKeys<unknown>;
  readonly hasNegatives: boolean;
  /** A point of the SVG in the plot's pixels. */
  toLocal(point: Point): Point;
  /** Path data that counts as the item that is pointed at, though it is not there. */
  heldFor(pointed: DataItem | undefined): string | undefined;
  names(): NameLayer;
  /** What lights up for a node or a link. */
  trace(item: FlowItem): Shares | undefined;
}

/** How much shows of the links while a flow is traced over them. */
const DIMMED = 0.35;

/** What is made of the links and of the nodes. */
type Both<T> = { links: T; nodes: T };

/** A flow's layers: the links, the nodes and the names, with what stands out above each. */
export class FlowPicture implements Picture {
  private readonly touched = new Set<FlowItem>();
  /** The nodes' fills, as far as links have asked for them. */
  private readonly fills = new Map<FlowNode, Ink | undefined>();
  private readonly nodes = new Map<FlowNode, Drawn & { look: FlowNodeLook }>();
  private readonly written = new Map<FlowNode, DrawnName | undefined>();
  private nameLayer?: NameLayer;
  private titles?: { mark: Mark | undefined };
  /** What follows from the links' places and colours. */
  private made: {
    links?: LinkLayer;
    traced?: { item: FlowItem; mark: Mark | undefined };
    hatched?: Both<Mark | undefined>;
    emphasized?: { emphasis: Emphasis } & Both<{ lit: Mark; rings: Mark }>;
  } = {};

  constructor(
    private readonly placed: PlacedFlow,
    private readonly styles: FlowStyles,
    private readonly plot: FlowPlot,
  ) {}

  draw({ emphasis, highlighted }: Frame): Mark {
    const { placed, styles, plot } = this;
    this.catchUp();
    const { links, made } = this;
    const bands = links.drawBands();
    const bars = placed.nodes
      .map((node) => this.drawNode(node))
      .sort((a, b) => (a.zIndex ?? 0) - (b.zIndex ?? 0))
      .map(({ mark }) => mark);
    const names = this.drawNames(emphasis);
    const content = links.drawContent(() => this.roomOnLinks());
    const pointed = (highlighted as FlowItem | undefined) ?? styles.own?.hovered;
    // A trace would be taken for part of the shares.
    const trace = pointed && !emphasis?.opacity ? this.drawTrace(pointed) : undefined;
    const above = emphasis && this.drawEmphasis(emphasis);
    const hatched = plot.hasNegatives ? (made.hatched ??= this.drawHatching()) : undefined;
    const d = rectangleOutline({ x: 0, y: 0, ...placed.plot });
    const ground: Mark = {
      tag: "path",
      attrs: { d, fill: "none", "pointer-events": "all" },
      target: (point) => styles.targetOf(this.links.pick(plot.toLocal(point))),
      key: "ground",
      transient: true,
    };
    return group([
      ground,
      group(bands, { opacity: emphasis?.opacity ?? (trace && DIMMED) }),
      group([above?.links.lit, trace, hatched?.links, above?.links.rings]),
      group(bars, { opacity: emphasis?.opacity }),
      group([above?.nodes.lit, hatched?.nodes, above?.nodes.rings, ...content]),
      group(names, { opacity: placed.labelOpacity < 1 ? round(placed.labelOpacity) : undefined }),
      this.drawHeld(highlighted),
    ]);
  }

  refresh(item: DataItem): void {
    this.touched.add(item as FlowItem);
  }

  moved(): void {
    this.nodes.clear();
    this.written.clear();
    this.titles = undefined;
    this.restyleLinks();
  }

  shapeOf(item: DataItem): { outline: string; bounds: Box } | undefined {
    const { placed, styles } = this;
    if (item instanceof FlowNode) {
      if (!placed.has(item)) return undefined;
      const form = styles.nodeForm(item);
      return { outline: placed.outlineOf(item, form), bounds: placed.extentOf(item, form) };
    }
    const outline = this.links.outlineOf(item as FlowLink);
    return outline ? { outline, bounds: placed.boundsOf(item as FlowLink) } : undefined;
  }

  /** Where a node's name was last drawn. */
  fittedName(node: FlowNode): FittedLabel | undefined {
    return this.written.get(node)?.fitted;
  }

  /** Path data of all that stands for a node: its shape and its name. */
  reachOf(node: FlowNode): string | undefined {
    const [shape, name] = [this.shapeOf(node), this.fittedName(node)];
    return shape && shape.outline + (name ? rectangleOutline(boxOf(name)) : "");
  }

  private get links(): LinkLayer {
    const { placed, styles, fills } = this;
    return (this.made.links ??= new LinkLayer(
      placed,
      styles,
      (node) => fills.get(node) ?? fills.set(node, styles.fillOf(node)).get(node),
      this.plot,
    ));
  }

  private catchUp(): void {
    const { fills, made } = this;
    const touched = [...this.touched];
    this.touched.clear();
    for (const item of touched) {
      if (made.hatched && isNegative(item)) made.hatched = undefined;
      if (item instanceof FlowNode) {
        this.nodes.delete(item);
        this.written.delete(item);
        if (this.nameLayer?.refresh?.(item)) this.written.clear();
        if (fills.has(item) && !isSameInk(fills.get(item), this.styles.fillOf(item))) {
          fills.delete(item);
          this.restyleLinks();
        }
      } else {
        made.links?.refresh(item);
        made.traced = undefined;
      }
    }
  }

  private restyleLinks(): void {
    this.made = {};
    this.styles.own?.placeIn(this.placed);
  }

  private drawNode(node: FlowNode): Drawn & { look: FlowNodeLook } {
    const known = this.nodes.get(node);
    if (known) return known;
    const { placed, styles } = this;
    const look = styles.nodeLook(node);
    const attrs = look.alone && { d: placed.outlineOf(node, styles.nodeForm(node)), ...look.alone };
    const { mark, zIndex }: Drawn = attrs
      ? { mark: asLink(new PlainMark({ tag: "path", attrs }, () => styles.targetOf(node)), node) }
      : styles.own!.draw(node, placed.plot);
    if (mark) mark.key = this.plot.keys.of(node);
    const drawn = { mark, zIndex, look };
    this.nodes.set(node, drawn);
    return drawn;
  }

  private drawNames(emphasis: Emphasis | undefined): (Mark | undefined)[] {
    const { written, plot } = this;
    const layer = (this.nameLayer ??= plot.names());
    const marks = layer.named.map((node) => {
      if (!written.has(node)) {
        const name = layer.draw(node, this.drawNode(node).look);
        if (name) name.mark.key = plot.keys.of(node);
        written.set(node, name);
      }
      const mark = written.get(node)?.mark;
      return mark && (emphasis?.label(mark, node) ?? mark);
    });
    return [...marks, (this.titles ??= { mark: layer.drawTitles?.() }).mark];
  }

  private drawHeld(item: DataItem | undefined): Mark | undefined {
    const d = this.plot.heldFor(item);
    const attrs = { d, fill: "none", "pointer-events": "all", cursor: "pointer" };
    const target = d && this.styles.targetOf(item as FlowItem);
    return target ? { tag: "path", attrs, target, key: "held", transient: true } : undefined;
  }

  private roomOnLinks(): LinkRoom {
    const { placed, styles } = this;
    const taken = placed.nodes.map((node) => placed.extentOf(node, styles.nodeForm(node)));
    for (const { fitted } of [...this.written.values()].filter((name) => !!name))
      if (fitted) taken.push(boxOf(fitted));
    return new LinkRoom(taken, { x: 0, y: 0, ...placed.plot });
  }

  private drawTrace(item: FlowItem): Mark | undefined {
    const { made } = this;
    if (made.traced?.item !== item) {
      const shares = this.plot.trace(item);
      made.traced = { item, mark: shares?.size ? this.links.drawTrace(shares) : undefined };
    }
    return made.traced.mark;
  }

  private drawEmphasis(emphasis: Emphasis): Both<{ lit: Mark; rings: Mark }> {
    const { placed, styles, links, made } = this;
    if (made.emphasized?.emphasis === emphasis) return made.emphasized;
    const outline = (node: FlowNode, share?: number): string =>
      placed.outlineOf(node, styles.nodeForm(node), share);
    made.emphasized = {
      emphasis,
      links: emphasis.draw({
        things: placed.links,
        itemOf: (link) => link,
        outline: (link) => links.outlineOf(link),
        lit: (shareOf) => links.drawLit(shareOf),
      }),
      nodes: emphasis.draw({
        things: placed.nodes.filter((node) => this.drawNode(node).mark),
        itemOf: (node) => node,
        outline,
        portion: (node, share) => [this.drawNode(node).look.paint, outline(node, share)],
      }),
    };
    return made.emphasized;
  }

  private drawHatching(): Both<Mark | undefined> {
    const { placed, styles, links } = this;
    const bands = placed.links.filter(isNegative).flatMap((link) => links.hatched(link) ?? []);
    const bars = placed.nodes
      .filter((node) => isNegative(node) && this.drawNode(node).mark)
      .map((node) => ({
        outline: this.shapeOf(node)!.outline,
        fill: coverOver(styles.backdrop, this.drawNode(node).look),
      }));
    return { links: drawHatching(bands), nodes: drawHatching(bars) };
  }
}

const boxOf = ({ placement, extent }: FittedLabel): Box => transformBox(placement, extent);

function isSameInk(a: Ink | undefined, b: Ink | undefined): boolean {
  return a === b || paintAttribute(a) === paintAttribute(b);
}
