import type { Color } from "../../base/color/color";
import { paintOver } from "../../base/color/contrast";
import type { Point, Size } from "../../base/geometry/box";
import type { Join } from "../layers/batches";
import { ElementLayer } from "../layers/element-layer";
import type { Hatched } from "../hatching";
import type { FlowLink } from "../../model/flow/flow-items";
import { dataColorOf } from "../../model/rows/data-item";
import type { ElementPool } from "../../objects/flow/element-pool";
import type { FlowLinkElement, LinkLook } from "../../objects/flow/flow-link-element";
import type { ElementHost, FlowView, Shares } from "./flow-view";
import { drawLinkLabels, type LinkRoom } from "./link-labels";
import { bandPaint, endPaint, raised } from "./link-paint";
import {
  group,
  PlainMark,
  type Attribute,
  type Attributes,
  type Mark,
} from "../../output/marks/mark";
import type { Label } from "../../objects/elements/label";
import { colorOfPaint } from "../../style/paint";
import { differs, TemplateStyle } from "../../objects/styles/template-style";

/** A traced band thinner than this would not change a pixel. */
const THINNEST_TRACE = 0.02;
const ORIGIN = { x: 0, y: 0 };

/**
 * Draws the links of one layout in one style. Once there are many, the pointer finds plain ones by
 * their geometry, and those thinner than a pixel are joined as strokes, which paint much faster.
 */
export class LinkLayer {
  private readonly layer: ElementLayer<FlowLink>;
  private readonly style?: TemplateStyle<FlowLink, FlowLinkElement, LinkLook>;
  /** By slot, for the links that have been asked about. */
  private readonly looks: (LinkLook | undefined)[] = [];
  /** How thin links share paths: by look, by paint, and by the octave of their width. */
  private readonly strokes = new Map<LinkLook, Map<Attribute, Join<FlowLink>[]>>();
  /** The look of every link that has no colour of its own, where nothing else sets links apart. */
  private common?: LinkLook;
  private joined?: Mark;
  private labels?: Mark[];

  constructor(
    private readonly host: ElementHost,
    private readonly view: FlowView,
    private readonly pool: ElementPool<FlowLink, FlowLinkElement>,
    mostElements: number,
    room: Size,
  ) {
    const { links } = view;
    this.style =
      links[0] &&
      new TemplateStyle(pool.make(links[0]), {
        make: pool.make,
        handleOf: (link) => pool.of(link),
        partsOf: (element) => [element, element.middleLine],
        lookOf: (each) => each.linkLook,
      });
    const isCrowded = links.length > mostElements;
    this.layer = new ElementLayer(
      links.filter((link) => view.widthOf(link) !== undefined),
      {
        joinOf: (link) => (isCrowded ? this.joinOf(link) : undefined),
        drawAlone: (link) => {
          const attrs = pool.peek(link) ? undefined : this.attributesOf(link);
          if (attrs) return { mark: new PlainMark({ tag: "path", attrs }, () => pool.of(link)) };
          const element = pool.of(link);
          return { mark: element.drawAt(ORIGIN, room), zIndex: element.zIndex };
        },
        own: {
          has: (link) => !!pool.peek(link),
          differs: (link) => differs(pool.peek(link)),
          moved: (link) => pool.peek(link)?.forgetDrawing(),
        },
        keyOf: (link) => pool.keys.of(link),
      },
    );
  }

  /** Notes that a link's element changed. */
  refresh(link: FlowLink): void {
    this.looks[this.view.slotOf(link)] = undefined;
    if (this.layer.refresh(link)) this.joined = undefined;
  }

  /** The element of the link at a point of the plot, or of a hairline near it. */
  pick(point: Point): FlowLinkElement | undefined {
    const link = this.view.linkAt(point, (slot) =>
      this.lookAt(slot).isLive ? this.lookAt(slot).bend : undefined,
    );
    return link && this.pool.of(link);
  }

  drawBands(): (Mark | undefined)[] {
    // The pointer finds these through `pick`, which is quicker than the browser's own search.
    this.joined ??= group(this.layer.drawJoined(), { "pointer-events": "none" });
    return [this.joined, ...this.layer.drawSingles()];
  }

  /** What goes above all bands: their children, and a `label` on each. The thickest get room first. */
  drawContent(roomOf: () => LinkRoom, label: Label | undefined): (Mark | undefined)[] {
    const { layer, pool, view } = this;
    const widthOf = (link: FlowLink): number => view.widthOf(link) ?? 0;
    const thickestFirst = (links: readonly FlowLink[]): FlowLink[] =>
      links.toSorted((a, b) => widthOf(b) - widthOf(a));
    const elements = thickestFirst(
      layer.singles.filter((link) => pool.peek(link)?.hasPart("children")),
    ).map((link) => pool.of(link));
    if (!elements.length && !label) return [];

    const room = roomOf();
    const children = new Map(elements.map((each) => [each, each.drawChildren(room)]));
    const inOrder = elements.sort((a, b) => a.zIndex - b.zIndex || a.item!.index - b.item!.index);
    const placed = (
      link: FlowLink,
    ): { link: FlowLink; width: number; pointAt(at: number): Point } => ({
      link,
      width: widthOf(link),
      pointAt: (at) => view.pointOn(link, this.lookOf(link).bend, at),
    });
    this.labels ??= label && drawLinkLabels(thickestFirst(view.links).map(placed), label, room);
    return [...inOrder.map((each) => children.get(each)), ...(this.labels ?? [])];
  }

  /** Inside each link, a band as thick as its share of the traced flow. */
  drawTrace(shares: Shares): Mark {
    const { view } = this;
    const bands = [...shares].map(([slot, share]): Mark | undefined => {
      const link = view.links[slot]!;
      if ((view.widthOf(link) ?? 0) * share < THINNEST_TRACE) return undefined;
      const look = this.lookAt(slot);
      const isRaised = this.pool.peek(link)?.ownStates.length;
      const attrs = {
        d: view.bandOf(link, look.bend, share),
        fill: bandPaint(link, look, this.host) ?? "none",
        "fill-opacity": isRaised ? look.fillOpacity : raised(look.fillOpacity),
      };
      return { tag: "path", attrs, key: link };
    });
    return {
      ...group(bands, { class: "ramify-trace", "pointer-events": "none" }),
      transient: true,
    };
  }

  /** The paint and the path data of the middle `share` of a link's band, for where it stands out. */
  portion(link: FlowLink, share: number): [Attributes, string] | undefined {
    if (this.view.widthOf(link) === undefined) return undefined;
    const look = this.lookOf(link);
    const paint = { fill: this.paintOf(link) ?? "none", "fill-opacity": raised(look.fillOpacity) };
    return [paint, this.view.bandOf(link, look.bend, share)];
  }

  /** A link's band and its colour over a backdrop, if it shows. */
  hatched(link: FlowLink, backdrop: Color): Hatched | undefined {
    if (this.view.widthOf(link) === undefined) return undefined;
    const { mode, fill, fillOpacity, bend } = this.lookOf(link);
    const color = colorOfPaint(mode === "solid" ? fill : endPaint(link, mode, this.host));
    if (!color || !fillOpacity) return undefined;
    return { outline: this.view.bandOf(link, bend), fill: paintOver(backdrop, color, fillOpacity) };
  }

  private lookAt(slot: number): LinkLook {
    return (this.looks[slot] ??= this.resolve(this.view.links[slot]!));
  }

  private lookOf(link: FlowLink): LinkLook {
    return this.lookAt(this.view.slotOf(link));
  }

  private resolve(link: FlowLink): LinkLook {
    const [element, style] = [this.pool.peek(link), this.style!];
    // A link's colour comes from its nodes, so what an adapter makes of it is no channel of its style.
    if (differs(element) || style.isScripted) return (element ?? this.pool.make(link)).linkLook;
    const color = dataColorOf(link);
    return style.isUniform && !color
      ? (this.common ??= style.look(link, color))
      : style.look(link, color);
  }

  /** Those of a plain link's own path, unless it takes an element. */
  private attributesOf(link: FlowLink): Attributes | undefined {
    if (this.style!.isScripted || link.owner?.ledger.urlOf(link)) return undefined;
    const { alone, bend } = this.lookOf(link);
    return (
      alone && { d: this.view.bandOf(link, bend), ...alone, fill: this.paintOf(link) ?? "none" }
    );
  }

  private paintOf(link: FlowLink): Attribute {
    return bandPaint(link, this.lookOf(link), this.host);
  }

  private joinOf(link: FlowLink): Join<FlowLink> | undefined {
    const look = this.lookOf(link);
    const { shared } = look;
    if (!shared) return undefined;
    const paint = bandPaint(link, look, this.host);
    const width = this.view.widthOf(link)!;
    if (width > 1) return { key: link, draw: (links) => this.drawBand(links, look, paint) };

    // Strokes within a factor of two share their mean width, so they lay down the same ink.
    const octave = -Math.floor(Math.log2(width));
    let byPaint = this.strokes.get(look);
    if (!byPaint) this.strokes.set(look, (byPaint = new Map()));
    let byOctave = byPaint.get(paint);
    if (!byOctave) byPaint.set(paint, (byOctave = []));
    return (byOctave[octave] ??= {
      key: JSON.stringify([paint, octave, look.fillOpacity, shared]),
      draw: (links) => this.drawStrokes(links, look, paint),
    });
  }

  private drawBand(links: readonly FlowLink[], look: LinkLook, paint: Attribute): Attributes {
    const d = links.map((link) => this.view.bandOf(link, look.bend)).join("");
    return { ...look.shared, fill: paint ?? "none", "fill-opacity": look.fillOpacity, d };
  }

  private drawStrokes(links: readonly FlowLink[], look: LinkLook, paint: Attribute): Attributes {
    const { view } = this;
    const width = links.reduce((mean, link) => mean + view.widthOf(link)! / links.length, 0);
    return {
      ...look.shared,
      fill: "none",
      stroke: paint,
      "stroke-opacity": look.fillOpacity,
      d: links.map((link) => view.middleOf(link, this.lookOf(link).bend)).join(""),
      "stroke-width": +width.toPrecision(3),
    };
  }
}
