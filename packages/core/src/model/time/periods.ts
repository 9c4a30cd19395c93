import { countHas, Diagnostics } from "../rows/diagnostics";
import type { FieldMap, Fields, Reader } from "../rows/fields";
import { idKey, isEmpty, type Row } from "../rows/row";
import { amountsIn, type ReadOptions } from "../rows/values";
import { applyFilter } from "../table/filter";
import { filledDown } from "../table/tidy-table";
import { namesTotal } from "../table/total-words";
import { orderPeriods, type Period } from "./order-periods";

/** Any data as one list of rows, and the way back from some of those to data of the same form. */
export interface Listing {
  /** Finds roles in all the rows. */
  fields: Fields;
  /** The rows that belong to periods. */
  rows: readonly Row[];
  /** The index of each row's parent, or -1, where the rows are nested. */
  parents?: readonly number[];
  /** Whether a row with no period may be the parent of others, and so belongs to every period. */
  sharesUndated?: boolean;
  /** The columns that `fillDown` fills. */
  levels: readonly Reader[];
  /** The data that has the rows at some indices. With none, it has all. */
  dataOf(rows: readonly Row[], indices?: readonly number[]): { data: unknown; roles?: FieldMap };
}

/** What to read for one set of amounts. */
export interface Slice {
  data: unknown;
  options: ReadOptions;
  /** For each row, its index among all. */
  places?: readonly number[];
  valueOf?: Reader;
}

/** Some data, split once by period. It holds no more than the index of each row. */
export class Periods {
  /** In order. It is empty where the data only has a `previous` column. */
  readonly names: readonly Period[];
  /** The column of a long table that has the periods. */
  readonly key: string | undefined;
  /** The column that `dataFields.previous` names. */
  readonly previousOf: Reader | undefined;
  /** Where periods are columns, a row that is proved a total in one of them is a total in all. */
  readonly totalRows = new Set<Row>();
  /** The faults that splitting found. */
  readonly faults = new Diagnostics();

  private rows: readonly Row[];
  private readonly valueOf: Reader | undefined;
  private readonly columns?: readonly Reader[];
  private readonly indices?: readonly number[][];
  /** A row with no period counts in none. */
  private readonly undated = new Set<Row>();
  private readonly shared: Pick<ReadOptions, "amounts" | "totalRows">;

  constructor(
    private readonly listing: Listing,
    options: ReadOptions,
  ) {
    const { fields } = listing;
    const periods = fields.readers("period");
    const isWide = Array.isArray(options.dataFields.period) && periods.length > 0;
    const valueOf = isWide ? undefined : fields.reader("value");
    const isCounted = !fields.isMapped("value") && fields.rows.every((r) => isEmpty(valueOf?.(r)));
    this.rows = listing.rows;
    this.valueOf = isCounted ? undefined : valueOf;
    this.previousOf = fields.reader("previous", []);
    this.names = isWide ? periods.map(({ key }, i) => key ?? i + 1) : [];
    if (isWide) this.columns = periods;
    else if (periods[0]) {
      const groups = this.group(periods[0], options);
      this.key = periods[0].key;
      this.names = orderPeriods([...groups.keys()]);
      this.indices = this.names.map((name) => groups.get(name)!);
    }
    // All amounts are read one way, or 1.5 GB would be less than 900 MB the year before.
    const readers = [...(this.columns ?? [this.valueOf]), this.previousOf].filter((of) => !!of);
    const amounts = readers[0] && amountsIn(fields.rows, readers, options.numberHints);
    this.shared = { amounts, totalRows: this.totalRows };
  }

  /** The place of a period, however it is spelt, or -1. */
  indexOf(period: Period): number {
    const key = idKey(period);
    return this.names.findIndex((name) => idKey(name) === key);
  }

  /** The rows of the period at an index, with their amounts or with those of another column. */
  slice(index: number, options: ReadOptions, column?: Reader): Slice {
    const { listing, undated } = this;
    const places = this.indices && (this.indices[index] ?? []);
    const { data, roles } = listing.dataOf(this.rows, places);
    const cellOf = column ?? this.columns?.[index] ?? this.valueOf;
    const valueOf =
      cellOf && undated.size
        ? Object.assign((row: Row) => (undated.has(row) ? undefined : cellOf(row)), cellOf)
        : cellOf;
    const dataFields: FieldMap = {
      ...options.dataFields,
      // The rows of one period may all lack a level.
      ...(listing.fields.isMapped("levels") && { levels: listing.fields.readers("levels") }),
      ...roles,
      value: valueOf ?? options.dataFields.value,
      period: undefined,
      previous: undefined,
    };
    return { data, options: { ...options, ...this.shared, dataFields }, places, valueOf };
  }

  /** The indices of each period's rows in a long table. */
  private group(periodOf: Reader, { fillDown, filter }: ReadOptions): Map<Period, number[]> {
    const { fields, parents, levels, sharesUndated } = this.listing;
    // A name that is written once stands for the rows of other periods too.
    for (const filled of fillDown && !parents ? [levels, [periodOf]] : [])
      this.rows = filledDown(this.rows, filled).filledRows;
    const { rows } = this;
    const passes = filter && applyFilter(filter, rows, fields, new Diagnostics(), parents);

    type Group = { name: Period; indices: number[]; passes?: boolean };
    const [byCell, byKey] = [new Map<unknown, Group>(), new Map<string, Group>()];
    const groupOf = (cell: unknown): Group | undefined => {
      const key = idKey(cell);
      if (!key) return undefined;
      const name = typeof cell === "number" || cell instanceof Date ? cell : key;
      if (!byKey.has(key)) byKey.set(key, { name, indices: [] });
      if (typeof cell !== "object") byCell.set(cell, byKey.get(key)!);
      return byKey.get(key);
    };
    const [groups, common]: [(Group | undefined)[], number[]] = [[], []];
    rows.forEach((row, index) => {
      const cell = periodOf(row);
      const group = byCell.get(cell) ?? groupOf(cell) ?? groups[parents?.[index] ?? -1];
      groups.push(group);
      if (group) {
        group.indices.push(index);
        group.passes ||= passes?.[index];
        return;
      }
      if (sharesUndated) common.push(index);
      const counts = this.valueOf ? !isEmpty(this.valueOf(row)) : !parents && !sharesUndated;
      if (counts && passes?.[index] !== false) this.leaveUndated(row, index);
    });

    let kept = [...byKey.values()];
    // A filter may pick periods. And the sum of all periods is not one of them.
    for (const keeps of [(g: Group) => g.passes, (g: Group) => !namesTotal(`${g.name}`)])
      if (kept.some(keeps)) kept = kept.filter(keeps);
    return new Map(
      kept.map(({ name, indices }) => [name, indices.concat(common).sort((a, b) => a - b)]),
    );
  }

  private leaveUndated(row: Row, index: number): void {
    this.undated.add(row);
    this.faults.add(
      "no-period",
      row,
      (count) =>
        `${countHas(count)} no period and went uncounted (first: row ${index + 1}). ` +
        "Give each row its period, or set fillDown to true.",
    );
  }
}
