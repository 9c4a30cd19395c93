import type { FlowLink, Size, Point } from "@ramify/core";
import { group, varies, type Attributes, type Mark } from "@ramify/core/internal";
import type { ElementPool } from "../elements/element-pool";
import type { ElementHost } from "../elements/host";
import { bandPaint, raised } from "../elements/link-paint";
import type { LinkLook, SankeyLink } from "../elements/sankey-link";
import { sum } from "../layout/graph";
import { bandPath, linkAt, middlePath } from "../shapes/band";
import { toFlow } from "../shapes/pen";
import type { Shares } from "../trace";
import type { View } from "../view";

/** One link that has no element, or several thin ones joined in one path. */
interface Batch {
  attrs: Attributes;
  members: { link: FlowLink; path: string; width: number }[];
  mark?: Mark;
}

/** Lifting one link out of a path rewrites that path alone, so this bounds the cost of a hover. */
const BATCH_SIZE = 400;
/** A traced band thinner than this would not change a pixel. */
const THINNEST_TRACE = 0.02;
const ORIGIN = { x: 0, y: 0 };

/**
 * Draws the links of one layout in one style. Once there are many, plain ones get no element, and
 * those thinner than a pixel are joined as strokes, which paint much faster than outlines. A link
 * is lifted out while it differs from the rest.
 */
export class LinkLayer {
  private readonly batches: Batch[] = [];
  private readonly batchOf = new Map<FlowLink, Batch>();
  /** The links that are drawn by their own elements. */
  private readonly singles = new Set<FlowLink>();
  /** By slot, for the links that have been asked about. */
  private readonly looks: (LinkLook | undefined)[] = [];
  private readonly commonLook?: LinkLook;
  private joined?: Mark;

  constructor(
    private readonly host: ElementHost,
    private readonly view: View,
    private readonly pool: ElementPool<FlowLink, SankeyLink>,
    mostElements: number,
  ) {
    const { links, frame, current } = view;
    const isCrowded = links.length > mostElements;
    const probe = isCrowded ? pool.make(links[0]!) : undefined;
    if (probe && !varies(probe) && !varies(probe.middleLine)) this.commonLook = probe.look;

    const filling = new Map<string, Batch>();
    links.forEach((link, slot) => {
      const route = current.routes[slot];
      if (!route) return;
      const look = isCrowded && !this.differs(link) ? this.lookAt(slot) : undefined;
      if (!look?.shared) return void this.singles.add(link);

      const { width } = route;
      const { shared, fillOpacity: opacity } = look;
      const paint = bandPaint(link, route, look, host);
      // Strokes within a factor of two share their mean width, so they lay down the same ink.
      const paintKey = typeof paint === "object" ? JSON.stringify(paint) : paint;
      const octave = Math.floor(Math.log2(width));
      const key = width < 1 && `${paintKey} ${octave} ${opacity} ${shared.opacity} ${shared.class}`;
      let batch = key ? filling.get(key) : undefined;
      if (!batch || batch.members.length >= BATCH_SIZE) {
        const attrs = key
          ? { ...shared, fill: "none", stroke: paint, "stroke-opacity": opacity }
          : { ...shared, fill: paint ?? "none", "fill-opacity": opacity };
        this.batches.push((batch = { attrs, members: [] }));
        if (key) filling.set(key, batch);
      }
      batch.members.push({ link, path: (key ? middlePath : bandPath)(route, look, frame), width });
      this.batchOf.set(link, batch);
    });
  }

  /** Notes that a link's element changed. */
  refresh(link: FlowLink): void {
    this.looks[this.view.slotOf(link)] = undefined;
    const batch = this.batchOf.get(link);
    if (!batch || this.differs(link) === this.singles.has(link)) return;
    if (!this.singles.delete(link)) this.singles.add(link);
    batch.mark = this.joined = undefined;
  }

  /** The element of the link at a point of the plot, or of a hairline near it. */
  pick({ x, y }: Point): SankeyLink | undefined {
    const { current, frame, links } = this.view;
    const liveLook = (slot: number): LinkLook | undefined =>
      this.lookAt(slot).isLive ? this.lookAt(slot) : undefined;
    const link = links[linkAt(current.routes, liveLook, toFlow(frame, x, y))];
    return link && this.pool.of(link);
  }

  /** The bands, and the content that goes above them all. */
  draw(room: Size): { bands: (Mark | undefined)[]; content: (Mark | undefined)[] } {
    const elements = [...this.singles]
      .map((link) => this.pool.of(link))
      .map((element) => ({ element, z: element.zIndex }))
      .sort((a, b) => a.z - b.z)
      .map(({ element }) => element);
    // The pointer finds these through `pick`, which is quicker than the browser's own search.
    this.joined ??= group(
      this.batches.map((batch) => (batch.mark ??= this.drawBatch(batch))),
      { "pointer-events": "none" },
    );
    return {
      bands: [this.joined, ...elements.map((element) => element.draw(ORIGIN, room))],
      content: elements.map((element) => element.drawChildren()),
    };
  }

  /** Inside each link, a band as thick as its share of the traced flow. */
  drawTrace(shares: Shares): Mark {
    const { links, current, frame } = this.view;
    const bands = [...shares].map(([slot, share]): Mark | undefined => {
      const [link, route] = [links[slot]!, current.routes[slot]];
      if (!route || route.width * share < THINNEST_TRACE) return undefined;
      const look = this.lookAt(slot);
      const isRaised = this.pool.peek(link)?.ownStates.length;
      const attrs = {
        d: bandPath(route, look, frame, share),
        fill: bandPaint(link, route, look, this.host) ?? "none",
        "fill-opacity": isRaised ? look.fillOpacity : raised(look.fillOpacity),
      };
      return { tag: "path", attrs, key: link };
    });
    return {
      ...group(bands, { class: "ramify-trace", "pointer-events": "none" }),
      transient: true,
    };
  }

  private lookAt(slot: number): LinkLook {
    const link = this.view.links[slot]!;
    if (this.commonLook && !this.differs(link)) return this.commonLook;
    return (this.looks[slot] ??= (this.pool.peek(link) ?? this.pool.make(link)).look);
  }

  private differs(link: FlowLink): boolean {
    const element = this.pool.peek(link);
    return !!element && (element.ownStates.length > 0 || element.isCustomized);
  }

  private drawBatch(batch: Batch): Mark {
    const members = batch.members.filter(({ link }) => !this.singles.has(link));
    const attrs: Attributes = { ...batch.attrs, d: members.map(({ path }) => path).join("") };
    const meanWidth = sum(members, ({ width }) => width / members.length);
    if (attrs.stroke) attrs["stroke-width"] = +meanWidth.toPrecision(3);
    return { tag: "path", attrs, key: batch };
  }
}
