import type { FlowNode } from "@ramify/core";
import {
  countHas,
  firstCase,
  textOf,
  type Diagnostics,
  type Fields,
  type FlowModel,
} from "@ramify/core/internal";
import { nameSideKind, type NameSide } from "./options";

/** The sides that rows ask for. A node goes by its own row, or else by the first of its links' that names one. */
export function readSides(
  { nodes }: FlowModel,
  fields: Fields,
  diagnostics: Diagnostics,
): Map<FlowNode, NameSide> {
  const sides = new Map<FlowNode, NameSide>();
  const cellOf = fields.reader("labelSide");
  if (!cellOf) return sides;
  for (const node of nodes) {
    const rows = [node.ownRow, ...node.outgoing.map((link) => link.dataContext)];
    const row = rows.find((each) => each && textOf(cellOf(each)).trim());
    if (!row) continue;
    const side = nameSideKind.parse(textOf(cellOf(row)).trim().toLowerCase());
    if (side) sides.set(node, side);
    else {
      const first = firstCase(fields.rows.indexOf(row), node.name, cellOf(row));
      diagnostics.add(
        "bad-label-side",
        row,
        (count) =>
          `${countHas(count)} a labelSide that cannot be used ${first}. Write ${nameSideKind.expects}.`,
      );
    }
  }
  return sides;
}
