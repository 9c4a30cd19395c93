import type { DataItem } from "@ramify/core";
import { isEmpty, themed, type Fields, type TreeModel } from "@ramify/core/internal";

/** Whether the nodes' values say anything. With none in the data, each leaf counts 1, unless its rows repeat. */
export function hasAmounts({ items }: TreeModel, fields: Fields): boolean {
  const cellOf = fields.reader("value");
  return (
    (!!cellOf && fields.rows.some((row) => !isEmpty(cellOf(row)))) ||
    items.some(({ children, value }) => !children.length && value !== 1)
  );
}

/** Whether a node has a number that is worth a place in its tooltip. */
export function hasAmount({ value, comparison, owner }: DataItem): boolean {
  const run = owner as { model?: { extras?: { hasAmounts: boolean } } } | undefined;
  return value !== undefined && !!(comparison || run?.model?.extras?.hasAmounts);
}

/** The editorial theme's tooltip, or that with no numbers. */
export function editorialTooltip(item?: DataItem): string {
  return !item || hasAmount(item) ? (themed("NodeElement").tooltipText as string) : "{path}";
}
