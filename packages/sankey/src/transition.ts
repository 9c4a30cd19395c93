import type { SankeyLayout } from "./layout/layout";
import type { Route } from "./layout/route";
import type { PlacedSankey } from "./placed-sankey";

/** Gives what moves a diagram from what another shows, or from nothing, to its own layout at rest. */
export function transition(
  before: PlacedSankey | undefined,
  placed: PlacedSankey,
): (progress: number) => void {
  const layoutAt = layoutsBetween(before, placed);
  return (progress) => {
    placed.current = progress < 1 ? layoutAt(progress) : placed.settled;
    if (!before) placed.labelOpacity = progress ** 4;
  };
}

function layoutsBetween(
  old: PlacedSankey | undefined,
  placed: PlacedSankey,
): (progress: number) => SankeyLayout {
  const { bars, routes } = placed.settled;
  if (!old) {
    // A first picture unfolds from a line along the middle of the plot.
    const fold = (value: number, _: number, key: string): number =>
      key === "width" ? 0 : /^y|Y$/.test(key) ? placed.size.height / 2 : value;
    const folded = zip(placed.settled, placed.settled, fold);
    return (progress) => blend(folded, placed.settled, progress);
  }

  const layout = old.current;
  const from: SankeyLayout = { bars: [], routes: [] };
  const to = { bars, routes: [...routes] };
  bars.forEach((bar, i) => {
    const middle = (bar.y0 + bar.y1) / 2;
    const was = layout.bars[old.model.match(placed.nodes[i]!)?.index ?? -1];
    from.bars[i] = { ...(was ?? { ...bar, y0: middle, y1: middle }), column: bar.column };
  });
  placed.links.forEach((link, i) => {
    const match = old.model.match(link);
    const was = match && layout.routes[old.slotOf(match)];
    const will = (to.routes[i] ??= was && { ...was, width: 0 });
    from.routes[i] = will && (was && isAlike(was, will) ? was : { ...will, width: 0 });
  });
  return (progress) => blend(from, to, progress);
}

const stopsOf = (route: Route): number => (route.kind === "loop" ? 0 : route.runs.length);
const isAlike = (a: Route, b: Route): boolean => stopsOf(a) === stopsOf(b);

const blend = (from: SankeyLayout, to: SankeyLayout, progress: number): SankeyLayout =>
  zip(from, to, (a, b) => a + (b - a) * progress);

/** Combines the numbers of two values of the same shape. */
function zip<T>(a: T, b: T, combine: (a: number, b: number, key: string) => number, key = ""): T {
  if (typeof b === "number") return combine(a as number, b, key) as T;
  if (typeof b !== "object" || !b) return b;
  const result = (Array.isArray(b) ? [] : {}) as typeof b;
  for (const name in b) result[name] = zip((a as typeof b)[name], b[name], combine, name);
  return result;
}
