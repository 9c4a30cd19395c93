import { paintOver } from "../../base/color/contrast";
import type { Point } from "../../base/geometry/box";
import type { FlowLink, FlowNode } from "../../model/flow/flow-items";
import {
  group,
  PlainMark,
  type Attribute,
  type Attributes,
  type Mark,
} from "../../output/marks/mark";
import { colorOfPaint, type Ink } from "../../style/paint";
import { LINE_HEIGHT } from "../../text/markup/text-layout";
import type { Hatched } from "../hatching";
import { asLink } from "../item-link";
import type { Join } from "../layers/batches";
import { ElementLayer, type Drawn } from "../layers/element-layer";
import type { MarkKeys } from "../layers/mark-keys";
import type { FlowStyles, LinkLook } from "./flow-style";
import { drawLinkLabel, type LinkRoom } from "./link-labels";
import { bandPaint, raised, startInk } from "./link-paint";
import type { PlacedFlow, Shares } from "./placed-flow";

/** A traced band thinner than this would not change a pixel. */
const THINNEST_TRACE = 0.02;

/** What is known of one link, as far as it has been asked for. */
interface Band {
  readonly link: FlowLink;
  readonly width: number;
  readonly look: LinkLook;
  readonly paint: Attribute;
  middle?: string;
}

/** A band, or the part of it that stands out. */
interface Strip {
  band: Band;
  share: number;
}

/**
 * Draws the links of one layout in one style. Once there are many, the pointer finds plain ones by
 * their geometry, and those thinner than a pixel are joined as strokes, which paint much faster.
 */
export class LinkLayer {
  private readonly layer: ElementLayer<FlowLink>;
  /** By slot. */
  private readonly bands: (Band | undefined)[] = [];
  /** How thin links share paths: by look, by paint, and by the octave of their width. */
  private readonly strokes = new Map<LinkLook, Map<Attribute, Join<FlowLink>[]>>();
  private readonly isCrowded: boolean;
  private joined?: Mark;
  private labels?: (Mark | undefined)[];

  constructor(
    private readonly placed: PlacedFlow,
    private readonly styles: FlowStyles,
    private readonly fillOf: (node: FlowNode) => Ink | undefined,
    { maxElements, keys }: { maxElements: number; keys: MarkKeys<unknown> },
  ) {
    this.isCrowded = placed.links.length > maxElements;
    this.layer = new ElementLayer(
      placed.links.filter((link) => placed.widthOf(link) !== undefined),
      {
        joinOf: (link) => (this.isCrowded ? this.joinOf(link) : undefined),
        drawAlone: (link) => this.drawAlone(link),
        own: { has: () => false, differs: (link) => styles.differs(link), moved() {} },
        keyOf: (link) => keys.of(link),
      },
    );
  }

  /** Notes that a link's own look changed. */
  refresh(link: FlowLink): void {
    this.bands[this.placed.slotOf(link)] = undefined;
    if (this.layer.refresh(link)) this.joined = undefined;
  }

  /** The link at a point of the plot, or a hairline near it. */
  pick(point: Point): FlowLink | undefined {
    return this.placed.linkAt(point, (slot) => {
      const { isLive, form } = this.bandAt(slot).look;
      return isLive ? form : undefined;
    });
  }

  drawBands(): Mark[] {
    // The pointer finds these through `pick`, which is quicker than the browser's own search.
    this.joined ??= group(this.layer.drawJoined(), { "pointer-events": "none" });
    return [this.joined, ...this.layer.drawSingles()];
  }

  /** What goes above all bands: what they hold, and a label on each. The thickest get room first. */
  drawContent(roomOf: () => LinkRoom): (Mark | undefined)[] {
    const { placed, styles } = this;
    const { own, linkLabels } = styles;
    const thickestFirst = (links: readonly FlowLink[]): Band[] =>
      links.map((link) => this.bandOf(link)).sort((a, b) => b.width - a.width);
    const holders = own ? this.layer.singles.filter((link) => this.lookOf(link).hasContent) : [];
    if (!holders.length && !linkLabels) return [];

    const room = roomOf();
    const held = thickestFirst(holders)
      .map(({ link }) => ({ link, zIndex: 0, ...own!.drawContent(link, room) }))
      .sort((a, b) => a.zIndex - b.zIndex || a.link.index - b.link.index);
    this.labels ??=
      linkLabels &&
      thickestFirst(
        placed.links.filter(
          (link) => placed.widthOf(link)! >= linkLabels.fontSize * LINE_HEIGHT * 0.8,
        ),
      ).map(({ link, look }) => {
        const label = linkLabels.of(link);
        return label && drawLinkLabel(label, (at) => placed.pointOn(link, look.form, at), room);
      });
    return [...held.map(({ mark }) => mark), ...(this.labels ?? [])];
  }

  /** Inside each link, a band as thick as its share of the traced flow. */
  drawTrace(shares: Shares): Mark {
    const strips: Strip[] = [];
    shares.forEach((share, slot) => {
      const band = this.bandAt(slot);
      if (band.width * share >= THINNEST_TRACE) strips.push({ band, share });
    });
    const attrs = { class: "ramify-trace", "pointer-events": "none" };
    return { ...group(this.drawRaised(strips), attrs), transient: true };
  }

  /** The share of each link that a search or a selection picks. */
  drawLit(shareOf: (link: FlowLink) => number): Mark[] {
    const strips: Strip[] = [];
    this.placed.links.forEach((link, slot) => {
      const share = shareOf(link);
      if (share && this.bandAt(slot).width) strips.push({ band: this.bandAt(slot), share });
    });
    return this.drawRaised(strips);
  }

  outlineOf(link: FlowLink): string | undefined {
    const { placed } = this;
    return placed.widthOf(link) === undefined
      ? undefined
      : placed.bandOf(link, this.lookOf(link).form);
  }

  /** A link's band and its colour over the backdrop, if it shows. */
  hatched(link: FlowLink): Hatched | undefined {
    const [outline, look] = [this.outlineOf(link), this.lookOf(link)];
    const color = outline && colorOfPaint(startInk(link, look, this.fillOf));
    if (!color || !look.fillOpacity) return undefined;
    return { outline, fill: paintOver(this.styles.backdrop, color, look.fillOpacity) };
  }

  private bandAt(slot: number): Band {
    const known = this.bands[slot];
    if (known) return known;
    const { placed } = this;
    const link = placed.links[slot]!;
    const look = this.styles.linkLook(link);
    const width = placed.widthOf(link) ?? 0;
    const paint = width ? bandPaint(link, look, this.fillOf, placed) : undefined;
    return (this.bands[slot] = { link, width, look, paint: paint ?? "none", middle: undefined });
  }

  private bandOf(link: FlowLink): Band {
    return this.bandAt(this.placed.slotOf(link));
  }

  private lookOf(link: FlowLink): LinkLook {
    return this.bandOf(link).look;
  }

  private drawAlone(link: FlowLink): Drawn {
    const { placed, styles } = this;
    const { look, paint } = this.bandOf(link);
    if (!look.alone) return styles.own!.draw(link, placed.plot);
    const attrs = { d: placed.bandOf(link, look.form), ...look.alone, fill: paint };
    return {
      mark: asLink(new PlainMark({ tag: "path", attrs }, () => styles.targetOf(link)), link),
    };
  }

  private joinOf(link: FlowLink): Join<FlowLink> | undefined {
    const band = this.bandOf(link);
    const { look, paint, width } = band;
    const { shared, fillOpacity } = look;
    if (!shared) return undefined;
    if (width > 1) {
      const draw = (links: readonly FlowLink[]): Attributes => ({
        ...shared,
        ...this.filled({ band, share: 1 }, fillOpacity),
        ...(!links.length && { d: "" }),
      });
      return { key: link, draw };
    }
    let byPaint = this.strokes.get(look);
    if (!byPaint) this.strokes.set(look, (byPaint = new Map()));
    let byOctave = byPaint.get(paint);
    if (!byOctave) byPaint.set(paint, (byOctave = []));
    return (byOctave[octaveOf(width)] ??= {
      key: JSON.stringify([paint, octaveOf(width), fillOpacity, shared]),
      draw: (links) => {
        const strips = links.map((each): Strip => ({ band: this.bandOf(each), share: 1 }));
        return { ...shared, ...this.stroked(strips, paint, fillOpacity) };
      },
    });
  }

  /** Some strips in a stronger colour. In a crowd, the thin ones are joined as their links are. */
  private drawRaised(strips: readonly Strip[]): Mark[] {
    const opacityOf = ({ isRaised, fillOpacity }: LinkLook): number =>
      isRaised ? fillOpacity : raised(fillOpacity);
    const marks: Mark[] = [];
    const thin = new Map<Attribute, Map<number, Strip[]>>();
    for (const strip of strips) {
      const { link, width, look, paint } = strip.band;
      const { share } = strip;
      if (!this.isCrowded || width * share > 1) {
        marks.push({ tag: "path", attrs: this.filled(strip, opacityOf(look)), key: link });
        continue;
      }
      let alike = thin.get(paint);
      if (!alike) thin.set(paint, (alike = new Map()));
      const key = 2 * octaveOf(width * share) + opacityOf(look);
      if (!alike.get(key)?.push(strip)) alike.set(key, [strip]);
    }
    for (const [paint, alike] of thin) {
      for (const some of alike.values())
        marks.push({
          tag: "path",
          attrs: this.stroked(some, paint, opacityOf(some[0]!.band.look)),
        });
    }
    return marks;
  }

  private filled({ band: { link, look, paint }, share }: Strip, opacity: number): Attributes {
    return { d: this.placed.bandOf(link, look.form, share), fill: paint, "fill-opacity": opacity };
  }

  /** Strokes within a factor of two share their mean width, so they lay down the same ink. */
  private stroked(strips: readonly Strip[], stroke: Attribute, opacity: number): Attributes {
    let d = "";
    let width = 0;
    strips.forEach(({ band, share }) => {
      d += band.middle ??= this.placed.middleOf(band.link, band.look.form);
      width += (band.width * share) / strips.length;
    });
    return {
      fill: "none",
      stroke,
      "stroke-opacity": opacity,
      d,
      "stroke-width": +width.toPrecision(3),
    };
  }
}

const octaveOf = (width: number): number => -Math.floor(Math.log2(width));
