/**
 * An org chart
 *
 * Cards that fit their text, with a dashed line to a second manager. A number says how many people a
 * folded card stands for. Click a card to open it, and drag to see the rest.
 *
 * @credit An invented bakery.
 * @order 3
 */
import { create, themes, Tree } from "@ramify/charts";

const staff = [
  { name: "Managing director", place: "Head office" },
  { name: "Head baker", place: "Bakery", parent: "Managing director" },
  { name: "Bread", place: "Night shift", parent: "Head baker" },
  { name: "Pastry", place: "Day shift", parent: "Head baker" },
  { name: "Apprentice", place: "Day shift", parent: "Pastry" },
  {
    name: "Sales lead",
    place: "Head office",
    parent: "Managing director",
  },
  {
    name: "Deliveries",
    place: "Vans",
    parent: "Sales lead",
    also: "Head baker",
  },
  {
    name: "Shops",
    place: "Three towns",
    parent: "Sales lead",
    collapsed: true,
  },
  { name: "Harbour shop", place: "Quay", parent: "Shops" },
  { name: "Market stall", place: "Square", parent: "Shops" },
  { name: "Station kiosk", place: "Platform 1", parent: "Shops" },
  {
    name: "Bookkeeper",
    place: "Part time",
    parent: "Managing director",
  },
];

export default function (element: HTMLElement) {
  const chart = create(element, Tree);
  chart.data = staff;
  chart.dataFields.linkWith = "also";
  chart.setAll({
    nodeShape: "card",
    linkShape: "elbow",
    orientation: "vertical",
    sorting: "none",
  });
  chart.seriesTemplates.template.labels.template.text =
    "[bold]{name}[/]\n{place}";
  chart.seriesTemplates.template.tooltipText = "{path}";
  chart.themes = [themes.editorial, themes.animated];
  return chart;
}
