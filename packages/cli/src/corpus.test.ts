import { corpusBytes, hasCorpus } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { model } from "../test/shell";

const sum = (items) => items.reduce((total, { value }) => total + value, 0);

describe.skipIf(!hasCorpus)("a public file becomes a chart by one command", () => {
  test.each([
    ["flare.json", "pack", 252, 956129],
    ["flare-dotted.csv", "partition", 252, 956129],
    ["gapminder-2007.csv", "treemap", 147, 6251013179],
    ["world-population.csv", "sunburst --negative absolute", 279, undefined],
    ["coffee-flavors.csv", "tree", 97, undefined],
    ["spring-files.csv", "treemap", 14199, 61244846],
    ["us-budget-outlays.csv", "treemap --value 2017", undefined, 5263563000],
    ["visit-sequences.csv", "sunburst", 399, 185099],
    ["visit-sequences.json", "sunburst", 21094, 41768062],
    ["titanic.csv", "treemap", undefined, 891],
  ])("%s: %s", async (file, command, count, total) => {
    const { nodes } = await model(command, corpusBytes(file));
    if (count) expect(nodes).toHaveLength(count);
    if (total) expect(sum(nodes.filter(({ parent }) => parent === undefined))).toBe(total);
  });

  test.each([
    ["uk-energy-2050.json", "sankey", 48, 68, 7856.428],
    ["us-energy.csv", "sankey", 17, 43, 215.52],
    ["paper-recycling.json", "sankey", 19, 38, 1888],
    ["migration.csv", "sankey", 10, 35, 38.673315],
    ["us-flights-2008.csv", "sankey", 305, 5366, 7009728],
    ["miserables.json", "force", 77, 254, 820],
    ["blocks.json", "force", 1238, undefined, undefined],
  ])("%s: %s", async (file, command, nodeCount, linkCount, total) => {
    const { nodes, links } = await model(command, corpusBytes(file));
    expect(nodes).toHaveLength(nodeCount);
    if (linkCount)
      expect([links.length, sum(links)]).toEqual([linkCount, expect.closeTo(total, 5)]);
  });
});
