import { checkLabels, expect, test } from "../support";
import { drawCorpusFile, readCorpusFile } from "../support/corpus-charts";

/** Each name that some label shows whole, and whether a number stands beside it there. */
async function wholeNames(page, stage, file, type) {
  await stage.open(["charts", "import"]);
  await page
    .locator("#chart")
    .evaluate(({ style }) => Object.assign(style, { width: "900px", height: "550px" }));
  await readCorpusFile(page, file, type);
  await drawCorpusFile(page, true);
  expect((await checkLabels(stage.svg)).overlaps).toEqual([]);
  const found = await page.evaluate(() => {
    const bare = (text) => text.replace(/\s/g, "");
    const items = [...(chart.nodeItems ?? chart.dataItems)];
    for (const item of items) items.push(...(item.children ?? []));
    const names = new Set(items.map(({ name }) => bare(name)));
    return [...document.querySelectorAll("#chart text")].flatMap((label) => {
      const name = bare(
        [label, ...label.querySelectorAll("tspan")]
          .filter((span) => span.getAttribute("font-weight") === "600")
          .map((span) => span.textContent)
          .join(""),
      );
      return names.has(name)
        ? [[name, /\d[KMB]?$/.test(bare(label.textContent).slice(name.length))]]
        : [];
    });
  });
  return new Map(found.sort(([, a], [, b]) => a - b));
}

for (const [file, least] of [
  ["spring-files.csv", 50],
  ["us-budget-outlays.csv", 25],
]) {
  test(`the treemap of ${file} shows ${least} different names whole, most with their values`, async ({
    page,
    stage,
  }) => {
    const names = await wholeNames(page, stage, file, "TreeMap");
    expect(names.size).toBeGreaterThanOrEqual(least);
    expect([...names.values()].filter(Boolean).length).toBeGreaterThan(names.size / 2);
  });
}

test("all names of uk-energy-2050.json show whole", async ({ page, stage }) => {
  expect((await wholeNames(page, stage, "uk-energy-2050.json", "SankeyDiagram")).size).toBe(48);
});
