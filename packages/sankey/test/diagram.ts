import { draw } from "ramify-testing";
import { SankeyDiagram } from "../src";

/** Link rows from text such as `"a>b:3 b>:1"`. The value defaults to 1. */
export const rows = (text) =>
  text.split(" ").map((link) => {
    const [from, to, value = 1] = link.split(/[>:]/);
    return { from, to, value: +value };
  });

/** A drawn diagram of 600 by 300, with ways to measure it. */
export async function diagram(data, config = {}, environment = {}) {
  const stage = await draw(
    SankeyDiagram,
    { data: typeof data === "string" ? rows(data) : data, nodePadding: 10, ...config },
    { width: 600, height: 300, ...environment },
  );
  const { chart } = stage;
  const box = (what) => stage.sprite(what).bounds;
  const label = (name) => stage.sprite(name).nameLabel.label;
  /** How thick a band is where it starts. */
  const thickness = ({ d }) => {
    const points = d.match(/-?[\d.]+,-?[\d.]+/g).map((point) => point.split(",").map(Number));
    return Math.hypot(points[0][0] - points.at(-1)[0], points[0][1] - points.at(-1)[1]);
  };
  return {
    ...stage,
    box,
    label,
    thickness,
    width: (link) => thickness(stage.attrs(link)),
    /** The names, column by column and from the top. */
    columns() {
      const items = [...chart.nodes].map((node) => ({ ...box(node), name: node.dataItem.name }));
      const xs = [...new Set(items.map(({ x }) => x))].sort((a, b) => a - b);
      items.sort((a, b) => a.y - b.y);
      return xs.map((x) => items.flatMap((item) => (item.x === x ? item.name : [])).join(" "));
    },
    /** The value that each lit band stands for, by the link's id. */
    traced() {
      const bands = stage.withClass("ramify-trace")[0]?.children ?? [];
      const valueOf = ({ key: link, attrs }) =>
        (thickness(attrs) / chart.pipeline.lastLayout.routeOf(link).width) * link.value;
      return Object.fromEntries(bands.map((band) => [band.key.id, Math.round(valueOf(band))]));
    },
    async drag(name, dx, dy) {
      const { x, y } = box(name);
      const at = (part) => ({ point: { x: x + dx * part, y: y + dy * part } });
      stage.pointer("down", name, at(0));
      for (const part of [0.5, 1]) stage.pointer("move", name, at(part));
      for (const kind of ["up", "click", "leave"]) stage.pointer(kind, name, at(1));
      await stage.ready();
    },
  };
}
