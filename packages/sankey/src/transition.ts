import type { SankeyLayout } from "./layout/layout";
import type { Route } from "./layout/route";
import type { View } from "./view";

/** A picture to start from: the layout that was on screen, and the view that it belonged to. */
export interface Snapshot {
  view: View;
  layout: SankeyLayout;
}

/** Gives the layout at each point, from 0 to 1, on the way to a view's settled layout. */
export function transition(
  before: Snapshot | undefined,
  view: View,
): (progress: number) => SankeyLayout {
  const { bars, routes } = view.settled;
  if (!before?.layout.bars.length) {
    // A first picture unfolds from a line along the middle of the plot.
    const fold = (value: number, _: number, key: string): number =>
      key === "width" ? 0 : /^y|Y$/.test(key) ? view.size.height / 2 : value;
    const folded = zip(view.settled, view.settled, fold);
    return (progress) => blend(folded, view.settled, progress);
  }

  const { view: old, layout } = before;
  const from: SankeyLayout = { bars: [], routes: [] };
  const to = { bars, routes: [...routes] };
  bars.forEach((bar, i) => {
    const middle = (bar.y0 + bar.y1) / 2;
    const was = layout.bars[old.model.match(view.nodes[i]!)?.index ?? -1];
    from.bars[i] = { ...(was ?? { ...bar, y0: middle, y1: middle }), column: bar.column };
  });
  view.links.forEach((link, i) => {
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
