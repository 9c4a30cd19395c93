import type { Point, Sprite } from "@ramify/core";
import { clamp, ElementLayer, type Join, type Mark } from "@ramify/core/internal";
import type { PlacedLink } from "../placed-link";

/** By the mark of a link's look, which outlasts its moves. */
const knownJoins = new WeakMap<Mark, Join<PlacedLink> | undefined>();

function joinFor(mark: Mark | undefined): Join<PlacedLink> | undefined {
  if (!mark || knownJoins.has(mark)) return mark && knownJoins.get(mark);
  // A filter or a gradient is stretched over its whole path, and a tab stop is one element.
  const { stroke, transform, tabindex, role } = mark.attrs;
  const isOwn =
    mark.children || typeof stroke === "object" || (transform ?? tabindex ?? role) !== undefined;
  const join: Join<PlacedLink> = {
    key: JSON.stringify(mark.attrs),
    draw: (links) => ({
      ...mark.attrs,
      class: `${mark.attrs.class}`.replace("ramify-link", "ramify-links"),
      d: links.map((link) => link.outline).join(""),
    }),
  };
  knownJoins.set(mark, isOwn ? undefined : join);
  return joinFor(mark);
}

/** An opaque copy of a link, for while one of its nodes is pointed at. */
export function drawLit(link: PlacedLink): Mark[] {
  const mark = link.draw({ "stroke-opacity": undefined });
  return mark ? [mark, ...drawHeads([link], true)] : [];
}

/**
 * Draws links in the pixels of their series. With `joins`, those of one look share a path. Each works
 * out its own look, so states, adapters and bindings hold either way.
 */
export function drawLinks(links: readonly PlacedLink[], series: Sprite, joins: boolean): Mark[] {
  const layer = new ElementLayer(links, {
    joinOf: ({ look }) => (joins && !look.zIndex ? joinFor(look.mark) : undefined),
    drawAlone: (link) => ({ mark: link.draw(), zIndex: link.look.zIndex }),
    keyOf: (link) => link,
    pick: (some, point) => nearest(some, series.toLocal(point)).sprite,
  });
  return [
    ...layer.drawJoined(),
    ...layer.drawSingles(),
    ...drawGaps(links, series),
    ...drawHeads(links),
  ];
}

/** A line is too thin to hatch, so one of negative value is broken by stripes of the colour behind it. */
function drawGaps(links: readonly PlacedLink[], series: Sprite): Mark[] {
  const byWidth = new Map<number, string>();
  for (const link of links) {
    if (!(link.item.linkValue! < 0) || !link.look.mark) continue;
    const width = Math.ceil(link.look.width);
    byWidth.set(width, (byWidth.get(width) ?? "") + link.outline);
  }
  return [...byWidth].map(([width, d]) => ({
    tag: "path",
    key: `negative ${width}`,
    attrs: {
      d,
      class: "ramify-negative",
      fill: "none",
      stroke: `${series.backdropColor}`,
      "stroke-width": width + 0.5,
      "stroke-dasharray": "2.5 3.5",
      "pointer-events": "none",
    },
  }));
}

/** The arrowheads of links that have been drawn, in one path for each colour. */
function drawHeads(links: readonly PlacedLink[], isLit = false): Mark[] {
  const paths = new Map<string, Mark & { attrs: { d: string } }>();
  for (const link of links) {
    let { mark } = link.look;
    while (mark?.children) mark = mark.children[0];
    const d = mark && !link.isPlain && link.course?.heads;
    if (!d) continue;
    const { stroke: fill, opacity, "stroke-opacity": share = 1 } = mark!.attrs;
    // A head is firmer than its line, or it would be lost at the rim of a bubble.
    const attrs = {
      fill,
      opacity,
      "fill-opacity": isLit ? undefined : Math.min(1, 1.6 * Number(share)),
    };
    const key = JSON.stringify(attrs);
    if (!paths.has(key))
      paths.set(key, {
        tag: "path",
        key,
        attrs: { ...attrs, class: "ramify-arrows", "pointer-events": "none", d: "" },
      });
    paths.get(key)!.attrs.d += d;
  }
  return [...paths.values()];
}

function nearest(links: readonly PlacedLink[], point: Point): PlacedLink {
  const distances = links.map(({ points = [] }) =>
    Math.min(...points.slice(1).map((end, i) => distanceToSegment(point, points[i]!, end))),
  );
  return links[distances.indexOf(Math.min(...distances))]!;
}

function distanceToSegment({ x, y }: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const share = clamp(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.hypot(a.x + dx * share - x, a.y + dy * share - y);
}
