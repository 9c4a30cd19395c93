import { RamifyError, type Field, type Row } from "@ramify/core";
import {
  byCodePoint,
  countHas,
  didYouMean,
  Diagnostics,
  Fields,
  isEmpty,
  isObject,
  matchKey,
  nameList,
  parseISO,
  quote,
  stepName,
} from "@ramify/core/internal";

/** Where an event has its three facts: each is a key of the rows, or a function of a row. */
export interface EventFields<R extends Row = Row> {
  /** Whose event it is, such as a user or an order. */
  case: Field<R>;
  /** When it happened: a `Date`, ISO 8601 text, or a number in any one unit. */
  time: Field<R>;
  /** What happened, such as a page or a status. */
  step: Field<R>;
  /** Which events count. Default: all. */
  filter?: (event: R) => unknown;
}

export interface Event {
  /** In microseconds, if it is a date. */
  time: number;
  /** Its place among the log's `names`. */
  step: number;
}

export interface Log {
  /** The events of each case, in order. */
  cases: Event[][];
  names: string[];
  areDates: boolean;
}

const MOST_ROWS_NAMED = 5;
const NUMERAL = /^\s*-?\d+(\.\d+)?(e[-+]?\d+)?\s*$/i;

/** Groups events by their case. Those of one instant go by name, so that the rows' order never counts. */
export function readLog(rows: readonly Row[], fields: EventFields): Log {
  const [caseOf, timeOf, stepOf] = (["case", "time", "step"] as const).map((role) =>
    readerOf(rows, role, fields[role]),
  ) as [Reader, Reader, Reader];
  const cases = new Map<string, Event[]>();
  const places = new Map<string, number>();
  const faults = new Map<string, { cell: unknown; indices: number[] }>();
  const refuse = (fault: string, index: number, cell: unknown): void => {
    if (!faults.get(fault)?.indices.push(index)) faults.set(fault, { cell, indices: [index] });
  };
  let areDates: boolean | undefined;

  for (const [index, row] of rows.entries()) {
    if (!isObject(row)) refuse("no fields", index, row);
    if (!isObject(row) || (fields.filter && !fields.filter(row))) continue;
    const [id, name, cell] = [stepName(caseOf(row)), stepName(stepOf(row)), timeOf(row)];
    const isDate = cell instanceof Date || (typeof cell === "string" && !NUMERAL.test(cell));
    const time = isDate ? microseconds(cell) : isEmpty(cell) || isObject(cell) ? NaN : Number(cell);
    if (!id) refuse("no case", index, undefined);
    else if (!name) refuse("no step", index, undefined);
    else if (isEmpty(cell)) refuse("no time", index, undefined);
    else if (!Number.isFinite(time)) refuse("a time that cannot be read", index, cell);
    else if (isDate !== (areDates ??= isDate))
      refuse(isDate ? "a date among times that are numbers" : "a number among dates", index, cell);
    else {
      const step = places.get(name) ?? places.set(name, places.size).size - 1;
      if (!cases.get(id)?.push({ time, step })) cases.set(id, [{ time, step }]);
    }
  }
  if (faults.size) throw refusal(faults);

  const names = [...places.keys()];
  for (const events of cases.values())
    events.sort((a, b) => a.time - b.time || byCodePoint(names[a.step]!, names[b.step]!));
  return { cases: [...cases.values()], names, areDates: areDates ?? true };
}

type Reader = (row: Row) => unknown;

function readerOf(rows: readonly Row[], role: string, field: Field | undefined): Reader {
  if (typeof field === "function") return field;
  const isSeen = (key: string): boolean => !rows.length || rows[0]?.[key] !== undefined;
  if (typeof field === "string" && isSeen(field)) return (row) => row[field];
  const { keys } = new Fields({}, rows, new Diagnostics());
  const key = matchKey(keys, `${field}`);
  if (key !== undefined) return (row) => row[key];
  throw new RamifyError(
    "unknown-field",
    `${role} is ${quote(field)}, but no event has that field.${field ? didYouMean(`${field}`, keys) : ""} The events have: ${nameList(keys)}.`,
  );
}

/** Text with no offset is in UTC, so that a log reads the same everywhere. */
function microseconds(cell: Date | string): number {
  if (cell instanceof Date) return +cell * 1000;
  const finer = /:\d\d[.,]\d{3}(\d{1,3})/.exec(cell)?.[1] ?? "";
  return parseISO(cell.replace(/ UTC$/, "Z"), "UTC") * 1000 + +finer.padEnd(3, "0");
}

function refusal(faults: Map<string, { cell: unknown; indices: number[] }>): RamifyError {
  const sentences = [...faults].map(([fault, { cell, indices }]) => {
    const rows = nameList(
      indices.map((index) => `${index + 1}`),
      MOST_ROWS_NAMED,
    );
    const example = cell === undefined ? "" : `, such as ${quote(cell)}`;
    return `${countHas(indices.length, "event")} ${fault}${example}: ${indices.length > 1 ? "rows" : "row"} ${rows}.`;
  });
  const remedy = "Each needs a case, a step, and a time such as 2024-03-01 09:30:00 or a number.";
  return new RamifyError("bad-event", [...sentences, remedy].join(" "));
}
