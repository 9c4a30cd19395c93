import fc from "fast-check";
import { expect, test } from "vitest";
import { fragmentOf, fromFragment } from "./link";
import { fromFile, fromKept, isSavedFile, toFile, toKept } from "./saved-file";

const settings = {
  config: { type: "Pack", filter: { Year: null, "a.b": { except: ["</script>"] } } },
  color: "kind",
  reading: { sheet: "2024", encoding: "big5", rowsAt: "a.b" },
  events: {
    case: "a",
    time: "b",
    step: "c",
    gap: "1h",
    maxSteps: 3,
    collapseRepeats: true,
    dateFormat: "d/M/y",
  },
  size: { width: 600, height: 400 },
  view: { version: 1, current: "Ash" },
  asWritten: true,
};
const saved = toFile({ source: { content: "a,b" }, settings });

test("any text or bytes come back from a file, and from the browser, with every setting", () => {
  const contents = fc.oneof(fc.string({ unit: "binary" }), fc.uint8Array());
  const property = fc.property(contents, (content) => {
    const work = { source: { content, fileName: "a.xlsx" }, settings };
    const file = { content: new TextEncoder().encode(toFile(work)), fileName: "renamed (1).json" };
    expect(isSavedFile(file) && fromFile(file)).toEqual(work);
    expect(fromKept(structuredClone(toKept(work)))).toEqual(work);
  });
  fc.assert(property, { seed: 44, examples: [[new Uint8Array(70_000).fill(200)]] });
});

test("data is not taken for saved work", () => {
  expect(isSavedFile({ content: '{"format":"csv"}', fileName: "a.json" })).toBe(false);
});

test.each([
  [saved.slice(0, -9), "cut short"],
  [saved.replace('"version": 1', '"version": 2'), "later version"],
  [saved.replace('"width": 600', '"width": "wide"'), 'damaged at "settings.size.width"'],
  [saved.replace('"text": "a,b"', '"base64": "?"'), 'damaged at "data'],
])("a file that cannot be opened says why (%#)", (content, words) => {
  expect(() => fromFile({ content })).toThrow(words);
});

test("a link has the settings and the file's name, but neither the data nor the view", () => {
  const fragment = fragmentOf({ source: { content: "secret", fileName: "a.csv" }, settings });
  const { view, ...shared } = settings;
  expect(fromFragment(fragment)).toEqual({ settings: shared, fileName: "a.csv" });
  expect(fragment).not.toContain("secret");
  expect(() => fromFragment(fragment.slice(0, -4))).toThrow("cut short");
});
