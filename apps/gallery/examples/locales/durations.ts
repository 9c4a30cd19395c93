/**
 * Locales and durations
 *
 * The delays of 2,000 flights, shown as durations. The buttons switch the locale of the live
 * chart: its numbers, durations, breadcrumb and "Other" all follow.
 *
 * @credit U.S. Bureau of Transportation Statistics, via vega-datasets.
 * @order 1
 */
import {
  Button,
  Container,
  create,
  NavigationBar,
  TreeMap,
} from "@ramify/charts";
import de_DE from "@ramify/core/lang/de_DE";
import fr_FR from "@ramify/core/lang/fr_FR";
import pl_PL from "@ramify/core/lang/pl_PL";
import ru_RU from "@ramify/core/lang/ru_RU";

const locales = {
  English: "en",
  Deutsch: de_DE,
  Français: fr_FR,
  Polski: pl_PL,
  Русский: ru_RU,
};

export default function (element: HTMLElement) {
  const chart = create(element, TreeMap);
  chart.dataSource.url = "data/flights-2k.json";
  chart.dataFields.levels = ["origin"];
  chart.dataFields.value = (row) => Math.max(0, row.delay) / 60;
  chart.groupSmall = { keep: 30 };
  chart.heatRules.push({ min: "#dbe7f3", max: "#2f5f96" });
  chart.navigationBar = new NavigationBar();

  chart.durationFormatter.baseUnit = "hour";
  chart.durationFormatter.durationFields = ["value"];
  chart.seriesTemplates.template.labels.template.text =
    "[bold]{name}[/]\n{value}\n{percent.formatNumber('#.0p')}";

  const bar = chart.createChild(Container);
  bar.layout = "grid";
  for (const [name, locale] of Object.entries(locales)) {
    const button = bar.createChild(Button).margin(8, 6, 1, 1);
    button.label.text = name;
    button.events.on("hit", () => (chart.language.locale = locale));
  }
  return chart;
}
