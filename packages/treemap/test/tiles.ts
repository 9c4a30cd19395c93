import { draw } from "ramify-testing";
import { TreeMap } from "../src/index";

/** Rows from an object of names: a number is a leaf's value, and an object holds children. */
export const tree = (branches: object) =>
  Object.entries(branches).map(([name, held]) =>
    typeof held === "object" ? { name, children: tree(held) } : { name, value: held },
  );

export const CROPS = tree({ Grain: { Oats: 45, Rye: 15 }, Beans: 40 });
export const DEEP = tree({ A: { A1: { x: 20, y: 10 }, A2: 30 }, B: { B1: 25, B2: 15 } });

/** A drawn treemap of 400 by 300 pixels, with ways to look at its tiles. */
export async function treemap(config = {}, environment = {}) {
  const drawn = await draw(TreeMap, { data: CROPS, ...config }, environment);
  const { chart, sprite, withClass, attrs, ready } = drawn;
  const area = (path: string) => sprite(path).bounds.width * sprite(path).bounds.height;
  return {
    ...drawn,
    box: (path: string) => Object.values(sprite(path).bounds).map((n) => +n.toFixed(6)),
    areas: (...paths: string[]) => paths.map((path) => +area(path).toFixed(6)),
    /** The names of the tiles, in painting order. */
    tiles: () => withClass("ramify-node").map(({ target }) => target.dataItem.name),
    fills: (...paths: string[]) => paths.map((path) => attrs(path).fill),
    palette: (...indices: number[]) => indices.map((n) => chart.colors.getIndex(n).hex),
    level: (key: number) => chart.seriesTemplates.create(key),
    tile: (key: number) => chart.seriesTemplates.create(key).columns.template,
    /** Applies more config, and waits for the picture. */
    change: (more: object) => ((chart.config = more), ready()),
  };
}
