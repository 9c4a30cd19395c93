/** A column whose values are whole numbers of some step, between two ends. */
interface Stepped {
  min?: bigint;
  max?: bigint;
}

/**
 * What a query has to know of a column. `sql` is the type that a parameter is cast to, so that the
 * column itself is compared as it is stored and an index on it serves.
 */
export type ColumnType =
  /** A type that is `other` is compared by its text. */
  | { kind: "text" | "other"; sql?: string }
  | { kind: "boolean" | "uuid" | "enum"; sql: string }
  | { kind: "float"; sql: string; isSingle: boolean }
  /** Its step is 10 to the minus `scale`. With no scale, it holds any decimal. */
  | ({ kind: "exact"; sql: string; scale?: number; isMoney?: boolean } & Stepped)
  /** Its `step` is in nanoseconds. One that has a zone is compared with UTC as `utc`. */
  | ({ kind: "time"; sql: string; step: bigint; utc?: string } & Stepped);

export const OTHER_TYPE: ColumnType = { kind: "other" };

export const SECOND = 1_000_000_000n;
export const DAY = 86_400n * SECOND;

function integer(sql: string, bits: number, isUnsigned = false): ColumnType {
  const count = 2n ** BigInt(bits);
  const min = isUnsigned ? 0n : -count / 2n;
  return { kind: "exact", sql, scale: 0, min, max: min + count - 1n };
}

function decimal(name: string): ColumnType | undefined {
  const [, digits, scale] = /^decimal\((\d+), ?(\d+)\)$/i.exec(name) ?? [];
  if (!digits) return undefined;
  const max = 10n ** BigInt(digits) - 1n;
  return { kind: "exact", sql: name, scale: Number(scale), min: -max, max };
}

type Span = readonly [first: string, last: string];

const ANY_YEAR: Span = ["0001-01-01", "9999-12-31"];
const NANOSECOND_YEARS: Span = ["1678-01-01", "2262-04-10"];

function time(sql: string, step: bigint, [first, last] = ANY_YEAR, utc?: string): ColumnType {
  const nanoseconds = (day: string): bigint => BigInt(Date.parse(day)) * 1_000_000n;
  const [min, max] = [nanoseconds(first) / step, (nanoseconds(last) + DAY) / step - 1n];
  return { kind: "time", sql, step, min, max, utc };
}

const stepOf = (digits: number): bigint => 10n ** BigInt(9 - digits);

/** The types that DuckDB and PostgreSQL have under one name, in lower case. */
function standardType(name: string): ColumnType | undefined {
  if (name === "boolean" || name === "uuid") return { kind: name, sql: name };
  if (name === "date") return time(name, DAY);
  if (name === "timestamp with time zone") return time(name, stepOf(6), ANY_YEAR, name);
  return /^timestamp( without time zone)?$/.test(name) ? time(name, stepOf(6)) : undefined;
}

const DUCKDB_BITS = new Map(
  Object.entries({ TINYINT: 8, SMALLINT: 16, INTEGER: 32, BIGINT: 64, HUGEINT: 128 }),
);

export function duckdbType(name: string): ColumnType {
  const bits = DUCKDB_BITS.get(name.replace(/^U/, ""));
  if (bits) return integer(name, bits, name.startsWith("U"));
  if (name === "VARCHAR") return { kind: "text" };
  if (name === "FLOAT" || name === "DOUBLE")
    return { kind: "float", sql: name, isSingle: name === "FLOAT" };
  if (name === "TIMESTAMP_S") return time(name, SECOND);
  if (name === "TIMESTAMP_MS") return time(name, stepOf(3));
  if (name === "TIMESTAMP_NS") return time(name, 1n, NANOSECOND_YEARS);
  if (/^ENUM\(.*\)$/s.test(name)) return { kind: "enum", sql: name };
  return decimal(name) ?? standardType(name.toLowerCase()) ?? OTHER_TYPE;
}

/** An enum comes as `enum` and its name, and money with the digits that the server's locale gives it. */
export function postgresType(name: string): ColumnType {
  const [, word, detail = ""] = /^(enum|money) (.*)$/s.exec(name) ?? [];
  if (word === "enum") return { kind: "enum", sql: detail };
  if (word)
    return { ...integer(word, 64), kind: "exact", sql: word, scale: +detail, isMoney: true };
  if (/^(smallint|integer|bigint)$/.test(name)) return integer("bigint", 64);
  if (name === "numeric") return { kind: "exact", sql: name };
  if (name === "real" || name === "double precision")
    return { kind: "float", sql: name, isSingle: name === "real" };
  if (name === "text" || name === "character varying") return { kind: "text" };
  if (name === "character") return { kind: "text", sql: "bpchar" };
  return standardType(name) ?? OTHER_TYPE;
}

export function clickhouseType(name: string): ColumnType {
  const [, wrapped] =
    /^(?:Nullable\(|LowCardinality\(|SimpleAggregateFunction\(\w+, )(.*)\)$/s.exec(name) ?? [];
  if (wrapped) return clickhouseType(wrapped);
  const [, unsigned, bits] = /^(U?)Int(\d+)$/.exec(name) ?? [];
  if (bits) return integer(name, +bits, !!unsigned);
  if (name === "String") return { kind: "text" };
  if (name === "Bool") return { kind: "boolean", sql: name };
  if (name === "UUID") return { kind: "uuid", sql: name };
  if (/^Float(32|64)$/.test(name))
    return { kind: "float", sql: name, isSingle: name === "Float32" };
  if (/^Enum(8|16)\(/.test(name)) return { kind: "enum", sql: name };
  if (name === "Date") return time(name, DAY, ["1970-01-01", "2149-06-06"]);
  if (name === "Date32") return time(name, DAY, ["1900-01-01", "2299-12-31"]);
  if (/^DateTime(\(|$)/.test(name))
    return time(name, SECOND, ["1970-01-01", "2106-02-06"], "DateTime('UTC')");
  const [, digits] = /^DateTime64\((\d)/.exec(name) ?? [];
  if (!digits) return decimal(name) ?? OTHER_TYPE;
  const span: Span = ["1900-01-01", digits === "9" ? NANOSECOND_YEARS[1] : "2299-12-31"];
  return time(name, stepOf(+digits), span, `DateTime64(${digits}, 'UTC')`);
}
