import type { Color, DataItem, Point } from "@ramify/core";
import {
  clamp,
  ElementLayer,
  PlainMark,
  type Attributes,
  type Join,
  type Mark,
  type MarkKeys,
} from "@ramify/core/internal";
import type { PlacedLink } from "./placed-link";
import type { GraphStyles } from "./styles";

/** What drawing lines needs beside their places. */
export interface LinePlot {
  readonly styles: GraphStyles;
  readonly keys: MarkKeys<DataItem>;
  /** A point of the SVG in the pixels that the lines are drawn in. */
  toLocal(point: Point): Point;
}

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

/** A line's own mark where its nodes are now, with some more attributes. */
function drawLine(link: PlacedLink, plot: LinePlot, more?: Attributes): Mark | undefined {
  const { item, look } = link;
  const placed = (each: Mark): Mark =>
    each.children
      ? { ...each, children: each.children.map(placed) }
      : new PlainMark(
          { ...each, key: plot.keys.of(item), attrs: { ...each.attrs, ...more, d: link.outline } },
          () => plot.styles.links.targetOf(item),
        );
  return look.mark && placed(look.mark);
}

/** An opaque copy of a line, for while one of its nodes is pointed at. */
export function drawLit(link: PlacedLink, plot: LinePlot): Mark[] {
  const mark = drawLine(link, plot, { "stroke-opacity": undefined });
  return mark ? [mark, ...drawHeads([link], true)] : [];
}

/** Draws lines in their looks. With `joins`, those of one look share a path. */
export function drawLines(links: readonly PlacedLink[], plot: LinePlot, joins: boolean): Mark[] {
  const { styles, keys } = plot;
  const layer = new ElementLayer(links, {
    joinOf: ({ look }) => (joins && !look.zIndex ? joinFor(look.mark) : undefined),
    drawAlone: (link) => ({ mark: drawLine(link, plot), zIndex: link.look.zIndex }),
    keyOf: ({ item }) => keys.of(item),
    pick: (some, point) => styles.links.targetOf(nearest(some, plot.toLocal(point)).item),
  });
  return [
    ...layer.drawJoined(),
    ...layer.drawSingles(),
    ...drawGaps(links, styles.backdrop),
    ...drawHeads(links),
  ];
}

/** The fill and the stroke of a line. */
export function paintOf({ look }: PlacedLink): Attributes | undefined {
  let { mark } = look;
  while (mark?.children) mark = mark.children[0];
  return mark?.attrs;
}

/** A line is too thin to hatch, so one of negative value is broken by stripes of the colour behind it. */
function drawGaps(links: readonly PlacedLink[], backdrop: Color): Mark[] {
  const byWidth = new Map<number, string>();
  for (const link of links) {
    if (!(link.item.linkValueShown! < 0) || !link.look.mark) continue;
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
      stroke: `${backdrop}`,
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
    const paint = paintOf(link);
    const d = paint && !link.isPlain && link.course?.heads;
    if (!d) continue;
    const { stroke: fill, opacity, "stroke-opacity": share = 1 } = paint!;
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
