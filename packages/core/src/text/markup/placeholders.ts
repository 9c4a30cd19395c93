import { Color } from "../../base/color/color";
import { cellOf } from "../../base/cell-of";
import { isObject } from "../../base/faults/wording";
import type { Unit } from "../../base/unit";
import type { NumberForm } from "../format/editorial-number";
import { PLAIN_FORMAT } from "../format/number-pattern";
import { RIGHT_TO_LEFT } from "./direction";
import { parseMarkup, plainText, type Inserted, type Run } from "./markup";

/** What a text's placeholders are read from. */
export interface Described {
  readonly dataItem:
    | {
        placeholder(key: string): unknown;
        readonly unit?: Unit | undefined;
        readonly comparison?: unknown;
      }
    | undefined;
  /** Stands in for the item's name. */
  readonly caption?: string | undefined;
  /** What a key stands for when the data has no such field. */
  placeholder(key: string): unknown;
}

interface Formatter {
  format(value: never, format?: never): string;
}

/** What turns the values of placeholders into markup. */
export interface Formatters {
  numberFormatter: Formatter & {
    readonly numericFields: readonly string[];
    readonly shareFormat: string | object | undefined;
    format(value: number | undefined, format?: string): string;
    amount(value: number, form: NumberForm, carried?: () => Unit | undefined): string;
  };
  dateFormatter: Formatter & { readonly dateFields: readonly string[] };
  durationFormatter: Formatter & {
    readonly durationFields: readonly string[];
    format(value: number | undefined): string;
  };
}

/** A sprite that has a text. It also says how to format what is read. */
export interface TextSubject extends Described {
  /** Reads an item's data in place of the item itself. */
  placeholderIn?(item: NonNullable<Described["dataItem"]>, key: string): unknown;
  nearest<Key extends keyof Formatters>(key: Key): Formatters[Key];
  readonly scene: { readonly environment: { rtl: boolean } } | undefined;
}

/** The placeholders that are in the unit of `{value}`, and are formatted as it is. */
const AMOUNTS = new Set([
  "value",
  "value.value",
  "valueShown",
  "selfValue",
  "selectedValue",
  "from.value",
  "to.value",
  "incoming",
  "outgoing",
]);
const PERCENT = /(^|\.)(percent(OfTotal|Shown)?|conversion|dropOff)$/;
const CHANGE = /^(previous|change|changePercent)(?=$|%$|\.format)/;
/** The sign that follows a percent has to go with it where the item is new. */
const WITH_PERCENT_SIGN = /(?<!\{)\{(changePercent[^{}]*)\}%/g;
const CALL = /\.format(Number|Date|Duration)\(/;
const FORMATTERS = {
  Number: "numberFormatter",
  Date: "dateFormatter",
  Duration: "durationFormatter",
} as const;

type FormatterKey = (typeof FORMATTERS)[keyof typeof FORMATTERS];

/** Fills templates in for a sprite. It looks up once how to format each placeholder, so it is good until a setting changes. */
export class Placeholders {
  private readonly readers = new Map<string, (about: Described) => Inserted>();
  private readonly rtl: boolean;

  constructor(
    private readonly sprite: TextSubject,
    private readonly form: NumberForm = "short",
  ) {
    this.rtl = !!sprite.scene?.environment.rtl;
  }

  fill(template: string, about: Described = this.sprite): Run[] {
    const { sprite, readers, rtl } = this;
    const isCompared = !!about.dataItem?.comparison;
    const joined = isCompared ? template.replace(WITH_PERCENT_SIGN, "{$1%}") : template;
    return parseMarkup(joined, (placeholder) => {
      const isChange = isCompared && CHANGE.test(placeholder);
      const name = isChange ? `Δ${placeholder}` : placeholder;
      let read = readers.get(name);
      if (!read)
        readers.set(
          name,
          (read = (isChange ? changeReaderOf : readerOf)(placeholder, sprite, this.form)),
        );
      const inserted = read(about);
      const { text } = inserted;
      // Beside other text, a value of the other direction would pull its neighbours out of order.
      if (text && (rtl || RIGHT_TO_LEFT.test(text)) && template !== `{${placeholder}}`)
        inserted.isolated = true;
      return inserted;
    });
  }
}

/** A template's runs, with its placeholders read from a sprite's data and settings. */
export function fillTemplate(template: string, sprite: TextSubject): Run[] {
  return new Placeholders(sprite, "full").fill(template);
}

/** Amounts are printed as `{value}` is, and percents as `{percent}`. A change has its sign, unless it has a format. */
function changeReaderOf(
  placeholder: string,
  sprite: TextSubject,
  form: NumberForm,
): (about: Described) => Inserted {
  const key = CHANGE.exec(placeholder)![0];
  const bare = placeholder.replace(/%$/, "");
  const read = readerOf(bare, sprite, form, key === "changePercent" ? "percent" : "value");
  return (about) => {
    const value = lookUp(key, about, sprite);
    if (typeof value !== "number") return { text: textOf(value) };
    const { text, markup } = read(about);
    const sign = value > 0 && bare === key && key !== "previous" ? "+" : "";
    return { text: sign + text + placeholder.slice(bare.length), markup };
  };
}

/** `like` is the placeholder whose format it takes, if that is another. */
function readerOf(
  placeholder: string,
  sprite: TextSubject,
  form: NumberForm,
  like?: string,
): (about: Described) => Inserted {
  const call = placeholder.endsWith(")") ? CALL.exec(placeholder) : null;
  const path = call ? placeholder.slice(0, call.index) : placeholder;
  const argument = call && placeholder.slice(call.index + call[0].length, -1).trim();
  const format =
    argument?.replace(/^(["'])(.*)\1$/s, "$2") ??
    (PERCENT.test(like ?? path) ? sprite.nearest("numberFormatter").shareFormat : undefined);
  const asked = call
    ? FORMATTERS[call[1] as keyof typeof FORMATTERS]
    : formatterFor(AMOUNTS.has(like ?? path) ? "value" : path, sprite);
  const steps = path.split(".");
  const formatters: Partial<Record<FormatterKey, Formatter>> = {};
  const amounts = !call && AMOUNTS.has(like ?? path) && sprite.nearest("numberFormatter");
  return (about) => {
    const value = lookUp(path, about, sprite) ?? follow(steps, about, sprite);
    const key =
      asked ??
      (typeof value === "number" ? "numberFormatter" : value instanceof Date && "dateFormatter");
    if (!key) return { text: textOf(value) };
    if (amounts && key === "numberFormatter" && typeof value === "number")
      return { text: amounts.amount(value, form, () => about.dataItem?.unit), markup: true };
    const text = (formatters[key] ??= sprite.nearest(key)).format(value as never, format as never);
    // Text that a formatter hands back unchanged is still the user's data.
    return { text, markup: text !== value };
  };
}

/** Whether text in a field is shown as it is, with no formatter. */
export function isPlainField(field: string, sprite: TextSubject): boolean {
  return !formatterFor(field, sprite);
}

/** The formatter that lists a field as its own, if any. */
function formatterFor(field: string, sprite: TextSubject): FormatterKey | undefined {
  if (sprite.nearest("durationFormatter").durationFields.includes(field))
    return "durationFormatter";
  if (sprite.nearest("dateFormatter").dateFields.includes(field)) return "dateFormatter";
  return sprite.nearest("numberFormatter").numericFields.includes(field)
    ? "numberFormatter"
    : undefined;
}

/** Reads the data item and its rows, and then the sprite. */
function lookUp(key: string, about: Described, subject: TextSubject): unknown {
  const { dataItem } = about;
  return (
    (key === "name" ? about.caption : undefined) ??
    (dataItem &&
      (subject.placeholderIn ? subject.placeholderIn(dataItem, key) : dataItem.placeholder(key))) ??
    about.placeholder(key)
  );
}

/** Reads a dotted path that is no whole key. */
function follow(
  [head = "", ...rest]: readonly string[],
  about: Described,
  subject: TextSubject,
): unknown {
  return rest.length ? rest.reduce(cellOf, lookUp(head, about, subject)) : undefined;
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter((entry) => !isObject(entry)).join(", ");
  const printable =
    value instanceof Color || (value != null && !isObject(value) && typeof value !== "function");
  return printable ? String(value) : "";
}

/** A number as `{value}` shows it in a tooltip, without styles. `isValue` is false for a count or a share. */
export function numberText(
  subject: TextSubject,
  value: number | undefined,
  isValue = true,
  unit?: Unit,
): string {
  const [durations, numbers] = [
    subject.nearest("durationFormatter"),
    subject.nearest("numberFormatter"),
  ];
  const text = !isValue
    ? numbers.format(value, PLAIN_FORMAT)
    : durations.durationFields.includes("value")
      ? durations.format(value)
      : numbers.amount(value ?? NaN, "full", () => unit);
  if (!/[[\]{}]/.test(text)) return text.trim();
  return plainText(parseMarkup(text, (placeholder) => ({ text: `{${placeholder}}` })));
}
