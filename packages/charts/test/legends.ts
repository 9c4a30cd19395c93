import { draw } from "ramify-testing";
import * as Ramify from "../src/index";
import { registerAll } from "../src/register-all";

registerAll();

export const CROPS = [
  {
    name: "Grain",
    icon: "grain.png",
    children: [
      { name: "Oats", value: 45 },
      { name: "Rye", value: 15 },
    ],
  },
  { name: "Beans", value: 30 },
  { name: "Roots", value: 10 },
];

/** `count` rows of equal value. */
export const manyRows = (count, name = (i) => `Item ${i}`) =>
  Array.from({ length: count }, (_, i) => ({ name: name(i), value: 1 }));

export const right = ({ x, width }) => x + width;
export const bottom = ({ y, height }) => y + height;

export const overlap = (a, b) =>
  Math.min(right(a), right(b)) - Math.max(a.x, b.x) > 0.01 &&
  Math.min(bottom(a), bottom(b)) - Math.max(a.y, b.y) > 0.01;

/** A drawn chart with a legend, and ways to look at the legend. */
export async function withLegend(legend = {}, config = {}, environment = {}) {
  const { type = Ramify.TreeMap, ...rest } = config;
  const drawn = await draw(type, { data: CROPS, legend, ...rest }, environment);
  const items = (of = drawn.chart.legend) => [...of.itemContainers];
  return {
    ...drawn,
    legend: drawn.chart.legend,
    items,
    item: (name) => items().find((each) => each.dataItem.name === name),
    /** What the drawn items read as, in order. */
    names: () => drawn.withClass("ramify-legend-item").map(({ attrs }) => attrs["aria-label"]),
    swatch: (item) => drawn.attrs(item.marker.children.getIndex(0)),
  };
}
