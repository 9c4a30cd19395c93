import { countHas, firstCase } from "../rows/diagnostics";
import type { Fields, Reader } from "../rows/fields";
import { isEmpty, textOf, type Row } from "../rows/row";
import { warnOfUnreadAmounts } from "../rows/unread-amounts";
import { valueReader, type ReadOptions } from "../rows/values";
import { RamifyError } from "../../base/faults/ramify-error";
import { nameList } from "../../base/faults/wording";
import type { FlowNode } from "./flow-items";
import type { FlowModel } from "./flow-model";
import type { EndResolver, NodeDresser } from "./read-nodes";
import { tidyLinks } from "./tidy-links";

export type EndReaders = [from: Reader | undefined, to: Reader | undefined];

export interface LinkRules {
  ends: EndReaders;
  resolve: EndResolver;
  paint: NodeDresser;
  pin: NodeDresser;
  /** Whether a row says something of its source node, such as a colour. */
  describesNode(row: Row): boolean;
}

export function endReaders(fields: Fields): EndReaders {
  const from = fields.reader("fromName", ["from", "source", "fromName"]);
  const to = fields.reader("toName", ["to", "target", "toName"]);
  if (from || to || !fields.rows.length) return [from, to];
  throw new RamifyError(
    "unknown-field",
    `No row has "from" and "to", or "source" and "target". The rows have: ${nameList(fields.keys)}. ` +
      "Name the ends of a link in dataFields.fromName and dataFields.toName.",
  );
}

/** Reads rows that each give one link. */
export function readLinks(
  model: FlowModel,
  fields: Fields,
  { ends, resolve, paint, pin, describesNode }: LinkRules,
  options: ReadOptions,
): void {
  const readValue = valueReader(fields, options);
  if (!readValue) warnOfUnreadAmounts(fields, options);
  const asTarget = new Map<FlowNode, Row>();
  const leaveOut = (code: string, row: Row, fault: string, first: string, remedy: string): void =>
    options.diagnostics.add(
      code,
      row,
      (count) => `${countHas(count, "link")} ${fault} and went unused ${first}. ${remedy}`,
    );

  const known = new Map<unknown, FlowNode | undefined>();
  const nodeAt = (cell: unknown): FlowNode | undefined =>
    known.get(cell) ?? known.set(cell, isEmpty(cell) ? undefined : resolve(cell)).get(cell);
  const hasPins = fields.isMapped("column");

  const { keeps, sourceOf } = tidyLinks(fields, ends, readValue?.numberOf, options);
  fields.rows.forEach((row, index) => {
    if (!keeps(index)) return;
    const source = sourceOf(row, index);
    const target = ends[1]?.(row);
    const from = nodeAt(source);
    const to = nodeAt(target);
    const name =
      from && to
        ? `${from.name} → ${to.name}`
        : `${from?.name ?? textOf(source)} → ${to?.name ?? textOf(target)}`.trim();
    const unknown = from || isEmpty(source) ? (to || isEmpty(target) ? undefined : target) : source;
    if (unknown !== undefined) {
      const remedy = "Name a node by its id, its name or its index.";
      const first = firstCase(index, name, unknown);
      return leaveOut("unknown-node", row, "an end that is no node", first, remedy);
    }

    const given = readValue?.(row, index, name);
    if (!from && !to) {
      const remedy = "Give it a source, a target, or both.";
      if (given) leaveOut("no-ends", row, "neither end", firstCase(index, "", given), remedy);
      return;
    }

    const isNodeRow = !to && given === undefined && describesNode(row);
    if (from) {
      from.dataContext ??= row;
      if (!to && given === undefined && (readValue || isNodeRow)) from.ownRow ??= row;
      paint(from, row, index);
      if (isNodeRow || hasPins) pin(from, row, index);
    }
    if (isNodeRow) return;
    if (to && !asTarget.has(to)) asTarget.set(to, row);

    const link = model.addLink(from, to);
    link.dataContext = row;
    link.index = index;
    link.value = readValue ? given : 1;
    link.size = Math.abs(link.value ?? 0);
  });
  for (const [node, row] of asTarget) node.dataContext ??= row;
}
