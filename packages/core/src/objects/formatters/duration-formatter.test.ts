import { expect, test } from "vitest";
import { DurationFormatter } from "./duration-formatter";

const format = (value, pattern?, base?) => new DurationFormatter().format(value, pattern, base);

test.each([
  [1.005, "s.SSS", "second", "1.005"],
  [400, "y M w d", "day", "1 1 0 4"],
  [61, "s m", "second", "1 1"],
  [5, "sssss iq", "second", "00005 iq"],
  [-0.4, "mm:ss", "second", "00:00"],
  [1e22, "s", "second", "10000000000000000000000"],
  [-90, "m:ss|(m:ss)a|'none'", "second", "(1:30)"],
  [0, "m:ss|(m:ss)a|'none'", "second", "none"],
])("%s with %s in %ss is %s", (value, pattern, base, expected) =>
  expect(format(value, pattern, base)).toBe(expected),
);

test.each([
  ["millisecond", { 5: "5", 1500: "1.500", 61500: "1:01.500", 3661001: "1:01:01.001" }],
  ["second", { 0: "0", 59: "59", 90000: "1d 01:00", 2764800: "1m 01d", 31622400: "1y 00m 01d" }],
  ["minute", { 0.5: "0", 59: "59", 61: "1:01" }],
  ["hour", { 5: "05h", 170: "7d 02h", 770: "1m 01d 02h", 8786: "1y 00m 01d 02h" }],
  ["day", { 3: "3d", 10: "10d", 33: "1m 02d" }],
  ["week", { 3: "3w", 60: "60w" }],
  ["month", { 3: "3m", 13: "1y 01m" }],
  ["year", { 2: "2y" }],
])("picks a default pattern for values in %ss", (base, cases) => {
  expect(Object.keys(cases).map((value) => format(+value, undefined, base))).toEqual(
    Object.values(cases),
  );
});

test("one entry or one base unit can be replaced, and the rest keep their defaults", () => {
  const formatter = new DurationFormatter({ durationFormats: { hour: { hour: "h' hr'" } } });
  formatter.durationFormats.second.minute = "m' min'";
  formatter.durationFormats.day = { week: "w' wk'" };
  const results = [
    [2, "hour"],
    [120, "second"],
    [14, "day"],
    [3, "day"],
    [3600, "second"],
  ].map(([value, base]) => formatter.format(value, null, base));
  expect(results).toEqual(["2 hr", "2 min", "2 wk", "3d", "1:00:00"]);
  formatter.durationFormat = "s";
  expect(formatter.format(120)).toBe("120");
});

test("negativeBase chooses the section", () => {
  expect(new DurationFormatter({ negativeBase: 60 }).format(30, "s|s' short'")).toBe("30 short");
});

test("finds a pattern for a whole scale", () => {
  const formatter = new DurationFormatter();
  expect([
    formatter.getFormat(5),
    formatter.getFormat(5, -7200),
    formatter.getFormat(0.1, 0, "hour"),
  ]).toEqual(["s", "h:mm:ss", "hh'h'"]);
});
