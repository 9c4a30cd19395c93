import { literalOf } from "./literals";
import { show, SqlRequestError } from "./request-error";
import type { Statement } from "./statement";

export type Operator = ">" | ">=" | "<" | "<=";

/** Cells that are no number or date to compare with. They are picked by their text. */
const SPECIAL = /^-?(NaN|infinity)$| BC$|^\d{5,}-\d\d-/i;

const EXPECTED = {
  boolean: "true or false",
  uuid: "a UUID",
  float: "a number",
  exact: "a number",
  time: 'a date in ISO text, such as "2024-03-01"',
  text: "text",
  enum: "one of its labels, as text",
  other: "text",
};

const join = (parts: string[], word: string, none: string): string =>
  parts.length > 1 ? `(${parts.join(` ${word} `)})` : (parts[0] ?? none);

export const allOf = (parts: string[]): string => join(parts, "AND", "true");
export const anyOf = (parts: string[]): string => join(parts, "OR", "false");

/** The error for a value that is of another kind than its column. */
export function misfit(statement: Statement, column: string, value: unknown): SqlRequestError {
  const expected = EXPECTED[statement.typeOf(column).kind];
  return new SqlRequestError(
    `The column ${show(column)} cannot be compared with ${show(value)}. Expected ${expected}.`,
  );
}

/** Whether a name is of the kind that a column holds. The empty name is NULL. */
export function fits(statement: Statement, column: string, name: string): boolean {
  return !name || SPECIAL.test(name) || !!literalOf(statement.typeOf(column), name);
}

/** The condition that a cell has one of some names, or else none of them. */
export function isAmong(
  statement: Statement,
  column: string,
  names: readonly string[],
  negated: boolean,
): string {
  const { dialect } = statement;
  const [cell, type] = [statement.column(column), statement.typeOf(column)];
  const texts: string[] = [];
  const specials: string[] = [];
  for (const name of names) {
    const literal = literalOf(type, name);
    if (!literal && SPECIAL.test(name)) specials.push(name);
    if (literal && "text" in literal && !literal.isAbove) texts.push(literal.text);
  }
  // ClickHouse looks a float up by its bits.
  if (type.kind === "float" && texts.includes("0")) texts.push("-0");

  const listed = anyOf([
    ...(texts.length ? [dialect.isIn(cell, type, texts, statement)] : []),
    ...(specials.length ? [`${dialect.text(cell, type)} IN ${statement.bindList(specials)}`] : []),
  ]);
  const hasBlank = names.includes("");
  if (!negated) return hasBlank ? anyOf([listed, `${cell} IS NULL`]) : listed;
  return hasBlank
    ? allOf([`NOT (${listed})`, `${cell} IS NOT NULL`])
    : anyOf([`NOT (${listed})`, `${cell} IS NULL`]);
}

/** The condition that a cell is on one side of a bound. */
export function isBeside(
  statement: Statement,
  column: string,
  operator: Operator,
  bound: string | number,
): string {
  const { dialect } = statement;
  const [cell, type] = [statement.column(column), statement.typeOf(column)];
  if (type.kind === "other") return `${cell} ${operator} ${statement.bind(bound)}`;
  // As text, 10 is less than 9.
  const isText = type.kind === "text" || type.kind === "enum";
  const literal = isText && typeof bound === "number" ? undefined : literalOf(type, `${bound}`);
  if (!literal || (!isText && bound === "NaN")) throw misfit(statement, column, bound);

  const isLower = operator.startsWith(">");
  if ("beyond" in literal) return isLower === literal.beyond < 0 ? `${cell} IS NOT NULL` : "false";
  const value = (text: string): string => dialect.cast(text, type, !!literal.hasOffset, statement);
  const condition = `${cell} ${literal.isAbove ? (isLower ? ">" : "<=") : operator} ${value(literal.text)}`;
  // Two of the engines put NaN above all numbers.
  return type.kind === "float" && isLower
    ? allOf([condition, `${cell} <= ${value("Infinity")}`])
    : condition;
}
