import { cached } from "../../../base/cached";

/** Digits are strewn among the letters of an id, which then shares its form with no other text. */
const ID = /[a-z]\d+[a-z]+\d/i;

const zeroed = (text: string): string => text.replace(/[1-9]/g, "0");
const isAboveZero = (char: string): boolean => char > "0" && char <= "9";

/**
 * Measures texts that differ only in their digits once, as a chart's values do. It measures them with
 * zeros, and adds what each digit and each kerned pair is wider than with zeros.
 */
export function digitRuler(measure: (text: string) => number): (text: string) => number {
  const widthOf = cached(measure);
  const excessOf = (text: string): number => widthOf(text) - widthOf(zeroed(text));
  /** What the last of one or two characters adds. */
  const addedBy = cached((end) => excessOf(end) - (end.length > 1 ? excessOf(end[0]!) : 0));
  return (text) => {
    if (!/\d/.test(text) || ID.test(text)) return measure(text);
    let width = widthOf(zeroed(text));
    for (let i = 0, followsDigit = false; i < text.length; i++) {
      const differs = isAboveZero(text[i]!);
      if (differs || followsDigit) width += addedBy(text.slice(Math.max(0, i - 1), i + 1));
      followsDigit = differs;
    }
    return width;
  };
}
