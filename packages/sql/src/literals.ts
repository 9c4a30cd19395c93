import { DAY, SECOND, type ColumnType } from "./column-type";

/** A filter's value as a column's type has it. */
export type Literal =
  /** It is `text` or, if it `isAbove`, lies between that and the type's next value. */
  | { text: string; isAbove?: boolean; hasOffset?: boolean }
  /** It lies below (-1) or above (1) all the values of the type. */
  | { beyond: -1 | 1 };

const NUMBER = /^([+-]?)(?=\.?\d)(\d{0,400})(?:\.(\d{0,400}))?(?:e([+-]?\d{1,3}))?$/i;
const INSTANT =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const UUID = /^\{?(\w{8})-?(\w{4})-?(\w{4})-?(\w{4})-?(\w{12})\}?$/;

/** Reads a value for a column, exactly. It gives nothing if the value is of another kind. */
export function literalOf(type: ColumnType, given: string): Literal | undefined {
  const text = given.trim();
  switch (type.kind) {
    case "boolean":
      if (/^(true|t|1)$/i.test(text)) return { text: "true" };
      return /^(false|f|0)$/i.test(text) ? { text: "false" } : undefined;
    case "uuid": {
      const uuid = UUID.exec(text)?.slice(1).join("-").toLowerCase();
      return uuid && !/[^\da-f-]/.test(uuid) ? { text: uuid } : undefined;
    }
    case "float":
      if (!NUMBER.test(text) && !/^(NaN|-?Infinity)$/.test(text)) return undefined;
      return { text: `${type.isSingle ? Math.fround(+text) : +text}` };
    case "exact":
      // Many tables keep a flag as 0 or 1.
      return exactLiteral(type, text === "true" ? "1" : text === "false" ? "0" : text);
    case "time":
      return timeLiteral(type, text);
    default:
      return { text: given };
  }
}

type TypeOf<Kind> = Extract<ColumnType, { kind: Kind }>;

function exactLiteral(type: TypeOf<"exact">, text: string): Literal | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const places = fraction.length - Number(exponent);
  const { scale = Math.max(0, places) } = type;
  const power = (n: number): bigint => 10n ** BigInt(Math.max(0, n));
  const amount = BigInt(`${sign}${whole}${fraction}`) * power(scale - places);
  return onStep(type, amount, power(places - scale), (steps) => {
    const digits = `${steps < 0n ? -steps : steps}`.padStart(scale + 1, "0");
    const point = digits.length - scale;
    return `${steps < 0n ? "-" : ""}${digits.slice(0, point)}${scale ? "." : ""}${digits.slice(point)}`;
  });
}

/** A date is the instant at which it starts in UTC, as it is in JavaScript. */
function timeLiteral(type: TypeOf<"time">, text: string): Literal | undefined {
  const [, day, minute = "00:00", second = "00", fraction = "", offset] = INSTANT.exec(text) ?? [];
  const zone = (offset ?? "Z")
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, h, m = "00") => `${h}:${m}`);
  const milliseconds = Date.parse(`${day}T${minute}:${second}${zone}`);
  // JavaScript takes the 30th of February for a day in March.
  if (!day || Number.isNaN(milliseconds) || !new Date(day).toJSON().startsWith(day))
    return undefined;

  const instant = BigInt(milliseconds) * 1_000_000n + BigInt(fraction.padEnd(9, "0"));
  const literal = onStep(type, instant, type.step, (steps) => {
    const seconds = floor(steps * type.step, SECOND);
    const rest = `.${`${steps * type.step - seconds * SECOND}`.padStart(9, "0")}`;
    const iso = new Date(Number(seconds) * 1000).toJSON().replace("T", " ");
    return type.step === DAY ? iso.slice(0, 10) : iso.slice(0, 19) + rest.replace(/\.?0*$/, "");
  });
  return { ...literal, hasOffset: !!offset };
}

function floor(amount: bigint, step: bigint): bigint {
  return amount / step - (amount % step < 0n ? 1n : 0n);
}

/** Rounding is left to no engine: each would do it in its own way, and overflow in another. */
function onStep(
  { min, max }: TypeOf<"exact" | "time">,
  amount: bigint,
  step: bigint,
  write: (steps: bigint) => string,
): Literal {
  const steps = floor(amount, step);
  if (min !== undefined && steps < min) return { beyond: -1 };
  if (max !== undefined && steps > max) return { beyond: 1 };
  return { text: write(steps), isAbove: steps * step !== amount };
}

/** The name that a chart gives to a cell, from the text that `Dialect.text` makes of it. */
export function nameOf({ kind }: ColumnType, text: string): string {
  if (kind === "float" && text) return `${Number(text.replace(/inf(inity)?$/i, "Infinity"))}`;
  const [, day, minute, second, fraction = ""] = (kind === "time" && INSTANT.exec(text)) || [];
  return second
    ? `${day}T${minute}:${second}.${fraction.replace(/0+$/, "").padEnd(3, "0")}Z`
    : text;
}
