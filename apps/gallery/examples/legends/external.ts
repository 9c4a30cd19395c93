/**
 * External and standalone
 *
 * The chart's own legend is drawn in another element of the page, and shows the value of whatever
 * is under the pointer. A second legend has rows of its own, and a handler says what they switch.
 *
 * @credit Made-up figures.
 * @order 4
 */
import { Container, create, Legend, TreeMap } from "@ramify/charts";

const teams = [
  { name: "Support", open: 34, closed: 61 },
  { name: "Billing", open: 12, closed: 45 },
  { name: "Platform", open: 21, closed: 17 },
  { name: "Mobile", open: 9, closed: 14 },
];

export default function (element: HTMLElement) {
  element.className = "panels";
  element.style.cssText =
    "display: grid; grid-template-columns: 1fr 200px; gap: 16px";
  const main = element.appendChild(document.createElement("div"));
  const aside = element.appendChild(document.createElement("aside"));
  aside.style.cssText =
    "border-radius: 8px; background: rgb(128 128 128 / 8%)";

  const chart = create(main, TreeMap);
  chart.data = teams.map(({ name, open, closed }) => ({
    name,
    children: [
      { name: "Open", value: open },
      { name: "Closed", value: closed, opacity: 0.55 },
    ],
  }));
  chart.seriesTemplates.create(0).columns.template.fillOpacity = 0;
  chart.seriesTemplates.create(
    1,
  ).columns.template.propertyFields.fillOpacity = "opacity";
  chart.legendSettings.setAll({
    valueText: "{value}",
    itemValueText: "[bold]{name} {value}[/]",
  });

  chart.legend = new Legend().setAll({
    position: "left",
    valign: "top",
    width: "100%",
  });
  chart.legend.parent = create(aside, Container);

  const key = new Legend();
  key.parent = chart.chartContainer;
  key.align = "right";
  key.data = [
    { name: "Open", fill: "#4d5b70" },
    { name: "Closed", fill: "#9da5b0" },
  ];
  key.itemContainers.template.events.on("toggled", ({ target }) => {
    for (const team of teams) {
      const tile = chart.find([team.name, target.dataItem.name]);
      if (target.isActive) tile?.hide();
      else tile?.show();
    }
  });
  return chart;
}
