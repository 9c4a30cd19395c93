import { Color } from "../../base/color/color";
import { cellOf } from "../../base/cell-of";
import { isObject } from "../../base/faults/wording";
import type { Served } from "../language/service";
import { RIGHT_TO_LEFT } from "./direction";
import { parseMarkup, plainText, type Inserted, type Run } from "./markup";

/** What a text's placeholders are read from. */
export interface TextSubject extends Pick<Served, "nearest"> {
  readonly datum: { placeholder(key: string): unknown } | undefined;
  readonly scene: { readonly environment: { rtl: boolean } } | undefined;
  /** Stands in for the item's name. */
  readonly caption?: string | undefined;
  /** What a key stands for when the data has no such field. */
  placeholder(key: string): unknown;
}

/** The placeholders that are in the unit of `{value}`, and are formatted as it is. */
const AMOUNTS = new Set(["value.value", "valueShown", "selectedValue", "from.value", "to.value"]);
const PERCENT = /(^|\.)percent(OfTotal|Shown)?$/;
const CALL = /\.format(Number|Date|Duration)\(/;

/** A template's runs, with its placeholders read from a sprite's data and settings. */
export function fillTemplate(template: string, sprite: TextSubject): Run[] {
  return parseMarkup(template, (placeholder) => {
    const inserted = insert(placeholder, sprite);
    const { text } = inserted;
    // Beside other text, a value of the other direction would pull its neighbours out of order.
    const mayReorder =
      text &&
      template !== `{${placeholder}}` &&
      (sprite.scene?.environment.rtl || RIGHT_TO_LEFT.test(text));
    return mayReorder ? { ...inserted, isolated: true } : inserted;
  });
}

function insert(placeholder: string, sprite: TextSubject): Inserted {
  const call = placeholder.endsWith(")") ? CALL.exec(placeholder) : null;
  const path = call ? placeholder.slice(0, call.index) : placeholder;
  const argument = call && placeholder.slice(call.index + call[0].length, -1).trim();
  const value = lookUp(path, sprite);
  const kind = call?.[1] ?? kindOf(AMOUNTS.has(path) ? "value" : path, value, sprite);
  if (!kind) return { text: textOf(value) };

  const formatter = sprite.nearest(
    kind === "Date" ? "dateFormatter" : kind === "Number" ? "numberFormatter" : "durationFormatter",
  );
  const format =
    argument?.replace(/^(["'])(.*)\1$/s, "$2") ??
    (PERCENT.test(path) ? sprite.nearest("numberFormatter").percentFormat : undefined);
  const text = formatter.format(value as never, format as never);
  // Text that a formatter hands back unchanged is still the user's data.
  return text === value ? { text } : { text, markup: true };
}

/** Whether text in a field is shown as it is, with no formatter. */
export function isPlainField(field: string, sprite: TextSubject): boolean {
  return !kindOf(field, "", sprite);
}

/** Which formatter a plain placeholder goes to, if any. */
function kindOf(field: string, value: unknown, sprite: TextSubject): string | undefined {
  if (sprite.nearest("durationFormatter").durationFields.includes(field)) return "Duration";
  if (sprite.nearest("dateFormatter").dateFields.includes(field)) return "Date";
  if (typeof value === "number" || sprite.nearest("numberFormatter").numericFields.includes(field))
    return "Number";
  return value instanceof Date ? "Date" : undefined;
}

/** Reads the data item and its rows, and then the sprite. A whole key goes before a dotted path. */
function lookUp(path: string, sprite: TextSubject): unknown {
  const { datum } = sprite;
  const first = (key: string): unknown =>
    (key === "name" ? sprite.caption : undefined) ??
    datum?.placeholder(key) ??
    sprite.placeholder(key);
  const [head = "", ...rest] = path.split(".");
  return first(path) ?? rest.reduce(cellOf, rest.length ? first(head) : undefined);
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter((entry) => !isObject(entry)).join(", ");
  const printable =
    value instanceof Color || (value != null && !isObject(value) && typeof value !== "function");
  return printable ? String(value) : "";
}

/** A number as `{value}` shows it, without styles. `isValue` is false for a count or a share. */
export function numberText(
  subject: TextSubject,
  value: number | undefined,
  isValue = true,
): string {
  const durations = subject.nearest("durationFormatter");
  const isDuration = isValue && durations.durationFields.includes("value");
  const text = (isDuration ? durations : subject.nearest("numberFormatter")).format(value);
  return plainText(parseMarkup(text, (placeholder) => ({ text: `{${placeholder}}` })));
}
