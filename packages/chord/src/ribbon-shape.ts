import type { Point } from "@ramify/core";
import {
  clamp,
  coordinate,
  pathAround,
  polar,
  RADIANS,
  sectorOutline,
} from "@ramify/core/internal";
import type { Ribbon } from "./layout";
import { ribbon, ribbonArrow, type Ribbon as Ends } from "d3-chord";
import { polygonContains } from "d3-polygon";
import type { Span } from "./layout";
import { arcOf, middleOf, narrowed, sectorOf, type Ring } from "./ring";

/** How links are drawn. */
export type RibbonKind = "ribbon" | "arrow" | "line";

/** Pixels between the nodes and the ends of the links. */
const GAP = 1.5;
/** Pixels of an arrow's head, and the share of the radius that it may take. */
const [HEAD, MOST_HEAD] = [12, 0.08];
export const LINE_WIDTH = 1.5;
/** How far inwards a link with an open end reaches, as a share of the radius. */
const OPEN_END = 0.25;
/** How far from a link the pointer may be, so that a hairline can still be picked. */
const REACH = 2;
const STEPS = Array.from({ length: 25 }, (_, i) => i / 24);

/** The links inside one ring. */
export class RibbonShape {
  readonly radius: number;
  private readonly plain = ribbon();
  private readonly pointed;
  private readonly center: string;

  constructor(
    private readonly ring: Ring,
    private readonly kind: RibbonKind,
  ) {
    this.radius = Math.max(0, ring.innerRadius - GAP);
    this.center = pair(ring);
    this.pointed =
      kind === "arrow"
        ? ribbonArrow().headRadius(Math.min(HEAD, this.radius * MOST_HEAD))
        : this.plain;
  }

  /** The thickness at the ring. */
  widthOf({ source, target }: Ribbon): number {
    return this.kind === "line" ? LINE_WIDTH : arcOf((source ?? target)!) * RADIANS * this.radius;
  }

  /** The path data of a link, or of the middle `share` of it. */
  outline(link: Ribbon, share = 1): string {
    const { ring, radius } = this;
    if (this.kind === "line") return `${pathThrough(this.strip(link, share))}Z`;
    const [source, target] = spansOf(link).map((span) => narrowed(span, share));
    if (!link.source || !link.target)
      return sectorOutline(
        sectorOf({ ...ring, radius, innerRadius: radius * (1 - OPEN_END) }, source!),
        ring.x,
        ring.y,
      );
    // d3 counts its angles from 12 o'clock.
    const [from, to] = [source!, target!].map(([start, end]) => ({
      startAngle: (start + 90) * RADIANS,
      endAngle: (end + 90) * RADIANS,
      radius,
    }));
    const trace = link.isLoop ? this.plain : this.pointed;
    return pathAround(ring, (context) =>
      trace.context(context)({ source: from, target: to } as Ends),
    );
  }

  /** The path data of the line along the middle of a link. */
  middle(link: Ribbon): string {
    const { ring, radius } = this;
    const { source, target } = link;
    if (!source || !target) return pathThrough([this.pointOn(link, 0), this.pointOn(link, 1)]);
    const start = pair(polar(ring, radius, middleOf(source)));
    return `M${start}Q${this.center} ${pair(polar(ring, radius, middleOf(target)))}`;
  }

  pointOn({ source, target }: Ribbon, fraction: number): Point {
    const t = clamp(fraction, 0, 1);
    if (source && target) return this.curve(middleOf(source), middleOf(target), t);
    return polar(
      this.ring,
      this.radius * (1 - OPEN_END * (source ? t : 1 - t)),
      middleOf((source ?? target)!),
    );
  }

  /** Points along the edge of a link, near enough to it for bounds and for the pointer. */
  edge(link: Ribbon): Point[] {
    if (this.kind === "line") return this.strip(link, 1);
    const [source, target] = spansOf(link).map((span) => narrowed(span, 1)) as [Span, Span];
    const along = ([start, end]: Span, radius = this.radius): Point[] =>
      STEPS.map((t) => polar(this.ring, radius, start + (end - start) * t));
    const across = (from: Span, to: Span): Point[] =>
      STEPS.map((t) => this.curve(from[1], to[0], t));
    if (link.isLoop) return [...along(source), ...across(source, source)];
    if (!link.source || !link.target)
      return [...along(source), ...along(source, this.radius * (1 - OPEN_END)).reverse()];
    return [
      ...along(source),
      ...across(source, target),
      ...along(target),
      ...across(target, source),
    ];
  }

  private curve(from: number, to: number, t: number): Point {
    const { ring, radius } = this;
    return polar(polar(ring, radius * (1 - t) ** 2, from), radius * t ** 2, to);
  }

  /** The edge of a band of even thickness along a link's middle. */
  private strip(link: Ribbon, share: number): Point[] {
    const points = STEPS.map((t) => this.pointOn(link, t));
    const side = (offset: number): Point[] =>
      points.map((point, i) => {
        const [a, b] = [points[i - 1] ?? point, points[i + 1] ?? point];
        return polar(point, offset, Math.atan2(b.y - a.y, b.x - a.x) / RADIANS + 90);
      });
    const half = (LINE_WIDTH * share) / 2;
    return [...side(half), ...side(-half).reverse()];
  }
}

/** 0 inside the `edge` of a link, the distance within reach of it, and `Infinity` beyond that. */
export function distanceTo(edge: readonly Point[], { x, y }: Point): number {
  if (
    polygonContains(
      edge.map((point) => [point.x, point.y]),
      [x, y],
    )
  )
    return 0;
  let least = Infinity;
  edge.forEach((b, i) => {
    const a = edge.at(i - 1)!;
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const t = clamp(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    least = Math.min(least, (a.x + t * dx - x) ** 2 + (a.y + t * dy - y) ** 2);
  });
  return least <= REACH ** 2 ? Math.sqrt(least) : Infinity;
}

/** A link from a node to itself is one hump over both its ends. */
function spansOf({ source, target, isLoop }: Ribbon): Span[] {
  const whole: Span | undefined = isLoop ? [source![0], target![1]] : undefined;
  return [whole ?? source ?? target!, whole ?? target ?? source!];
}

const pair = ({ x, y }: Point): string => `${coordinate(x)},${coordinate(y)}`;
const pathThrough = (points: readonly Point[]): string => `M${points.map(pair).join("L")}`;
