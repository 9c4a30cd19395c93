import fc from "fast-check";
import { draw, formatCases, runFormatCase, takeConsole } from "ramify-testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as Ramify from "../../index";
import { parseMarkup } from "../../text/markup/markup";
import { compiler, scanPattern } from "../../text/format/pattern";

const { Container, DateFormatter, DurationFormatter, Label, NumberFormatter } = Ramify;
const formatters = () => [
  new NumberFormatter(),
  new DateFormatter({ utc: true }),
  new DurationFormatter(),
];

afterEach(() => vi.unstubAllEnvs());

test.each(["UTC", "America/St_Johns", "Asia/Tokyo"])(
  "gives every reference result where TZ is %s",
  (zone) => {
    vi.stubEnv("TZ", zone);
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
    expect(formatCases).toHaveLength(89);
    expect(formatCases.map((each) => runFormatCase(Ramify, each))).toEqual(
      formatCases.map((each) => each.expect),
    );
  },
);

test("prints quoted text and style blocks as they are, and adds no space", () => {
  const [number, date, duration] = formatters();
  expect(number.format(5, "[bold]'#1 ''a'''#''[/]")).toBe("[bold]#1 'a'5'[/]");
  expect(date.format(0, "[font-size: 9px]'day 'd")).toBe("[font-size: 9px]Day 1");
  expect(duration.format(61, "[#c00]m'm's's'")).toBe("[#c00]1m1s");
});

test("gives nothing for no value, and other text unchanged", () => {
  for (const formatter of formatters()) {
    for (const value of [null, undefined, "", NaN, new Date(NaN), {}])
      expect(formatter.format(value)).toBe("");
    expect(formatter.format("n/a")).toBe("n/a");
    expect(formatter.format("0x10")).toBe("0x10");
    expect(formatter.format("90")).toBe(formatter.format(90));
  }
});

test("warns of options that Intl refuses, and still gives text", () => {
  expect(new NumberFormatter({ intlLocales: "en" }).format(12, { style: "currency" })).toBe("12");
  expect(takeConsole()).toEqual([expect.stringContaining("Currency code is required")]);
});

test("compiles a pattern once", () => {
  const compile = vi.fn(() => ({}));
  const compiled = compiler(compile);
  expect(compiled("#.0")).toBe(compiled("#.0"));
  expect(compile).toHaveBeenCalledTimes(1);
});

describe("in text", () => {
  const row = {
    name: "[a]",
    value: 1234.5,
    start: new Date("2024-03-05T12:00Z"),
    stamp: 0,
    wait: 90,
    code: "1234",
  };
  async function textOf(text, config = {}) {
    const drawn = await draw(Container, {
      dateFormatter: { utc: true },
      ...config,
      children: [{ type: "Label", text, dummyData: row }],
    });
    return drawn.texts()[0];
  }

  test.each([
    ["{dummyData.value.formatNumber('#.0a')}", "1.2K"],
    ['{dummyData.start.formatDate("d MMM")}', "5 Mar"],
    ["{dummyData.wait.formatDuration('mm:ss')}", "01:30"],
    ["{dummyData.wait.formatDuration()}", "1:30"],
    [`{dummyData.wait.formatNumber("#' s'")}`, "90 s"],
    ["{dummyData.value} {dummyData.start} {dummyData.code}", "1,234.5 2024-03-05 1234"],
    ["{dummyData.value.formatNumber('[bold]#')}", "1235"],
    ["{dummyData.name.formatNumber('[bold]#')}", "[a]"],
  ])("%s reads %s", async (text, expected) => expect(await textOf(text)).toBe(expected));

  test("a field goes to the first list that names it", async () => {
    const all = ["dummyData.wait", "dummyData.stamp", "dummyData.code"];
    const config = {
      durationFormatter: { durationFields: all.slice(0, 1) },
      dateFormatter: { dateFields: all.slice(0, 2), utc: true },
      numberFormatter: { numericFields: all },
    };
    expect(await textOf(all.map((field) => `{${field}}`).join(" "), config)).toBe(
      "1:30 1970-01-01 1,234",
    );
  });

  test("a pattern's style ends with its placeholder", async () => {
    const { marks } = await draw(Label, {
      text: "{dummyData.formatNumber('[bold]#')} kg",
      dummyData: 3,
    });
    expect(
      marks(({ text }) => text).map(({ text, attrs }) => [text, attrs["font-weight"]]),
    ).toEqual([
      ["3", "bold"],
      [" kg", undefined],
    ]);
  });

  test("an element's own formatter serves it and its children, and a change redraws", async () => {
    const label = { type: "Label", text: "{dummyData}", dummyData: 1500 };
    const inner = {
      type: "Container",
      numberFormatter: { numberFormat: "#.0a" },
      children: [label],
    };
    const { chart, texts, ready } = await draw(Container, { children: [label, inner] });
    expect(texts()).toEqual(["1,500", "1.5K"]);
    chart.numberFormatter.numberFormat = "#.00";
    chart.language.locale = "de-DE";
    await ready();
    expect(texts()).toEqual(["1500,00", "1,5K"]);
  });

  test("one formatter can serve two charts", async () => {
    const numberFormatter = new NumberFormatter();
    const charts = await Promise.all(
      [1, 2].map((dummyData) => draw(Label, { text: "{dummyData}", dummyData, numberFormatter })),
    );
    numberFormatter.numberFormat = "00";
    await Promise.all(charts.map(({ ready }) => ready()));
    expect(charts.map(({ texts }) => texts()[0])).toEqual(["01", "02"]);
  });
});

describe("any string", () => {
  const pieces = [
    ..."#0,.|'[]{}/: ab!%‰pesyMdDEwHhmSZtY\n",
    "bold",
    "😀",
    "\ud800",
    ".formatNumber(",
    ")",
    "font-size:",
  ];
  const source = fc
    .array(fc.constantFrom(...pieces), { maxLength: 30 })
    .map((parts) => parts.join(""));

  test("gives text as a pattern and as markup", () => {
    const [number, date, duration] = formatters();
    const holds = (pattern, value, other) => {
      for (const formatter of [number, date, duration])
        expect(formatter.format(value, pattern)).toBeTypeOf("string");
      expect(date.parse(other, pattern)).toBeInstanceOf(Date);
      for (const run of parseMarkup(pattern, () => ({ text: other, markup: true })))
        expect(run.text).toBeTypeOf("string");
    };
    fc.assert(fc.property(source, fc.double(), source, holds), { seed: 7, numRuns: 2000 });
  });

  // In quadratic time these would take minutes, which is past the runner's limit.
  test.each([
    "[",
    "{",
    "'",
    "''",
    "[a",
    "{a[",
    "#,",
    "d M",
    "[bold]",
    "[/]",
    "a|",
    "{x.formatNumber(",
  ])("of 200,000 times %s ends", (unit) => {
    const long = unit.repeat(200_000 / unit.length);
    expect(scanPattern(long).length).toBeGreaterThan(0);
    for (const formatter of formatters()) expect(formatter.format(1, long)).toBeTypeOf("string");
    expect(+new DateFormatter().parse("x", long)).toBeNaN();
    expect(parseMarkup(`${long}x`, () => ({ text: "v" })).at(-1).text).toMatch(/x$/);
  });
});
