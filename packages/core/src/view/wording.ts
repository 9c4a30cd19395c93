import type { Unit } from "../base/unit";
import type { DataItem } from "../model/rows/data-item";
import type { Words } from "../pipeline/options";
import { editorialNumber } from "../text/format/editorial-number";
import { roundAt } from "../text/format/english-number";
import { intlDateFormat } from "../text/format/intl";
import { fillPrompt } from "../text/language/fill-prompt";
import { escapeMarkup, type Run } from "../text/markup/markup";
import { Placeholders, type Formatters } from "../text/markup/placeholders";

const SHARE = { maximumFractionDigits: 1 };

/** The texts of a chart that has no formatters or language of its own. */
export interface Wording extends Words {
  /** Markup with its placeholders filled in from an item. A label has short numbers, and a tooltip full ones. */
  fill(template: string, item: DataItem, form: "short" | "full", caption?: string): Run[];
}

export interface WordingSettings {
  /** How amounts are printed, if not as a newspaper does. */
  format: ((value: number) => string) | undefined;
  rtl: boolean;
  /** That of the column of values. */
  unit(): Unit | undefined;
  warn(code: string, message: string): void;
}

export function wordingOf({ format, rtl, unit, warn }: WordingSettings): Wording {
  const amount = (value: number, form: "short" | "full"): string =>
    format ? `${format(value)}` : editorialNumber(value, form, unit());
  const plain = (value: unknown, pattern?: unknown): string => {
    if (typeof pattern === "string")
      warn(
        "bad-setting",
        `The pattern "${pattern}" was ignored, since only a chart's class reads patterns. Use the option format, or a function.`,
      );
    if (value instanceof Date) return intlDateFormat("en-US", { dateStyle: "medium" })(+value);
    if (typeof value !== "number") return `${value ?? ""}`;
    return editorialNumber(pattern === SHARE ? roundAt(value, -1) : value, "full");
  };
  const formatter = {
    ...{ numericFields: [], dateFields: [], durationFields: [], shareFormat: SHARE },
    format: plain,
    amount: (value, form) => escapeMarkup(amount(value, form)),
  } satisfies Formatters[keyof Formatters];
  const subject = {
    dataItem: undefined,
    placeholder: () => undefined,
    nearest: () => formatter,
    scene: { environment: { rtl } },
  };
  const placeholders = {
    short: new Placeholders(subject, "short"),
    full: new Placeholders(subject, "full"),
  };
  return {
    translate: (prompt, ...values) =>
      prompt === "_decimalSeparator" ? "." : fillPrompt(prompt, values),
    number: (value, isValue = true) =>
      value === undefined ? "" : isValue ? amount(value, "full") : plain(value),
    fill: (template, dataItem, form, caption) =>
      placeholders[form].fill(template, { dataItem, caption, placeholder: subject.placeholder }),
  };
}
