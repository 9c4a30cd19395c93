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
          marks(({ tag }) => tag === "text").map(({ target, attrs, text, children }) => [
            target?.currentText ?? JSON.stringify([text, children]),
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
      const { shape, geometry } = item.sprite.currentPlace;
      const point =
        shape.pointAt?.(geometry, { x: 0.5, y: 0.5 }) ?? centerOf(shape.bounds(geometry));
      const { x, y } = item.sprite.toGlobalBox({ ...point, width: 0, height: 0 });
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

describe.each(["TreeMap", "Sunburst", "Partition", "Pack", "VoronoiTreemap"])(
  "%s with joined paths of many fills",
  (type) => {
    const STROKE = ["stroke", "stroke-width", "stroke-opacity", "stroke-dasharray"];
    const drawWith = (maxElements, nodes) =>
      draw(
        Ramify[type],
        {
          // Each fill comes again half a picture later.
          data: Array.from({ length: 600 }, (_, i) => ({
            name: `N${i}`,
            value: 2 + (i % 3),
            i: i % 300,
          })),
          sorting: "none",
          maxElements,
          heatRules: [{ dataField: "i", min: "#b00", mid: "#fed", max: "#06a" }],
          seriesTemplates: {
            template: { nodes: { stroke: "#123456", strokeWidth: 1, ...nodes } },
          },
        },
        { width: 700, height: 500 },
      );
    const holding = ({ withClass }, d) =>
      withClass("ramify-nodes").filter(({ attrs }) => attrs.d.includes(d));
    const pick = (attrs, keys) => keys.map((key) => attrs[key]);

    test("draws each node's fill, and above it the outline, as its own element would", async () => {
      const style = { fillOpacity: 0.8, strokeOpacity: 0.6, strokeDasharray: "2 1" };
      const [plain, tuned] = await Promise.all([Infinity, 1].map((most) => drawWith(most, style)));
      const nodes = plain.withClass("ramify-node");
      expect(nodes).toHaveLength(600);
      for (const { attrs } of nodes) {
        const [fill, outline, ...others] = holding(tuned, attrs.d).map((path) => path.attrs);
        expect(pick(fill, ["fill", "fill-opacity", "stroke"])).toEqual([
          attrs.fill,
          0.8,
          undefined,
        ]);
        expect(pick(outline, STROKE)).toEqual(pick(attrs, STROKE));
        expect([outline.fill, outline["pointer-events"], others]).toEqual(["none", "none", []]);
      }
      expect(tuned.withClass("ramify-nodes").filter(({ attrs }) => attrs.stroke)).toHaveLength(2);
    });

    test("lifts a changed node out of both paths, and puts it back", async () => {
      const tuned = await drawWith(1, { states: { active: { fill: "red" } } });
      const before = tuned.chart.toSVG();
      const item = nodesOf(tuned.chart).find(({ name }) => name === "N7");
      item.sprite.isActive = true;
      await tuned.ready();
      const { d, fill } = tuned.attrs(item);
      expect([fill, holding(tuned, d)]).toEqual(["#ff0000", []]);
      item.sprite.isActive = false;
      await tuned.ready();
      expect([holding(tuned, d).length, tuned.chart.toSVG()]).toEqual([2, before]);
    });

    test("keeps fill and outline together under an opacity", async () => {
      const paths = (await drawWith(1, { opacity: 0.5 })).withClass("ramify-nodes");
      expect(paths.length).toBeGreaterThan(200);
      expect(paths.filter(({ attrs }) => !attrs.stroke || attrs.fill === "none")).toEqual([]);
    });
  },
);
