import { Diagnostics } from "../rows/diagnostics";
import type { FieldMap, Reader } from "../rows/fields";
import { idKey, isEmpty, type Row } from "../rows/row";
import { amountsIn, type ReadOptions } from "../rows/values";
import { applyFilter } from "../table/filter";
import { filledDown } from "../table/tidy-table";
import type { Period } from "./order-periods";
import { splitByColumn, splitByRow, warnOfUnnamed, type Listing, type Split } from "./split";

/** A period and a panel, by their indices. */
export type Place = readonly [period: number, panel: number];

/** What to read for one set of amounts. */
export interface Slice {
  data: unknown;
  options: ReadOptions;
  /** For each row, its index among all. */
  places?: readonly number[];
  valueOf?: Reader;
}

/**
 * Some data, split once by period and, for small multiples, by the role `panel`. It holds no more than the index
 * of each row.
 */
export class Periods {
  /** In order. It is empty where the data has no periods. */
  readonly names: readonly Period[];
  readonly panels: readonly Period[];
  /** The column of a long table that has the periods. */
  readonly key: string | undefined;
  /** The column that `dataFields.previous` names. */
  readonly previousOf: Reader | undefined;
  /** Whether a row has several amounts. */
  readonly sharesRows: boolean;
  /** Where a row has several amounts, it is a total in all of them if one proves that. */
  readonly totalRows = new Set<Row>();
  /** The faults that splitting found. */
  readonly faults = new Diagnostics();

  private readonly listing: Listing;
  private readonly valueOf: Reader | undefined;
  private readonly splits: readonly [periods: Split, panels: Split];
  /** A row with no period counts in none. */
  private readonly unnamed = new Set<Row>();
  private readonly shared: Pick<ReadOptions, "amounts" | "keys" | "totalRows">;

  constructor(listing: Listing, options: ReadOptions) {
    const { dataFields, fillDown, filter } = options;
    const { fields, parents, levels } = listing;
    const roles = ["period", "panel"].map((role) => ({
      role,
      readers: fields.readers(role),
      isWide: Array.isArray(dataFields[role]),
    }));
    const columns = roles.flatMap(({ readers, isWide }) => (isWide ? readers : []));
    const valueOf = columns.length ? undefined : fields.reader("value");
    const isCounted =
      !fields.isMapped("value") && fields.rows.every((row) => isEmpty(valueOf?.(row)));
    this.valueOf = isCounted ? undefined : valueOf;
    this.previousOf = fields.reader("previous", []);
    const amountsOf = [...columns, this.valueOf, this.previousOf].filter((reader) => !!reader);
    // All amounts are read one way, or 1.5 GB would be less than 900 MB the year before.
    const amounts = amountsOf[0] && amountsIn(fields.rows, amountsOf, options);
    this.sharesRows = amountsOf.length > 1;
    this.shared = { amounts, keys: fields.keys, totalRows: this.totalRows };

    let { rows } = listing;
    const naming = roles.flatMap(({ readers, isWide }) => (isWide ? [] : readers));
    // A name that is written once stands for the rows of other periods too.
    if (fillDown && !parents && naming.length)
      for (const filled of [levels, ...naming.map((reader) => [reader])])
        rows = filledDown(rows, filled).filledRows;
    this.listing = { ...listing, rows };
    const passes =
      filter && naming[0] && applyFilter(filter, rows, fields, new Diagnostics(), parents);
    const counts = (row: Row): boolean =>
      amounts
        ? amountsOf.some((cellOf) => !isEmpty(cellOf(row)))
        : !parents && !listing.sharesUndated;

    this.splits = roles.map(({ role, readers, isWide }) => {
      if (!readers[0]) return { names: [] };
      if (isWide) return splitByColumn(readers);
      return splitByRow(this.listing, readers[0], passes, (index) => {
        if (!counts(rows[index]!)) return;
        this.unnamed.add(rows[index]!);
        warnOfUnnamed(role, rows[index]!, index, this.faults);
      });
    }) as [Split, Split];
    [this.names, this.panels, this.key] = [
      this.splits[0].names,
      this.splits[1].names,
      this.splits[0].key,
    ];
  }

  /** The place of a period, however it is spelt, or -1. */
  indexOf(period: Period): number {
    const key = idKey(period);
    return this.names.findIndex((name) => idKey(name) === key);
  }

  /** The rows of a period and a panel, with their amounts or with those of another column. */
  slice(at: Place, options: ReadOptions, column?: Reader): Slice {
    const { listing, unnamed, splits } = this;
    const [ofPeriod, ofPanel] = splits.map(({ indices }, i) => indices && (indices[at[i]!] ?? []));
    const inPanel = ofPeriod && ofPanel && new Set(ofPanel);
    const places = inPanel ? ofPeriod.filter((index) => inPanel.has(index)) : (ofPeriod ?? ofPanel);
    const { data, roles } = listing.dataOf(listing.rows, places);
    const cellOf =
      column ?? splits[0].columns?.[at[0]] ?? splits[1].columns?.[at[1]] ?? this.valueOf;
    const valueOf =
      cellOf && unnamed.size
        ? Object.assign((row: Row) => (unnamed.has(row) ? undefined : cellOf(row)), cellOf)
        : cellOf;
    const dataFields: FieldMap = {
      ...options.dataFields,
      ...roles,
      value: valueOf ?? options.dataFields.value,
    };
    const { period: _period, previous: _previous, panel: _panel, ...own } = dataFields;
    return { data, options: { ...options, ...this.shared, dataFields: own }, places, valueOf };
  }
}
