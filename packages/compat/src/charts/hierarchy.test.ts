import { am4charts, crops, leaves, sunburst, treemap } from "ramify-testing/compat";
import { expect, test } from "vitest";

const labelOn = (chart, level) =>
  Object.assign(
    chart.seriesTemplates.create(level).bullets.push(new am4charts.LabelBullet()).label,
    { text: "{name}" },
  );

test.each([treemap, sunburst])("the children of one top item inherit its colour", async (draw) => {
  const { fillOf } = await draw(undefined, [{ name: "Farm", children: crops() }]);
  expect([fillOf("Farm/Grain"), fillOf("Farm/Fruit")]).toEqual(Array(2).fill(fillOf("Farm")));
});

test("a hover gives a tile no ring, and a tooltip that names its parent", async () => {
  const { hover, tooltip, withClass } = await treemap();
  await hover("Grain/Oats");
  expect([tooltip(), withClass("ramify-hover")]).toEqual(["Grain Oats: 45", []]);
});

test("the labels of two levels are both drawn where they collide", async () => {
  const { texts } = await treemap(
    (chart) => {
      for (const level of ["0", "1"]) labelOn(chart, level).parent.locationY = 0.5;
    },
    [{ name: "Grain", children: leaves({ Oats: 1 }) }],
  );
  expect(texts()).toEqual(["Grain", "Oats"]);
});

test("a label that may neither hide nor be cut is drawn on a narrow tile", async () => {
  const { texts } = await treemap(
    (chart) => Object.assign(labelOn(chart, "0"), { hideOversized: false, truncate: false }),
    leaves({ Wide: 500, Narrow: 2 }),
  );
  expect(texts()).toEqual(["Wide", "Narrow"]);
});

test.each([
  ["the chart", (chart) => chart],
  ["its chartContainer", (chart) => chart.chartContainer],
])(
  "toBack puts a bar at the top of %s, and invalidateData shows its new rows",
  async (_, holderOf) => {
    let bar;
    const { ready, texts, sprite } = await treemap((chart) => {
      chart.legend = new am4charts.Legend();
      bar = holderOf(chart).createChild(am4charts.NavigationBar);
      bar.data = [{ name: "Home" }];
      bar.toBack();
    });
    expect(bar.bounds.y).toBe(0);
    expect(sprite("Grain").bounds.y).toBeCloseTo(bar.bounds.height, 0);
    bar.data.push({ name: "Deeper" });
    bar.invalidateData();
    await ready();
    expect(texts()).toContain("Deeper");
  },
);

test("an adapter on series.template reaches the tiles of all levels", async () => {
  const { fillOf } = await treemap((chart) =>
    chart.series.template.adapter.add("fill", () => "#123456"),
  );
  expect([fillOf("Grain"), fillOf("Fruit/Plum")]).toEqual(["#123456", "#123456"]);
});

test.each([
  (level) => level.labels.template,
  (level) => level.bullets.push(new am4charts.LabelBullet()).label,
])("a tile smaller than a letter has a label that may not hide: %s", async (labelOf) => {
  const { texts } = await treemap(
    (chart) => {
      const label = labelOf(chart.seriesTemplates.create("0"));
      Object.assign(label, { text: "{name}", truncate: false, hideOversized: false });
    },
    leaves({ Large: 100_000, Small: 2000, Tiny: 10 }),
  );
  expect(texts()).toEqual(["Large", "Small", "Tiny"]);
});
