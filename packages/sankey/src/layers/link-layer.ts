import type { FlowLink, Label, Point, Size } from "@ramify/core";
import {
  dataColorOf,
  differs,
  ElementLayer,
  group,
  ResolvedStyle,
  type Attributes,
  type Join,
  type Mark,
} from "@ramify/core/internal";
import type { ElementPool } from "../elements/element-pool";
import type { ElementHost } from "../elements/host";
import { bandPaint, raised } from "../elements/link-paint";
import type { LinkLook, SankeyLink } from "../elements/sankey-link";
import { sum } from "../layout/graph";
import { bandPath, linkAt, middlePath } from "../shapes/band";
import { toFlow } from "../shapes/pen";
import type { Shares } from "../trace";
import type { View } from "../view";
import { drawLinkLabels, type LinkRoom } from "./link-labels";

/** A traced band thinner than this would not change a pixel. */
const THINNEST_TRACE = 0.02;
const ORIGIN = { x: 0, y: 0 };

/**
 * Draws the links of one layout in one style. Once there are many, the pointer finds plain ones by
 * their geometry, and those thinner than a pixel are joined as strokes, which paint much faster.
 */
export class LinkLayer {
  private readonly layer: ElementLayer<FlowLink>;
  /** Stands for each link in turn. */
  private readonly probe?: SankeyLink;
  private readonly style?: ResolvedStyle<LinkLook>;
  /** By slot, for the links that have been asked about. */
  private readonly looks: (LinkLook | undefined)[] = [];
  private joined?: Mark;
  private labels?: Mark[];

  constructor(
    private readonly host: ElementHost,
    private readonly view: View,
    private readonly pool: ElementPool<FlowLink, SankeyLink>,
    mostElements: number,
    room: Size,
  ) {
    const { links, current } = view;
    const probe = (this.probe = links[0] && pool.make(links[0]));
    this.style = probe && new ResolvedStyle([probe, probe.middleLine], () => probe.look);
    const isCrowded = links.length > mostElements;
    this.layer = new ElementLayer(
      links.filter((_, slot) => current.routes[slot]),
      {
        joinOf: (link) => (isCrowded ? this.joinOf(link) : undefined),
        attributesOf: (link) => {
          const alone =
            !this.style!.isScripted && !link.owner?.ledger.urlOf(link) && this.lookOf(link).alone;
          return alone
            ? { d: this.pathOf(link, bandPath), ...alone, fill: this.paintOf(link) ?? "none" }
            : undefined;
        },
        peek: (link) => pool.peek(link),
        elementOf: (link) => pool.of(link),
        drawElement: (element) => element.draw(ORIGIN, room),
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
  pick({ x, y }: Point): SankeyLink | undefined {
    const { current, frame, links } = this.view;
    const liveLook = (slot: number): LinkLook | undefined =>
      this.lookAt(slot).isLive ? this.lookAt(slot) : undefined;
    const link = links[linkAt(current.routes, liveLook, toFlow(frame, x, y))];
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
    const widthOf = (link: FlowLink): number => view.routeOf(link)?.width ?? 0;
    const thickestFirst = (links: readonly FlowLink[]): FlowLink[] =>
      links.toSorted((a, b) => widthOf(b) - widthOf(a));
    const elements = thickestFirst(
      layer.singles.filter((link) => pool.peek(link)?.hasPart("children")),
    ).map((link) => pool.of(link));
    if (!elements.length && !label) return [];

    const room = roomOf();
    const children = new Map(elements.map((each) => [each, each.drawChildren(room)]));
    const inOrder = elements.sort(
      (a, b) => a.zIndex - b.zIndex || a.dataItem.index - b.dataItem.index,
    );
    const placed = (
      link: FlowLink,
    ): { link: FlowLink; width: number; pointAt(at: number): Point } => ({
      link,
      width: widthOf(link),
      pointAt: (at) => view.pointOn(view.routeOf(link)!, this.lookOf(link), at),
    });
    this.labels ??= label && drawLinkLabels(thickestFirst(view.links).map(placed), label, room);
    return [...inOrder.map((each) => children.get(each)), ...(this.labels ?? [])];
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

  /** The paint and the path data of the middle `share` of a link's band, for where it stands out. */
  portion(link: FlowLink, share: number): [Attributes, string] | undefined {
    const [route, look] = [this.view.routeOf(link), this.lookOf(link)];
    if (!route) return undefined;
    const paint = { fill: this.paintOf(link) ?? "none", "fill-opacity": raised(look.fillOpacity) };
    return [paint, bandPath(route, look, this.view.frame, share)];
  }

  private lookAt(slot: number): LinkLook {
    return (this.looks[slot] ??= this.resolve(this.view.links[slot]!));
  }

  private lookOf(link: FlowLink): LinkLook {
    return this.lookAt(this.view.slotOf(link));
  }

  private resolve(link: FlowLink): LinkLook {
    const { pool, probe, style } = this;
    const element = pool.peek(link);
    if (differs(element) || style!.isScripted) return (element ?? pool.make(link)).look;
    probe!.item = link;
    return style!.look(dataColorOf(link));
  }

  private pathOf(link: FlowLink, write: typeof middlePath): string {
    return write(this.view.routeOf(link)!, this.lookOf(link), this.view.frame);
  }

  private paintOf(link: FlowLink): Attributes[string] {
    return bandPaint(link, this.view.routeOf(link)!, this.lookOf(link), this.host);
  }

  private joinOf(link: FlowLink): Join<FlowLink> | undefined {
    const { shared, fillOpacity: opacity } = this.lookOf(link);
    if (!shared) return undefined;
    const widthOf = (each: FlowLink): number => this.view.routeOf(each)!.width;
    const [paint, width] = [this.paintOf(link), widthOf(link)];
    const pathsOf = (links: readonly FlowLink[]): string =>
      links.map((each) => this.pathOf(each, width <= 1 ? middlePath : bandPath)).join("");
    if (width > 1)
      return {
        key: link,
        draw: (links) => ({
          ...shared,
          fill: paint ?? "none",
          "fill-opacity": opacity,
          d: pathsOf(links),
        }),
      };

    // Strokes within a factor of two share their mean width, so they lay down the same ink.
    const paintKey = typeof paint === "object" ? JSON.stringify(paint) : paint;
    return {
      key: `${paintKey} ${Math.floor(Math.log2(width))} ${opacity} ${shared.opacity} ${shared.class}`,
      draw: (links) => ({
        ...shared,
        fill: "none",
        stroke: paint,
        "stroke-opacity": opacity,
        d: pathsOf(links),
        "stroke-width": +sum(links, (each) => widthOf(each) / links.length).toPrecision(3),
      }),
    };
  }
}
