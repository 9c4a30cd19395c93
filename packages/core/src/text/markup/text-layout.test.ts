import fc from "fast-check";
import { expect, test } from "vitest";
import { layoutText } from "./text-layout";

const segmenter = new Intl.Segmenter();
const graphemes = (text: string) => [...segmenter.segment(text)].map(({ segment }) => segment);
/** Each character is 10 pixels wide, and each line 10 high. */
const face = { fontSize: 8, measure: (text: string) => graphemes(text).length * 10 };
const FITTED = { wrap: true, truncate: true, hideOversized: true };

function fit(text: string, columns: number, rows: number, rules: object = FITTED) {
  const off = { wrap: false, truncate: false, hideOversized: false };
  const size = { width: columns * 10, height: rows * 10 };
  return layoutText([{ text, style: {} }], face, { ...off, ...rules, ...size })?.lines.map((line) =>
    line.runs.map((run) => run.text).join(""),
  );
}

test("wraps, then shortens, then hides", () => {
  expect(fit("rolled oats", 11, 1)).toEqual(["rolled oats"]);
  expect(fit("rolled oats", 10, 2)).toEqual(["rolled", "oats"]);
  expect(fit("rolled oats", 10, 1)).toEqual(["rolled oa…"]);
  expect(fit("rolled oats", 4, 1)).toEqual(["rol…"]);
  expect(fit("rolled oats", 3, 1)).toBeUndefined();
  expect(fit("rolled oats", 20, 0.9)).toBeUndefined();
});

test("shows a name of under three characters if it is whole", () => {
  expect(fit("UK", 2, 1)).toEqual(["UK"]);
});

test("does not count the marks around a value of the other direction towards a stub", () => {
  expect(fit("\u2068rolled\u2069", 5, 1)).toEqual(["\u2068rol…"]);
  expect(fit("\u2068rolled\u2069", 4, 1)).toBeUndefined();
});

test("applies only the rules that are on", () => {
  expect(fit("rolled oats", 4, 1, {})).toEqual(["rolled oats"]);
  expect(fit("rolled oats", 4, 1, { hideOversized: true })).toBeUndefined();
  expect(fit("rolled oats", 4, 1, { wrap: true })).toEqual(["roll", "ed", "oats"]);
  expect(fit("rolled oats", 8, 2, { truncate: true })).toEqual(["rolled…"]);
});

test("breaks at a line feed, after a dash and between CJK characters", () => {
  expect(fit("a\r\n\nb", 9, 9)).toEqual(["a", "", "b"]);
  expect(fit("north-west", 7, 2)).toEqual(["north-", "west"]);
  expect(fit("東京都、大阪", 3, 3)).toEqual(["東京", "都、大", "阪"]);
});

test("keeps a number with no-break spaces on one line", () => {
  expect(fit("Oats 1\u202f234\u00a0t", 8, 2)).toEqual(["Oats", "1\u202f234\u00a0t"]);
});

test("shows a number whole or not at all", () => {
  expect(fit("Oats $460.2K", 11, 1)).toEqual(["Oats…"]);
  expect(fit("Oats 460 tonnes", 9, 1)).toEqual(["Oats 460…"]);
  expect(fit("Oats 1,234,567", 6, 2)).toEqual(["Oats…"]);
  expect(fit("Oats\n$460.2K", 6, 2)).toEqual(["Oats"]);
  expect(fit("$460.2K", 6, 1)).toBeUndefined();
});

test("measures no more of a huge text than could show", () => {
  let measured = 0;
  const counting = { ...face, measure: (text) => ((measured += text.length), text.length * 10) };
  const runs = [{ text: "x".repeat(1e6), style: {} }];
  expect(layoutText(runs, counting, { ...FITTED, width: 100, height: 30 })?.width).toBe(100);
  expect(measured).toBeLessThan(5000);
});

test("fits any text to its box, in whole characters, and marks every loss but that of whole lines", () => {
  const unit = fc.constantFrom("a", "b", "W", " ", "\n", "-", "e\u0301", "👨‍👩‍👧‍👦", "🇳🇴", "東");
  const solid = (text: string) => graphemes(text).filter((each) => each.trim());
  const size = fc.integer({ min: 0, max: 12 });
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 30, size: "max" }),
      size,
      size,
      (text, columns, rows) => {
        const lines = fit(text, columns, rows);
        if (!lines) return;
        expect(lines.length).toBeLessThanOrEqual(rows);
        for (const line of lines) expect(graphemes(line).length).toBeLessThanOrEqual(columns);
        const shown = lines.flatMap(solid);
        // Any of the lines may have gone, and no part of one.
        const isOfWholeLines = (rest: string, [line, ...more]: string[]): boolean =>
          line === undefined
            ? !rest
            : isOfWholeLines(rest, more) ||
              (rest.startsWith(line) && isOfWholeLines(rest.slice(line.length), more));
        const [first, ...others] = text
          .trim()
          .split("\n")
          .map((line) => solid(line).join(""));
        if (!shown.includes("…"))
          expect(
            shown.join("").startsWith(first) &&
              isOfWholeLines(shown.join("").slice(first.length), others.filter(Boolean)),
          ).toBe(true);
        else
          expect(solid(text)).toEqual(expect.arrayContaining(shown.filter((each) => each !== "…")));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test("a cut keeps the most letters that fit, however uneven their widths", () => {
  const widths = { i: 2, n: 6, W: 30, "…": 9 };
  const measure = (text) => [...text].reduce((sum, letter) => sum + widths[letter], 0);
  const words = fc.string({ unit: fc.constantFrom("i", "n", "W"), minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(words, fc.integer({ min: 10, max: 200 }), (text, width) => {
      const rules = { width, height: 15, wrap: false, truncate: true, hideOversized: true };
      const block = layoutText([{ text, style: {} }], { fontSize: 12, measure }, rules);
      const cuts = [...text].map((_, i) => `${text.slice(0, i)}…`).slice(3);
      const longest = [...cuts, text].findLast((each) => measure(each) <= width);
      expect(block?.lines[0].runs[0].text).toBe(longest);
    }),
    { seed: 1, numRuns: 500 },
  );
});
