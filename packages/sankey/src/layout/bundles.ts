import { spread } from "@ramify/core/internal";
import { bendLength, glides, skewOf, type Curvature } from "../shapes/ribbon";
import type { Graph } from "./graph";
import type { RibbonRoute, Route, Run } from "./route";

/** One ribbon's way from a column to the next. */
interface Bend {
  from: Run;
  to: Run;
  width: number;
  drop: number;
  skew: number;
}

/** Among more links than this, none is thick enough for its skew to show. */
const MOST_LINKS = 1000;
/** Near the end of a bend, an edge that is moved along the flow strays up to this many times its mean slope. */
const STRAY = 2.5;

/**
 * A steep ribbon keeps its thickness by reaching out to both sides, and would so cover its neighbours. This has
 * ribbons that bend the same way do so one after another, as the lanes of a road do.
 */
export function nestBends(
  { links }: Graph,
  routes: readonly (Route | undefined)[],
  curvature: Curvature,
): void {
  if (links.length > MOST_LINKS) return;
  const [falling, rising]: [Bend[][], Bend[][]] = [[], []];
  for (const { index, hops, loop } of links) {
    if (loop) continue;
    const { runs, width } = routes[index] as RibbonRoute;
    hops.forEach((hop, i) => {
      if (!hop.from || hop.to?.column !== hop.from.column + 1) return;
      const [from, to] = [runs[i]!, runs[i + 1]!];
      const [drop, skew] = [to.y - from.y, skewOf(from, to, width, curvature)];
      const bend = { from, to, width, drop: Math.abs(drop), skew: Math.abs(skew) };
      if (!drop || !bendLength(from, to, curvature)) return;
      // A ribbon that glides is too shallow to need a skew, and its curve is another than its neighbours'.
      const isGliding = glides(runs, i) || glides(runs, i + 1);
      to.skew = isGliding ? 0 : skew;
      if (isGliding) return;
      ((drop > 0 ? falling : rising)[hop.from.column] ??= []).push(bend);
    });
  }
  for (const [gaps, sign] of [
    [falling, -1],
    [rising, 1],
  ] as const) {
    gaps.forEach((bends) => {
      nest(bends, "from", curvature).forEach((by, i) => (bends[i]!.to.slideFrom = sign * by));
      nest(bends, "to", curvature).forEach((by, i) => (bends[i]!.to.slideTo = sign * by));
    });
  }
}

/** Sorts some bends as they lie at one end, and gives how far each slides there to clear the others. */
function nest(bends: Bend[], end: "from" | "to", curvature: Curvature): number[] {
  bends.sort((a, b) => a[end].y - b[end].y);
  const wishes = bends.map((bend, i) => {
    const next = bends[i + 1] ?? bend;
    const clearance = Math.max(0, next[end].y - bend[end].y - (next.width + bend.width) / 2);
    const slope = Math.max(bend.drop, next.drop) / bendLength(bend.from, bend.to, curvature);
    const spare = Math.min(clearance / (STRAY * slope), bend.to.x0 - bend.from.x1);
    return { start: -bend.skew, size: 2 * bend.skew - spare, weight: bend.width + Number.EPSILON };
  });
  return spread(wishes, -Infinity, Infinity).map((start, i) => start + bends[i]!.skew);
}
