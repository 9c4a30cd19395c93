import {
  HeadlessHost,
  numberColumn,
  RamifyError,
  TreeItem,
  type Chart,
  type DataItem,
  type Row,
} from "@ramify/core";
import {
  cellOf,
  Diagnostics,
  Fields,
  findRows,
  FlowModel,
  idKey,
  isEmpty,
  isRecord,
  matchKey,
  setCell,
  type Comparison,
  type Contents,
  type Pipeline,
} from "@ramify/core/internal";
import { SmallMultiples } from "@ramify/time";
import { createFromConfig } from "../create-from-config";
import { grouped, netOf } from "./columns";
import { fieldUses } from "./field-uses";
import { holdersOf } from "./holder";
import { pairsOf } from "./notes";
import { pageJSON } from "./page-json";

/** The roles that a column plays unasked, where the rows have one of its name. */
const UNASKED = [
  "name",
  "id",
  "parent",
  "path",
  "color",
  "hiddenInLegend",
  "labelSide",
  "collapsed",
  "fixed",
  "linkWith",
  "image",
  "column",
  "group",
  "from",
  "to",
  "source",
  "target",
  "fromName",
  "toName",
];
const ENDS = ["from", "to", "source", "target"];

/** The pipeline that reads a chart's periods, panels or earlier amounts, if it has any. */
export function timedPipeline(chart: Chart): Pipeline | undefined {
  const [first = chart] = chart instanceof SmallMultiples ? chart.panels : [];
  if (!first.pipeline.timing) return undefined;
  return holdersOf(first)[0]!.component.pipeline;
}

/** Every period and panel, with its earlier column if it has one. */
function partsOf({ timing }: Pipeline): Contents[] {
  return [...timing!.everyPart(Infinity, !!timing!.history.periods.previousOf)];
}

const earlierOf = ({ everything }: Contents): Contents | undefined =>
  (everything[0]?.comparison as Comparison | undefined)?.earlier;

const takesRoom = (item: DataItem): boolean => !!(item as { size?: number }).size;

/**
 * The config of a chart with several sets of amounts, with no more data than it can show in any of them. Rows that
 * count in none are gone, and so are unused columns. Rows that the chart adds up are one.
 */
export function shownOverTime(chart: Chart, given: Row, pipeline: Pipeline): Row {
  const settings: Row = chart instanceof SmallMultiples ? given.chart : given;
  const hidesRows = settings.maxDepth ?? settings.aggregates ?? given.aggregates;
  if (hidesRows || [settings.series].flat().some((series) => series?.data ?? series?.dataSource))
    throw new RamifyError(
      "not-reproduced",
      "A page with periods, panels or earlier amounts cannot have maxDepth, aggregates or data in a series, since it would hold rows that it does not show. Write it as SVG or PNG instead.",
    );
  const parts = partsOf(pipeline);
  const { data, dataFields } = rewritten(pipeline, parts, given);
  const { panel: _panel, ...roles } = dataFields;
  const { pathSeparator, parentValues } = pipeline.input!.options;
  const isGraph = settings.type === "ForceDirectedTree";
  const own = {
    ...{ dataFields: roles, subtotals: "keep", fillDown: undefined, decimalSeparator: "." },
    // Under any filter, a listed node is drawn only if it has a link.
    filter: pipeline.input!.options.filter && {},
    ...(!isGraph && pathSeparator && { pathSeparator }),
    ...(!isGraph && parentValues && { parentValues }),
  };
  const { dataSource: _source, ...kept } = given;
  const config = JSON.parse(
    pageJSON(
      settings === given
        ? { ...kept, ...own, data }
        : { ...kept, data, filter: undefined, chart: { ...settings, ...own } },
    ),
  );

  const events = { warning() {}, error() {} };
  const look = { themes: chart.themes, language: { locale: chart.language.locale } };
  const copy = createFromConfig({ ...config, ...look, events }, new HeadlessHost()) as Chart;
  try {
    const again = timedPipeline(copy);
    const drawn = (all: Contents[]): DataItem[] =>
      all.flatMap(({ everything }) => everything.filter(takesRoom));
    pairsOf(drawn(parts), drawn(again ? partsOf(again) : []));
  } finally {
    copy.dispose();
  }
  return config;
}

function rewritten(
  pipeline: Pipeline,
  pictures: readonly Contents[],
  given: Row,
): { data: unknown; dataFields: Row } {
  const { input, type } = pipeline;
  const parts = pictures.flatMap((part) => [part, earlierOf(part) ?? []].flat());
  const { options } = input!;
  const dataFields: Row = { ...options.dataFields };
  const data = findRows(input!.data, options.dataFields);
  const fields = new Fields(
    dataFields,
    [...new Set(parts.flatMap(({ rows }) => rows))],
    new Diagnostics(),
  );
  const keysOf = (...names: unknown[]): string[] =>
    names
      .flat()
      .flatMap((name) => (typeof name === "string" ? (matchKey(fields.keys, name) ?? []) : []));

  const holdsOnlySizes = type.sizesByValue !== false && !("tree" in parts[0]!);
  /** The rows that are nodes or links in some picture, and those whose own amounts count in one. */
  const [shown, counted] = [new Set<Row>(), new Set<Row>()];
  for (const item of parts.flatMap(({ everything }) => everything)) {
    const isParent = item instanceof TreeItem && item.children.length > 0;
    const isDrawn = takesRoom(item) || !holdsOnlySizes;
    for (const [row] of isDrawn ? item.sources : []) {
      shown.add(row);
      if (!isParent || item.spare || item.ownValue) counted.add(row);
    }
  }

  const {
    children: childrenKey = "children",
    value,
    previous,
    period,
    panel,
    ...placing
  } = dataFields;
  const wide = keysOf(...[period, panel].filter(Array.isArray));
  const amounts = [...(wide.length ? wide : keysOf(value ?? "value")), ...keysOf(previous)];
  const uses = fieldUses(given);
  const placeholders = [...uses.placeholders].flatMap((path) => [path, path.split(".")[0]]);
  const isTable = !!placing.levels;
  const used = keysOf(
    ...Object.values(placing),
    period,
    panel,
    options.colorBy,
    placeholders.filter((key) => !UNASKED.includes(key!)),
    [...uses.bound, ...uses.heat],
    isTable ? ["color", "hiddenInLegend"] : UNASKED.filter((role) => !(role in placing)),
  );
  const columns = [...new Set(used)].filter((key) => !amounts.includes(key));
  const { read } = numberColumn(
    amounts.flatMap((key) => fields.rows.map((row) => cellOf(row, key))),
    { ...options.numberHints, isAmount: true },
  );
  const aliases = aliasesIn(pictures, fields, uses.needsIds, keysOf);

  const cellsOf = (row: Row): Row => {
    const cells: Row = {};
    for (const key of columns)
      if (!isEmpty(cellOf(row, key))) setCell(cells, key, aliases.get(key)?.(row[key]) ?? row[key]);
    return cells;
  };
  const written = new Set<string>();
  const rowFor = (rows: readonly Row[]): Row => {
    const row = cellsOf(rows[0]!);
    for (const key of amounts) {
      const numbers = rows.map((each) => (counted.has(each) ? read(cellOf(each, key)) : undefined));
      const known = numbers.filter((number): number is number => Number.isFinite(number));
      const amount = known.length ? netOf(known) : null;
      // Most cells of a wide table may be empty, but some row has to have each column.
      const isNeeded = amount || (amount === 0 && !holdsOnlySizes) || !written.has(key);
      if (isNeeded) setCell(row, key, amount);
      written.add(key);
    }
    return row;
  };
  const nested = (rows: readonly Row[]): Row[] =>
    rows.flatMap((row) => {
      const inner = [cellOf(row, childrenKey)].flat().filter(isRecord);
      return shown.has(row)
        ? { ...rowFor([row]), ...(inner.length && { [childrenKey]: nested(inner) }) }
        : [];
    });

  if (isRecord(data) && Array.isArray(data.links)) {
    const nodes = ((data.nodes ?? []) as unknown[]).map((node) =>
      isRecord(node) ? (counted.add(node), rowFor([node])) : node,
    );
    return { data: { nodes, links: nested(data.links) }, dataFields };
  }
  const rows = [data].flat() as Row[];
  const addsUp =
    isTable ||
    (!!placing.path &&
      !options.parentValues &&
      !rows.some((row) => shown.has(row) && !counted.has(row)));
  if (!addsUp) return { data: nested(rows), dataFields };
  const count =
    amounts.length || !isTable ? undefined : `${"_".repeat(+columns.includes("count"))}count`;
  const groups = grouped(
    rows.filter((row) => shown.has(row)),
    (row) => (count || amounts.length ? JSON.stringify(cellsOf(row)) : row),
  );
  return {
    data: groups.map((group) => ({ ...rowFor(group), ...(count && { [count]: group.length }) })),
    dataFields: count ? { ...dataFields, value: count } : dataFields,
  };
}

/** By column, what stands for the cells that no picture shows: ids beside names, and names that are folded away. */
function aliasesIn(
  parts: readonly Contents[],
  fields: Fields,
  needsIds: boolean,
  keysOf: (...names: unknown[]) => string[],
): Map<string, (cell: unknown) => unknown> {
  const numbers = new Map<string, string>();
  const aliasOf = (cell: unknown): string | undefined => numbers.get(idKey(cell));
  const hide = (cell: unknown): unknown =>
    numbers.set(idKey(cell), aliasOf(cell) ?? `#${numbers.size}`);
  const keyOf = (role: string): string | undefined => fields.reader(role)?.key;

  const nodes = parts.flatMap((part) => (part instanceof FlowModel ? part.nodes : []));
  if (nodes.length) {
    const named = new Set(nodes.filter((node) => node.size).map(({ name }) => name));
    for (const { name } of nodes.flatMap(({ members = [] }) => members))
      if (!named.has(name)) hide(name);
    const keys = keysOf(
      ["fromName", "toName", "name"].map(keyOf),
      fields.readers("levels").map(({ key }) => key),
      ENDS,
    );
    return new Map(keys.map((key) => [key, aliasOf]));
  }
  const [id, name, parent] = ["id", "name", "parent"].map(keyOf);
  if (needsIds || !id || !name || id === name || !parent || keyOf("linkWith")) return new Map();
  for (const row of fields.rows) if (!isEmpty(row[name]) && !isEmpty(row[id])) hide(row[id]);
  return new Map([id, parent].map((key) => [key, aliasOf]));
}
