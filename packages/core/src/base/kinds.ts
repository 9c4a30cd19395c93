import { parseColor, type Color } from "./color/color";
import { isObject } from "./faults/wording";
import { Percent, type Length } from "./geometry/percent";

/** The type of a setting, and how loose input becomes it. */
export interface Kind<T = unknown> {
  /** Completes "Expected …" in a warning. */
  readonly expects: string;
  /** The tidy value, or `undefined` if the input is not one. */
  parse(value: unknown): T | undefined;
  /** Whether an array means one entry for each sibling. */
  readonly perSibling?: boolean;
}

/** Any value, taken as it is. */
export const anything: Kind = { expects: "a value", parse: (value) => value };

/** A number between two limits. Numeric text counts. */
export function between(min: number, max = Infinity): Kind<number> {
  return {
    expects: max < Infinity ? `a number from ${min} to ${max}` : `a number of at least ${min}`,
    parse(value) {
      const result = typeof value === "string" && value.trim() ? +value.replace(/px$/, "") : value;
      return typeof result === "number" && result >= min && result <= max ? result : undefined;
    },
  };
}

export const number: Kind<number> = {
  ...between(-Number.MAX_VALUE, Number.MAX_VALUE),
  expects: "a number",
};
export const size: Kind<number> = {
  ...between(0, Number.MAX_VALUE),
  expects: "a number of at least 0",
};
export const fraction: Kind<number> = between(0, 1);

export const length: Kind<Length> = {
  expects: 'pixels or a percent such as "50%"',
  parse(value) {
    if (value instanceof Percent) return value;
    if (typeof value !== "string" || !value.trim().endsWith("%")) return number.parse(value);
    const share = number.parse(value.trim().slice(0, -1));
    return share === undefined ? undefined : new Percent(share);
  },
};

export const text: Kind<string> = {
  expects: "text",
  parse: (value) =>
    typeof value === "string" || typeof value === "number" ? `${value}` : undefined,
};

export const flag: Kind<boolean> = {
  expects: "true or false",
  parse(value) {
    const word = isObject(value) ? "" : String(value).toLowerCase();
    return word === "true" || word === "1"
      ? true
      : word === "false" || word === "0"
        ? false
        : undefined;
  },
};

export const color: Kind<Color> = { expects: 'a colour such as "#2f4b7c"', parse: parseColor };

export const callback: Kind<(...args: never[]) => unknown> = {
  expects: "a function",
  parse: (value) => (typeof value === "function" ? (value as () => unknown) : undefined),
};

export const object: Kind<object> = {
  expects: "an object",
  parse: (value) => (isObject(value) ? value : undefined),
};

/** One of a few words. */
export function oneOf<const Word extends string>(...words: Word[]): Kind<Word> {
  return {
    expects: `one of ${words.map((word) => `"${word}"`).join(", ")}`,
    parse: (value) => words.find((word) => word === value),
  };
}

/** A value of either kind; the first has precedence. */
export function either<A, B>(first: Kind<A>, second: Kind<B>): Kind<A | B> {
  return {
    expects: `${first.expects}, or ${second.expects}`,
    parse: (value) => first.parse(value) ?? second.parse(value),
  };
}

/** An array. A single entry counts as an array of one. */
export function arrayOf<T>(entry: Kind<T>): Kind<T[]> {
  return {
    expects: `an array, each entry ${entry.expects}`,
    parse(value) {
      const entries = (Array.isArray(value) ? value : [value]).map((each) => entry.parse(each));
      return entries.every((each) => each !== undefined) ? entries : undefined;
    },
  };
}
