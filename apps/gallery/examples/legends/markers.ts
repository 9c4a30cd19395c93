/**
 * Markers and states
 *
 * A marker is a container. Round its rectangle, or put a picture or a path in its place. The last
 * legend strikes out an item that is off, instead of greying it.
 *
 * @credit Made-up figures.
 * @order 3
 */
import { create, Image, Legend, Sprite, TreeMap } from "@ramify/charts";

const glyph = (paint: string, d: string) =>
  "data:image/svg+xml," +
  encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="${paint}" d="${d}"/></svg>`,
  );

const data = [
  {
    name: "Hydro",
    value: 48,
    icon: glyph("#3a6ea8", "M8 0l5 9a5.3 5.3 0 1 1-10 0z"),
  },
  {
    name: "Solar",
    value: 31,
    icon: glyph("#eeb04d", "M8 0l2 6 6 2-6 2-2 6-2-6-6-2 6-2z"),
  },
  {
    name: "Biomass",
    value: 14,
    icon: glyph("#24796c", "M1 15Q0 1 15 1 15 16 1 15z"),
  },
  {
    name: "Other",
    value: 7,
    icon: glyph("#f09a8a", "M10 0 2 9h5l-1 7 8-9H9z"),
  },
];

const styles: ((legend: Legend, chart: TreeMap) => void)[] = [
  ({ markers }) => {
    markers.template.setAll({ width: 16, height: 16 });
    markers.template.children.getIndex(0).cornerRadius(8);
  },
  ({ markers }) => {
    markers.template.disposeChildren();
    const image = markers.template.createChild(Image);
    image.setAll({ width: 16, height: 16 });
    image.propertyFields.href = "icon";
  },
  ({ markers }) => {
    markers.template.disposeChildren();
    markers.template.createChild(Sprite).path = "M7,0L14,13H0Z";
  },
  ({ labels }, chart) => {
    labels.template.states.getKey("active")!.properties.textDecoration =
      "line-through";
    chart.find("Solar")?.hide();
  },
];

export default function (element: HTMLElement) {
  element.className = "panels";
  element.style.cssText =
    "display: grid; grid-template: 1fr 1fr / 1fr 1fr; gap: 24px";

  return styles.map((style) => {
    const chart = create(
      element.appendChild(document.createElement("div")),
      TreeMap,
    );
    chart.data = data;
    chart.legend = new Legend();
    style(chart.legend, chart);
    return chart;
  });
}
