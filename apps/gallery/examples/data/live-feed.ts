/**
 * A live feed
 *
 * The last 600 flights, by airport. Press Play: each second a load appends 20 rows and drops the
 * oldest 20, and stable tiles resize in place. A file stands in for the server, so a handler picks
 * the next rows out of it.
 *
 * @credit U.S. Bureau of Transportation Statistics, via vega-datasets.
 * @order 2
 */
import { Button, create, themes, TreeMap } from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, TreeMap);
  chart.themes = [themes.animated];
  chart.stable = true;
  chart.heatRules.push({ min: "#d3e8e2", max: "#24796c" });
  chart.dataFields.levels = ["origin"];
  chart.seriesTemplates.template.labels.template.text =
    "{name}\n{value}";

  const feed = chart.dataSource;
  feed.url = "data/flights-2k.json";
  feed.incremental = feed.keepCount = true;

  let sent = 0;
  feed.events.on("parseended", () => {
    const start = sent % feed.data.length;
    feed.data = feed.data.slice(start, start + (sent ? 20 : 600));
    sent += feed.data.length;
  });

  const play = chart.createChild(Button).margin(8, 1, 1);
  play.label.text = "Play";
  play.events.on("hit", () => {
    feed.reloadFrequency = feed.reloadFrequency ? 0 : 1000;
    play.label.text = feed.reloadFrequency ? "Stop" : "Play";
  });
  return chart;
}
