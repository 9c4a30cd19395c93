import { InvalidArgumentError, Option } from "commander";

export const FORMATS = ["svg", "png", "pdf", "html", "json"] as const;
export const THEMES = ["editorial", "plain", "dark", "auto", "patterns", "highContrast"] as const;
/** The pixels along a side that any SVG viewer or PNG decoder can be expected to take. */
const LONGEST_SIDE = 16_384;

export type Format = (typeof FORMATS)[number];

export interface Flags {
  levels?: string;
  path?: string;
  separator?: string;
  id?: string;
  parent?: string;
  children?: string;
  outline?: string;
  from?: string;
  to?: string;
  value?: string;
  count?: boolean;
  name?: string;

  previous?: string;
  period?: string;
  facet?: string;

  case?: string;
  time?: string;
  step?: string;
  firstStep?: string;
  lastStep?: string;
  maxSteps?: number;
  collapseRepeats?: boolean;
  gap?: string | number;
  keep?: number;
  dateFormat?: string;

  delimiter?: string;
  encoding?: string;
  decimal?: "." | ",";
  header?: boolean;
  sheet?: string;
  table?: number;
  rowsAt?: string;

  where?: string[];
  except?: string[];
  negative?: "omit" | "absolute";
  subtotals?: "auto" | "keep";
  fillDown?: boolean;
  parentValues?: "total" | "remainder" | "ignore";

  width?: number;
  height?: number;
  title?: string;
  subtitle?: string;
  source?: string;
  legend?: true | "top" | "bottom" | "left" | "right";
  color?: string;
  depth?: number;
  theme?: (typeof THEMES)[number][];
  locale?: string;
  numberFormat?: string;
  config?: string;

  output?: string;
  format?: Format;
  scale: number;
  strict?: boolean;
}

/** Any of these makes the file a log of events. */
export const EVENT_FLAGS = [
  "case",
  "time",
  "step",
  "firstStep",
  "lastStep",
  "maxSteps",
  "collapseRepeats",
  "gap",
  "keep",
  "dateFormat",
] as const;

const between =
  (least: number, most: number) =>
  (text: string): number => {
    if (+text >= least && +text <= most) return +text;
    throw new InvalidArgumentError(`Expected a number from ${least} to ${most}.`);
  };

function themeList(text: string): string[] {
  const names = text.split(",");
  if (names.every((name) => THEMES.some((theme) => theme === name))) return names;
  throw new InvalidArgumentError(`The themes are ${THEMES.join(", ")}.`);
}

function conditionList(text: string, earlier: string[] = []): string[] {
  if (text.includes("=")) return [...earlier, text];
  throw new InvalidArgumentError("Expected a column, = and a value, as in Year=2024.");
}

const under = (heading: string, options: (Option | false)[]): Option[] =>
  options.flatMap((option) => (option ? option.helpGroup(heading) : []));

/** The flags that say how to read the data, for a chart that takes trees, links or both. */
export function dataFlags(takes: { trees: boolean; links: boolean }): Option[] {
  const { trees, links } = takes;
  const levels = trees ? "to group by, outermost first" : "that each row flows through";
  return [
    ...under("Columns (worked out if not given):", [
      new Option("--levels <a,b,…>", `the columns ${levels}`).conflicts([
        "path",
        "parent",
        "from",
        "to",
      ]),
      trees && new Option("--path <column>", "each row's path").conflicts(["parent", "from", "to"]),
      trees && new Option("--separator <text>", "what separates the names in a path"),
      new Option("--id <column>", "what identifies a node"),
      trees &&
        new Option("--parent <column>", "the id of each row's parent").conflicts(["from", "to"]),
      trees && new Option("--children <key>", "the list of children, in nested JSON"),
      trees &&
        new Option("--outline <column>", "indented names, or codes such as 1.2").conflicts([
          "levels",
          "path",
          "parent",
          "children",
          "from",
          "to",
        ]),
      links && new Option("--from <column>", "where a link starts"),
      links && new Option("--to <column>", "where a link ends"),
      new Option("--value <column>", "the sizes; --levels alone counts rows"),
      new Option("--count", "size by the number of rows").conflicts("value"),
      new Option("--name <column>", "the labels"),
      new Option("--color <column>", "colour by a column of numbers, categories or colours"),
    ]),
    ...under("What changed:", [
      new Option(
        "--previous <column|file>",
        "the earlier amounts, or an earlier file; colours by change",
      ),
      new Option(
        "--period <column|a,b,…|a..b>",
        "each row's period, or a column for each; HTML gets a timeline",
      ),
      new Option("--facet <column|a,b,…|a..b>", "a panel for each value, or for each column"),
    ]),
    ...under("Reading (detected if not given):", [
      new Option("--delimiter <text>", "what separates the cells; \\t for a tab").argParser(
        (text) => text.replace("\\t", "\t"),
      ),
      new Option("--encoding <name>", "such as shift_jis"),
      new Option("--decimal <mark>", "the decimal mark").choices([".", ","]),
      new Option("--header", "the first row names the columns"),
      new Option("--no-header", "it does not; they are col0, col1, …"),
      new Option("--sheet <name>", "of a workbook; or its position, from 1"),
      new Option("--table <number>", "of several under one another, from 1").argParser(
        between(1, 1000),
      ),
      new Option("--rows-at <path>", "where JSON has its rows, such as result.items"),
    ]),
    ...under("Rows:", [
      new Option(
        "--where <column=value>",
        "keep only these rows; repeat it for more, * for any",
      ).argParser(conditionList),
      new Option("--except <column=value>", "leave out these rows; repeat it for more").argParser(
        conditionList,
      ),
      new Option(
        "--negative <rule>",
        "absolute (default) hatches negative values; omit leaves them out",
      ).choices(["omit", "absolute"]),
      new Option("--subtotals <rule>", "auto leaves out rows that sum others").choices([
        "auto",
        "keep",
      ]),
      new Option("--fill-down", "a blank level repeats the one above (default: where evident)"),
      new Option("--no-fill-down", "it is blank"),
      !links &&
        new Option("--parent-values <rule>", "what a parent's own value is").choices([
          "total",
          "remainder",
          "ignore",
        ]),
    ]),
  ];
}

/** The flags that read a log of events as journeys. */
export function eventFlags(): Option[] {
  const shaping = [
    "levels",
    "path",
    "id",
    "parent",
    "children",
    "outline",
    "from",
    "to",
    "value",
    "name",
    "color",
  ];
  return under("Journeys, from a log of events:", [
    new Option("--case <column>", "whose event it is, such as a user").conflicts(shaping),
    new Option("--time <column>", "when it happened"),
    new Option("--step <column>", "what happened"),
    new Option("--first-step <name>", "start each journey there"),
    new Option("--last-step <name>", "end each journey there"),
    new Option("--max-steps <count>", "(default: 10)").argParser(between(1, 1000)),
    new Option("--collapse-repeats", "count a step that repeats once"),
    new Option("--gap <time>", "a longer pause, such as 30m, starts a new journey").argParser(
      (text) => (/^[\d.]+$/.test(text) ? +text : text),
    ),
    new Option("--keep <count>", "steps named in a column (default: 10)").argParser(
      between(1, 1e6),
    ),
    new Option("--date-format <pattern>", "such as 'dd/MM/yyyy HH:mm'"),
  ]);
}

/** The flags that every command has. */
export function commonFlags(takesTrees: boolean): Option[] {
  return [
    ...under("Look:", [
      new Option("--width <pixels>", "(default: 960)").argParser(between(1, LONGEST_SIDE)),
      new Option("--height <pixels>", "(default: 600)").argParser(between(1, LONGEST_SIDE)),
      new Option("--title <text>", "a line above the chart"),
      new Option("--subtitle <text>", "a line under the title (default: what was chosen)"),
      new Option("--source <text>", "a line below the chart"),
      new Option("--legend [side]", "show a legend").choices(["top", "bottom", "left", "right"]),
      takesTrees &&
        new Option("--depth <levels>", "how many levels show").argParser(between(1, 10_000)),
      new Option("--theme <a,b,…>", THEMES.join(", ")).argParser(themeList),
      new Option("--locale <name>", "such as de_DE or sv-SE"),
      new Option("--number-format <pattern>", "such as '#,###.0' or '#.0a'"),
      new Option("--config <json>", "further settings: a JSON file, or JSON text"),
    ]),
    ...under("Output:", [
      new Option(
        "-o, --output <file>",
        "its extension picks the format (default: standard output)",
      ),
      new Option("--format <name>", "json is the model").choices(FORMATS),
      new Option("--scale <factor>", "magnifies a PNG").argParser(between(0.1, 16)).default(1),
      new Option("--strict", "fail on any warning"),
    ]),
  ];
}
