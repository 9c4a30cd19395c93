import fc from "fast-check";
import { takeConsole } from "ramify-testing";
import { afterEach, expect, test, vi } from "vitest";
import { DateFormatter } from "./date-formatter";

const utc = new DateFormatter({ utc: true });
const inZone = (timezone) => new DateFormatter({ timezone });
const ZONES = [
  "America/New_York",
  "Asia/Kolkata",
  "Australia/Lord_Howe",
  "Asia/Kathmandu",
  "Europe/London",
];
const anyDate = fc.date({
  min: new Date("1975-01-01"),
  max: new Date("2090-01-01"),
  noInvalidDate: true,
});

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["2024-01-07T00:00Z", "E EE h hh a", "7 07 12 12 AM"],
  ["2024-01-07T12:00Z", "h aa DD Z ZZ", "12 P.M. 07 GMT+00:00 +0000"],
  ["0087-05-01T00:00Z", "y yy yyyy MMM", "87 87 0087 May"],
  ["2024-01-11T00:00Z", "dt MMMMM", "11th January1"],
  ["2027-01-03T23:59Z", "YYYY-ww", "2026-53"],
  ["2027-01-04T00:00Z", "YYYY-ww", "2027-01"],
  ["2024-12-31T00:00Z", "D", "366"],
])("%s with %s is %s", (date, pattern, expected) =>
  expect(utc.format(new Date(date), pattern)).toBe(expected),
);

test("uses local time, UTC, or the zone, which wins", () => {
  vi.stubEnv("TZ", "Asia/Kolkata");
  const both = new DateFormatter({ utc: true, timezone: "America/New_York" });
  expect([
    new DateFormatter().format(0, "HH:mm Z"),
    utc.format(0, "HH:mm"),
    both.format(0, "HH:mm"),
  ]).toEqual(["05:30 GMT+05:30", "00:00", "19:00"]);
});

test("takes ISO text with no offset as a time in its own zone", () => {
  expect(inZone("America/Los_Angeles").format("2024-01-15")).toBe("2024-01-15");
  expect(inZone("America/Los_Angeles").format("2024-01-15T00:00:00Z")).toBe("2024-01-14");
});

test("follows a change to and from daylight-saving time", () => {
  const york = inZone("America/New_York");
  expect(["06:59", "07:00"].map((time) => york.format(`2024-03-10T${time}Z`, "HH:mm ZZ"))).toEqual([
    "01:59 -0500",
    "03:00 -0400",
  ]);
  expect(york.parse("2024-03-10 02:30", "yyyy-MM-dd HH:mm").toISOString()).toBe(
    "2024-03-10T07:30:00.000Z",
  );
  expect(york.parse("2024-11-03 01:30", "yyyy-MM-dd HH:mm").toISOString()).toBe(
    "2024-11-03T05:30:00.000Z",
  );
  expect(york.parse("2024-11-03 02:30", "yyyy-MM-dd HH:mm").toISOString()).toBe(
    "2024-11-03T07:30:00.000Z",
  );
});

test("warns of an unknown zone", () => {
  expect(new DateFormatter({ utc: true, timezone: "Mars/Olympus" }).format(0, "HH")).toBe("00");
  expect(takeConsole()).toEqual([expect.stringContaining("Mars/Olympus")]);
});

test("hands options to Intl, and capitalises unless told not to", () => {
  const settings = { utc: true, intlLocales: "fr-FR", dateFormat: { month: "long" } };
  expect(
    [true, false].map((capitalize) => new DateFormatter({ ...settings, capitalize }).format(0)),
  ).toEqual(["Janvier", "janvier"]);
});

test.each([
  ["14:30", "HH:mm", "1970-01-01T14:30:00.000Z"],
  ["905", "Hmm", "1970-01-01T09:05:00.000Z"],
  ["20240115", "yyyyMMdd", "2024-01-15T00:00:00.000Z"],
  ["99", "yy", "2099-01-01T00:00:00.000Z"],
  ["FRIDAY, march 21st 2024, week 9", "EEEE, MMMM dt yyyy, 'week' w", "2024-03-21T00:00:00.000Z"],
  ["12:05 a.m.", "h:mm aa", "1970-01-01T00:05:00.000Z"],
  ["2024 065", "yyyy DDD", "2024-03-05T00:00:00.000Z"],
  ["10:00 GMT+05:30", "HH:mm Z", "1970-01-01T04:30:00.000Z"],
])("parses %s", (text, pattern, expected) =>
  expect(utc.parse(text, pattern).toISOString()).toBe(expected),
);

test.each(["2024-02-30", "2023-02-29", "2024-13-01", "2024-01", "2024-01-15x", "24-01-15", ""])(
  "gives an invalid date for %j",
  (text) => {
    expect(+utc.parse(text, "yyyy-MM-dd")).toBeNaN();
  },
);

test("the utc argument overrides the zone, a date is copied, and a number is a timestamp", () => {
  const tokyo = inZone("Asia/Tokyo");
  expect([tokyo.parse("09", "HH"), tokyo.parse("09", "HH", true)].map(Number)).toEqual([
    0,
    9 * 3_600_000,
  ]);
  const date = new Date(5);
  expect(tokyo.parse(date, "")).not.toBe(date);
  expect([tokyo.parse(date, ""), tokyo.parse(5, "")]).toEqual([date, date]);
});

test("agrees with Intl in any zone", () => {
  const options = {
    weekday: "long",
    year: "numeric",
    month: "short",
    day: "2-digit",
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
  };
  const references = new Map(
    ZONES.map((timeZone) => [timeZone, new Intl.DateTimeFormat("en-US", { ...options, timeZone })]),
  );
  const holds = (date, zone) => {
    expect(inZone(zone).format(date, "EEEE, MMM dd, yyyy, HH:mm")).toBe(
      references.get(zone).format(date),
    );
  };
  fc.assert(fc.property(anyDate, fc.constantFrom(...ZONES), holds), { seed: 7, numRuns: 500 });
});

test("parses what it formats", () => {
  const patterns = fc.constantFrom(
    "yyyy-MM-dd HH:mm:ss.SSS ZZ",
    "EEE, MMMM dt y h:m:s.SSS aa Z",
    "yyyyDDDHHmmssSSSZZ",
  );
  const holds = (date, zone, pattern) => {
    expect(inZone(zone).parse(inZone(zone).format(date, pattern), pattern)).toEqual(date);
  };
  fc.assert(fc.property(anyDate, fc.constantFrom(...ZONES), patterns, holds), {
    seed: 7,
    numRuns: 500,
  });
});
