import { didYouMean, nameList, quote } from "../../base/faults/wording";
import type { Unit } from "../../base/unit";
import { need } from "../optional";
import { carriedUnit } from "../rows/carried-units";
import type { DataItem, ItemLedger } from "../rows/data-item";
import { countHas, Diagnostics, firstCase } from "../rows/diagnostics";
import { Fields, type Reader } from "../rows/fields";
import { plainColumn } from "../rows/plain-column";
import { categoryKey, cellOf, isEmpty, type Row } from "../rows/row";
import type { ReadOptions } from "../rows/values";
import { TreeItem } from "../tree/tree-item";
import { AGGREGATE_NAMES } from "./aggregate-rules";
import type { Contents } from "./contents";
import { ownRowOf, rowsAbout, sourcesBehind } from "./makeup";
import { safeURL } from "./safe-url";

const DISAGREED = Symbol("disagreed");

/** Answers what the rows behind the items of one reading say. It works nothing out until it is asked. */
export class Ledger implements ItemLedger {
  private readonly aggregates = new Map<string, (item: DataItem) => unknown>();
  private readonly addressOf?: Reader;
  private readonly fields?: Fields;
  private values?: { unit?: Unit };
  private places?: Map<Row, number>;

  constructor(
    readonly contents: Contents,
    private readonly options?: ReadOptions,
    /** Hears of a fault that shows only once something is drawn. */
    private readonly warn: (code: string, message: string, subject?: string) => void = () => {},
  ) {
    if (!options) return;
    const fields = (this.fields = new Fields(
      options.dataFields,
      contents.rows,
      options.diagnostics,
    ));
    for (const [key, rule] of Object.entries(options.aggregates ?? {}))
      if (rule != null) this.addAggregate(key, rule, fields, options);
    this.addressOf = fields.reader("url", []);
    if (this.addressOf) warnOfUnsafeLinks(contents.rows, this.addressOf, options.diagnostics);
  }

  get hasLinks(): boolean {
    return !!this.addressOf;
  }

  get unit(): Unit | undefined {
    return (this.values ??= this.options ? valueColumn(this.contents.rows, this.options) : {}).unit;
  }

  rowsOf(item: DataItem): Row[] {
    const rows = sourcesBehind(item).map(([row]) => row);
    if (rows.length < 2) return rows;
    const places = (this.places ??= new Map(this.contents.rows.map((row, i) => [row, i])));
    return rows.sort((a, b) => places.get(a)! - places.get(b)! || 0);
  }

  aggregateOf(key: string): ((item: DataItem) => unknown) | undefined {
    return this.aggregates.get(key);
  }

  field(item: DataItem, key: string): unknown {
    const aggregate = this.aggregates.get(key);
    if (aggregate) return aggregate(item) ?? "";
    if (!ownRowOf(item) && !this.hasColumn(key)) return undefined;
    const cell = agreedCell(item, (row) => cellOf(row, key));
    if (cell !== DISAGREED) return cell;
    this.warn(
      "mixed-field",
      `{${key}} was left empty where a node's rows differ in it (first: ${quote(item.name)}). ` +
        `Say how to combine them, as in aggregates: { ${JSON.stringify(key)}: "sum" }.`,
      `mixed ${key}`,
    );
    return "";
  }

  /** Where an item leads. A parent needs a row of its own for that, or a lone child would make it a link. */
  urlOf(item: DataItem): string | undefined {
    if (!this.addressOf) return undefined;
    if (item instanceof TreeItem && item.children.length && !ownRowOf(item)) return undefined;
    return safeURL(agreedCell(item, this.addressOf));
  }

  private hasColumn(key: string): boolean {
    const { fields } = this;
    return !!fields && (cellOf(fields.rows[0], key) !== undefined || fields.keys.includes(key));
  }

  private addAggregate(key: string, rule: unknown, fields: Fields, options: ReadOptions): void {
    const name = AGGREGATE_NAMES.find((each) => each === rule);
    let of: (item: DataItem) => unknown;
    if (typeof rule === "function")
      of = (item) => this.attempt(key, () => rule(this.rowsOf(item), item));
    else if (!name) {
      const hint =
        didYouMean(`${rule}`, AGGREGATE_NAMES) ||
        ` Use a function, or one of: ${nameList(AGGREGATE_NAMES)}.`;
      return options.diagnostics.add(
        "bad-aggregate",
        undefined,
        () => `aggregates.${key} is ${quote(rule)} and was ignored.${hint}`,
      );
    } else {
      const cellOf =
        name === "count"
          ? (fields.reader("", [key]) ?? (() => 1))
          : fields.readerFor("A key of aggregates", key);
      if (!cellOf) return;
      const { aggregator } = need(options);
      let combine: ReturnType<typeof aggregator> | undefined;
      of = (item) =>
        (combine ??= aggregator(name, cellOf, fields.rows, options.numberHints))(
          sourcesBehind(item),
        );
    }
    const known = new Map<DataItem, unknown>();
    this.aggregates.set(key, (item) =>
      (known.has(item) ? known : known.set(item, of(item))).get(item),
    );
  }

  /** A function that throws costs its field, and not the picture. */
  private attempt(key: string, work: () => unknown): unknown {
    try {
      return work();
    } catch (error) {
      this.warn("bad-aggregate", `aggregates.${key} threw: ${error}`, `aggregate ${key}`);
      return undefined;
    }
  }
}

function valueColumn(rows: readonly Row[], options: ReadOptions): { unit?: Unit } {
  // The reading has told of any fault in the column.
  const cellOf = new Fields(options.dataFields, rows, new Diagnostics()).reader("value");
  // Only text has a unit, and amounts that are text have had the optional code loaded.
  const cells = cellOf ? rows.map((row) => cellOf(row)) : [];
  const hints = { ...options.numberHints, isAmount: true };
  const unit = plainColumn(cells, hints)
    ? undefined
    : options.optional?.numberColumn(cells, hints).unit;
  return { unit: unit ?? carriedUnit(rows, cellOf?.key ?? "value") };
}

/** The cell of an item's own row, or else the one that all its rows have. */
function agreedCell(item: DataItem, read: Reader): unknown {
  const own = ownRowOf(item);
  if (own) return read(own);
  const [first, ...rest] = rowsAbout(item);
  const cell = first && read(first);
  const isSame = (other: unknown): boolean =>
    other === cell ||
    (typeof other === "object" && !(other instanceof Date) && other
      ? JSON.stringify(other) === JSON.stringify(cell)
      : categoryKey(other) === categoryKey(cell) && isEmpty(other) === isEmpty(cell));
  return rest.every((row) => isSame(read(row))) ? cell : DISAGREED;
}

function warnOfUnsafeLinks(
  rows: readonly Row[],
  addressOf: Reader,
  diagnostics: Diagnostics,
): void {
  rows.forEach((row, index) => {
    const cell = addressOf(row);
    if (isEmpty(cell) || safeURL(cell)) return;
    diagnostics.add(
      "bad-url",
      row,
      (count) =>
        `${countHas(count)} an address that is not followed ${firstCase(index, "", cell)}. ` +
        "Use http, https, mailto or a relative one.",
    );
  });
}
