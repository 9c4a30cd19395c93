import { checkLabels, expect, test } from "../support";
import { drawCorpusFile, readCorpusFile } from "../support/corpus-charts";

const TREES = [
  "flare.json",
  "flare-dotted.csv",
  "gapminder-2007.csv",
  "world-population.csv",
  "coffee-flavors.csv",
  "spring-files.csv",
  "us-budget-outlays.csv",
  "visit-sequences.csv",
  "visit-sequences.json",
  "titanic.csv",
  "town-budget.csv",
  "us-budget-2012.json",
  "stacks.folded",
];
const FLOWS = [
  "uk-energy-2050.json",
  "us-energy.csv",
  "paper-recycling.json",
  "migration.csv",
  "process-plotly.json",
  "titanic.csv",
  "us-flights-2008.csv",
];
const CHARTS = {
  TreeMap: TREES,
  Sunburst: TREES,
  Partition: TREES,
  Pack: TREES,
  Tree: TREES,
  VoronoiTreemap: TREES,
  SankeyDiagram: FLOWS,
  ChordDiagram: FLOWS,
};
const SIZES = [
  { width: "900px", height: "550px" },
  { width: "375px", height: "500px" },
];

function drillIntoLargest() {
  let row = chart.dataItems;
  while (row.length === 1) row = row[0].children;
  chart.drillTo(row.toSorted((a, b) => b.value - a.value)[0]);
  return chart.whenReady();
}

const outside = (svg) => {
  const { left, right, top, bottom } = svg.getBoundingClientRect();
  const leaves = (box) =>
    box.left < left - 1 || box.right > right + 1 || box.top < top - 1 || box.bottom > bottom + 1;
  return [...svg.querySelectorAll("text")]
    .filter((text) => leaves(text.getBoundingClientRect()))
    .map((text) => text.textContent);
};

for (const [type, files] of Object.entries(CHARTS)) {
  test(`no label of a ${type} collides or leaves the chart, on any public file`, async ({
    page,
    stage,
  }) => {
    await stage.open(["charts", "import"]);
    const faults = [];
    const check = async (...where) => {
      const { overlaps, count } = await checkLabels(stage.svg);
      const found = [...overlaps, ...(await stage.svg.evaluate(outside))];
      if (found.length) faults.push(`${where.join(" ")}: ${found.slice(0, 3)}`);
      return count;
    };
    for (const file of files) {
      await readCorpusFile(page, file, type);
      let count = 0;
      for (const size of SIZES) {
        await page
          .locator("#chart")
          .evaluate(({ style }, size) => Object.assign(style, size), size);
        for (const theme of ["plain", "editorial"]) {
          await drawCorpusFile(page, theme === "editorial");
          count += await check(file, size.width, theme);
          if (files === FLOWS) continue;
          await page.evaluate(drillIntoLargest);
          await check(file, size.width, theme, "drilled");
        }
      }
      expect(count, file).toBeGreaterThan(4);
    }
    expect(faults).toEqual([]);
  });
}
