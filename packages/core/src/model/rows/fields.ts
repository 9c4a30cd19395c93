import { RamifyError } from "../../base/faults/ramify-error";
import { didYouMean, isObject, nameList, quote } from "../../base/faults/wording";
import { countHas, Diagnostics, firstCase } from "./diagnostics";
import { cellOf, type Row, type RowFunction } from "./row";

/** The keys of a row. As a conditional type, it lets a chart of known rows pass for one of any rows. */
type ColumnOf<R> = R extends unknown ? keyof R & string : never;

/** A key of the rows, or a function of a row. */
export type Field<R extends Row = Row> = ColumnOf<R> | RowFunction<R>;

/** Reads one role from a row. */
export type Reader = ((row: Row) => unknown) & { key?: string };

/** Roles mapped to fields. No field plays a role that is `false`, not even the one of its name. */
export type FieldMap = Readonly<Record<string, Field | readonly Field[] | false | undefined>>;

/** Without these, any picture would be a wrong one. */
const ESSENTIAL = [
  "value",
  "levels",
  "path",
  "id",
  "parent",
  "outline",
  "fromName",
  "toName",
  "period",
  "previous",
  "panel",
];

/** A field name with case and spaces ignored. */
export function looseName(key: string): string {
  return key.toLowerCase().replace(/\s+/g, "");
}

/** The key that matches a name exactly, or else ignoring case and spaces. */
export function matchKey(keys: readonly string[], name: string): string | undefined {
  return keys.includes(name) ? name : keys.find((key) => looseName(key) === looseName(name));
}

/** The rows of some data, less any entries that are not objects. One object counts as one row. */
export function rowsOf(data: unknown, diagnostics: Diagnostics): readonly Row[] {
  if (!Array.isArray(data)) {
    if (data == null || isObject(data)) return data ? [data] : [];
    throw new RamifyError(
      "bad-data",
      `The data is ${quote(data)}. Expected an array of rows, or an object.`,
    );
  }
  if (data.every(isObject) && !data.includes(undefined as never)) return data;
  return data.filter((row: unknown, index) => {
    if (isObject(row)) return true;
    const first = firstCase(index, "", row);
    diagnostics.add(
      "bad-row",
      undefined,
      (count) => `${countHas(count)} no fields and went unused ${first}. Make each row an object.`,
    );
    return false;
  });
}

/** Finds which key of some rows plays each role. */
export class Fields {
  constructor(
    private readonly mapping: FieldMap,
    readonly rows: readonly Row[],
    private readonly diagnostics: Diagnostics,
    /** The keys, where they are known, as those of a whole table are for some of its rows. */
    private allKeys?: string[],
  ) {}

  /** Every key that any row has. */
  get keys(): string[] {
    if (this.allKeys) return this.allKeys;
    const keys = new Set<string>();
    const recent: string[] = [];
    for (const row of this.rows) {
      let i = 0;
      for (const key in row) if (recent[i++] !== key) keys.add((recent[i - 1] = key));
    }
    return (this.allKeys = [...keys]);
  }

  isMapped(role: string): boolean {
    const field = this.mapping[role];
    return (
      field != null && field !== false && field !== "" && !(Array.isArray(field) && !field.length)
    );
  }

  /** The reader for a role. An unmapped role uses the first of `defaults` that the rows have. */
  reader(role: string, defaults: readonly string[] = [role]): Reader | undefined {
    if (this.isMapped(role)) return this.mapped(role, this.mapping[role]);
    if (this.mapping[role] === false) return undefined;
    for (const name of defaults) {
      const reader = this.byName(name);
      if (reader) return reader;
    }
    return undefined;
  }

  /** The readers for a role that lists several fields, such as `levels`. */
  readers(role: string): Reader[] {
    return this.isMapped(role)
      ? [this.mapping[role]].flat().flatMap((field) => this.mapped(role, field) ?? [])
      : [];
  }

  /** The reader for a setting that names a field. It warns if no row has that. */
  readerFor(setting: string, field: unknown): Reader | undefined {
    return this.mapped("", field, setting);
  }

  /** The same fields, for a look that warns of nothing. */
  quietly(): Fields {
    return new Fields(this.mapping, this.rows, new Diagnostics(), this.allKeys);
  }

  /** Warns of mapped roles that the chart does not have. */
  checkRoles(known: readonly string[]): void {
    for (const role of Object.keys(this.mapping).filter((role) => !known.includes(role))) {
      const hint = didYouMean(role, known) || ` The roles are: ${known.join(", ")}.`;
      this.diagnostics.add(
        "unknown-role",
        undefined,
        () => `dataFields has no role ${quote(role)}.${hint}`,
      );
    }
  }

  private byName(name: string): Reader | undefined {
    // Getters of a class are not among the keys. The last row of a tree is a leaf, and has most fields.
    const isSeen = [this.rows[0], this.rows.at(-1)].some((row) => cellOf(row, name) !== undefined);
    const key = isSeen ? name : matchKey(this.keys, name);
    if (key === undefined) return undefined;
    return Object.assign(
      key in Object.prototype ? (row: Row) => cellOf(row, key) : (row: Row) => row[key],
      { key },
    );
  }

  private mapped(
    role: string,
    field: unknown,
    setting = role === "panel" ? "by" : `dataFields.${role}`,
  ): Reader | undefined {
    if (typeof field === "function") return field as Reader;
    const name = typeof field === "number" ? `${field}` : field;
    const reader = typeof name === "string" ? this.byName(name) : undefined;
    if (reader || !this.rows.length) return reader;
    const message =
      `${setting} ${Array.isArray(this.mapping[role]) ? "names" : "is"} ${quote(name)}, but no row has that field.` +
      `${typeof name === "string" ? didYouMean(name, this.keys) : ""} The rows have: ${nameList(this.keys)}.`;
    if (ESSENTIAL.includes(role)) throw new RamifyError("unknown-field", message);
    this.diagnostics.add("unknown-field", undefined, () => message);
    return undefined;
  }
}
