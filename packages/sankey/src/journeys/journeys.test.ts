import { Sunburst } from "@ramify/sunburst";
import fc from "fast-check";
import { stage } from "ramify-testing";
import { expect, test } from "vitest";
import { journeys, SankeyDiagram } from "../index";

const FIELDS = { case: "user", time: "at", step: "page" };
/** A user for each word, with a letter for each minute. A dot is a minute with no event. */
const logOf = (text) =>
  text
    .split(" ")
    .flatMap((word, user) =>
      [...word].flatMap((page, i) =>
        page === "." ? [] : { user, at: new Date(i * 60_000), page },
      ),
    );
const waysOf = (events, options?) => {
  const { data, dataFields } = journeys(events, { ...FIELDS, ...options });
  const steps = (row) => dataFields.levels.map((level) => row[level] ?? "").join("");
  return data.map((row) => `${steps(row)}${row.continues ? "…" : ""} ${row.value}`).join(", ");
};

test("gives a row for each way, which ends where its users left", () => {
  expect(journeys(logOf("ab a ab"), FIELDS)).toEqual({
    data: [
      { "Step 1": "a", "Step 2": "b", value: 2, continues: false },
      { "Step 1": "a", value: 1, continues: false },
    ],
    dataFields: { levels: ["Step 1", "Step 2"], value: "value", continues: "continues" },
  });
  expect(journeys([], FIELDS).data).toEqual([]);
});

test.each([
  ["abcb cb ac", { from: "b" }, "b 1, bcb 1"],
  ["abcb cb ac", { to: "b" }, "ab 1, cb 1"],
  ["cabcc ca", { from: "a", to: "c" }, "abc 1"],
  ["abab ab", { from: "a", to: "a" }, "aba 1"],
  ["abc ab", { maxSteps: 2 }, "ab 1, ab… 1"],
  ["abcd cd", { to: "d", maxSteps: 2 }, "cd 2"],
  ["abcd", { from: "a", to: "d", maxSteps: 2 }, "ab… 1"],
  ["aabba", { collapseRepeats: true }, "aba 1"],
  ["a.b..cd", { gap: "2m" }, "ab 1, cd 1"],
  ["a.b..cd", { gap: 120_000 }, "ab 1, cd 1"],
  ["aaaab..b", { gap: "1 minute", collapseRepeats: true }, "ab 1, b 1"],
  ["ax ax bx cy", { keep: 1 }, "ax 2, OtherOther 1, Otherx 1"],
  ["abz abz az", { keep: 1, to: "z" }, "aOtherz 2, az 1"],
])("%s with %j is %s", (log, options, ways) => {
  expect(waysOf(logOf(log), options)).toBe(ways);
});

test.each([
  [["2024-03-01T10:00:00+02:00", "2024-03-01 09:00", "2024-03-01 09:00:01 UTC"]],
  [
    [
      "2024-03-01 09:00:00.0001",
      "2024-03-01 09:00:00.000101",
      new Date("2024-03-01T09:00:00.001Z"),
    ],
  ],
  [["9", 10, 11n]],
])("orders the times %o", (times) => {
  expect(waysOf(times.map((at, i) => ({ User: 1, at, page: "cba"[i] })).reverse())).toBe("cba 1");
});

test("names the rows that it cannot read, unless they are filtered out", () => {
  const events = logOf("abcdef");
  events[1].at = events[4].at = "soon";
  events[2].user = " ";
  events[3].at = 5;
  expect(() => waysOf(events)).toThrow(
    '2 events have a time that cannot be read, such as "soon": rows 2, 5. 1 event has no case: row 3. ' +
      "1 event has a number among dates, such as 5: row 4.",
  );
  expect(waysOf(events, { filter: ({ page }) => "af".includes(page) })).toBe("af 1");
});

test.each([
  [{ step: "pages" }, 'step is "pages", but no event has that field. Did you mean "page"?'],
  [{ time: undefined }, "time is undefined"],
  [{ maxStep: 3 }, 'Did you mean "maxSteps"?'],
  [{ keep: 0 }, "keep is 0"],
  [{ gap: "long" }, 'gap is "long"'],
  [{ time: () => 1, gap: "30m" }, "the times are numbers"],
])("refuses %o", (options, message) => {
  expect(() => waysOf(logOf("ab"), options)).toThrow(message);
});

test("in any order, each chart counts each case once, whatever the steps are called", () => {
  const event = fc.record({
    user: fc.nat(12),
    at: fc.nat(5),
    page: fc.constantFrom("Home", "Total", "All", "Other"),
  });
  const rules = fc.record({
    maxSteps: fc.integer({ min: 1, max: 4 }),
    keep: fc.integer({ min: 1, max: 4 }),
  });
  const property = fc.property(
    fc.array(event, { minLength: 1, size: "medium" }),
    rules,
    (events, options) => {
      const found = journeys(events, { ...FIELDS, ...options });
      expect(journeys(events.toReversed(), { ...FIELDS, ...options })).toEqual(found);
      for (const type of [SankeyDiagram, Sunburst]) {
        const { chart } = stage(type, found);
        const firsts =
          chart.nodeItems?.filter(({ id }) => id.startsWith("Step 1/")) ?? chart.dataItems;
        const total = firsts.reduce((sum, { value }) => sum + value, 0);
        expect([total, chart.diagnostics]).toEqual([
          new Set(events.map(({ user }) => user)).size,
          [],
        ]);
        chart.dispose();
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});
