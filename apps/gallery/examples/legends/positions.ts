/**
 * On each side
 *
 * A legend takes its room from the plot: in rows that wrap at the top or bottom, in one column at
 * the left or right. Click an item to take its tile out.
 *
 * @credit Made-up figures.
 * @order 1
 */
import { create, Legend, TreeMap } from "@ramify/charts";

const data = [
  { name: "Wheat", value: 46 },
  { name: "Barley", value: 27 },
  { name: "Oats", value: 14 },
  { name: "Rye", value: 8 },
  { name: "Spelt", value: 5 },
];

export default function (element: HTMLElement) {
  element.className = "panels";
  element.style.cssText =
    "display: grid; grid-template: 1fr 1fr / 1fr 1fr; gap: 24px";

  return (["top", "right", "left", "bottom"] as const).map(
    (position) => {
      const chart = create(
        element.appendChild(document.createElement("div")),
        TreeMap,
      );
      chart.data = data;
      chart.legend = new Legend();
      chart.legend.position = position;
      return chart;
    },
  );
}
