import { checkLimit, type Limits } from "../data/limits";
import { RamifyError } from "../faults/ramify-error";

/** Whether text starts as a JSON object, or as an array of anything but bare words and numbers. */
export function looksLikeJSON(text: string): boolean {
  return /^\s*(\{\s*(["}]|$)|\[\s*([{["\]]|$))/.test(text);
}

/** Parses JSON, or one JSON object to a line. */
export function parseJSON(source: string, limits: Partial<Limits> = {}): unknown {
  const text = source.replace(/^\ufeff/, "");
  // Counting first refuses a flood of tiny values before they fill the memory.
  let cells = 0;
  for (const [mark, weight] of [
    [",", 1],
    ["{", 2],
    ["[", 2],
  ] as const) {
    for (let at = -1; (at = text.indexOf(mark, at + 1)) >= 0;)
      checkLimit(limits, "cells", (cells += weight), "cells");
  }
  try {
    return JSON.parse(
      /^\s*\{.*\}[ \t]*\r?\n\s*\{/.test(text.slice(0, 10_000))
        ? `[${text.trim().replace(/\}[ \t\r]*\n[\n\r]*\{/g, "},{")}]`
        : text,
    );
  } catch (error) {
    throw new RamifyError("bad-json", `The text is not valid JSON: ${(error as Error).message}.`);
  }
}
