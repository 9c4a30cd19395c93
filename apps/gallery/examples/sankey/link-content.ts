/**
 * Content on links
 *
 * A link is a container. Each of these carries its value at its midpoint, and a dot on a dashed
 * line along its middle.
 *
 * @credit Made-up figures, for this example.
 * @order 7
 */
import {
  Bullet,
  Circle,
  create,
  LabelBullet,
  SankeyDiagram,
} from "@ramify/charts";

export default function (element: HTMLElement) {
  const chart = create(element, SankeyDiagram);
  chart.nodePadding = 32;
  chart.data = [
    { from: "Referrals", to: "Screened", value: 60 },
    { from: "Job boards", to: "Screened", value: 140 },
    { from: "Screened", to: "Interviewed", value: 90 },
    { from: "Screened", to: "Declined", value: 110 },
    { from: "Interviewed", to: "Hired", value: 35 },
    { from: "Interviewed", to: "Not hired", value: 55 },
  ];

  const link = chart.links.template;
  link.fillOpacity = 0.25;
  link.middleLine.setAll({
    strokeOpacity: 0.7,
    strokeDasharray: "2 4",
  });

  const count = link.createChild(LabelBullet);
  count.label.setAll({
    text: "{value} people",
    fontWeight: "bold",
    dy: -14,
  });

  const marker = link.createChild(Bullet);
  marker.createChild(Circle).setAll({ radius: 4, fillOpacity: 1 });
  return chart;
}
