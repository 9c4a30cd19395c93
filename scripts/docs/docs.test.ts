import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { takeConsole } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { anchorsOf, fencesOf, localLinksOf } from "./markdown";
import { runExamples } from "./run-examples";

const root = join(import.meta.dirname, "../..");
const read = (path: string) => readFileSync(join(root, path), "utf8");

function brokenLinks(page: string, path: string): string[] {
  return localLinksOf(page).filter((link) => {
    const [file, anchor] = link.split("#");
    const target = join(dirname(path), decodeURI(file));
    if (!existsSync(join(root, target))) return true;
    return anchor && !anchorsOf(file ? read(target) : page).includes(anchor);
  });
}

const pages = [".", "docs"].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name)),
);

describe.each(pages)("%s", (path) => {
  const page = read(path);

  test("links only to files and headings that exist", () => {
    expect(brokenLinks(page, path)).toEqual([]);
  });

  if (fencesOf(page).some(({ info }) => info[0] === "js"))
    test("has examples that run and give what they state", () => runExamples(page, path));
});

describe("the check itself", () => {
  const pageOf = (...examples: string[]) =>
    examples.map((code) => `\`\`\`js\n${code}\n\`\`\`\n`).join("\n");
  const chart = 'const chart = Ramify.create("chart", Ramify.TreeMap);';

  test.each([
    ["a wrong result", [chart, "chart.maxLevels; // → 3"], /to deeply equal 3/],
    ["a warning that is not stated", [chart, 'chart.set("maxLevel", 1);'], /page.md:5/],
    ["a stated warning that does not come", [`${chart} // Warns: maxLevel`], /page.md:1/],
    ["a chart that cannot be drawn", [chart, "chart.data = 5;"], /The data is 5/],
  ])("fails a page with %s", async (_, examples, message) => {
    await expect(runExamples(pageOf(...examples))).rejects.toThrow(message);
    takeConsole();
  });

  test("finds a missing file and a missing heading", () => {
    const page = "# A `b`\n[1](#a-b) [2](#c) [3](gone.md) [4](../LICENSE) [5](https://example.org)";
    expect(brokenLinks(page, "docs/page.md")).toEqual(["#c", "gone.md"]);
  });
});
