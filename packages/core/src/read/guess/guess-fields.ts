import { isObject } from "../../base/faults/wording";
import { type Diagnostic, Diagnostics } from "../../model/rows/diagnostics";
import { looseName, rowsOf } from "../../model/rows/fields";
import { findRows } from "../../model/rows/find-rows";
import type { Row } from "../../model/rows/row";
import { combinations, tableOf, without, type Table } from "./columns";
import { codesForMissing } from "./grounds";
import { childrenKey, descendants, rootChildrenKey } from "./nested";
import { parentValuesOf, type ParentDoubt } from "./parent-values";
import { parentsHaveValues } from "./parents";
import { separatorOf } from "./paths";
import { graphRoles, nestedRoles, tableRoles, takesLinks, type Roles } from "./roles";
import { pickStacked, pickTotals, sliced, type Slice } from "./slices";
import { findDatesOfStock } from "./stocks";
import { summarize } from "./summary";
import { findValue, type ValueGuess } from "./value";
import { findYears, pickYear } from "./years";

/** The cells that a row must have, by column. */
type Filter = Record<string, string | number | (string | number)[]>;

/** The roles as a chart takes them. With a `value` of `false`, it counts rows beside a column of that name. */
type DataFields = Omit<Roles, "value"> & { value?: string | false };

/** What is settled already. */
export interface GuessOptions {
  dataFields?: DataFields;
  pathSeparator?: string;
  /** `true` looks for no column of values. */
  counts?: boolean;
  /** The rows to keep. If it names the column of years, no year is picked. */
  filter?: Filter;
  /** How a parent's own value is taken. If it is given, no note says so. */
  parentValues?: "total" | "remainder" | "ignore";
}

type Known = GuessOptions & { dataFields: Roles };

/** What a chart measures, for a line such as "Debit by Details" or "Population, 2024". */
export interface Choice {
  /** The column of sizes. Without one, rows are counted. */
  value?: string;
  /** The columns that name the nodes, outermost first. A nested tree and a graph have none. */
  by: string[];
  /** The year that was picked among the rows. A column for each year is picked as `value`. */
  year?: { column: string; value: string };
  /** The years that were added up, such as `"2013–2024"`, where one of them might have been meant. */
  span?: string;
  /** The other cells that rows were picked by: one measure of several, or a total beside its parts. */
  only?: { column: string; value: string }[];
  /** Which of these were worked out, and not given. */
  guessed: ("value" | "structure" | "year")[];
}

export interface FieldGuess {
  /** To spread into a config, beside `type` and `data`. */
  settings: {
    dataFields: DataFields;
    pathSeparator?: string;
    filter?: Filter;
    parentValues?: "total" | "remainder" | "ignore";
  };
  choice: Choice;
  /** One English sentence that says what was chosen. */
  summary: string;
  /** What else a reader of the chart should know, such as which year it shows. */
  notes: string[];
  /** The columns that could be the size, if the data gives no ground for any. */
  candidates?: string[];
  /** Cells of the column of sizes, such as `"-99"`, that may stand for a missing number. */
  missing?: string[];
  /** A parent that is below its children, if the numbers leave open whether parents are totals. */
  parentInDoubt?: ParentDoubt;
  /** The choices that could well be wrong. */
  diagnostics: Diagnostic[];
}

/**
 * Works out how a chart should read some data. `type` is the name of the chart's class. Whatever
 * `known` holds is kept. It throws a `RamifyError` if the data does not suit that chart.
 */
export function guessFields(data: unknown, type: string, options: GuessOptions = {}): FieldGuess {
  const { value: named, ...placed } = options.dataFields ?? {};
  const known: Known = {
    ...options,
    dataFields: { ...placed, value: named || undefined },
    counts: options.counts || named === false,
  };
  const notes: string[] = [];
  const doubts = new Diagnostics();
  const { table, roles, tops, isFlat, slices = [] } = findStructure(data, type, known, doubts);
  for (const { message } of slices) doubts.add("chosen-rows", undefined, () => message);
  const structure = structureOf(roles);
  const free = without(table, structure);

  const years = isFlat ? findYears(without(free, [roles.value])) : undefined;
  const areRecords =
    !!roles.levels &&
    // A pivot table names each year once.
    (years?.filled ?? 1) > 0.5 &&
    combinations(table.sample, [...roles.levels, ...(years ? [years.key] : [])]) <
      table.sample.length / 2;
  const { value, candidates, doubt, note, amongYears }: ValueGuess =
    roles.value || known.counts
      ? { value: roles.value }
      : findValue(table, structure, { areRecords, areGrouped: !!roles.levels });
  if (doubt) doubts.add("doubtful-value", undefined, () => doubt);
  else if (amongYears) doubts.add("chosen-year", undefined, () => amongYears);
  if (note) notes.push(note);

  const dates = isFlat && value ? findDatesOfStock(table, structure, value) : undefined;
  const times = dates ?? years;
  const isOpen = times && value && !Object.hasOwn(known.filter ?? {}, times.key);
  const year = isOpen ? pickYear(free, times, structure, value, !!dates) : undefined;
  // Whoever names the column of a list of events means its sum.
  if (year?.isDoubtful && (year.filter || !roles.value))
    doubts.add("several-years", undefined, () => year.message);
  else if (year?.filter) doubts.add("chosen-year", undefined, () => year.message);
  else if (year) notes.push(year.message);

  const addsUp = !takesLinks(type);
  const parentValues = addsUp ? known.parentValues : undefined;
  const parents =
    addsUp && !parentValues && value && parentsHaveValues(table, roles, value)
      ? parentValuesOf(tops ?? table.rows, withoutGaps({ ...roles, value }), {
          ...known.filter,
          ...year?.filter,
        })
      : undefined;
  if (parents && roles.parent) notes.push(parents.note);

  const dataFields = withoutGaps({ ...roles, value });
  const path = table.columns.find(({ key }) => key === dataFields.path);
  const pathSeparator = known.pathSeparator ?? (path && (separatorOf(path, true) ?? "/"));
  const only = slices.map(({ column, value }) => ({ column, value }));
  const picked = {
    ...Object.fromEntries(only.map(({ column, value }) => [column, value])),
    ...year?.filter,
  };
  const filter = Object.keys(picked).length ? { ...known.filter, ...picked } : known.filter;
  const sized =
    isFlat && !roles.value && value !== "value" && table.columns.find(({ key }) => key === value);
  const missing =
    sized && !Object.hasOwn(known.filter ?? {}, sized.key) ? codesForMissing(sized) : [];
  const passesOver = !value && table.columns.some(({ key }) => looseName(key) === "value");
  return {
    settings: withoutGaps({
      dataFields: passesOver ? { ...dataFields, value: false as const } : dataFields,
      pathSeparator,
      filter,
      parentValues,
    }),
    choice: {
      ...choiceOf(dataFields, known, isFlat, year?.filter),
      ...(only.length && { only }),
      ...(year?.span && !roles.value && { span: year.span }),
    },
    summary: summarize(dataFields, pathSeparator, type),
    notes,
    ...(candidates && isFlat && { candidates }),
    ...(missing.length && { missing }),
    ...(parents?.doubt && { parentInDoubt: parents.doubt }),
    diagnostics: doubts.list(),
  };
}

function choiceOf(
  { value, ...structure }: Roles,
  { dataFields: given, counts }: Known,
  isFlat = false,
  picked: Record<string, string> = {},
): Choice {
  const { levels, path, name, outline, id, fromName, toName } = structure;
  const by = levels ?? (fromName ? [fromName, toName] : [path ?? name ?? outline ?? id]);
  const [year] = Object.entries(picked).map(([column, value]) => ({ column, value }));
  const guessed: Choice["guessed"] = [];
  if (!given.value && !counts) guessed.push("value");
  if (Object.keys(structure).some((role) => !given[role as keyof Roles])) guessed.push("structure");
  if (year) guessed.push("year");
  return withoutGaps({ value, by: isFlat ? by.flatMap((key) => key ?? []) : [], year, guessed });
}

/** The rows that hold the values, the roles that place them in the chart, and the top rows of a nested tree. */
function findStructure(
  whole: unknown,
  type: string,
  known: Known,
  doubts: Diagnostics,
): { table: Table; roles: Roles; tops?: readonly Row[]; isFlat?: boolean; slices?: Slice[] } {
  const given = withoutGaps(known.dataFields);
  const mayNest = !(given.levels || given.path || given.outline);
  const top = given.children ?? (mayNest ? rootChildrenKey(whole) : undefined);
  const data = findRows(whole, withoutGaps({ ...given, children: top }), doubts);
  if (isObject(data) && Array.isArray(data.links)) {
    const table = tableOf(rowsOf(data.links, new Diagnostics()));
    const nodes = tableOf(Array.isArray(data.nodes) ? data.nodes.filter(isObject) : []);
    return { table, roles: graphRoles(table, nodes, type, given) };
  }
  const rows = rowsOf(data, new Diagnostics());
  const children = top ?? (mayNest ? childrenKey(rows) : undefined);
  if (children) {
    const table = tableOf(descendants(rows, children));
    return { table, tops: rows, roles: nestedRoles(table, type, { ...given, children }) };
  }
  const all = tableOf(rows);
  // Whoever names every column, or counts rows, means all the rows.
  const isSettled = known.counts || (given.value && structureOf(given).length);
  const settled = Object.keys(known.filter ?? {});
  const series = isSettled ? [] : pickStacked(all, [...settled, ...structureOf(given)]);
  const table = sliced(all, series);
  const roles = tableRoles(table, type, given, known.pathSeparator);
  const totals = isSettled ? [] : pickTotals(table, structureOf(roles), settled);
  return { table: sliced(table, totals), roles, isFlat: true, slices: [...series, ...totals] };
}

/** The columns that place a row in the chart. */
function structureOf(roles: Roles): string[] {
  return Object.entries(roles).flatMap(([role, keys]) => (role === "value" ? [] : (keys ?? [])));
}

function withoutGaps<T extends object>(settings: T): T {
  return Object.fromEntries(
    Object.entries(settings).filter(([, value]) => value !== undefined),
  ) as T;
}
