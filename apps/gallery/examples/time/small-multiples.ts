/**
 * Small multiples
 *
 * What Americans did for a living, in four censuses. Equal areas are equal numbers of people, and a
 * hover or a drill in one panel shows in all.
 *
 * @credit IPUMS USA, via vega-datasets.
 * @order 3
 */
import {
  createFromConfig,
  SmallMultiples,
  themes,
  TreeMap,
} from "@ramify/charts";

export default function (element: HTMLElement) {
  return createFromConfig(
    {
      type: SmallMultiples,
      themes: [themes.editorial],
      dataSource: { url: "data/jobs.json" },
      by: "year",
      filter: { year: [1910, 1940, 1970, 2000] },
      chart: {
        type: TreeMap,
        dataFields: { levels: ["sex", "job"], value: "count" },
      },
      legend: {},
    },
    element,
  );
}
