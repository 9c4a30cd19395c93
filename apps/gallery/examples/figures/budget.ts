/**
 * A budget, with notes and a table
 *
 * Two annotations find their own room. The table follows a drill, and its headings sort it. The
 * whole figure is one JSON config.
 *
 * @credit Made-up figures, for this example.
 * @order 3
 */
import { createFromConfig } from "@ramify/charts";

const data = [
  { area: "Schools", service: "Teaching", value: 18400000 },
  { area: "Schools", service: "Buildings", value: 4100000 },
  { area: "Schools", service: "Buses", value: 2300000 },
  { area: "Schools", service: "Meals", value: 1200000 },
  { area: "Safety", service: "Police", value: 6200000 },
  { area: "Safety", service: "Fire", value: 4700000 },
  { area: "Safety", service: "EMS", value: 1500000 },
  { area: "Streets", service: "Repairs", value: 5100000 },
  { area: "Streets", service: "Lamps", value: 900000 },
  { area: "Streets", service: "Snow", value: 420000 },
  { area: "Leisure", service: "Parks", value: 2200000 },
  { area: "Leisure", service: "Library", value: 1400000 },
  { area: "Leisure", service: "Pool", value: 800000 },
  { area: "Town hall", service: "Staff", value: 2900000 },
  { area: "Town hall", service: "Interest", value: 1600000 },
];

export default function (element: HTMLElement) {
  const [figure, table] = [
    document.createElement("div"),
    document.createElement("div"),
  ];
  figure.style.cssText = "flex: 2 1 480px; min-width: 0; height: 530px";
  table.style.cssText = "flex: 1 1 280px; font-size: 13px";
  table.id = "table";
  element.style.cssText =
    "display: flex; flex-wrap: wrap; gap: 16px; height: auto";
  element.append(figure, table);

  return createFromConfig(
    {
      type: "TreeMap",
      title: "Schools take almost half the budget",
      subtitle: "Planned spending, 2026",
      source: "Source: invented figures",
      data,
      dataFields: { levels: ["area", "service"] },
      numberFormatter: { compact: true, prefix: "$" },
      exactAreas: true,
      seriesTemplates: {
        template: {
          labels: {
            text: "[bold]{name}[/]\n{value}",
            joinLines: true,
            minFontSize: 10,
          },
        },
      },
      children: [
        {
          type: "Annotation",
          target: "Schools/Teaching",
          text: "More than safety and leisure together",
        },
        {
          type: "Annotation",
          target: "Streets/Snow",
          text: "Snow clearing is cut to {value}",
        },
        { type: "DataTable", container: "table", maxLevels: 1 },
      ],
    },
    figure,
  );
}
