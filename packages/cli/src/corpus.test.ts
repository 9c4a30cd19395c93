import { corpusBytes, hasCorpus } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { sum, totalOf } from "../test/models";
import { model } from "../test/shell";

describe.skipIf(!hasCorpus)("a public file becomes a chart by one command", () => {
  test.each([
    ["flare.json", "pack", 252, 956129],
    ["flare-dotted.csv", "partition", 252, 956129],
    ["gapminder-2007.csv", "treemap", 147, 6251013179],
    ["us-budget-outlays.csv", "treemap --value 2017", undefined, 4147224000],
    ["world-population.csv", "sunburst --negative absolute", 279, 6964195249],
    ["coffee-flavors.csv", "tree", 97, undefined],
    ["spring-files.csv", "treemap", 14199, 61244846],
    ["visit-sequences.csv", "sunburst", 399, 185099],
    ["visit-sequences.json", "sunburst", 21094, 41768062],
    ["titanic.csv", "treemap", undefined, 891],
    ["us-budget-2012.json", "treemap --parent-values ignore", 447, 4491288000],
    ["stacks.folded", "partition", undefined, 285],
  ])("%s: %s", async (file, command, count, total) => {
    const { nodes } = await model(command, corpusBytes(file));
    if (count) expect(nodes).toHaveLength(count);
    if (total) expect(totalOf({ nodes })).toBe(total);
  });

  test.each([
    ["uk-energy-2050.json", "sankey", 48, 68, 7856.428],
    ["us-energy.csv", "sankey", 17, 43, 215.52],
    ["paper-recycling.json", "sankey", 19, 38, 1888],
    ["migration.csv", "sankey", 10, 35, 38.673315],
    ["us-flights-2008.csv", "sankey", 305, 5366, 7009728],
    ["miserables.json", "force", 77, 254, 820],
    ["blocks.json", "force", 1238, 2602, 2602],
    ["migration-matrix.txt", "sankey", 10, 35, 38.673315],
    ["process-plotly.json", "sankey", 20, 37, 520],
    ["genes-cytoscape.json", "force", 21, 593, undefined],
    ["miserables.gexf", "force", 77, 254, undefined],
  ])("%s: %s", async (file, command, nodeCount, linkCount, total) => {
    const { nodes, links } = await model(command, corpusBytes(file));
    expect(nodes).toHaveLength(nodeCount);
    expect(links).toHaveLength(linkCount);
    if (total) expect(sum(links)).toBeCloseTo(total, 5);
  });

  test.each(["", "--levels LEVEL1,LEVEL2,LEVEL3 --value 2018"])(
    "town-budget.csv loses its subtotals, and has each department in its place: treemap %s",
    async (flags) => {
      const found = await model(`treemap ${flags}`, corpusBytes("town-budget.csv"));
      expect(totalOf(found)).toBeCloseTo(143670934.4, 1);
      expect(found.values.Schools).toBeCloseTo(58156377.7, 1);
      expect(found.values["Town Departments/Library/Expenses"]).toBeCloseTo(695834.9971, 4);
      expect(found.nodes.filter(({ name }) => /total/i.test(name))).toEqual([]);
    },
  );

  test.each([
    ["", 116291.868, /"January".*--sheet/],
    ["--sheet February", 97219.374, /"February"/],
    ["--sheet 3 --levels City,ProductLine --value Total", 109455.507, /"March"/],
  ])("supermarket.xlsx: treemap %s", async (flags, total, says) => {
    const found = await model(`treemap ${flags}`, corpusBytes("supermarket.xlsx"));
    expect(totalOf(found)).toBeCloseTo(total, 3);
    expect(found.stderr).toMatch(says);
    expect(found.stderr, "an invoice number is no date").not.toContain("Invoice ID");
  });

  test.each(["", "--levels CountryName --value Value --where Year=2024"])(
    "population-by-year.csv asks about the sums among its countries: treemap %s",
    async (flags) => {
      const bytes = corpusBytes("population-by-year.csv");
      await expect(model(`treemap ${flags}`, bytes)).rejects.toThrow(/^error: "World"/m);
      const { nodes, values } = await model(`treemap --subtotals keep ${flags}`, bytes);
      expect([nodes.length, values.World]).toEqual([265, 8141808945]);
    },
  );
});
