import { proveNamedTotals, type Entry, type Totals } from "./prove-totals";
import { groupsTotalled, namesWhole } from "./total-words";

/**
 * Among links, a total has to be named: an open end, or a link from a node to itself, is a flow like any
 * other. And "Total income" between wages and spending is a node, whose links are sums by their nature.
 */
export function proveLinkTotals(entries: readonly Entry[]): Totals<number> {
  const labels = new Set(
    [...new Set(entries.flatMap(({ names }) => names))].filter(
      (name) => groupsTotalled(name).length || namesWhole(name),
    ),
  );
  if (!labels.size) return { proved: [], doubtful: [] };
  const labelsAt = (index: number): string[] =>
    entries[index]!.names.filter((name) => labels.has(name));

  const { proved, doubtful } = proveNamedTotals(entries);
  const found = new Set(proved);
  const [nodes, sources] = [new Set<string>(), new Set<string>()];
  entries.forEach(({ names: [from = "", to], value }, index) => {
    if (!value || found.has(index)) return;
    for (const label of labelsAt(index)) nodes.add(label);
    if (to && to !== from) sources.add(from);
  });
  const touches = (index: number, names: Set<string>): boolean =>
    labelsAt(index).some((label) => names.has(label));
  return {
    proved: proved.filter((index) => !touches(index, nodes)),
    doubtful: [...proved, ...doubtful].filter((i) => touches(i, nodes) && !touches(i, sources)),
  };
}
