import { Diagnostics, type Diagnostic } from "../../model/rows/diagnostics";
import { Fields, matchKey } from "../../model/rows/fields";
import { numberColumn } from "../../model/rows/number-column";
import { cellOf, idKey, type Row } from "../../model/rows/row";
import { applyFilter } from "../../model/table/filter";
import { mayNameTotal, namesWhole } from "../../model/table/total-words";
import { quote } from "../../base/faults/wording";
import { allRows } from "../convert-cells";
import { textAt } from "../layout/lines";
import type { TidyOptions } from "../layout/tidy-file";
import {
  MOST_COLUMNS,
  NEAR,
  number,
  partitions,
  sumOf,
  type Answer,
  type Drawn,
} from "./partitions";

/** What a person must settle before a chart can be true. */
export interface Question {
  message: string;
  /** None where the file itself has to change, or its columns have to be named. */
  answers: Answer[];
}

const MOST_NAMED = 8;
/** With these roles, the total of a chart is not the sum of its rows. */
const NESTING = ["parent", "outline", "path", "children", "period", "panel"];

/** The question that some faults raise, if they do. `data` and `options` are what the chart was given. */
export function questionOf(
  faults: readonly Diagnostic[],
  data: unknown,
  options: TidyOptions,
): Question | undefined {
  const doubted = faults.find(({ code }) => code === "doubtful-total")?.rows;
  if (!doubted?.length) return undefined;
  const drawn = drawnRows(data, options);
  const labels = labelsOf(doubted, drawn, options);
  const suspects = suspectsOf(doubted, labels, drawn);
  const listed = suspects
    .slice(0, MOST_NAMED)
    .map(({ name, value }) => `${name ? quote(name) : "A row with no name"} (${number(value)})`);
  if (suspects.length > MOST_NAMED) listed.push(`${suspects.length - MOST_NAMED} more`);
  const isOne = suspects.length === 1;

  const except = new Map<string, Set<string>>();
  for (const { key, cell } of labels) except.set(key, (except.get(key) ?? new Set()).add(cell));
  const rest = drawn.rows.filter((row) =>
    [...except].every(([key, cells]) => !cells.has(textAt(row, key))),
  );
  const whole = suspects.reduce((most, { value }) => Math.max(most, value), suspects[0]!.value);
  const left = sumOf(rest, drawn);
  const leftOut = Object.fromEntries([...except].map(([key, cells]) => [key, [...cells]]));
  const isLargest = rest.every((row) => drawn.valueOf(row) <= whole);
  const exceeds = Array.isArray(data) && isLargest && left / whole > 1.5;
  const isWhole = ({ name, value }: (typeof suspects)[0]): boolean =>
    value === whole && namesWhole(name);
  const areAlike = suspects.every(({ value }) => Math.abs(value / whole - 1) < NEAR);
  // Of totals of many sizes, the largest is the whole only if it is named as one.
  const overlap = exceeds && (areAlike || suspects.some(isWhole));
  const isSummed =
    overlap || (Array.isArray(data) && !NESTING.some((role) => options.dataFields?.[role]));
  const gone = drawn.rows.length - rest.length;
  const one = suspects[0]!.name ? quote(suspects[0]!.name) : "that row";
  const several =
    gone > suspects.length ? `the ${number(gone)} rows so named` : `these ${gone} rows`;
  const which = gone > 1 ? several : one;

  return {
    message:
      `${new Intl.ListFormat("en-GB").format(listed)} may be ${isOne ? "a total" : "totals"} of other rows, but the numbers do not prove it.` +
      (overlap
        ? ` The others add up to ${+(left / whole).toPrecision(2)} times as much${areAlike ? "" : " as the largest"}, so more of them may be totals.`
        : ""),
    answers: [
      ...(overlap ? partitions(whole, { ...drawn, rows: rest }, leftOut, labels[0]!.key) : []),
      {
        label: `Leave out ${which}${overlap ? " alone" : ""}${isSummed ? `, which leaves ${number(left)}` : ""}`,
        except: leftOut,
      },
      { label: "Draw every row", subtotals: "keep" },
    ],
  };
}

/** What to call the rows in doubt. Those that one cell picks out, whatever else they are called, are one. */
function suspectsOf(
  doubted: readonly Row[],
  labels: ReturnType<typeof labelsOf>,
  { valueOf }: Drawn,
): { name: string; value: number }[] {
  const rows = doubted.map((row, i) => ({ name: labels[i]!.name, value: valueOf(row) }));
  if (labels.every(({ name, cell }) => !cell || name === cell || mayNameTotal(name))) return rows;
  const sums = new Map<string, number>();
  labels.forEach(({ cell }, i) => sums.set(cell, (sums.get(cell) ?? 0) + rows[i]!.value));
  return sums.size < rows.length ? [...sums].map(([name, value]) => ({ name, value })) : rows;
}

function drawnRows(data: unknown, { dataFields = {}, filter, numberHints }: TidyOptions): Drawn {
  const all = allRows(data);
  const fields = new Fields(dataFields, all, new Diagnostics());
  const passes = filter && applyFilter(filter, all, fields, new Diagnostics());
  const cellIn =
    [dataFields.period, dataFields.panel]
      .filter(Array.isArray)
      .flat()
      .map((key) => fields.reader("", [key]))
      .at(-1) ??
    fields.reader("value") ??
    (() => undefined);
  const { read } = numberColumn(
    all.map((row) => cellIn(row)),
    numberHints,
  );
  return {
    rows: passes ? all.filter((_, i) => passes[i]) : all,
    keys: fields.keys.filter((key) => key !== (cellIn as { key?: string }).key),
    valueOf: (row) => read(cellIn(row)) || 0,
  };
}

/** For each row in doubt, what to call it, and the cell that picks it out with the fewest others. */
function labelsOf(
  doubted: readonly Row[],
  { rows, keys }: Drawn,
  { dataFields = {} }: TidyOptions,
): { name: string; key: string; cell: string }[] {
  const roles = ["name", "outline", "path", "id", "toName", "fromName"];
  const named = [
    [dataFields.levels ?? []].flat().reverse(),
    roles.map((role) => dataFields[role] ?? role),
  ]
    .flat()
    .flatMap((field) => (typeof field === "string" && matchKey(keys, field)) || []);
  const candidates = [...new Set([...named, ...keys])].slice(0, MOST_COLUMNS);
  const tally = (some: readonly Row[], key: string): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const row of some) {
      const cell = idKey(cellOf(row, key));
      counts.set(cell, (counts.get(cell) ?? 0) + 1);
    }
    return counts;
  };
  const counts = new Map<string, Map<string, number>[]>();
  const othersWith = (row: Row, key: string): number => {
    if (!counts.has(key)) counts.set(key, [tally(rows, key), tally(doubted, key)]);
    const [all, own] = counts.get(key)!.map((each) => each.get(idKey(cellOf(row, key))) ?? 0);
    return Math.max(0, all! - own!);
  };

  return doubted.map((row) => {
    const label = candidates.find((key) => mayNameTotal(textAt(row, key)));
    const name = label ?? named.find((key) => textAt(row, key));
    // A figure would pick the row too, but tell a reader of the command nothing.
    const tried = [
      label ?? [],
      named,
      candidates.filter((key) => !/^[^\p{L}]+$/u.test(textAt(row, key))),
    ].flat();
    const key =
      tried.find((each) => !othersWith(row, each)) ??
      tried.reduce((a, b) => (othersWith(row, b) < othersWith(row, a) ? b : a));
    return { name: name === undefined ? "" : textAt(row, name), key, cell: textAt(row, key) };
  });
}
