import type { Row } from "@ramify/charts";

export type Option = readonly [value: unknown, text: string];

/** A control that stands for one setting. */
export interface Choice {
  label: string;
  /** Where the setting is in `Settings`. One of the config shows for the charts that have it. */
  path: string;
  /** Without them, it is typed. */
  options?: readonly Option[];
  /** The least and the most, if it is a number. */
  range?: readonly [number, number];
  /** Whether its text is guessed, so that emptying it has to say "none". */
  isGuessed?: boolean;
}

const AUTOMATIC: Option = [undefined, "Automatic"];
const PIXELS = [100, 4000] as const;

export const TEXT: Choice[] = [
  { label: "Title", path: "config.title" },
  { label: "Subtitle", path: "config.subtitle", isGuessed: true },
  { label: "Source", path: "config.source" },
];

export const PALETTE: Choice = {
  label: "Palette",
  path: "config.colors.list",
  options: [
    AUTOMATIC,
    [
      ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442"],
      "Okabe and Ito's, for colour-blind readers",
    ],
    [["#264653", "#e9c46a", "#2a7f76", "#f4a261", "#9c4a36", "#a9bf8f", "#6d597a"], "Earth"],
    [["#1d3f66", "#8fbfe0", "#2f6fa7", "#c5dcec", "#14707e", "#7fcdc4", "#55648f"], "Sea"],
    [["#a9cbe8", "#f6c9a0", "#b5dbb8", "#f2b5b9", "#cdbfe6", "#ece2a2", "#c9ced6"], "Pastel"],
    [["#2b2f36", "#c9ced6", "#5a6270", "#e3e6ea", "#434953", "#a3aab5"], "Greys, for print"],
  ],
};

export const LEGEND: Choice = {
  label: "Legend",
  path: "config.legend",
  options: [
    AUTOMATIC,
    [null, "None"],
    ...["Top", "Bottom", "Left", "Right"].map((side): Option => [
      { position: side.toLowerCase() },
      side,
    ]),
  ],
};

export const LAYOUT: Choice[] = [
  { label: "Width", path: "size.width", range: PIXELS },
  { label: "Height", path: "size.height", range: PIXELS },
  { label: "Depth", path: "config.maxLevels", range: [1, 10_000] },
  {
    label: "Small parts",
    path: "config.groupSmall",
    options: [
      AUTOMATIC,
      ...[5, 10, 20].map((keep): Option => [{ keep }, `The largest ${keep}, and "Other"`]),
    ],
  },
  {
    label: "Names",
    path: "config.labelSide",
    options: [
      AUTOMATIC,
      ["outside", "Outside"],
      ["before", "Before the bar"],
      ["after", "After the bar"],
      ["above", "Above the bar"],
      ["below", "Below the bar"],
    ],
  },
  {
    label: "Names",
    path: "config.labelOrientation",
    options: [AUTOMATIC, ["arc", "Along the ring"]],
  },
  {
    label: "Direction",
    path: "config.orientation",
    options: [AUTOMATIC, ["horizontal", "Across"], ["vertical", "Downwards"]],
  },
  { label: "Leaves", path: "config.compact", options: [AUTOMATIC, [true, "Stacked in columns"]] },
  {
    label: "Roots",
    path: "config.bottomUp",
    options: [AUTOMATIC, [true, "The leaves (bottom up)"]],
  },
  { label: "Smallest tile", path: "config.minTileSize", range: [0, 100] },
  { label: "Gather by field", path: "config.clusterBy" },
];

export const BY_CHANGE: Choice = {
  label: "Colour by change",
  path: "config.colorByChange",
  options: [AUTOMATIC, [true, "Yes"], [false, "No"]],
};

export const JOURNEYS: Choice[] = [
  {
    label: "Visit ends after",
    path: "events.gap",
    options: [
      [undefined, "Never"],
      ["30m", "30 idle minutes"],
      ["2h", "2 idle hours"],
      ["1d", "An idle day"],
    ],
  },
  { label: "Most steps", path: "events.maxSteps", range: [1, 100] },
  {
    label: "Repeated steps",
    path: "events.collapseRepeats",
    options: [
      [undefined, "Count each"],
      [true, "Count once"],
    ],
  },
  { label: "Date format", path: "events.dateFormat" },
];

const decimals = (count: number): Row => ({
  minimumFractionDigits: count,
  maximumFractionDigits: count,
});

/** Options for `Intl.NumberFormat`, to which a currency is added. */
export const NUMBER_FORMATS: Option[] = [
  AUTOMATIC,
  [decimals(0), "1,235"],
  [decimals(1), "1,234.6"],
  [decimals(2), "1,234.57"],
  [{ notation: "compact", maximumSignificantDigits: 3 }, "1.23K"],
  [{ style: "percent", maximumFractionDigits: 1 }, "12.3%, for 0.123"],
  [{ style: "unit", unit: "percent", maximumFractionDigits: 1 }, "12.3%, for 12.3"],
];

export const SEPARATORS: Choice = {
  label: "Decimal mark",
  path: "config.language.locale",
  options: [
    AUTOMATIC,
    ["en-US", "1,234,567.8"],
    ["de-DE", "1.234.567,8 (German)"],
    ["pt-BR", "1.234.567,8 (Portuguese)"],
    ["fr-FR", "1 234 567,8 (French)"],
    ["de-CH", "1’234’567.8 (Swiss)"],
    ["en-IN", "12,34,567.8 (Indian)"],
  ],
};

const ENCODINGS = {
  "utf-8": "Unicode",
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  shift_jis: "Japanese",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
};

export const READING: Choice[] = [
  {
    label: "Mark in the data",
    path: "config.decimalSeparator",
    options: [AUTOMATIC, [".", "Decimal point"], [",", "Decimal comma"]],
  },
  { label: "Totals", path: "config.subtotals", options: [AUTOMATIC, ["keep", "Keep them"]] },
  {
    label: "Negative values",
    path: "config.negativeValues",
    options: [AUTOMATIC, ["absolute", "Hatch"], ["omit", "Leave out"]],
  },
  {
    label: "Blank levels",
    path: "config.fillDown",
    options: [AUTOMATIC, [true, "Repeat the one above"], [false, "Stay blank"]],
  },
  {
    label: "Parent's value",
    path: "config.parentValues",
    options: [AUTOMATIC, ["total", "Total"], ["remainder", "Remainder"], ["ignore", "Ignore"]],
  },
  {
    label: "Encoding",
    path: "reading.encoding",
    options: [AUTOMATIC, ...Object.entries(ENCODINGS)],
  },
  { label: "Rows at", path: "reading.rowsAt" },
];

/** The roles that show as pickers where the data has that shape. */
export const ROLES = {
  fromName: "From",
  toName: "To",
  path: "Path",
  outline: "Outline",
  id: "Id",
  parent: "Parent",
  name: "Name",
};
