import { cached } from "../../../base/cached";

const ZERO = "0".charCodeAt(0);

/**
 * Measures texts that differ only in their digits once, as a chart's values do: with zeros, and then
 * adding what each digit is wider than a zero. That leaves out only the kerning of digits.
 */
export function digitRuler(measure: (text: string) => number): (text: string) => number {
  const measureOnce = cached(measure);
  const excess: number[] = [];
  return (text) => {
    if (!/\d/.test(text)) return measure(text);
    let width = measureOnce(text.replace(/[1-9]/g, "0"));
    for (let i = 0; i < text.length; i++) {
      const digit = text.charCodeAt(i) - ZERO;
      if (digit > 0 && digit <= 9)
        width += excess[digit] ??= measureOnce(`${digit}`) - measureOnce("0");
    }
    return width;
  };
}
