/**
 * Clusters, with search
 *
 * 2,000 made-up people, who mostly know others of their own circle. The data has only the links: the
 * chart finds the circles. Type a name to find it, and zoom in to read more of them.
 *
 * @credit Written for this example.
 * @order 10
 */
import {
  communities,
  create,
  ForceDirectedSeries,
  ForceDirectedTree,
  themes,
} from "@ramify/charts";

const NAMES = "Ada Ben Cy Dee Eli Fay Gus Hal Ida Jo".split(" ");
const [PEOPLE, CIRCLE] = [2000, 100];

export default function (element: HTMLElement) {
  let seed = 1;
  const below = (most: number) =>
    Math.floor(
      ((seed = (seed * 16807) % 2147483647) / 2147483647) * most,
    );
  const name = (n: number) => `${NAMES[n % NAMES.length]} ${n}`;
  const links = Array.from({ length: 2 * PEOPLE }, (_, i) => {
    const one = i % PEOPLE;
    const other = below(30)
      ? one - (one % CIRCLE) + below(CIRCLE)
      : below(PEOPLE);
    return { from: name(one), to: name(other) };
  });

  element.style.cssText =
    "display: grid; grid-template-rows: auto minmax(0, 1fr); gap: 8px";
  const input = element.appendChild(document.createElement("input"));
  const chart = create(
    element.appendChild(document.createElement("div")),
    ForceDirectedTree,
  );
  chart.themes = [themes.editorial];
  chart.zoomable = true;
  const series = chart.series.push(new ForceDirectedSeries());
  series.data = links;
  series.colorBy = communities();
  series.fontSize = 10;
  series.links.template.strokeOpacity = 0.3;

  Object.assign(input, {
    type: "search",
    placeholder: "Find a person",
    ariaLabel: "Find a person",
  });
  input.addEventListener("input", () =>
    chart.search(input.value || undefined),
  );
  return chart;
}
