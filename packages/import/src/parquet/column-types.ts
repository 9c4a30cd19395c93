import { quote } from "@ramify/core/internal";
import type { SchemaElement, SchemaTree } from "hyparquet";
import type { Reading } from "../reading";
import { spanText } from "../workbook/number-formats";

const UNREADABLE = ["INTERVAL", "BSON"];
const PER_DAY: Record<string, number> = { MILLIS: 864e5, MICROS: 864e8, NANOS: 864e11 };

/** Whether hyparquet reads a column's type. If it does not, a warning says so. */
export function isReadable(column: SchemaTree, reading: Reading): boolean {
  const parts = [column];
  for (const part of parts) parts.push(...part.children);
  const type = parts
    .map(({ element }) => element.converted_type ?? "")
    .find((each) => UNREADABLE.includes(each));
  if (!type) return true;
  reading.warn(
    "unread-column",
    `The column ${quote(column.element.name)} is of the type ${type}, and was left out. Cast it to a number or to text.`,
  );
  return false;
}

/** What a column's numbers need, to read as their writer meant them. */
export function converterFor({
  type,
  converted_type,
  logical_type,
  repetition_type,
}: SchemaElement): ((number: number) => unknown) | undefined {
  if (repetition_type === "REPEATED") return undefined;
  if (type === "FLOAT") return shortest;
  const unit =
    logical_type?.type === "TIME" ? logical_type.unit : converted_type?.split("TIME_")[1];
  return unit ? (number) => spanText(number / PER_DAY[unit]!) : undefined;
}

/** The shortest decimal that gives a 32-bit float: 0.7, and not 0.699999988079071. */
function shortest(float: number): number {
  for (let digits = 6; digits < 10 && !Number.isInteger(float); digits++) {
    const decimal = +float.toPrecision(digits);
    if (Math.fround(decimal) === float) return decimal;
  }
  return float;
}
