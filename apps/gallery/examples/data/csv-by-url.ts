/**
 * A CSV file by URL
 *
 * The cost of 10,000 collisions between aircraft and wildlife, by phase of flight and species. The
 * chart fetches the file, finds its delimiter and header, and adds the rows up.
 *
 * @credit FAA Wildlife Strike Database (public domain), via vega-datasets.
 * @order 1
 */
import { create, themes, TreeMap } from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, TreeMap);
  chart.dataSource.url = "data/birdstrikes.csv";
  chart.dataFields.levels = ["Phase of flight", "Wildlife Species"];
  chart.dataFields.value = "Cost Total $";
  chart.numberFormatter.numberFormat = "$#.#a";
  chart.groupSmall = { keep: 8 };

  const { labels } = chart.seriesTemplates.create(1);
  labels.template.text = "{name}\n[bold]{value}[/]";
  chart.themes = [themes.editorial];
  return chart;
}
