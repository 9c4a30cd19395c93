// The API report gives these types as `keyof typeof …`, and so does not show their members.
import type { ExportFormat, LegendElement, ParserOptions, TimeUnit, TreeMap } from "@ramify/charts";

export const formats: ExportFormat[] = ["png", "svg", "csv", "json"];
export const units: TimeUnit[] = [
  "year",
  "month",
  "week",
  "day",
  "hour",
  "minute",
  "second",
  "millisecond",
];
export const tilings: TreeMap["layoutAlgorithm"][] = [
  "squarify",
  "binaryTree",
  "dice",
  "slice",
  "sliceDice",
  "slideDice",
];
export const options: (keyof ParserOptions)[] = [
  "numberFields",
  "dateFields",
  "dateFormat",
  "dateFormatter",
  "emptyAs",
  "decimalSeparator",
  "delimiter",
  "useColumnNames",
  "skipRows",
  "skipEmpty",
  "reverse",
];
export const dashed: LegendElement[] = (
  [
    "solid",
    "dotted",
    "shortDash",
    "dashed",
    "dashSpace",
    "longDashDot",
    "longDashShortDash",
  ] as const
).map((shapeBordersStyle) => ({ shapeBordersStyle }));
