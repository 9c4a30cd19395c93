import { keepUnits } from "../../model/rows/carried-units";
import { Diagnostics, type Diagnostic } from "../../model/rows/diagnostics";
import { Fields, matchKey, type FieldMap } from "../../model/rows/fields";
import { numberColumn, type NumberHints } from "../../model/rows/number-column";
import { cellOf, isEmpty, type Row, type RowFilter } from "../../model/rows/row";
import { applyFilter, isExcept } from "../../model/table/filter";
import { totalsThatPass } from "../../model/table/totals-that-pass";
import { isFlowData } from "../../model/flow/read-flow";
import { shapeOf } from "../../model/tree/tree-shape";
import { isRecord } from "../../base/faults/wording";
import { endsInTotal } from "./ends-in-total";
import { fillDown } from "./fill-down";
import { findTotals, NO_TOTALS, type FileTotals } from "./find-totals";
import { labelColumns, linesOf, namesAt, textAt, type LabelColumns, type Line } from "./lines";
import { warnOfOverlap } from "./overlap";
import { isPlainTable } from "./plain-table";
import { indented, withLevels } from "./rebuild-outline";
import { reportFileTotals, reportFilled, reportUncounted } from "./report";
import { totalsInOutline } from "./totals-in-outline";
import { columnsToSearch, totalsByColumn, totalsByPeriod } from "./totals-over-time";

/** The settings of the chart that is to show a file. */
export interface TidyOptions {
  dataFields?: FieldMap;
  filter?: RowFilter;
  subtotals?: "auto" | "keep";
  fillDown?: boolean;
  parentValues?: string;
  pathSeparator?: string;
  numberHints?: NumberHints;
}

/** A file's rows as they are meant. */
export interface Tidied {
  data: unknown;
  /** To lay over the chart's own settings, for these rows. */
  settings: { dataFields?: FieldMap; subtotals?: "keep" };
  diagnostics: Diagnostic[];
  /** For each row, its index among the file's. There is none if no row was left out. */
  places?: number[];
}

/** If fewer than this share of the rows that pass a filter are not totals, the totals were asked for. */
const FEW = 0.1;

/**
 * Reads the layout of a table that was made for people: fills names down, leaves out totals, and gives an outline
 * back the levels that it lost. Other data comes back as it is. The rows that are given do not change.
 */
export function tidyFile(data: unknown, options: TidyOptions): Tidied {
  const diagnostics = new Diagnostics();
  const table = tableOf(data, options);
  if (!table) return { data, settings: {}, diagnostics: [] };
  const { fields, shape, levels, value, amounts, parts, columns } = table;
  const { keys, rows: written } = fields;

  const isFlat = shape === "levels" || shape === "list";
  const isWhole = !options.filter && !parts.length && amounts.length === 1;
  if (isFlat && isWhole && isPlainTable(written, columns, value!))
    return { data, settings: { subtotals: "keep" }, diagnostics: [] };

  const rows = filledIn(table, options);
  const counts = (row: Row): boolean => value === undefined || !isEmpty(cellOf(row, value));
  if (!options.fillDown && rows !== written) reportFilled(written, rows, counts, diagnostics);

  const isSought = value !== undefined && options.subtotals !== "keep";
  const searched = isSought ? columnsToSearch(amounts) : [];
  const byColumn = searched.map((key) => linesOf(rows, columns, numberReader(rows, key, options)));
  const [lines = []] = byColumn;
  const search = (some: readonly Line[]): FileTotals =>
    filteredTotals(some, table, options, some === lines ? rows : some.map(({ row }) => row));
  const inPeriods = (all: readonly Line[]): FileTotals =>
    parts.length ? totalsByPeriod(all, parts, search) : search(all);
  const totals = !isSought
    ? NO_TOTALS
    : searched.length > 1
      ? totalsByColumn(byColumn, inPeriods)
      : inPeriods(lines);
  reportFileTotals(totals, levels, diagnostics);

  const settings: Tidied["settings"] = {};
  // A chart would otherwise put the same doubts again.
  if (isSought && isFlat && searched.length === amounts.length) settings.subtotals = "keep";
  // Rows that now share a name are one item.
  if (shape === "list" && rows !== written) settings.dataFields = { ...options.dataFields, levels };
  let tidy = rows;
  if (totals.parents && shape === "outline") tidy = indented(lines, totals.parents, levels[0]!);
  else if (totals.parents && levels.length === 1) {
    const added = withLevels(lines, totals.parents, levels[0]!, keys);
    tidy = added.rows;
    settings.dataFields = { ...options.dataFields, levels: added.levels };
  }
  if (tidy !== written) keepUnits(written, tidy);

  const gone = new Set(leftOut(lines, totals, shape === "outline").map(({ index }) => index));
  if (value === undefined && isFlat && options.subtotals !== "keep" && endsInTotal(rows, columns)) {
    gone.add(rows.length - 1);
    reportUncounted(rows.at(-1)!, diagnostics);
  }
  if (options.filter && isFlat)
    warnOfOverlap(
      lines.filter(({ index }) => !gone.has(index)),
      options.filter,
      fields,
      diagnostics,
    );
  const places = gone.size ? [...tidy.keys()].filter((i) => !gone.has(i)) : undefined;
  return {
    data: places?.map((i) => tidy[i]) ?? tidy,
    settings,
    diagnostics: diagnostics.list(),
    places,
  };
}

/** The first step alone: the rows with their blanks filled, or else the data itself. */
export function filledRows(data: unknown, options: TidyOptions): unknown {
  const table = tableOf(data, options);
  return table ? filledIn(table, options) : data;
}

function filledIn(table: Table, options: TidyOptions): readonly Row[] {
  const { fields, shape, value } = table;
  if (options.fillDown === false || shape === "nodes") return fields.rows;
  const filled = columnsToFill(table, options);
  // The blanks of an outline that stands last end their rows.
  const isLast = shape === "outline" && fields.keys.at(-1) === table.levels[0];
  const keys = isLast ? fields.keys.toReversed() : fields.keys;
  const ordered = isLast ? table.levels : filled;
  return fillDown(fields.rows, { keys, filled: ordered, value }, !!options.fillDown);
}

interface Table {
  fields: Fields;
  /** With `"nodes"`, each row names its own place in the tree. */
  shape: "levels" | "list" | "outline" | "nodes";
  /** The columns that name a row. */
  levels: string[];
  value?: string;
  /** Every column of amounts, ending in `value`. */
  amounts: string[];
  /** The columns that name each row's period and panel. */
  parts: string[];
  columns: LabelColumns;
}

/** Nothing for data that is no table, or whose columns are not plainly named. The chart reports a wrong name. */
function tableOf(data: unknown, { dataFields = {}, pathSeparator = "/" }: TidyOptions) {
  if (!Array.isArray(data) || !data.length || !data.every(isRecord)) return undefined;
  const fields = new Fields(dataFields, data, new Diagnostics());
  const keyOf = (field: unknown): string | undefined =>
    typeof field === "string" ? matchKey(fields.keys, field) : undefined;
  const mapped = [
    "levels",
    "path",
    "parent",
    "id",
    "outline",
    "name",
    "value",
    "children",
    "period",
    "previous",
    "panel",
  ];
  const named = mapped.flatMap((role) => (fields.isMapped(role) ? dataFields[role]! : []));
  if (!named.every(keyOf) || isFlowData(data, dataFields)) return undefined;

  const found = shapeOf(fields, pathSeparator);
  if (found === "nested") return undefined;
  const first = (...roles: string[]): string[] =>
    roles.flatMap((role) => keyOf(dataFields[role] ?? role) ?? []).slice(0, 1);
  const levels = {
    levels: () => [dataFields.levels].flat().map((field) => keyOf(field)!),
    list: () => first("name"),
    outline: () => first(fields.isMapped("outline") ? "outline" : "name"),
    path: () => first("path"),
    parent: () => first("id", "name"),
  }[found]();
  const splits = ["period", "panel"].flatMap((role) =>
    fields.isMapped(role) ? [dataFields[role]] : [],
  );
  const wide = splits.filter(Array.isArray).flat().map(keyOf) as string[];
  const parts = splits.flatMap((field) => keyOf(field) ?? []);
  const amounts = [
    ...[keyOf(dataFields.previous) ?? []].flat(),
    ...(wide.length ? wide : first("value")),
  ];
  const value = amounts.at(-1);
  if (!levels.length || levels.includes(value!)) return undefined;
  const others = fields.keys.filter(
    (key) => !amounts.includes(key) && (!parts.includes(key) || levels.includes(key)),
  );
  const shape = found === "path" || found === "parent" ? "nodes" : found;
  return {
    fields,
    shape,
    levels,
    value,
    amounts,
    parts,
    columns: labelColumns(data, others, levels),
  } as Table;
}

/** The levels and the text before them, since a filter may name that. A forced fill keeps to the levels. */
function columnsToFill({ columns, levels, fields, parts }: Table, options: TidyOptions): string[] {
  const last = columns.placing.findLastIndex((key) => levels.includes(key));
  const filtered = isRecord(options.filter) ? Object.keys(options.filter) : [];
  const isAsked = (key: string): boolean =>
    levels.includes(key) || filtered.some((name) => matchKey(fields.keys, name) === key);
  // Whoever filters on the blank cells of a column means them as they are.
  const namesBlank = (key: string): boolean =>
    filtered.some((name) => {
      const condition = (options.filter as Row)[name];
      const cells: unknown[] = isExcept(condition) ? [...condition.except] : [condition].flat();
      return (
        matchKey(fields.keys, name) === key && cells.some((cell) => cell === "" || cell === null)
      );
    });
  const filled = columns.placing
    .slice(0, last + 1)
    .filter((key) => (options.fillDown ? isAsked(key) : !namesBlank(key)));
  const leading = fields.keys.slice(0, fields.keys.indexOf(filled.at(-1)!) + 1);
  return leading.filter((key) => filled.includes(key) || parts.includes(key));
}

function numberReader(rows: readonly Row[], key: string, { numberHints }: TidyOptions) {
  const { read } = numberColumn(
    rows.map((row) => cellOf(row, key)),
    numberHints,
  );
  return (row: Row): number | undefined => {
    const value = read(cellOf(row, key));
    return Number.isFinite(value) ? value : undefined;
  };
}

function filteredTotals(
  lines: readonly Line[],
  table: Table,
  options: TidyOptions,
  rows: readonly Row[],
): FileTotals {
  const search = (some: readonly Line[]): FileTotals => totalsOf(some, table, options);
  if (!options.filter) return search(lines);

  const passes = applyFilter(options.filter, rows, table.fields, new Diagnostics());
  const passing = lines.filter(({ index }) => passes[index]);
  if (passing.length === lines.length) return search(lines);
  // An outline with a row for each year is no outline until a year is chosen.
  const [key] = table.levels as [string];
  const repeats = (row: Row, i: number): boolean => i > 0 && row[key] === rows[i - 1]![key];
  const whole = table.shape === "outline" && rows.some(repeats) ? NO_TOTALS : search(lines);
  // A label that every row has tells nothing about any of them.
  const isShared = passing.every(({ label }) => label?.text === passing[0]!.label?.text);
  const searchAgain = (rest: readonly Line[], areAsked: boolean): FileTotals => {
    const again = search(isShared ? rest.map((line) => ({ ...line, label: undefined })) : rest);
    return { ...again, parents: again.parents ?? (areAsked ? undefined : whole.parents) };
  };
  return totalsThatPass(passing, whole.proved, searchAgain, FEW * passing.length);
}

function totalsOf(lines: readonly Line[], table: Table, options: TidyOptions): FileTotals {
  const { shape, levels, columns } = table;
  if (shape === "outline") return totalsInOutline(lines, levels[0]!, columns);
  if (shape === "nodes") return closingTotal(lines, columns);
  const totals = findTotals(lines, columns);
  if (!options.parentValues) return totals;
  // The rule that was asked for says what a group's own row is.
  const isOther = ({ row, label }: Line): boolean =>
    !!label || [0, levels.length].includes(namesAt(row, levels).length);
  return {
    ...totals,
    proved: totals.proved.filter(isOther),
    doubtful: totals.doubtful.filter(isOther),
  };
}

/** Among paths or ids, a row that has none may be the total of all. */
function closingTotal(lines: readonly Line[], columns: LabelColumns): FileTotals {
  const [key] = columns.levels as [string];
  const isNameless = ({ row }: Line): boolean => !textAt(row, key);
  if (!lines.some(isNameless)) return NO_TOTALS;
  const { proved, doubtful } = findTotals(lines, { ...columns, placing: [key] });
  return { ...NO_TOTALS, proved: proved.filter(isNameless), doubtful: doubtful.filter(isNameless) };
}

/** The totals, and the notes below the last of them. An outline keeps the parents that it got back. */
function leftOut(
  lines: readonly Line[],
  { proved, parents }: FileTotals,
  isOutline: boolean,
): Line[] {
  const kept = new Set(isOutline ? parents?.values() : []);
  const isNote = ({ row }: Line): boolean => Object.values(row).filter(Boolean).length <= 1;
  const end = lines.findLastIndex(({ value }) => value !== undefined);
  const notes = proved.some(({ index }) => index === end)
    ? lines.slice(end + 1).filter(isNote)
    : [];
  return [...proved.filter((line) => !kept.has(line)), ...notes];
}
