import { force, sankey, sunburst, treemap } from "ramify-testing/compat";
import { expect, test } from "vitest";

const OATS = ["Grain", "Oats"];

test.each([
  [treemap, "column", "treeMapDataItem", 1],
  [sunburst, "slice", "sunburstDataItem", 2],
])(
  "the item of a tile or a slice leads to its level, its sprites and its node",
  async (draw, shape, way, level) => {
    const { chart, sprite } = await draw();
    const item = sprite(OATS).dataItem;
    const node = item[way];
    expect([item.category, item.values.value.percent, item.properties.name, item.visible]).toEqual([
      "Oats",
      75,
      "Oats",
      true,
    ]);
    expect([node.level, node.children, node.dataContext.value, item.isDisposed()]).toEqual([
      level,
      undefined,
      45,
      false,
    ]);
    expect([
      item.component === chart.seriesTemplates.getKey("1"),
      node.parent.series === item.component,
      node.component === chart,
      node.seriesDataItem === item,
      item.dataContext === node,
      item[shape] === sprite(OATS),
      item.sprites[0] === sprite(OATS),
      item.label.parent === sprite(OATS),
    ]).not.toContain(false);
  },
);

test("the items of a flow lead to its nodes and links", async () => {
  const { chart, sprite } = await sankey();
  const [link, node] = [chart.dataItems.getIndex(0), sprite("Wages").dataItem];
  expect([node.fromName, node.toName]).toEqual(["Wages", "Budget"]);
  for (const { fromNode, toNode, link: band } of [link, node])
    expect([fromNode.name, toNode.name, band.dataItem.value]).toEqual(["Wages", "Budget", 30]);
});

test("the item of a force node leads to its node and its links", async () => {
  const { holder, sprite } = await force();
  const grain = holder.dataItems.getIndex(0);
  const oats = grain.children.getIndex(0);
  expect([grain.collapsed, grain.fixed, grain.childLinks.length]).toEqual([false, false, 2]);
  expect([
    grain.component === holder,
    oats.node === sprite(OATS),
    oats.parentLink === grain.childLinks.getIndex(0),
  ]).not.toContain(false);
});
