/**
 * Gradients
 *
 * Each link blends from the colour of its source to that of its target. The nodes have ids apart
 * from their names, so one plan can stand in every year.
 *
 * @credit Made-up figures, for this example.
 * @order 6
 */
import { createFromConfig, themes } from "@ramify/charts";

const PLANS = { Free: "#eeb04d", Team: "#24796c", Business: "#6b54a3" };
const YEARS = [2023, 2024, 2025];
/** For each year but the last: how many accounts went from each plan to each plan. */
const MOVES = [
  [
    [420, 130, 25],
    [45, 210, 70],
    [0, 20, 110],
  ],
  [
    [290, 150, 25],
    [35, 215, 110],
    [10, 15, 180],
  ],
];

export default function (element: HTMLElement) {
  const nodes = YEARS.flatMap((year) =>
    Object.entries(PLANS).map(([name, color]) => ({
      id: `${name} ${year}`,
      name,
      year,
      color,
    })),
  );
  const links = MOVES.flatMap((moves, year) =>
    moves.flatMap((counts, from) =>
      counts.map((value, to) => ({
        source: 3 * year + from,
        target: 3 * year + 3 + to,
        value,
      })),
    ),
  );

  return createFromConfig(
    {
      type: "SankeyDiagram",
      themes: [themes.editorial],
      data: { nodes, links },
      nodePadding: 24,
      nodes: {
        width: 16,
        nameLabel: {
          label: { text: "[bold]{name}[/]\n{value} accounts" },
        },
      },
      links: {
        colorMode: "gradient",
        fillOpacity: 0.55,
        controlPointDistance: 0.1,
      },
    },
    element,
  );
}
