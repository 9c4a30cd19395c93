import { checkLabels, corpusCSV, corpusJSON, expect, test } from "../../support";

const total = (page) =>
  page.evaluate(() => chart.dataItems.reduce((sum, item) => sum + item.value, 0));

async function expectTidyLabels(stage, least) {
  const { count, ...faults } = await checkLabels(stage.svg, { overprints: true });
  expect(faults).toEqual({ overlaps: [], spills: [] });
  expect(count).toBeGreaterThanOrEqual(least);
}

const FILES = {
  "flare.json": { total: 956_129, config: () => ({ data: corpusJSON("flare.json") }) },
  "flare-dotted.csv": {
    total: 956_129,
    config: () => ({
      data: corpusCSV("flare-dotted.csv"),
      dataFields: { path: "id" },
      pathSeparator: ".",
    }),
  },
  "gapminder-2007.csv": {
    total: 6_251_013_179,
    config: () => ({
      data: corpusCSV("gapminder-2007.csv"),
      dataFields: { levels: ["continent", "country"], value: "pop" },
    }),
  },
  "coffee-flavors.csv": {
    config: () => ({
      data: corpusCSV("coffee-flavors.csv"),
      dataFields: { id: "ids", name: "labels", parent: "parents" },
    }),
  },
  "spring-files.csv": {
    total: 61_244_846,
    config: () => ({
      data: corpusCSV("spring-files.csv"),
      dataFields: { path: "path", value: "bytes" },
    }),
  },
  "us-budget-outlays.csv": {
    total: 4_147_224_000,
    config: () => ({
      data: corpusCSV("us-budget-outlays.csv").map((row) => ({
        agency: row["Agency Name"],
        bureau: row["Bureau Name"],
        account: row["Account Name"],
        value: row["2017"].replaceAll(",", ""),
      })),
      dataFields: { levels: ["agency", "bureau", "account"] },
    }),
  },
};

for (const [file, { config, ...expected }] of Object.entries<any>(FILES)) {
  test(`${file}: no label overlaps another or leaves its tile`, async ({ page, stage }) => {
    await stage.draw({ type: "TreeMap", ...config() });
    if (expected.total) expect(await total(page)).toBe(expected.total);
    await expectTidyLabels(stage, 8);

    await page.evaluate(() => (chart.maxLevels = 4));
    await stage.resize({ width: 340, height: 520 });
    await expectTidyLabels(stage, 4);

    await stage.resize({ width: 880, height: 540 });
    await page.mouse.click(60, 100);
    await page.mouse.move(895, 555);
    await stage.ready();
    await expectTidyLabels(stage, 1);
  });
}

test("a plain table of 40,000 rows is labelled and drillable with no settings", async ({
  page,
  stage,
}) => {
  const data = Array.from({ length: 40_000 }, (_, row) => ({
    a: `Region ${Math.floor(Math.sqrt(row) / 17)}`,
    b: `Shop ${row % 997}`,
  }));
  await stage.draw({ type: "TreeMap", data, dataFields: { levels: ["a", "b"] } });
  expect(await total(page)).toBe(40_000);
  expect(await stage.texts()).toContain("Region 10");
  await expectTidyLabels(stage, 8);

  await stage.click(["Region 10"]);
  expect(await page.evaluate(() => chart.currentItem.name)).toBe("Region 10");
  await stage.hover(["Region 10", "Shop 7"]);
  const rows = data.filter(({ a, b }) => a === "Region 10" && b === "Shop 7");
  expect(await stage.texts()).toContain(`Region 10 Shop 7: ${rows.length}`);
});
