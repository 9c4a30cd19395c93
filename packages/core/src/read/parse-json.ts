import type { Diagnostics } from "../model/rows/diagnostics";
import { checkLimit, type Limits } from "../base/faults/limits";
import { RamifyError } from "../base/faults/ramify-error";

/** Matching the strings too keeps what is inside them from being taken for a value. */
const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const NOT_FINITE = new RegExp(String.raw`${STRING}|(\bNaN|-?\bInfinity)\b`, "g");
const LONG_INTEGER = new RegExp(String.raw`${STRING}|(?<![\d.])(-?\d{16,})(?![\d.eE])`, "g");

/** Whether text starts as a JSON object, or as an array of anything but bare words and numbers. */
export function looksLikeJSON(text: string): boolean {
  return /^\s*(\{\s*(["}]|$)|\[\s*([{["\]]|$))/.test(text);
}

/** Parses JSON, or one JSON value to a line. Python's `NaN` is read as `null`, and its `Infinity` as infinite. */
export function parseJSON(
  source: string,
  limits: Partial<Limits> = {},
  diagnostics?: Diagnostics,
): unknown {
  const text = source.replace(/^\ufeff/, "");
  checkCells(text, limits);
  const data = parseLeniently(text);
  if (diagnostics) warnOfMergedIntegers(text, diagnostics);
  return data;
}

/** Counting first refuses a flood of tiny values before they fill the memory. */
function checkCells(text: string, limits: Partial<Limits>): void {
  let cells = 0;
  for (const [mark, weight] of [
    [",", 1],
    ["{", 2],
    ["[", 2],
  ] as const) {
    for (let at = -1; (at = text.indexOf(mark, at + 1)) >= 0;)
      checkLimit(limits, "cells", (cells += weight), "cells");
  }
}

function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // It may be one of the dialects below, which cost a pass each.
  }
  const finite = /NaN|Infinity/.test(text)
    ? text.replace(NOT_FINITE, (match, word?: string) =>
        !word ? match : word === "NaN" ? "null" : word.replace("Infinity", "1e999"),
      )
    : text;
  // No JSON string holds a line break, so a close and an open around one can only part two records.
  const joined = finite.replace(
    /([}\]])[ \t\r]*\n\s*(?=[{[])/g,
    (gap, close: string, at: number) =>
      /[\r\n]/.test(finite[at + gap.length - 1]!) ? `${close},` : gap,
  );
  try {
    return JSON.parse(joined === finite ? finite : `[${joined}]`);
  } catch (error) {
    throw new RamifyError("bad-json", `The text is not valid JSON: ${(error as Error).message}.`);
  }
}

/** JavaScript keeps about 16 digits of a number, so two longer ids can become one. */
function warnOfMergedIntegers(text: string, diagnostics: Diagnostics): void {
  if (!/[:,[]\s*-?\d{16}/.test(text)) return;
  const written = new Map<number, string>();
  for (const [, digits] of text.matchAll(LONG_INTEGER)) {
    if (!digits) continue;
    const other = written.get(+digits) ?? digits;
    written.set(+digits, other);
    if (other === digits) continue;
    diagnostics.add(
      "long-integer",
      undefined,
      () =>
        `The numbers ${other} and ${digits} are too long to tell apart, and were read as one. ` +
        "If they are ids, write them in quotes.",
    );
  }
}
