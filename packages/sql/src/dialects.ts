/** The engine that runs the queries. */
export type SqlDialect = "duckdb" | "postgres" | "clickhouse";

export type Parameter = string | number | string[];

/** All that differs between engines. Each function takes SQL and gives SQL, but for `quote`. */
export interface Dialect {
  quote(name: string): string;
  /** The placeholder of a parameter, by its position from 1. */
  placeholder(position: number, value: Parameter): string;
  /** Whether parameters are named `p1`, `p2` and so on, and may be lists. */
  hasNamedParameters?: boolean;
  /** Whether text cannot hold the character U+0000. */
  refusesNul?: boolean;
  text(cell: string): string;
  /** Text as core compares names: trimmed and in one Unicode form. It sorts by code point. */
  tidy(text: string): string;
  isFinite(number: string): string;
  /** A sum that neither wraps round at 64 bits nor adds in single precision. */
  sum(number: string): string;
}

/** What `String.prototype.trim` removes, as a class of a regular expression. */
const SPACE = "[\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]";
const PADDING = `'^${SPACE}+|${SPACE}+$'`;

const standard = {
  quote: (name: string): string => `"${name.replaceAll('"', '""')}"`,
  placeholder: (position: number, value: Parameter): string =>
    typeof value === "number" ? `CAST($${position} AS float8)` : `$${position}`,
  text: (cell: string): string => `CAST(${cell} AS text)`,
};

export const DIALECTS: Record<SqlDialect, Dialect> = {
  duckdb: {
    ...standard,
    tidy: (text) => `nfc_normalize(regexp_replace(${text}, ${PADDING}, '', 'g'))`,
    isFinite: (number) => `isfinite(${number})`,
    sum: (number) => `sum(${number})`,
  },
  postgres: {
    ...standard,
    refusesNul: true,
    tidy: (text) => `normalize(regexp_replace(${text} COLLATE "C", ${PADDING}, '', 'g'))`,
    // NaN counts as greater than Infinity.
    isFinite: (number) => `abs(CAST(${number} AS float8)) < 'Infinity'`,
    // Adding a bigint turns a real into a double, and leaves exact types exact.
    sum: (number) => `sum(${number} + CAST(0 AS bigint))`,
  },
  clickhouse: {
    quote: (name) => `\`${name.replace(/[\\`]/g, "\\$&")}\``,
    placeholder: (position, value) =>
      `{p${position}:${Array.isArray(value) ? "Array(String)" : typeof value === "number" ? "Float64" : "String"}}`,
    hasNamedParameters: true,
    text: (cell) => `toString(${cell})`,
    tidy: (text) => `normalizeUTF8NFC(replaceRegexpAll(toValidUTF8(${text}), ${PADDING}, ''))`,
    isFinite: (number) => `isFinite(toFloat64(${number}))`,
    // No wider type takes both integers and floats, and Kahan's method keeps a double's last digit.
    sum: (number) => `sumKahan(toFloat64(${number}))`,
  },
};
