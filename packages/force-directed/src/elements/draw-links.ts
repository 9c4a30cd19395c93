import type { Point, Size, Sprite } from "@ramify/core";
import { clamp, type Mark } from "@ramify/core/internal";
import type { ForceDirectedLink } from "./link";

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

/** A link's look, with the path data of where its nodes are now. */
function placed(link: ForceDirectedLink, mark: Mark, more?: Mark["attrs"]): Mark {
  return mark.children
    ? { ...mark, children: mark.children.map((inside) => placed(link, inside, more)) }
    : { ...mark, attrs: { ...mark.attrs, ...more, d: link.outline } };
}

/** An opaque copy of a link, for while one of its nodes is pointed at. */
export function drawLit(link: ForceDirectedLink, room: Size): Mark | undefined {
  const mark = link.draw(ORIGIN, room);
  return mark && placed(link, mark, { "stroke-opacity": undefined });
}

/**
 * Draws links in the pixels of their series. With `joins`, those of one look share a path. Each works
 * out its own look, so states, adapters and bindings hold either way.
 */
export function drawLinks(
  links: readonly ForceDirectedLink[],
  series: Sprite,
  room: Size,
  joins: boolean,
): Mark[] {
  const marks: Mark[] = [];
  const batches = new Map<string, { look: Mark; links: ForceDirectedLink[] }>();
  for (const link of links) {
    const mark = link.draw(ORIGIN, room);
    if (!mark) continue;
    const look = joins && !link.zIndex && lookOf(mark);
    if (!look) marks.push(placed(link, mark));
    else if (batches.has(look)) batches.get(look)!.links.push(link);
    else batches.set(look, { look: mark, links: [link] });
  }

  const joined: Mark[] = [];
  for (const [key, { look, links: all }] of batches) {
    for (let start = 0; start < all.length; start += BATCH_SIZE) {
      const members = all.slice(start, start + BATCH_SIZE);
      const attrs = {
        ...look.attrs,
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
