/**
 * A mind map
 *
 * One root with nested children. A node with no value counts the leaves below it. Drag a node to
 * stir the tree, and click a ringed one to fold it.
 *
 * @credit Written for this example.
 * @order 1
 */
import {
  create,
  ForceDirectedSeries,
  ForceDirectedTree,
  percent,
} from "@ramify/charts";

const branch = (name: string, leaves: string) => ({
  name,
  children: leaves.split(" ").map((name) => ({ name })),
});

export default function (element: HTMLElement) {
  const chart = create(element, ForceDirectedTree);
  const series = chart.series.push(new ForceDirectedSeries());
  series.data = {
    name: "Orchestra",
    children: [
      branch("Strings", "Violin Viola Cello Bass Harp"),
      branch("Woodwind", "Flute Oboe Clarinet Piccolo"),
      branch("Brass", "Horn Cornet Tuba"),
      branch("Percussion", "Timpani Snare Gong Chimes"),
      branch("Keys", "Piano Organ Celesta"),
    ],
  };
  series.minRadius = percent(5);
  series.maxRadius = percent(10);
  return chart;
}
