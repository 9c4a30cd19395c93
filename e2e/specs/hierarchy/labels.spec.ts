import { dsvFormat } from "d3-dsv";
import { checkLabels, corpusCSV, corpusJSON, corpusText, expect, test } from "../../support";

const DATA = {
  flare: () => ({ data: corpusJSON("flare.json") }),
  coffee: () => ({
    data: corpusCSV("coffee-flavors.csv"),
    dataFields: { id: "ids", name: "labels", parent: "parents" },
  }),
  population: () => ({
    data: dsvFormat(";")
      .parse(corpusText("world-population.csv"))
      .filter((row) => +row.value! > 0),
    dataFields: { levels: ["region", "subregion", "key"] },
  }),
  visits: () => ({ data: corpusJSON("visit-sequences.json"), dataFields: { value: "size" } }),
};
const CHARTS = [
  { type: "Sunburst" },
  { type: "Partition" },
  { type: "Pack" },
  { type: "VoronoiTreemap" },
  { type: "Tree" },
  { type: "Tree", orientation: "radial" },
];

for (const [name, read] of Object.entries(DATA)) {
  test(`labels of ${name} fit, stay apart and stand upright, at home and after a drill`, async ({
    page,
    stage,
  }) => {
    for (const config of CHARTS) {
      await stage.draw({ ...config, ...read() }, { width: 880, height: 540 });
      for (const view of ["home", "drilled"]) {
        const where = `${JSON.stringify(config)}, ${view}`;
        const { count, overlaps, spills } = await checkLabels(stage.svg);
        expect(count, where).toBeGreaterThan(3);
        expect(overlaps, where).toEqual([]);
        // A tree's labels lie beside its nodes.
        if (config.type !== "Tree") expect(spills, where).toEqual([]);
        const rightward = await stage.svg
          .locator("text")
          .evaluateAll((texts: SVGTextElement[]) => texts.map((text) => text.getCTM()!.a));
        expect(Math.min(...rightward), where).toBeGreaterThan(-1e-3);

        await page.evaluate((view) => {
          if (view === "drilled") return chart.dispose();
          const top = chart.currentItem?.children ?? chart.dataItems;
          chart.drillTo(top.reduce((a, b) => (b.value > a.value ? b : a)));
        }, view);
        if (view === "home") await stage.ready();
      }
    }
  });
}
