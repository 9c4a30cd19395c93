import { sankey, sankeyJustify, sankeyLeft, sankeyLinkHorizontal } from "d3-sankey";
import { describe, expect, it } from "vitest";
import {
  CORPUS,
  corpusGraph,
  CURVATURE,
  graphOf,
  layOut,
  pairs,
  parse,
  samplePath,
  seeded,
} from "../../test/graphs";
import { middlePath } from "../shapes/band";

const PLOT = { width: 960, height: 540 };

/** Measures a picture: over the pairs of drawn middle lines that cross, their values' product. */
function crossingFlow(paths, { links }) {
  const lines = paths.map((path, i) => {
    const points = samplePath(path);
    const ys = [];
    points.slice(1).forEach((b, j) => {
      const a = points[j];
      for (let x = Math.ceil(a.x / 2); x < b.x / 2; x++) {
        ys[x] = a.y + ((b.y - a.y) * (2 * x - a.x)) / (b.x - a.x);
      }
    });
    return { ys, value: links[i].value };
  });
  const cross = ([a, b]) =>
    a.ys.some((y, x) => y < b.ys[x] - 0.02) && a.ys.some((y, x) => y > b.ys[x] + 0.02);
  return pairs(lines)
    .filter(cross)
    .reduce((total, [a, b]) => total + a.value * b.value, 0);
}

function ours(graph, align = "left") {
  const { routes } = layOut(graph, { ...PLOT, align, order: "auto" });
  const paths = routes.map((route) => middlePath(route, CURVATURE, { vertical: false }));
  return crossingFlow(paths, graph);
}

function theirs(graph, align) {
  const { links } = sankey()
    .nodeAlign(align === "left" ? sankeyLeft : sankeyJustify)
    .nodeWidth(10)
    .nodePadding(10)
    .size([PLOT.width, PLOT.height])(structuredClone(graph));
  return crossingFlow(links.map(sankeyLinkHorizontal()), graph);
}

/** 3 to 6 stages of 3 to 8 nodes, with skewed values. One link in five skips ahead. */
function randomGraph(seed) {
  const random = seeded(seed);
  const pick = (low, high) => low + Math.floor(random() * (high - low + 1));
  const [stages, size] = [pick(3, 6), pick(3, 8)];
  return graphOf(
    Array.from({ length: (stages - 1) * size * 2 }, () => {
      const from = pick(0, stages - 2);
      const to = random() < 0.2 ? pick(from + 1, stages - 1) : from + 1;
      return [`${from}.${pick(1, size)}`, `${to}.${pick(1, size)}`, Math.exp(random() * 4)];
    }),
  );
}

const topToBottom = (graph, order) =>
  layOut(graph, { order })
    .bars.map((bar, i) => ({ ...bar, name: graph.names[i] }))
    .sort((a, b) => a.column - b.column || a.y0 - b.y0)
    .map((bar) => bar.name)
    .join("");

describe("a given order", () => {
  const graph = parse("a>x b>y:9 c>x:5 x>z y>z a>z");

  it("is the input's by default, even where links then cross", () => {
    expect(topToBottom(graph, undefined)).toBe("abcxyz");
  });

  it("follows a comparator", () => {
    expect(topToBottom(graph, (a, b) => b - a)).toBe("cbayxz");
  });

  it("still puts a long link where it crosses nothing", () => {
    const { bars, routes } = layOut(parse("a>x x>p b>q c>y y>r"), { align: "justify" });
    expect(routes[2].runs[1].y).toBeGreaterThan(bars[1].y1);
    expect(routes[2].runs[1].y).toBeLessThan(bars[6].y0);
  });
});

describe("the automatic order", () => {
  it("uncrosses a graph that can be drawn flat", () => {
    expect(ours(parse("a>x b>y c>x d>z d>y x>p z>q y>q y>p"))).toBe(0);
  });

  describe.each(["left", "justify"])("aligned %s, crosses less flow than d3-sankey", (align) => {
    it("on average over random graphs", async ({ annotate }) => {
      const graphs = Array.from({ length: 40 }, (_, i) => randomGraph(i + 1));
      const total = (measure) => graphs.reduce((sum, graph) => sum + measure(graph, align), 0);
      const ratio = total(ours) / total(theirs);
      await annotate(`ratio ${ratio.toFixed(2)}`);
      expect(ratio).toBeLessThan(1);
    });

    it.skipIf(!CORPUS).for(["uk-energy-2050.json", "us-energy.csv"])(
      "on %s",
      async (file, { annotate }) => {
        const graph = corpusGraph(file);
        const ratio = ours(graph, align) / theirs(graph, align);
        await annotate(`ratio ${ratio.toFixed(2)}`);
        expect(ratio).toBeLessThan(1);
      },
    );
  });
});
