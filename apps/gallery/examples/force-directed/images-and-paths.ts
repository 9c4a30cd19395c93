/**
 * Images and paths as nodes
 *
 * Whatever is put in the node template appears in every node. Here the rows give either an image or
 * path data, which is drawn in the node's colour, and the circles are switched off.
 *
 * @credit Written for this example.
 * @order 6
 */
import {
  create,
  ForceDirectedSeries,
  ForceDirectedTree,
  Image,
  Label,
  Sprite,
} from "@ramify/charts";

const picture = (shapes: string) =>
  "data:image/svg+xml," +
  encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-8 -8 16 16">${shapes}</svg>`,
  );

const SUN = picture(
  '<circle r="4.5" fill="#f6b73c"/><circle r="6.6" fill="none" stroke="#f6b73c" ' +
    'stroke-width="2" stroke-dasharray=".8 2.656"/>',
);
const NIGHT = picture(
  '<circle r="7" fill="#26355e"/><circle r="4" fill="#f4ecc8"/>' +
    '<circle cx="2" cy="-1.4" r="3.4" fill="#26355e"/>',
);
const STAR =
  "M0,-20L6,-7L20,-6L9,4L12,18L0,10L-12,18L-9,4L-20,-6L-6,-7Z";
const DROP =
  "M0,-20C8,-8 14,-2 14,6A14,14 0 0 1 -14,6C-14,-2 -8,-8 0,-20Z";
const CLOUD =
  "M-14,12A10,10 0 0 1 -14,-8A14,14 0 0 1 12,-6A9,9 0 0 1 14,12Z";

export default function (element: HTMLElement) {
  const chart = create(element, ForceDirectedTree);
  const series = chart.series.push(new ForceDirectedSeries());
  const shapes = (shape: string, color: string, ...names: string[]) =>
    names.map((name) => ({ name, shape, color }));
  series.data = [
    {
      name: "Day",
      picture: SUN,
      color: "#f6b73c",
      children: [
        ...shapes(CLOUD, "#8fa6b8", "Cumulus", "Cirrus", "Stratus"),
        ...shapes(DROP, "#3f8fd2", "Rain", "Drizzle"),
      ],
    },
    {
      name: "Night",
      picture: NIGHT,
      color: "#26355e",
      children: shapes(
        STAR,
        "#7a6fc4",
        "Sirius",
        "Vega",
        "Rigel",
        "Deneb",
      ),
    },
  ];
  series.minRadius = 38;
  series.maxRadius = 54;

  const node = series.nodes.template;
  node.circle.disabled =
    node.outerCircle.disabled =
    node.label.disabled =
      true;
  node.tooltipText = "{name}";
  const centred = {
    horizontalCenter: "middle",
    verticalCenter: "middle",
    dy: -8,
  } as const;
  node
    .createChild(Image)
    .setAll({ ...centred, width: 72, height: 72 }).propertyFields.href =
    "picture";
  node.createChild(Sprite).setAll(centred).propertyFields.path =
    "shape";
  node
    .createChild(Label)
    .setAll({ ...centred, text: "{name}", y: "42%" });
  return chart;
}
