import type { Point, Size, Sprite } from "@ramify/core";
import { clamp, type Mark } from "@ramify/core/internal";
import type { ForceDirectedLink } from "./link";

export interface LinkOptions {
  /** The sprite whose pixels the links are in. */
  series: Sprite;
  room: Size;
  /** Whether links of one look share a path. */
  joins: boolean;
  /** While a node is pointed at: which links are lit, and the opacity of the others. */
  focus?: { isLit(link: ForceDirectedLink): boolean; dimmed: number };
}

const ORIGIN: Point = { x: 0, y: 0 };
/** Bounds the area that the browser repaints for one path. */
const BATCH_SIZE = 500;

/** What tells one look from another, or `""` for a look that a shared path cannot have. */
const looks = new WeakMap<Mark, string>();

function lookOf(mark: Mark): string {
  let look = looks.get(mark);
  if (look === undefined) {
    // A filter or a gradient is stretched over its whole path, and a tab stop is one element.
    const { stroke, transform, tabindex, role } = mark.attrs;
    const isOwn =
      mark.children || typeof stroke === "object" || (transform ?? tabindex ?? role) !== undefined;
    looks.set(mark, (look = isOwn ? "" : JSON.stringify(mark.attrs)));
  }
  return look;
}

/**
 * Draws links where their nodes are now. Each link works out its own look, so states, adapters and
 * bindings hold whether or not it then shares a path.
 */
export function drawLinks(links: readonly ForceDirectedLink[], options: LinkOptions): Mark[] {
  const { series, room, joins, focus } = options;
  const marks: Mark[] = [];
  const batches = new Map<string, { look: Mark; links: ForceDirectedLink[] }>();
  const emphasis = (link: ForceDirectedLink, { attrs }: Mark): Mark["attrs"] => {
    if (!focus) return attrs;
    if (focus.isLit(link)) return { ...attrs, "stroke-opacity": undefined };
    return { ...attrs, opacity: focus.dimmed * Number(attrs.opacity ?? 1) };
  };
  const placed = (link: ForceDirectedLink, mark: Mark): Mark =>
    mark.children
      ? { ...mark, children: mark.children.map((inside) => placed(link, inside)) }
      : { ...mark, attrs: { ...emphasis(link, mark), d: link.outline } };

  for (const link of links) {
    const mark = link.draw(ORIGIN, room);
    if (!mark) continue;
    const look = joins && !focus?.isLit(link) && !link.zIndex && lookOf(mark);
    if (!look) marks.push(placed(link, mark));
    else if (batches.has(look)) batches.get(look)!.links.push(link);
    else batches.set(look, { look: mark, links: [link] });
  }

  const joined: Mark[] = [];
  for (const [key, { look, links: all }] of batches) {
    for (let start = 0; start < all.length; start += BATCH_SIZE) {
      const members = all.slice(start, start + BATCH_SIZE);
      const attrs = {
        ...emphasis(members[0]!, look),
        class: `${look.attrs.class}`.replace("ramify-link", "ramify-links"),
        d: members.map((link) => link.outline).join(""),
      };
      const target = (point: Point): Sprite => nearest(members, series.toLocal(point));
      joined.push({ tag: "path", attrs, key: `${start} ${key}`, target });
    }
  }
  return [...joined, ...marks];
}

function nearest(links: readonly ForceDirectedLink[], point: Point): ForceDirectedLink {
  const distances = links.map(({ ends }) => (ends ? distanceToSegment(point, ...ends) : Infinity));
  return links[distances.indexOf(Math.min(...distances))]!;
}

function distanceToSegment({ x, y }: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const share = clamp(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.hypot(a.x + dx * share - x, a.y + dy * share - y);
}
