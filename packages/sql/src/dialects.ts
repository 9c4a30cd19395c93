import { clickhouseType, DAY, duckdbType, postgresType, type ColumnType } from "./column-type";

/** The engine that runs the queries. */
export type SqlDialect = "duckdb" | "postgres" | "clickhouse";

export type Parameter = string | number | string[];

/** Adds parameters to a query, and gives their placeholders. */
export interface Binder {
  bind(value: Parameter): string;
  /** Gives what follows `IN`. */
  bindList(texts: string[]): string;
}

/** All that differs between engines. The functions give SQL, and take it too unless they bind it. */
export interface Dialect {
  quote(name: string): string;
  /** The placeholder of a parameter, by its position from 1. */
  placeholder(position: number, value: Parameter): string;
  /** Whether parameters are named `p1`, `p2` and so on, and may be lists. */
  hasNamedParameters?: boolean;
  /** Whether text cannot hold the character U+0000. */
  refusesNul?: boolean;
  /** The name of a column's type. */
  typeName(cell: string): string;
  /** What follows `FROM` to give one row for `typeName`, with none of the table read. */
  noRowsOf(table: string): string;
  typeOf(name: string): ColumnType;
  /** A cell as text that is the same for equal values: no zeros end a number, and no midnight a date. */
  text(cell: string, type: ColumnType): string;
  /** A cell as a number to add. */
  number(cell: string, type: ColumnType): string;
  /** Binds text as a value of a type. A time is in the database's zone unless it `isUTC`. */
  cast(text: string, type: ColumnType, isUTC: boolean, binder: Binder): string;
  /** The condition that a cell is one of some values, which it binds. Times are in UTC. */
  isIn(cell: string, type: ColumnType, texts: string[], binder: Binder): string;
  /** Text as core compares names: trimmed and in one Unicode form. It sorts by code point. */
  tidy(text: string): string;
  isFinite(number: string): string;
  /** A date or a timestamp as the microseconds since 1970. */
  microseconds(cell: string): string;
  /** A sum that neither wraps round at 64 bits nor adds in single precision. */
  sum(number: string): string;
}

/** What `String.prototype.trim` removes, as a class of a regular expression. */
const SPACE = "[\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]";
const PADDING = `'^${SPACE}+|${SPACE}+$'`;

const ZERO_FRACTION = "'[.]0*$|([.][0-9]*[1-9])0+$'";
const MIDNIGHT = "'[ T]00:00:00([.]0+)?$'";

const asText = (cell: string): string => `CAST(${cell} AS text)`;
const hasClock = (type: ColumnType): boolean => type.kind === "time" && type.step < DAY;
const zoneOf = (type: ColumnType): string | undefined =>
  type.kind === "time" ? type.utc : undefined;
const isMoney = (type: ColumnType): boolean => type.kind === "exact" && !!type.isMoney;
const inUTC = (cell: string, type: ColumnType): string =>
  zoneOf(type) ? `(${cell} AT TIME ZONE 'UTC')` : cell;
/** Zero has a sign in a float. */
const floatText = (cell: string, text: string): string =>
  `CASE WHEN ${cell} = 0 THEN '0' ELSE ${text} END`;

/** Whether a ClickHouse enum has all these labels. It would refuse another, or take it for a label's number. */
function areLabels(texts: string[], type: ColumnType): boolean {
  if (type.kind !== "enum") return false;
  const written = new Set(type.sql.match(/'(?:[^'\\]|\\.)*'/gs));
  return texts.every((text) => written.has(`'${text.replace(/['\\]/g, "\\$&")}'`));
}

const standard = {
  quote: (name) => `"${name.replaceAll('"', '""')}"`,
  placeholder: (position, value) =>
    typeof value === "number" ? `CAST($${position} AS float8)` : `$${position}`,
  noRowsOf: (table) => `(SELECT 1) AS one LEFT JOIN ${table} ON false`,
  number(cell, type) {
    if (type.kind === "boolean") return `CAST(${cell} AS integer)`;
    return isMoney(type) ? `CAST(${cell} AS numeric)` : cell;
  },
  cast(text, type, isUTC, binder) {
    const value = binder.bind(isUTC && zoneOf(type) ? `${text}+00` : text);
    // Text is read as money by the server's locale.
    if (isMoney(type)) return `CAST(CAST(${value} AS numeric) AS money)`;
    return type.sql ? `CAST(${value} AS ${type.sql})` : value;
  },
  isIn(cell, type, texts, binder): string {
    if (type.kind === "other" || type.kind === "enum")
      return `${asText(cell)} IN ${binder.bindList(texts)}`;
    return `${cell} IN (${texts.map((text) => standard.cast(text, type, true, binder)).join(", ")})`;
  },
} satisfies Partial<Dialect>;

export const DIALECTS: Record<SqlDialect, Dialect> = {
  duckdb: {
    ...standard,
    typeName: (cell) => `typeof(${cell})`,
    typeOf: duckdbType,
    text(cell, type) {
      const text = asText(inUTC(cell, type));
      if (hasClock(type)) return `regexp_replace(${text}, ${MIDNIGHT}, '')`;
      const trimmed = `regexp_replace(${text}, ${ZERO_FRACTION}, '\\1')`;
      if (type.kind === "float") return floatText(cell, trimmed);
      return type.kind === "exact" && type.scale ? trimmed : text;
    },
    tidy: (text) => `nfc_normalize(regexp_replace(${text}, ${PADDING}, '', 'g'))`,
    isFinite: (number) => `isfinite(${number})`,
    microseconds: (cell) => `epoch_us(${cell})`,
    sum: (number) => `sum(${number})`,
  },
  postgres: {
    ...standard,
    refusesNul: true,
    // `coalesce` turns a domain into the type that it is made from.
    typeName: (cell) => `(SELECT CASE WHEN y.typtype = 'e' THEN 'enum ' || format_type(y.oid, NULL)
      WHEN y.typname = 'money' THEN 'money ' || scale(CAST(CAST(0 AS money) AS numeric))
      ELSE format_type(y.oid, NULL) END FROM pg_catalog.pg_type AS y WHERE y.oid = pg_typeof(coalesce(${cell}, NULL)))`,
    typeOf: postgresType,
    text(cell, type) {
      // JSON is in ISO 8601, whatever the session's DateStyle.
      if (type.kind === "time")
        return `regexp_replace(to_json(${inUTC(cell, type)}) #>> '{}', ${MIDNIGHT}, '')`;
      if (type.kind === "float") return floatText(cell, asText(cell));
      const hasFraction = type.kind === "exact" && type.scale !== 0;
      return asText(hasFraction || isMoney(type) ? `trim_scale(CAST(${cell} AS numeric))` : cell);
    },
    // Casting a label that the enum lacks would be an error.
    isIn: (cell, type, texts, binder) =>
      type.kind === "enum"
        ? `CAST(${cell} AS ${type.sql}) = ANY (ARRAY(SELECT e FROM unnest(enum_range(CAST(NULL AS ${type.sql}))) AS e
            WHERE ${asText("e")} IN ${binder.bindList(texts)}))`
        : standard.isIn(cell, type, texts, binder),
    tidy: (text) => `normalize(regexp_replace(${text} COLLATE "C", ${PADDING}, '', 'g'))`,
    // NaN counts as greater than Infinity.
    isFinite: (number) => `abs(CAST(${number} AS float8)) < 'Infinity'`,
    microseconds: (cell) => `round(extract(epoch FROM ${cell}) * 1000000)`,
    // Adding a bigint turns a real into a double, and leaves exact types exact.
    sum: (number) => `sum(${number} + CAST(0 AS bigint))`,
  },
  clickhouse: {
    quote: (name) => `\`${name.replace(/[\\`]/g, "\\$&")}\``,
    placeholder: (position, value) =>
      `{p${position}:${Array.isArray(value) ? "Array(String)" : typeof value === "number" ? "Float64" : "String"}}`,
    hasNamedParameters: true,
    typeName: (cell) => `toTypeName(any(${cell}))`,
    noRowsOf: (table) => `${table} WHERE false`,
    typeOf: clickhouseType,
    text(cell, type) {
      if (hasClock(type)) return `replaceRegexpOne(toString(${cell}, 'UTC'), ${MIDNIGHT}, '')`;
      return type.kind === "float" ? floatText(cell, `toString(${cell})`) : `toString(${cell})`;
    },
    number: (cell, type) => (type.kind === "boolean" ? `toUInt8(${cell})` : cell),
    cast: (text, type, isUTC, binder) =>
      `CAST(${binder.bind(text)} AS ${(isUTC && zoneOf(type)) || (type.sql ?? "String")})`,
    isIn(cell, type, texts, binder) {
      const list = binder.bindList(texts);
      if (type.kind === "text" || areLabels(texts, type)) return `${cell} IN ${list}`;
      if (type.kind === "other" || type.kind === "enum") return `toString(${cell}) IN ${list}`;
      return `${cell} IN CAST(${list} AS Array(${zoneOf(type) ?? type.sql}))`;
    },
    tidy: (text) => `normalizeUTF8NFC(replaceRegexpAll(toValidUTF8(${text}), ${PADDING}, ''))`,
    isFinite: (number) => `isFinite(toFloat64(${number}))`,
    microseconds: (cell) => `toUnixTimestamp64Micro(toDateTime64(${cell}, 6, 'UTC'))`,
    // No wider type takes both integers and floats, and Kahan's method keeps a double's last digit.
    sum: (number) => `sumKahan(toFloat64(${number}))`,
  },
};

/**
 * The sum over the rows that share some keys, on each of them. The order changes nothing, since they
 * all tie. Without one, DuckDB 1.5 joins the subquery to itself, which can lose rows beside a parameter.
 */
export const sumBy = (cell: string, keys: readonly string[]): string =>
  `sum(${cell}) OVER (PARTITION BY ${keys.join(", ")} ORDER BY ${keys[0]})`;
