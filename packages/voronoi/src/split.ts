import { clamp } from "@ramify/core/internal";
import { polygonContains } from "d3-polygon";
import { randomLcg } from "d3-random";
import { bisect } from "./bisect";
import { areaOf, boundsOf, centroidOf, reframe, type Corner, type Polygon } from "./polygon";
import { tessellate } from "./tessellate";

/** One of the parts that a polygon is split into. */
export interface Part {
  key: string;
  value: number;
}

/** How a polygon was split, from which the next split of the same family starts. */
export interface Split {
  outline: Polygon;
  parts: readonly Part[];
  cells: Polygon[];
  /** The largest difference between a cell's share of the area and its share of the values, from 0 to 1. */
  error: number;
}

export interface SplitOptions {
  seed: number;
  maxIterations: number;
  before?: Split;
}

/** Square pixels under which the shape of a cell cannot be seen. Such specks share one cell of the diagram. */
const SPECK = 12;
/** The solver gives no cell less than this share of the polygon. */
const LEAST_SHARE = 1e-7;
/** The sites move this often, or less in a family so large that its cells are small. */
const [MOST_ROUNDS, SITE_MOVES] = [6, 4000];
/** Stands for the cell that specks share. */
const SPECKS = "\0";

/** Splits a polygon into convex cells whose areas follow some values. Each stays near where it was `before`. */
export function split(outline: Polygon, parts: readonly Part[], options: SplitOptions): Split {
  const { before, maxIterations: steps } = options;
  if (before && JSON.stringify([before.outline, before.parts]) === JSON.stringify([outline, parts]))
    return before;
  const random = randomLcg(options.seed);
  const area = areaOf(outline);
  const total = sumOf(parts);
  const isSpeck = ({ value }: Part): boolean => (value / total) * area < SPECK;
  const specks = parts.filter(isSpeck);
  const large = parts.filter((part) => !isSpeck(part));
  if (specks.length)
    large.push({ key: specks.length > 1 ? SPECKS : specks[0]!.key, value: sumOf(specks) });

  let cells = [outline];
  if (large.length > 1) {
    const shares = large.map(({ value }) => Math.max(value / total, LEAST_SHARE));
    const scale = area / shares.reduce((sum, share) => sum + share);
    const kept = before && sitesFrom(before, outline, large, random);
    const sites = kept ?? bisect(outline, shares, random).map(centroidOf);
    const rounds = clamp(Math.floor(SITE_MOVES / large.length), 1, kept ? 2 : MOST_ROUNDS);
    cells = tessellate(
      outline,
      sites,
      shares.map((share) => share * scale),
      { rounds, steps },
    );
  }
  const crumbs = specks.length
    ? bisect(
        cells.pop()!,
        specks.map(({ value }) => value),
        random,
      )
    : [];
  let [i, j] = [0, 0];
  cells = parts.map((part) => (isSpeck(part) ? crumbs[j++]! : cells[i++]!));
  const error = cells.reduce(
    (most, cell, k) => Math.max(most, Math.abs(areaOf(cell) / area - parts[k]!.value / total)),
    0,
  );
  return { outline, parts, cells, error };
}

/** The middles of the parts' last cells, carried into the new outline. There are none if most parts are new. */
function sitesFrom(
  before: Split,
  outline: Polygon,
  parts: readonly Part[],
  random: () => number,
): Corner[] | undefined {
  const known = new Map(before.parts.map(({ key }, i) => [key, before.cells[i]!]));
  if (parts.filter(({ key }) => known.has(key)).length * 2 < parts.length) return undefined;
  const [from, to] = [boundsOf(before.outline), boundsOf(outline)];
  const [cx, cy] = centroidOf(outline);
  return parts.map(({ key }) => {
    const cell = known.get(key);
    const nudge = (): number => (random() - 0.5) / 100;
    let [x, y] = cell?.length
      ? reframe(centroidOf(cell), from, to)
      : [to.x + to.width * random(), to.y + to.height * random()];
    // Parts with one key must not share a site.
    [x, y] = [x + nudge(), y + nudge()];
    for (let pull = 0; pull < 100 && !polygonContains(outline, [x, y]); pull++)
      [x, y] = [x + (cx - x) / 10, y + (cy - y) / 10];
    return [x, y];
  });
}

function sumOf(parts: readonly Part[]): number {
  return parts.reduce((sum, { value }) => sum + value, 0);
}
