/**
 * Moves between districts
 *
 * Households that moved house in an imaginary town. Each arrow points to the new home, and a hump is
 * those who stayed in their district. Click a district to turn it off.
 *
 * @credit Made-up figures, for this example.
 * @order 1
 */
import { ChordDiagram, create, themes } from "@ramify/charts";

const DISTRICTS = ["Harbour", "Old town", "Campus", "Hills", "Meadows"];
const MOVES = [
  [120, 90, 20, 140, 210],
  [60, 150, 45, 110, 95],
  [170, 130, 80, 25, 40],
  [15, 35, 0, 90, 30],
  [40, 20, 55, 75, 130],
];

export default function (element: HTMLElement) {
  const chart = create(element, ChordDiagram);
  chart.themes = [themes.editorial, themes.animated];
  chart.data = MOVES.flatMap((row, from) =>
    row.map((value, to) => ({
      from: DISTRICTS[from],
      to: DISTRICTS[to],
      value,
    })),
  );
  chart.nodes.template.cornerRadius = 3;
  return chart;
}
