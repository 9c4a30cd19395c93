import { clamp, type Box, type Point, type Size } from "../../base/geometry/box";

/** Magnifies the plot by `level` about its top left corner, then shifts it by `x` and `y`. */
export interface ZoomTransform extends Readonly<Point> {
  readonly level: number;
}

export const UNZOOMED: ZoomTransform = { level: 1, x: 0, y: 0 };

export function isZoomed({ level, x, y }: ZoomTransform): boolean {
  return level !== 1 || x !== 0 || y !== 0;
}

/** Where a point of the unzoomed plot is shown. */
export function project(zoom: ZoomTransform, { x, y }: Point): Point {
  return { x: zoom.x + x * zoom.level, y: zoom.y + y * zoom.level };
}

/** Which point of the unzoomed plot is shown at a place. */
export function unproject(zoom: ZoomTransform, { x, y }: Point): Point {
  return { x: (x - zoom.x) / zoom.level, y: (y - zoom.y) / zoom.level };
}

/** The zoom that shows `point` of the unzoomed plot at `place`. */
export function showAt(point: Point, place: Point, level: number): ZoomTransform {
  return { level, x: place.x - point.x * level, y: place.y - point.y * level };
}

/** A zoom as it is to someone for whom `home` is no zoom. */
export function relativeTo(home: ZoomTransform, zoom: ZoomTransform): ZoomTransform {
  return showAt(home, zoom, zoom.level / home.level);
}

/** The reverse: one zoom on top of another. */
export function onTopOf(home: ZoomTransform, zoom: ZoomTransform): ZoomTransform {
  return { level: zoom.level * home.level, ...project(zoom, home) };
}

/** The zoom a `share` of the way between two. A point that both show at one place stays there. */
export function between(from: ZoomTransform, to: ZoomTransform, share: number): ZoomTransform {
  const blend = (key: keyof ZoomTransform): number => from[key] * (1 - share) + to[key] * share;
  return { level: blend("level"), x: blend("x"), y: blend("y") };
}

/** A pan, a turn of the wheel or a pinch: what was under `from` goes to `to`, magnified. */
export interface Move {
  from: Point;
  to: Point;
  factor: number;
}

/**
 * Follows a move. The middle of the view stays over the plot, and on the way out the plot is drawn
 * back into its frame, so that zooming out ends where zooming began.
 */
export function follow(
  zoom: ZoomTransform,
  { from, to, factor }: Move,
  plot: Size,
  maxLevel: number,
  /** What there is to see, in the unzoomed plot. It may be more than the plot. */
  content: Box = { x: 0, y: 0, ...plot },
): ZoomTransform {
  // A program may have zoomed beyond the limits; a gesture must not jump back from there.
  const level = clamp(zoom.level * factor, Math.min(1, zoom.level), Math.max(maxLevel, zoom.level));
  const { x, y } = showAt(unproject(zoom, from), to, level);
  const slack = (factor < 1 ? clamp(level - 1, 0, 1) : 1) / 2;
  const within = (shift: number, length: number, start: number, extent: number) =>
    clamp(
      shift,
      Math.min(0, length * (1 - slack) - Math.max(length, start + extent) * level),
      length * slack - Math.min(0, start) * level,
    );
  return {
    level,
    x: within(x, plot.width, content.x, content.width),
    y: within(y, plot.height, content.y, content.height),
  };
}

/** The magnification for a turn of the wheel by `pixels`, which is positive towards the user. */
export function wheelFactor(pixels: number): number {
  return 2 ** clamp(-pixels / 400, -1, 1);
}

/** Two fingers' move: their midpoint pans and their distance magnifies. */
export function pinch([a, b]: readonly [Point, Point], [c, d]: readonly [Point, Point]): Move {
  const span = (p: Point, q: Point) => Math.max(1, Math.hypot(p.x - q.x, p.y - q.y));
  const middle = (p: Point, q: Point) => ({ x: (p.x + q.x) / 2, y: (p.y + q.y) / 2 });
  return { from: middle(a, b), to: middle(c, d), factor: span(c, d) / span(a, b) };
}
