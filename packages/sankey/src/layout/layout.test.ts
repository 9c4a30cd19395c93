import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  anyGraph,
  CORPUS,
  corpusGraph,
  CURVATURE,
  graphOf,
  layOut,
  overlap,
  pairs,
  parse,
  samplePath,
} from "../../test/graphs";
import { bandPath } from "../shapes/band";
import { arrange, fit } from "./layout";

const anyPlot = fc.record({
  width: fc.oneof(fc.integer({ min: 0, max: 60 }), fc.integer({ min: 200, max: 2000 })),
  height: fc.oneof(fc.integer({ min: 0, max: 60 }), fc.integer({ min: 200, max: 2000 })),
  nodePadding: fc.integer({ min: 0, max: 80 }),
  nodeWidth: fc.integer({ min: 0, max: 120 }).map((width) => (node) => width / (1 + (node % 2))),
  openLength: fc.option(fc.nat(500), { nil: undefined }).map((length) => () => length),
  align: fc.constantFrom("left", "right", "center", "justify"),
  order: fc.constantFrom(undefined, undefined, (a, b) => b - a, "auto"),
});

const forAny = (check, numRuns = 250) =>
  fc.assert(
    fc.property(anyGraph, anyPlot, (graph, plot) => check(layOut(graph, plot), graph, plot)),
    { seed: 4, numRuns },
  );

const outline = (route) => samplePath(bandPath(route, CURVATURE, { vertical: false }));
const length = (bar) => bar.y1 - bar.y0;

function expectInside({ bars, routes }, { width, height }) {
  const corners = bars.flatMap(({ x0, x1, y0, y1 }) => [
    { x: x0, y: y0 },
    { x: x1, y: y1 },
  ]);
  const inside = ({ x, y }) => x > -0.02 && x < width + 0.02 && y > -0.02 && y < height + 0.02;
  expect([...corners, ...routes.flatMap(outline)].filter((point) => !inside(point))).toEqual([]);
  expect(bars.filter((bar) => !(bar.x1 >= bar.x0 && bar.y1 >= bar.y0))).toEqual([]);
  expect(routes.filter((route) => !(route.width >= 0))).toEqual([]);
}

function expectClearOfNodes({ bars, routes }) {
  const covers = (bar, { x, y }) =>
    x > bar.x0 + 0.02 && x < bar.x1 - 0.02 && y > bar.y0 + 0.02 && y < bar.y1 - 0.02;
  const points = routes.flatMap((route) => {
    const corners = outline(route);
    return corners.slice(1).flatMap((b, i) => {
      const a = corners[i];
      // Where the outline passes the middle of each bar, besides its own corners.
      return bars.flatMap((bar) => {
        const t = ((bar.x0 + bar.x1) / 2 - a.x) / (b.x - a.x);
        return t > 0 && t < 1 ? [{ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }] : [];
      });
    });
  });
  expect(points.filter((point) => bars.some((bar) => covers(bar, point)))).toEqual([]);
}

describe("any graph in any plot", () => {
  it("stays inside the plot, with finite sizes that are not negative", () => {
    forAny((layout, _, plot) => expectInside(layout, plot), 500);
  });

  it("has one scale for all links and nodes", () => {
    forAny(({ bars, routes }, { links }) => {
      const largest = Math.max(...links.map((link) => link.value));
      const unit = Math.max(...routes.map((route) => route.width));
      links.forEach(({ value }, i) =>
        expect(routes[i].width).toBeCloseTo((value / largest) * unit),
      );
      bars.forEach((bar, node) => {
        const total = (end) =>
          links.reduce((sum, link, i) => sum + (link[end] === node ? routes[i].width : 0), 0);
        expect(length(bar)).toBeCloseTo(Math.max(total("source"), total("target")));
      });
    });
  });

  it("keeps nodes apart", () => {
    forAny(({ bars }) => {
      expect(pairs(bars).filter(([a, b]) => overlap(a, b))).toEqual([]);
    });
  });

  it("stacks links side by side on the faces of their nodes", () => {
    forAny(({ bars, routes }, { links }) => {
      for (const [end, face] of [
        ["source", "x1"],
        ["target", "x0"],
      ]) {
        const slots = links.flatMap((link, i) => {
          const { runs, from, to, width } = routes[i];
          const bar = bars[link[end]];
          if (!bar) return [];
          const point = end === "source" ? (from ?? runs[0]) : (to ?? runs.at(-1));
          expect(point.x ?? point.x0).toBe(bar[face]);
          const slot = { y0: point.y - width / 2, y1: point.y + width / 2 };
          expect(Math.min(slot.y0 - bar.y0, bar.y1 - slot.y1)).toBeGreaterThan(-1e-6);
          return [{ ...slot, x0: link[end], x1: link[end] + 1 }];
        });
        expect(pairs(slots).filter(([a, b]) => overlap(a, b))).toEqual([]);
      }
    });
  });

  it("leads long links and loops round the nodes", () => {
    const closed = anyGraph.filter(({ links }) => links.every((link) => link.value <= 100));
    fc.assert(
      fc.property(closed, (graph) =>
        expectClearOfNodes(layOut(graph, { width: 900, height: 600 })),
      ),
      { seed: 4, numRuns: 150 },
    );
  });

  it("stays inside the plot wherever nodes are dragged, and whichever links are hidden", () => {
    const positions = fc.func(fc.option(fc.double({ min: -1, max: 2, noNaN: true })));
    fc.assert(
      fc.property(anyGraph, anyPlot, positions, fc.func(fc.boolean()), (graph, plot, at, hide) => {
        const links = graph.links.map((link, i) => ({ ...link, hidden: hide(i) }));
        const position = (node) => at(node) ?? undefined;
        expectInside(layOut({ ...graph, links }, { ...plot, position }), plot);
      }),
      { seed: 4, numRuns: 250 },
    );
  });

  it("fits an arranged graph again as if it were new", () => {
    forAny((layout, graph, plot) => {
      const arranged = arrange(graph, plot.align, plot.order);
      const options = { ...plot, keepLinkOrder: !plot.order };
      fit(arranged, { ...options, width: 333, height: 777, position: () => 0.1 });
      expect(fit(arranged, options)).toEqual(layout);
    }, 40);
  });
});

describe("scale", () => {
  it("is the largest at which the fullest column fits", () => {
    const { bars } = layOut(parse("a>c:1 b>c:3"), { height: 210 });
    expect(bars.map(length)).toEqual([50, 200, 150]);
  });

  it("shrinks the gaps when they would take over half a column", () => {
    const graph = graphOf(Array.from({ length: 12 }, (_, i) => ["hub", i, 1]));
    const targets = layOut(graph, { height: 200, nodePadding: 30 }).bars.slice(1);
    for (const bar of targets) expect(length(bar)).toBeCloseTo(100 / 12);
    expect(targets[1].y0 - targets[0].y1).toBeCloseTo(100 / 11);
  });

  it("spaces the columns evenly from edge to edge", () => {
    expect(layOut(parse("a>b b>c")).bars.map((bar) => bar.x0)).toEqual([0, 295, 590]);
  });

  it("leaves a stub for a node whose links are all hidden, in its old column", () => {
    const graph = parse("a>b b>c a>d");
    graph.links[1].hidden = true;
    const { bars, routes } = layOut(graph);
    expect(routes[1]).toBeUndefined();
    expect([bars[2].column, length(bars[2])]).toEqual([2, 8]);
  });
});

describe("open ends", () => {
  const extent = ({ runs }) => [runs[0].x0, runs[1].x1];

  it("run level for half the gap between columns", () => {
    const { bars, routes } = layOut(parse(">a a>b b>"), { width: 620 });
    expect(bars.map((bar) => bar.x0)).toEqual([150, 460]);
    expect([extent(routes[0]), extent(routes[2])]).toEqual([
      [0, 150],
      [470, 620],
    ]);
    expect(routes[0].runs[0].y).toBe(routes[0].runs[1].y);
  });

  it("take a given length", () => {
    const { routes } = layOut(parse(">a a>b a>"), { openLength: () => 40 });
    expect([extent(routes[0]), extent(routes[2])]).toEqual([
      [0, 40],
      [50, 90],
    ]);
  });
});

describe("link order", () => {
  const graph = parse("a>x a>y b>y b>x");
  const starts = (options) => layOut(graph, options).routes.map(({ runs }) => runs[0].y);

  it("follows the input when asked to, even though links cross", () => {
    expect(starts({})[2]).toBeLessThan(starts({})[3]);
  });

  it("otherwise keeps links from crossing at a node", () => {
    const ys = starts({ keepLinkOrder: false });
    expect(ys[3]).toBeLessThan(ys[2]);
  });
});

describe("loops", () => {
  it("never run along the same track", () => {
    forAny(({ routes }) => {
      const tracks = routes
        .filter((route) => route.kind === "loop")
        .map(({ from, to, trackY, width }) => {
          return { x0: to.x, x1: from.x, y0: trackY - width / 2, y1: trackY + width / 2 };
        });
      expect(pairs(tracks).filter(([a, b]) => overlap(a, b))).toEqual([]);
    });
  });

  it("keep a self-link close to its node", () => {
    const { bars, routes } = layOut(parse("s>a:5 s>b:5 s>c:5 b>b:1"));
    const { trackY, width } = routes[3];
    expect(bars[2].y0 - trackY - width / 2).toBeCloseTo(12);
    expect(trackY - width / 2).toBeGreaterThan(bars[1].y1);
  });
});

it("lays out a chain of 20,000 nodes that closes on itself", () => {
  const size = 20_000;
  const graph = graphOf(Array.from({ length: size }, (_, i) => [i, (i + 1) % size, 1]));
  const { bars, routes } = layOut(graph);
  expect(bars.at(-1).column).toBe(size - 1);
  expect(routes.filter((route) => route.kind === "loop")).toHaveLength(1);
});

describe.skipIf(!CORPUS)("real data", () => {
  const plot = { width: 960, height: 540 };

  it.each([
    ["uk-energy-2050.json", 0],
    ["us-energy.csv", 0],
    ["paper-recycling.json", 1],
    ["migration.csv", 11],
  ])("draws %s with %i loops, and no link behind a node", (file, loops) => {
    for (const order of [undefined, "auto"]) {
      const layout = layOut(corpusGraph(file), { ...plot, order });
      expect(layout.routes.filter((route) => route.kind === "loop")).toHaveLength(loops);
      expectInside(layout, plot);
      expectClearOfNodes(layout);
    }
  });

  it("keeps the 5,366 flight routes inside the plot", () => {
    expectInside(layOut(corpusGraph("us-flights-2008.csv"), plot), plot);
  });
});
