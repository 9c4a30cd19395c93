import type { Row } from "../rows/row";
import { reportOmitted } from "../rows/signs";
import type { ReadOptions } from "../rows/values";
import { netOfValues, type FlowLink } from "./flow-items";
import type { FlowModel } from "./flow-model";

/**
 * Nets the links between two nodes into one wherever their signs differ, and leaves out the negative ones
 * if that is asked for. Links of different categories stay apart.
 */
export function settleSigns(
  model: FlowModel,
  rows: readonly Row[],
  { negativeValues, diagnostics }: ReadOptions,
  categoryOf?: (row: Row) => string,
): void {
  const gone = new Set<FlowLink>();
  const settled = new Set<readonly FlowLink[]>();
  // A link's size is as yet the sum of its rows' magnitudes, which only a negative row sets apart.
  for (const { from, to } of model.links.filter(({ value = 0, size }) => value < size)) {
    const twins = model.linksBetween(from, to);
    if (settled.has(twins)) continue;
    settled.add(twins);
    const byCategory = new Map<unknown, FlowLink[]>();
    for (const link of twins) {
      const category = link.category ?? categoryOf?.(link.dataContext!);
      if (!byCategory.has(category)) byCategory.set(category, []);
      byCategory.get(category)!.push(link);
    }
    for (const links of byCategory.values()) {
      const hasSign = (sign: number): boolean => links.some(({ value = 0 }) => value * sign > 0);
      if (links.length > 1 && !(hasSign(1) && hasSign(-1))) continue;
      netInto(links);
      for (const link of links.slice(1)) gone.add(link);
    }
  }

  if (negativeValues === "omit") {
    const negative = model.links.filter((link) => link.value! < 0 && !gone.has(link));
    const omitted = negative.map(({ name, value, sources }) => ({
      name,
      value: value!,
      rows: sources.map(([row]) => row),
    }));
    reportOmitted(omitted, rows, diagnostics);
    for (const link of negative) gone.add(link);
  }
  if (gone.size) model.removeLinks(gone);
}

/** Gives the first of some links the rows and the net of all. */
function netInto(links: readonly FlowLink[]): void {
  const link = links[0]!;
  if (links.length > 1) link.netted = links.map(({ index, value }) => ({ index, value }));
  const sources = links.flatMap((each) => each.sources);
  const values = sources.map(([, value]) => value);
  if (sources.length > 1) link.merged = { rows: sources.map(([row]) => row), values };
  link.value = netOfValues(values);
  link.size = Math.abs(link.value);
}
