import { create, Legend, percent, Sunburst } from "@ramify/charts";
import schema from "@ramify/charts/schema.json";
import german from "@ramify/core/lang/de_DE";

const chart = create("app", Sunburst);
chart.data = [
  { name: "Oats", value: 1200.5 },
  { name: "Rye", value: 800 },
];
chart.innerRadius = percent(30);
chart.language.locale = german;
chart.legend = new Legend();
chart.legend.position = "right";
chart.titles.create().text = schema.title;

export function mistake(): void {
  // @ts-expect-error The types have arrived, and are not `any`.
  chart.innerRadios = 30;
}
