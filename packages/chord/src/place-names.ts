import type { Box, Point, Size } from "@ramify/core";
import {
  boxAround,
  boxesOverlap,
  centerOf,
  clamp,
  polar,
  RADIANS,
  sectorBounds,
  spread,
} from "@ramify/core/internal";
import type { Span } from "./layout";
import { arcOf, middleOf, sectorOf } from "./ring";

/** A name that wants a place beside its arc. */
export interface NameRequest {
  span: Span;
  /** Of two names that cannot both show, the heavier does. */
  weight: number;
  /** The size of the text as it is written, and on one line. */
  level: Size;
  line: Size;
  /** Set for a name that shows even where it has no room: the size of all of it on one line. */
  whole?: Size;
  /** Whether such a name has to run along the radius. */
  isRadial?: boolean;
}

/** A name stands at an angle, either level, along the radius or bent along the ring. */
export interface NamePlace {
  angle: number;
  size: Size;
  isRadial: boolean;
  isBent?: boolean;
}

export interface Placing {
  center: Point;
  radius: number;
  /** By request. A name that has no room has no place. */
  places: (NamePlace | undefined)[];
}

export interface Surroundings {
  plot: Size;
  /** All of the ring that is used. */
  span: Span;
  /** Default: the largest that leaves room for the names. */
  radius?: number;
  /** Whether names follow their arcs where they can. */
  bends?: boolean;
}

/** Pixels between the ring and a name, and between a name and the edge of the plot. */
export const GAP = 6;
export const BENT_GAP = 3;
const MARGIN = 2;
/** A radial name may stand this many lines away from its arc. */
const MOST_DRIFT = 2;
const ORIGIN = { x: 0, y: 0 };

/** Sizes a ring, and puts names around it so that none meets another. They are level if all fit so. */
export function placeNames(requests: readonly NameRequest[], around: Surroundings): Placing {
  const placing = placeApart(requests, around);
  requests.forEach(({ span, whole, isRadial }, i) => {
    const place = placing.places[i];
    if (whole && (!place || (isRadial && !place.isRadial)))
      placing.places[i] = { angle: middleOf(span), size: whole, isRadial: true };
  });
  return placing;
}

function placeApart(requests: readonly NameRequest[], around: Surroundings): Placing {
  return (around.bends ? undefined : placeLevel(requests, around)) ?? placeAround(requests, around);
}

function placeLevel(requests: readonly NameRequest[], around: Surroundings): Placing | undefined {
  const level = requests.map(({ span, level: size }) => ({
    angle: middleOf(span),
    size,
    isRadial: false,
  }));
  const wide = fitRing(level, around);
  const boxes = level.map((place) => boxOf(place, wide.center, wide.radius));
  const collides = boxes
    .map(padded)
    .some((box, i) => boxes.some((other, j) => j < i && boxesOverlap(box, other)));
  const fits = !collides && boxes.every((box) => isInside(box, around.plot));
  return fits ? { ...wide, places: level } : undefined;
}

/** Names along the radius or, where that is asked for and their arcs are long enough, along those. */
function placeAround(requests: readonly NameRequest[], around: Surroundings): Placing {
  const wishesAt = (radius: number): NamePlace[] =>
    requests.map(({ span, level, line }) => {
      const isBent = !!around.bends && level.width + GAP <= arcOf(span) * RADIANS * (radius + GAP);
      return { angle: middleOf(span), size: isBent ? level : line, isRadial: !isBent, isBent };
    });
  // The ring is fitted to every name, and then again to those that show, which only makes more room.
  let first = Math.min(around.plot.width, around.plot.height) / 2;
  for (let round = around.bends ? 3 : 1; round--;)
    first = Math.min(around.bends ? first : Infinity, fitRing(wishesAt(first), around).radius);
  const wishes = wishesAt(first);
  const shown = (places: (NamePlace | undefined)[]): NamePlace[] => places.filter((each) => !!each);
  const { radius } = fitRing(shown(fanOut(requests, wishes, first, around.span)), around);
  const places = fanOut(requests, wishes, radius, around.span);
  const ring = fitRing(shown(places), { ...around, radius });
  const cut = (place: NamePlace | undefined): NamePlace | undefined =>
    place?.isRadial ? cutToPlot(place, ring, around.plot) : place;
  return { ...ring, places: places.map(cut) };
}

/** The middle of a name. A level one touches the circle with its nearest side or corner. */
export function centerOfName(
  { angle, size, isRadial, isBent }: NamePlace,
  center: Point,
  radius: number,
): Point {
  if (isBent) return polar(center, radius + BENT_GAP + size.height / 2, angle);
  if (isRadial) return polar(center, radius + GAP + size.width / 2, angle);
  const { x, y } = polar(ORIGIN, 1, angle);
  const reach = (Math.abs(x) * size.width + Math.abs(y) * size.height) / 2;
  const anchor = polar(center, radius + GAP, angle);
  // It leans away from the ring as far as it takes to clear the tangent, sideways first.
  const lean = {
    x: clamp(x * 4, -1, 1) * (size.width / 2),
    y: clamp(y * 2, -1, 1) * (size.height / 2),
  };
  return polar(
    { x: anchor.x + lean.x, y: anchor.y + lean.y },
    reach - lean.x * x - lean.y * y,
    angle,
  );
}

/** The upright box around a name. */
export function boxOf(place: NamePlace, center: Point, radius: number): Box {
  const { x, y } = centerOfName(place, center, radius);
  const { x: cos, y: sin } = polar(ORIGIN, 1, place.isRadial ? place.angle : 0);
  const { width: along, height: across } = place.size;
  const width = Math.abs(along * cos) + Math.abs(across * sin);
  const height = Math.abs(along * sin) + Math.abs(across * cos);
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function fitRing(
  places: readonly NamePlace[],
  { plot, span, radius: given }: Surroundings,
): Omit<Placing, "places"> {
  // A name moves straight outwards as the ring grows.
  const bent = Math.max(
    0,
    ...places.map(({ isBent, size }) => (isBent ? BENT_GAP + size.height : 0)),
  );
  const names = places
    .filter(({ isBent }) => !isBent)
    .map((place) => ({
      box: boxOf(place, ORIGIN, 0),
      way: polar(ORIGIN, 1, place.angle),
    }));
  const extentAt = (radius: number): Box => {
    const ring = sectorBounds(sectorOf({ ...ORIGIN, radius: radius + bent, innerRadius: 0 }, span));
    const corners = [ring, { x: ring.x + ring.width, y: ring.y + ring.height }];
    names.forEach(({ box, way }) => {
      const x = box.x + way.x * radius;
      const y = box.y + way.y * radius;
      corners.push({ x, y }, { x: x + box.width, y: y + box.height });
    });
    return boxAround(corners);
  };
  const fits = ({ width, height }: Size): boolean =>
    width <= plot.width - 2 * MARGIN && height <= plot.height - 2 * MARGIN;
  // However long the names, the ring keeps half of the plot.
  let [low, high] = [Math.min(plot.width, plot.height) / 4, Math.max(plot.width, plot.height)];
  while (given === undefined && high - low > 0.5) {
    const middle = (low + high) / 2;
    if (fits(extentAt(middle))) low = middle;
    else high = middle;
  }
  const radius = given ?? low;
  const extent = extentAt(radius);
  const { x, y } = centerOf(
    fits(extent) ? extent : sectorBounds(sectorOf({ ...ORIGIN, radius, innerRadius: 0 }, span)),
  );
  return { radius, center: { x: plot.width / 2 - x, y: plot.height / 2 - y } };
}

/** Names around the ring, moved apart. Where that takes one too far from its arc, the lightest of the crowd gives way. */
function fanOut(
  requests: readonly NameRequest[],
  wanted: readonly NamePlace[],
  radius: number,
  span: Span,
): (NamePlace | undefined)[] {
  const wishOf = new Map(requests.map((each, i) => [each, wanted[i]!]));
  const pitchOf = (request: NameRequest): number => {
    const { size, isBent } = wishOf.get(request)!;
    const along = (size.width + GAP) / (radius + GAP);
    return (isBent ? along : 2 * Math.atan2(size.height / 2, radius + GAP)) / RADIANS;
  };
  const spare = (360 - arcOf(span)) / 2;
  const [low, high] = [Math.min(...span) - spare, Math.max(...span) + spare];
  const shown = requests.toSorted((a, b) => middleOf(a.span) - middleOf(b.span));
  for (;;) {
    const wishes = shown.map((each) => ({
      start: middleOf(each.span) - pitchOf(each) / 2,
      size: pitchOf(each),
      weight: 1,
    }));
    const starts = spread(wishes, low, high);
    const strays = starts.map(
      (start, i) =>
        start + wishes[i]!.size > high + 1e-9 ||
        Math.abs(start - wishes[i]!.start) >
          arcOf(shown[i]!.span) / 2 +
            (wishOf.get(shown[i]!)!.isBent ? 0 : MOST_DRIFT * wishes[i]!.size),
    );
    if (!strays.includes(true)) {
      const angles = new Map(shown.map((each, i) => [each, starts[i]! + wishes[i]!.size / 2]));
      return requests.map((each) =>
        angles.has(each) ? { ...wishOf.get(each)!, angle: angles.get(each)! } : undefined,
      );
    }
    const touchesNext = (i: number): boolean =>
      starts[i + 1]! - starts[i]! - wishes[i]!.size < 1e-9;
    let [first, last] = [strays.indexOf(true), strays.indexOf(true)];
    while (first > 0 && touchesNext(first - 1)) first--;
    while (touchesNext(last)) last++;
    shown.splice(
      shown.indexOf(shown.slice(first, last + 1).reduce((a, b) => (b.weight <= a.weight ? b : a))),
      1,
    );
  }
}

function cutToPlot(
  place: NamePlace,
  { center, radius }: Omit<Placing, "places">,
  plot: Size,
): NamePlace | undefined {
  for (let { width } = place.size; width > 0; width -= 2) {
    const cut = { ...place, size: { ...place.size, width } };
    if (isInside(boxOf(cut, center, radius), plot)) return cut;
  }
  return undefined;
}

const padded = (box: Box): Box => ({ ...box, x: box.x - GAP, width: box.width + 2 * GAP });

function isInside({ x, y, width, height }: Box, plot: Size): boolean {
  return x >= 0 && y >= 0 && x + width <= plot.width && y + height <= plot.height;
}
