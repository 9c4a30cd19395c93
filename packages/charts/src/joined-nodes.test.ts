import { centerOf } from "@ramify/core/internal";
import { draw, nodesOf } from "ramify-testing";
import { describe, expect, test, vi } from "vitest";
import * as Ramify from "./index";

const NAMES = ["a", "Oak", "Birch tree", "I-95", "7,5", "東京", "Éa/b", "Wm"];
const data = Array.from({ length: 360 }, (_, i) => ({
  a: `A${i % 3}`,
  b: `B${i % 17}`,
  c: `${NAMES[i % 8]} ${i}`,
  value: 1.6 ** ((i * 7) % 17),
}));
const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width"];

const STYLES = {
  "by default": {},
  "with an adapter and an array": {
    nodes: {
      stroke: ["teal", "navy"],
      adapter: { fillOpacity: (_, { dataItem }) => (dataItem.index % 2 ? 1 : 0.5) },
    },
  },
  "with other labels": {
    labels: { text: "[bold]{value.formatNumber('#a')}[/] {name}", fontSize: 8 },
  },
};

describe.each(["TreeMap", "Sunburst", "Partition", "Pack", "VoronoiTreemap", "Tree"])(
  "%s with joined paths",
  (type) => {
    const drawWith = (maxElements, template) =>
      draw(
        Ramify[type],
        {
          data,
          dataFields: { levels: ["a", "b", "c"] },
          maxLevels: 3,
          maxElements,
          seriesTemplates: { template },
        },
        { width: 700, height: 500 },
      );

    test.each(Object.keys(STYLES))(
      "has the labels, geometry and paint of one with an element a node, %s",
      async (name) => {
        const [plain, tuned] = await Promise.all(
          [Infinity, 1].map((most) => drawWith(most, STYLES[name])),
        );
        const placed = ({ marks }) =>
          marks(({ tag }) => tag === "text").map(({ target, attrs }) => [
            target.currentText,
            attrs,
          ]);
        expect(placed(tuned)).toEqual(placed(plain));
        expect([
          plain.withClass("ramify-nodes").length,
          tuned.withClass("ramify-node").length,
        ]).toEqual([0, 0]);

        const paths = tuned.withClass("ramify-nodes");
        const nodes = plain.withClass("ramify-node");
        expect(nodes.length).toBeGreaterThan(300);
        for (const { attrs, target } of nodes) {
          const { item } = target;
          expect(tuned.chart.find(item.id).sprite.bounds).toEqual(target.bounds);
          const alike = paths.filter((path) =>
            PAINT.every((key) => path.attrs[key] === attrs[key]),
          );
          // Neighbours with no outline between them may have become one shape.
          expect(
            attrs.stroke ? alike.some((path) => path.attrs.d.includes(attrs.d)) : alike.length > 0,
            item.id,
          ).toBe(true);
        }
      },
    );

    test("gives a small node its events, its state and its tooltip", async () => {
      const hit = vi.fn();
      const tuned = await drawWith(1, {
        nodes: { events: { hit }, states: { hover: { fill: "red" } }, tooltipText: "{name}" },
      });
      const item = nodesOf(tuned.chart).find(({ name }) => name === "Oak 9");
      const { shape, geometry } = item.sprite.figure.place;
      const point =
        shape.pointAt?.(geometry, { x: 0.5, y: 0.5 }) ?? centerOf(shape.bounds(geometry));
      const { x, y } = item.sprite.figure.toGlobal({ ...point, width: 0, height: 0 });
      const { target } = tuned
        .withClass("ramify-nodes")
        .find((path) => path.target({ x, y }) === item.sprite);
      const before = tuned.chart.toSVG();

      tuned.pointer("move", undefined, { target, point: { x, y } });
      await tuned.ready();
      expect([tuned.tooltip(), tuned.attrs(item).fill]).toEqual(["Oak 9", "#ff0000"]);
      await tuned.hover();
      expect(tuned.chart.toSVG()).toBe(before);
      await tuned.click(undefined, { target, point: { x, y } });
      expect(hit.mock.calls.map(([event]) => event.target.dataItem)).toEqual([item]);
    });
  },
);
