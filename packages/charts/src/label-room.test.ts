import fc from "fast-check";
import { draw } from "ramify-testing";
import { expect, test, vi } from "vitest";
import * as Ramify from "./index";

const WORDS = ["A", "WWW", "ill", "OFFICE", "Item", "137", "1,200", "fooBar.js", "é", "שלום", "-"];
const TEXTS = [
  "{name}",
  "[bold]{name}[/]\n{value}",
  "{name}: {value}",
  "{value}\n{name}",
  "[text-transform:lowercase]{name}[/]\n{value}",
];
const rows = fc.array(
  fc.record({
    name: fc
      .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 })
      .map((words) => words.join(" ")),
    value: fc.integer({ min: 1, max: 60 }),
  }),
  { minLength: 40, maxLength: 60 },
);
const labelSettings = fc.record({
  text: fc.constantFrom(...TEXTS),
  minCharacters: fc.integer({ min: 3, max: 18 }),
  minFontSize: fc.constantFrom(undefined, 8, 10),
  wrap: fc.boolean(),
  splitWords: fc.boolean(),
  joinLines: fc.boolean(),
});

test.each(["TreeMap", "Sunburst", "Partition", "Pack"])(
  "a %s rules out no label that would fit",
  (type) =>
    fc.assert(
      fc.asyncProperty(
        rows,
        labelSettings,
        fc.integer({ min: 150, max: 900 }),
        fc.integer({ min: 120, max: 500 }),
        fc.boolean(),
        async (data, settings, width, height, rtl) => {
          const textsWith = async (labels) => {
            const config = { data, seriesTemplates: { template: { labels } } };
            return (await draw(Ramify[type], config, { width, height, rtl })).texts();
          };
          // An adapter may give any text, so every node is tried.
          const tried = await textsWith({ ...settings, adapter: { text: (text) => text } });
          expect(await textsWith(settings)).toEqual(tried);
        },
      ),
      { seed: 1, numRuns: 30 },
    ),
);

test("formats no value for a low tile in which the name would be a stub", async () => {
  const data = Array.from({ length: 20 }, (_, i) => ({ name: `Office of the ${i}`, value: 77 }));
  const format = vi.spyOn(Ramify.NumberFormatter.prototype, "format");
  const labels = { text: "{name}\n{value}", minCharacters: 15, rotation: 0 };
  const config = { data, layoutAlgorithm: "slice", seriesTemplates: { template: { labels } } };
  const formatsAt = async (width) => {
    format.mockClear();
    const { texts } = await draw(Ramify.TreeMap, config, { width, height: 480 });
    return [texts().length, format.mock.calls.filter(([value]) => value === 77).length];
  };
  const [narrow, wide] = [await formatsAt(60), await formatsAt(200)];
  format.mockRestore();
  expect([narrow[0], wide[0], wide[1] - narrow[1]]).toEqual([0, 20, 20]);
});

test("labels a narrow tile whose name splits within its first letters", async () => {
  const labels = { splitWords: true, rotation: 0 };
  const config = { data: [{ name: "toWW", value: 1 }], seriesTemplates: { template: { labels } } };
  const { texts } = await draw(Ramify.TreeMap, config, { width: 31, height: 200 });
  expect(texts()).toEqual(["to\nWW"]);
});
