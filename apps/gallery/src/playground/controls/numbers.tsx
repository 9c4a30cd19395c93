import type { Row } from "@ramify/charts";
import { isRecord } from "@ramify/core/internal";
import type { ReactNode } from "react";
import { valueAt, without, withValue } from "../state/json";
import { NUMBER_FORMATS, SEPARATORS, type Option } from "./choices";
import { Control, Picker, type Props } from "./fields";

const PATH = "config.numberFormatter.numberFormat";
/** The keys that make a format one of money. Whole amounts then have no cents, unless it asks for them. */
const MONEY = ["style", "currency", "trailingZeroDisplay"];

const names = new Intl.DisplayNames("en", { type: "currency" });
const CURRENCIES = [
  ...new Set(["USD", "EUR", "GBP", "JPY", "CNY", "INR", ...Intl.supportedValuesOf("currency")]),
].map((code): Option => [code, `${code}, ${names.of(code)}`]);

/** The number format and the currency, which are one setting. */
export function Numbers(props: Props): ReactNode {
  const { settings, change } = props;
  const format = valueAt(settings, PATH) ?? undefined;
  const currency = isRecord(format) ? format.currency : undefined;
  const rest = currency ? without(format as Row, MONEY) : format;
  const digits = isRecord(rest) && !Object.keys(rest).length ? undefined : rest;

  function set(given: unknown, code: string | undefined): void {
    const plain = isRecord(given) && !given.style ? given : undefined;
    const money = {
      style: "currency",
      currency: code,
      ...(plain ?? { [MONEY[2]!]: "stripIfInteger" }),
    };
    change(withValue(settings, PATH, code ? money : given));
  }

  return (
    <>
      <Picker
        label="Format"
        options={NUMBER_FORMATS}
        value={digits}
        pick={(next: Row | undefined) => set(next, next?.style ? undefined : currency)}
      />
      <Picker
        label="Currency"
        options={[[undefined, "As in the data"], ...CURRENCIES]}
        value={currency}
        pick={(code) => set(digits, code)}
      />
      <Control {...props} choice={SEPARATORS} />
    </>
  );
}
