import { force, sankey, sunburst, treemap } from "ramify-testing/compat";
import { expect, test } from "vitest";

test.each([
  ["tile", treemap, (chart) => chart.seriesTemplates.create("0").columns.template],
  ["slice", sunburst, (chart) => chart.seriesTemplates.create("0").slices.template],
  ["bubble", force, (series) => series.nodes.template],
])("alwaysShowTooltip shows one tooltip by each %s that has it", async (_, draw, templateOf) => {
  const { texts, hover, withClass, sprite, chart } = await draw(
    (holder) => {
      templateOf(holder).tooltipText = "On {name}";
      templateOf(holder).propertyFields.alwaysShowTooltip = "pinned";
    },
    [
      { name: "A", value: 1, pinned: true },
      { name: "B", value: 1 },
      { name: "C", value: 1, pinned: true },
    ],
  );
  const shown = () => texts().filter((text) => text.startsWith("On"));
  expect(shown()).toEqual(["On A", "On C"]);
  const [tip, node] = [withClass("ramify-tooltip")[0].target.bounds, sprite("A").bounds];
  expect(Math.abs(tip.x - node.x - node.width / 2)).toBeLessThan(70);
  await hover("A");
  expect(shown()).toEqual(["On A", "On C"]);
  await hover("B");
  expect(shown()).toEqual(["On A", "On C", "On B"]);
  expect(chart.toSVG()).toContain("On C");
});

test('showTooltipOn = "always" does the same, until it is undone', async () => {
  const { chart, ready, withClass } = await sankey((chart) => {
    chart.links.template.showTooltipOn = "always";
  });
  expect(withClass("ramify-tooltip")).toHaveLength(4);
  chart.links.template.showTooltipOn = "hover";
  await ready();
  expect(withClass("ramify-tooltip")).toEqual([]);
});
