import { readFileSync } from "node:fs";
import { join } from "node:path";
import { csvParseRows } from "d3-dsv";
import fc from "fast-check";
import { arrange, fit } from "../src/layout/layout";

export const CURVATURE = { tension: 0.8, controlPointDistance: 0.2 };
export const CORPUS = process.env.RAMIFY_CORPUS;

/** A graph from `[source, target, value]` rows. An empty name is an open end. */
export function graphOf(rows) {
  const names = [...new Set(rows.flatMap((row) => row.slice(0, 2)))].filter((name) => name !== "");
  const indices = new Map(names.map((name, index) => [name, index]));
  const links = rows.map(([from, to, value]) => {
    return { source: indices.get(from), target: indices.get(to), value };
  });
  return { names, nodes: names.map(() => ({})), links };
}

/** A graph from text such as `"a>b:3 b>:1"`. The value defaults to 1. */
export const parse = (text) =>
  graphOf(
    text.split(" ").map((link) => {
      const [from, to, value = 1] = link.split(/[>:]/);
      return [from, to, +value];
    }),
  );

const corpusText = (file) => readFileSync(join(CORPUS, file), "utf8");

export function corpusGraph(file) {
  if (file.endsWith(".csv")) {
    const rows = csvParseRows(corpusText(file)).slice(1);
    return graphOf(rows.map((row) => [row[0], row[1], +row.at(-1)]));
  }
  const { nodes, links } = JSON.parse(corpusText(file));
  const name = (end) => (typeof end === "number" ? nodes[end].name : end);
  return graphOf(links.map((link) => [name(link.source), name(link.target), link.value]));
}

export function layOut(graph, { align = "left", order = undefined, ...options } = {}) {
  return fit(arrange(graph, align, order), {
    width: 600,
    height: 300,
    nodePadding: 10,
    nodeWidth: () => 10,
    keepLinkOrder: !order,
    ...options,
  });
}

/** Graphs with cycles, self-links, parallel links and open ends, and values of any magnitude. */
export const anyGraph = fc
  .record({
    size: fc.integer({ min: 1, max: 14 }),
    extreme: fc.integer({ min: 0, max: 5 }).map((n) => n === 0),
  })
  .chain(({ size, extreme }) => {
    const node = fc.integer({ min: 0, max: size - 1 });
    const value = extreme
      ? fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true })
      : fc.integer({ min: 1, max: 100 });
    const row = fc.oneof(
      { weight: 8, arbitrary: fc.tuple(node, node, value) },
      fc.tuple(fc.constant(""), node, value),
      fc.tuple(node, fc.constant(""), value),
    );
    return fc.array(row, { minLength: 1, maxLength: 30, size: "max" });
  })
  .map(graphOf);

/** A repeatable stream of numbers from 0 to 1. */
export function seeded(seed) {
  let state = (seed * 2654435761) % 0x7fffffff || 1;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}

/** Points along path data of M, L and C commands. */
export function samplePath(path, steps = 12) {
  const points = [];
  for (const [, command, text] of path.matchAll(/([MLC])([^MLCZ]*)/g)) {
    const numbers = text.split(/[ ,]/).map(Number);
    const start = points.at(-1);
    for (let i = 1; command === "C" && i < steps; i++) {
      const [t, u] = [i / steps, 1 - i / steps];
      const at = (from, k) =>
        u ** 3 * from + 3 * u * t * (u * numbers[k] + t * numbers[k + 2]) + t ** 3 * numbers[k + 4];
      points.push({ x: at(start.x, 0), y: at(start.y, 1) });
    }
    points.push({ x: numbers.at(-2), y: numbers.at(-1) });
  }
  return points;
}

/** Whether two boxes share more than `slack` in both directions. */
export const overlap = (a, b, slack = 1e-6) =>
  Math.min(a.x1, b.x1) - Math.max(a.x0, b.x0) > slack &&
  Math.min(a.y1, b.y1) - Math.max(a.y0, b.y0) > slack;

export const pairs = (items) => items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]));
