import { Sunburst } from "@ramify/sunburst";
import { draw } from "ramify-testing";
import { expect, it } from "vitest";
import { Legend } from "./index";

const data = [
  {
    name: "Grain",
    children: [
      { name: "Oats", value: 45 },
      { name: "Rye", value: 15 },
    ],
  },
  { name: "Beans", value: 30 },
];

async function sunburst(config = {}) {
  const drawn = await draw(Sunburst, { data, legend: { type: Legend }, ...config });
  const items = () => [...drawn.chart.legend.itemContainers];
  return {
    ...drawn,
    items,
    toggle: (name) => drawn.click(items().find((item) => item.dataItem.name === name)),
    off: () => items().flatMap((item) => (item.isActive ? item.dataItem.name : [])),
  };
}

it("switches a branch's items off with it, and gives them back as they were", async () => {
  const { toggle, off, chart } = await sunburst();
  await toggle("Rye");
  await toggle("Grain");
  expect([off(), chart.viewState.hidden]).toEqual([
    ["Grain", "Oats", "Rye"],
    ["Grain/Rye", "Grain"],
  ]);
  await toggle("Grain");
  expect(off()).toEqual(["Rye"]);
});

it("brings a hidden branch back for an item inside it that is switched on", async () => {
  const { toggle, off, attrs } = await sunburst();
  await toggle("Grain");
  await toggle("Oats");
  expect(off()).toEqual([]);
  expect(attrs(["Grain", "Oats"])).toBeDefined();
});

it("takes its items' spacing and its markers' size from a theme", async () => {
  const theme = { LegendItem: { paddingTop: 20 }, LegendMarker: { width: 30, height: 30 } };
  const [item] = (await sunburst({ themes: [theme] })).items();
  expect(item.marker.bounds).toMatchObject({ width: 30, y: item.bounds.y + 20 });
});
