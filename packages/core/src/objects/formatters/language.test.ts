import { readdirSync, readFileSync } from "node:fs";
import { takeConsole } from "ramify-testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import { DateFormatter, DurationFormatter, Language, NumberFormatter } from "../../index";
import english from "../../text/locales/en";

const FOLDER = new URL("../../text/locales/", import.meta.url);
const codes = readdirSync(FOLDER).map((file) => file.replace(".ts", ""));
const locales = Object.fromEntries(
  await Promise.all(
    codes.map(async (code) => [code, (await import(`../../text/locales/${code}.ts`)).default]),
  ),
);

const speaking = (locale) => new Language().set("locale", locale);
function using(type, locale, settings = {}) {
  const formatter = new type(settings);
  formatter.language.locale = locale;
  return formatter;
}
const dates = (locale) => using(DateFormatter, locale, { utc: true });
const MARCH = new Date("2024-03-01T15:00Z");

afterEach(() => vi.unstubAllGlobals());

test("falls back to English entry by entry, and shows nothing for null", () => {
  const language = speaking({ Stop: "", PM: null, Play: "Via", _decimalSeparator: "" });
  const prompts = [
    "Stop",
    "PM",
    "Play",
    "May(short)",
    "_decimalSeparator",
    "Unheard of",
    "constructor",
  ];
  expect(prompts.map((prompt) => language.translate(prompt))).toEqual([
    "Stop",
    "",
    "Via",
    "May",
    ".",
    "Unheard of",
    "constructor",
  ]);
  expect(language.translate("Play", locales.nl_NL)).toBe("Afspelen");
});

test("fills placeholders in any order, once, and empties those with no value", () => {
  const language = speaking({ "From %1 to %2": "%2 < %1" });
  expect([
    language.translate("From %1 to %2", undefined, "%2", "$&"),
    language.translate("From %1 to %2", undefined, 0),
  ]).toEqual(["$& < %2", " < 0"]);
});

test("has the words of the bundled languages", () => {
  const [dutch, spanish] = [speaking(locales.nl_NL), speaking(locales.es_ES)];
  expect(["Zoom Out", "Play", "Stop"].map((prompt) => dutch.translate(prompt))).toEqual([
    "Uitzoomen",
    "Afspelen",
    "Stoppen",
  ]);
  expect(["January", "February", "March"].map((prompt) => spanish.translate(prompt))).toEqual([
    "Enero",
    "Febrero",
    "Marzo",
  ]);
  expect([
    spanish.translate("To %1", null, 8),
    spanish.translate("From %1", null, 3),
    spanish.translate("From %1 to %2", null, 3, 8),
  ]).toEqual(["Hasta 8", "Desde 3", "De 3 a 8"]);
});

test("sets separators and suffixes", () => {
  const format = (locale, pattern?) => using(NumberFormatter, locale).format(1234.5, pattern);
  expect(format({ _thousandSeparator: " ", _decimalSeparator: "," })).toBe("1 234,5");
  expect(format({ _thousandSeparator: null })).toBe("1234.5");
  expect([format({ _big_number_suffix_3: " k" }, "#a"), format(locales.fr_FR, "#.#b")]).toEqual([
    "1 k",
    "1,2Ko",
  ]);
  expect(using(NumberFormatter, { _small_number_suffix_3: " milli" }).format(0.002, "#a")).toBe(
    "2 milli",
  );
});

test("sets the default date and duration formats, which an explicit one overrides", () => {
  expect(
    [
      dates({ _date_day: "d/M" }),
      dates({ _date_day: "d/M", _date: "yyyy" }),
      dates({ _date: "yyyy" }).set("dateFormat", "d"),
    ].map((each) => each.format(MARCH)),
  ).toEqual(["1/3", "2024", "1"]);
  const durations = using(DurationFormatter, {
    _duration_second: "s' Sek.'",
    _duration_second_minute: "m' Min.'",
  });
  expect([5, 120, 3600].map((value) => durations.format(value))).toEqual([
    "5 Sek.",
    "2 Min.",
    "1:00:00",
  ]);
});

test("takes ordinal endings from a function or from text", () => {
  expect(
    [dates(locales.fr_FR), dates(locales.lt_LT), dates({ _dateOrd: "." })].map((each) =>
      each.format(MARCH, "dt"),
    ),
  ).toEqual(["1er", "1-a(s)", "1."]);
  expect([1, 2, 3, 4, 11, 12, 13, 21, 22, 111].map(english._dateOrd).join()).toBe(
    "st,nd,rd,th,th,th,th,st,nd,th",
  );
});

test("parses names in the locale or in English", () => {
  expect(
    ["1 MÄRZ 2024", "1 march 2024"].map((text) =>
      dates(locales.de_DE).parse(text, "d MMMM yyyy").getUTCMonth(),
    ),
  ).toEqual([2, 2]);
});

test("takes the name of a loaded script, or a tag that Intl knows, and warns of any other", () => {
  vi.stubGlobal("ramifyLang_it_IT", locales.it_IT);
  expect(speaking("it_IT").translate("No data")).toBe("Nessun dato");
  expect([
    using(NumberFormatter, "sv-SE").format(1234.5),
    dates("sv-SE").format(MARCH, "EEEE d MMMM"),
    speaking("sv-SE").translate("No data"),
  ]).toEqual(["1\u00a0234,5", "Fredag 1 mars", "No data"]);
  expect([dates("ko-KR").format(MARCH, "MMM a"), dates("de-CH").format(MARCH)]).toEqual([
    expect.stringMatching(/^3월 /),
    "01.03.2024",
  ]);
  expect(["xx_XX", "zz-ZZ"].map((name) => speaking(name).translate("Other"))).toEqual([
    "Other",
    "Other",
  ]);
  expect(takeConsole()).toEqual([
    expect.stringContaining('"xx_XX"'),
    expect.stringContaining('"zz-ZZ"'),
  ]);
});

test("English lists every prompt that any package translates", () => {
  const packages = new URL("../../../../", import.meta.url);
  const names = readdirSync(packages).filter((name) => !name.includes("."));
  const sources = names.flatMap((name) => {
    const folder = new URL(`${name}/src/`, packages);
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
      /(?<!test)\.ts$/.test(file),
    );
    return files.map((file) => readFileSync(new URL(file, folder), "utf8"));
  });
  const prompts = sources.flatMap((source) =>
    [...source.matchAll(/translate\(\s*(?:[\w.]+\s*\?\s*"([^"]+)"\s*:\s*)?"([^"]+)"/g)].flatMap(
      (match) => match.slice(1).filter(Boolean),
    ),
  );
  expect(prompts).toContain("No data");
  expect(prompts.filter((prompt) => !(prompt in english))).toEqual([]);
});

test("twelve locales are bundled beside English", () =>
  expect(codes.length).toBeGreaterThanOrEqual(13));

describe.each(codes.filter((code) => code !== "en"))("%s", (code) => {
  const locale = locales[code];
  const placeholders = (text) => (text.match(/%\d/g) ?? []).sort();

  test("has a header, only known keys, and every placeholder", () => {
    expect(code).toMatch(/^[a-z]{2,3}_[A-Z]{2}$/);
    expect(readFileSync(new URL(`${code}.ts`, FOLDER), "utf8")).toMatch(
      new RegExp(`^/\\*\\*[^/]*Locale: ${code}\\n \\* Language: \\w`),
    );
    expect(Object.keys(locale).filter((key) => !(key in english))).toEqual([]);
    for (const [key, text] of Object.entries(locale))
      if (text && !key.startsWith("_")) expect(placeholders(text), key).toEqual(placeholders(key));
  });

  test("parses the names that it formats", () => {
    const pattern = "EEEE dt MMMM (EEE MMM) yyyy h a";
    for (let month = 0; month < 12; month++) {
      const date = new Date(Date.UTC(2024, month, month + 1, 2 * month));
      expect(dates(locale).parse(dates(locale).format(date, pattern), pattern)).toEqual(date);
    }
  });
});
