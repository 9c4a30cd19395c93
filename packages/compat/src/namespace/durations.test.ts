import { am4core } from "ramify-testing/compat";
import { expect, test } from "vitest";

test("a duration formatter finds a value's unit and its milliseconds", () => {
  const formatter = new am4core.DurationFormatter();
  expect([59, 100, 0, -7200, NaN].map((value) => formatter.getValueUnit(value))).toEqual([
    "second",
    "minute",
    "second",
    "hour",
    undefined,
  ]);
  expect([
    formatter.getMilliseconds(1.005),
    formatter.getMilliseconds(2, "hour"),
    formatter.toTimeStamp(1, "day"),
  ]).toEqual([1005, 7.2e6, 8.64e7]);
});
