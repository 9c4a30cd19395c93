import { FlowLink, type Chart, type DataItem } from "@ramify/core";
import { numberText, plainText, Placeholders } from "@ramify/core/internal";

export interface Column {
  /** What `sortBy` calls it. */
  key: string;
  heading: string;
  /** What it is sorted by. */
  cellOf(item: DataItem): unknown;
  textOf(item: DataItem): string;
}

/** The columns for a chart's nodes, or for its links. */
export function columnsOf(
  chart: Chart,
  first: DataItem | undefined,
  fields: readonly string[],
): Column[] {
  const column = (key: string, heading: string, textOf?: Column["textOf"]): Column => ({
    key,
    heading,
    cellOf: (item) => item.placeholder(key),
    textOf: textOf ?? ((item) => filled(`{${key}}`, item)),
  });
  const placeholders = new Placeholders(chart, "full");
  const filled = (template: string, item: DataItem): string =>
    plainText(placeholders.fill(template, { dataItem: item, placeholder: () => undefined }));
  const shareOf = (item: DataItem): number => (item as FlowLink).percentOfTotalShown;
  const { value } = chart.dataFields as { value?: unknown };
  const names =
    first instanceof FlowLink
      ? [column("fromName", chart.translate("From")), column("toName", chart.translate("To"))]
      : [column("name", chart.translate("Name"))];
  return [
    ...names,
    column("value", typeof value === "string" ? value : chart.translate("Value"), (item) =>
      numberText(chart, item.valueShown, true, item.unit),
    ),
    {
      ...column("share", chart.translate("Share of total")),
      cellOf: shareOf,
      textOf: (item) => chart.numberFormatter.format(shareOf(item), "0.0p"),
    },
    ...fields.map((field) => column(field, field)),
  ];
}
