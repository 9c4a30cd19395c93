/**
 * An income statement
 *
 * Streams merge into revenue, and split into green profits and red costs. Each name, amount and
 * change on last year stands above its bar. The whole figure is one JSON config.
 *
 * @credit Made-up figures, for this example.
 * @order 1
 */
import { createFromConfig } from "@ramify/charts";

const data = {
  nodes: [
    { name: "Bicycles", color: "#66707c", yoy: "+6%" },
    { name: "Parts", color: "#66707c", yoy: "+11%" },
    { name: "Servicing", color: "#66707c", yoy: "+24%" },
    { name: "Revenue", color: "#66707c", yoy: "+10%" },
    { name: "Gross profit", color: "#2e8b57", yoy: "+14%" },
    { name: "Cost of sales", color: "#c0443c", yoy: "+7%" },
    { name: "Operating profit", color: "#2e8b57", yoy: "+21%" },
    { name: "Operating costs", color: "#c0443c", yoy: "+8%" },
    { name: "Net profit", color: "#2e8b57", yoy: "+23%" },
    { name: "Tax", color: "#c0443c" },
    { name: "Sales", color: "#c0443c", yoy: "+5%" },
    { name: "Research", color: "#c0443c", yoy: "+13%" },
  ],
  links: [
    { from: "Bicycles", to: "Revenue", value: 5240000000 },
    { from: "Parts", to: "Revenue", value: 1870000000 },
    { from: "Servicing", to: "Revenue", value: 1290000000 },
    { from: "Revenue", to: "Gross profit", value: 3610000000 },
    { from: "Revenue", to: "Cost of sales", value: 4790000000 },
    { from: "Gross profit", to: "Operating profit", value: 1720000000 },
    { from: "Gross profit", to: "Operating costs", value: 1890000000 },
    { from: "Operating profit", to: "Net profit", value: 1340000000 },
    { from: "Operating profit", to: "Tax", value: 380000000 },
    { from: "Operating costs", to: "Sales", value: 1150000000 },
    { from: "Operating costs", to: "Research", value: 740000000 },
  ],
};

export default function (element: HTMLElement) {
  return createFromConfig(
    {
      type: "SankeyDiagram",
      title: "Velo's profit is up by 23%",
      subtitle: "Income statement, 2025",
      source: "Source: invented figures",
      data,
      numberFormatter: { compact: true, prefix: "$" },
      labelSide: "above",
      sortBy: "none",
      links: { colorMode: "toNode" },
      nodes: {
        nameLabel: {
          label: {
            text: "[bold]{name}[/]\n{value}\n[font-size: 0.85em]{yoy} Y/Y",
            wrap: true,
          },
        },
      },
    },
    element,
  );
}
