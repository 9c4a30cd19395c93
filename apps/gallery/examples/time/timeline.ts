/**
 * A timeline
 *
 * Fifty years of population. All periods share one arrangement, so the tiles grow and shrink in
 * their places. Press play, drag the slider, or use the arrow keys.
 *
 * @credit Gapminder, via vega-datasets.
 * @order 2
 */
import {
  createFromConfig,
  themes,
  Timeline,
  TreeMap,
} from "@ramify/charts";

const REGIONS = [
  "South Asia",
  "Europe & Central Asia",
  "Sub-Saharan Africa",
  "America",
  "East Asia & Pacific",
  "Middle East & North Africa",
];

export default function (element: HTMLElement) {
  return createFromConfig(
    {
      type: TreeMap,
      themes: [themes.editorial],
      dataSource: { url: "data/gapminder.json" },
      dataFields: {
        levels: [(row) => REGIONS[row.cluster], "country"],
        value: "pop",
        period: "year",
      },
      children: [{ type: Timeline }],
    },
    element,
  );
}
