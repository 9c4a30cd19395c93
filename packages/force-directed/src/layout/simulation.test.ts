import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEFAULTS } from "./forces";
import { Simulation } from "./simulation";

const PLOT = { width: 600, height: 400 };

const link = (source, target, more = {}) => ({
  source,
  target,
  distance: DEFAULTS.distance,
  strength: DEFAULTS.strength,
  ...more,
});
const bubbles = (count, radius = 10, more = {}) => ({
  nodes: Array.from({ length: count }, () => ({ radius, ...more })),
  links: [],
});
/** A tree in which each parent has `fan` children. */
function tree(count, fan, linkSettings = {}) {
  const { nodes } = bubbles(count);
  const links = nodes
    .slice(1)
    .map((_, i) => link(Math.floor(i / fan), i + 1, { branch: true, ...linkSettings }));
  return { nodes, links };
}

const start = (graph, options = {}) =>
  new Simulation(graph, { ...DEFAULTS, plot: PLOT, ...options });
const placesOf = (simulation, graph) =>
  graph.nodes.map(({ radius }, i) => ({
    ...simulation.position(i),
    r: radius * simulation.view.scale,
  }));
function finish(simulation) {
  for (let ticks = 0; ticks < 300 && !simulation.atRest; ticks++) simulation.tick();
  expect(simulation.atRest).toBe(true);
  return simulation;
}
const settle = (graph, options = {}) => placesOf(finish(start(graph, options)), graph);

const between = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const extent = (places, axis) =>
  Math.max(...places.map((p) => p[axis])) - Math.min(...places.map((p) => p[axis]));
const overlapping = (places) =>
  places.filter((a, i) => places.some((b, j) => j < i && between(a, b) < a.r + b.r - 1e-6));
const outside = (places, { width, height } = PLOT) =>
  places.filter(({ x, y, r }) => !(Math.min(x, y, width - x, height - y) >= r - 1e-6));

const number = (min, max) => fc.double({ min, max, noNaN: true });
const plots = fc.record({ width: number(1, 2000), height: number(1, 2000) });
const graphs = (node) =>
  fc.array(node, { minLength: 1, maxLength: 30 }).chain((nodes) => {
    const end = fc.nat(nodes.length - 1);
    const links = fc.array(
      fc.record({ source: end, target: end, distance: number(0, 20), strength: number(0, 100) }),
      { maxLength: 60 },
    );
    return links.map((all) => ({ nodes, links: all.filter((l) => l.source !== l.target) }));
  });
const strengths = { centerStrength: number(-50, 50), manyBodyStrength: number(-50, 50) };

describe("at rest", () => {
  it("has every node at a finite place inside the plot, for any setting in range", () => {
    const point = fc.record({ x: number(-500, 2500), y: number(-500, 2500) });
    const node = fc.record(
      { radius: number(0, 300), fixed: fc.boolean(), start: point },
      { requiredKeys: ["radius"] },
    );
    const free = node.map((n) => ({ ...n, fixed: false }));
    const options = fc.record({ ...strengths, velocityDecay: number(0, 1), plot: plots });
    fc.assert(
      fc.property(fc.oneof(graphs(node), graphs(free)), options, (graph, settings) => {
        expect(outside(settle(graph, settings), settings.plot)).toEqual([]);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it("has no overlap, however the forces squeeze", () => {
    const options = fc.record({ ...strengths, centerStrength: number(0, 50), plot: plots });
    fc.assert(
      fc.property(graphs(fc.record({ radius: number(0, 100) })), options, (graph, settings) => {
        expect(overlapping(settle(graph, settings))).toEqual([]);
      }),
      { seed: 2, numRuns: 100 },
    );
  });

  it.each([
    ["one node", bubbles(1)],
    ["nodes that start in one spot", bubbles(40, 10, { start: { x: 300, y: 200 } })],
    [
      "many components",
      { ...bubbles(200), links: [...Array(100).keys()].map((i) => link(i, i + 100)) },
    ],
    ["a star", tree(300, 300)],
    ["a chain", tree(200, 1)],
    [
      "a crowd around a fixed node",
      { ...tree(200, 8), nodes: [{ radius: 40, fixed: true }, ...bubbles(199).nodes] },
    ],
  ])("keeps %s apart and inside a small plot", (_, graph) => {
    const plot = { width: 300, height: 200 };
    const places = settle(graph, { plot });
    expect(overlapping(places)).toEqual([]);
    expect(outside(places, plot)).toEqual([]);
  });

  it("packs a large crowd closely when nothing repels", () => {
    const places = settle(bubbles(1000), { manyBodyStrength: 0 });
    const covered = places.reduce((area, { r }) => area + Math.PI * r * r, 0);
    expect(overlapping(places)).toEqual([]);
    expect(covered / (PLOT.width * PLOT.height)).toBeGreaterThan(0.35);
  });

  it("is there at once with no nodes", () => {
    expect(start(bubbles(0)).atRest).toBe(true);
  });

  it("centres a graph that fits, at full size", () => {
    expect(settle(bubbles(1, 30))).toEqual([{ x: 300, y: 200, r: 30 }]);
  });

  it("gives the same places on every run, and leaves its input alone", () => {
    const graph = tree(60, 4);
    const copy = structuredClone(graph);
    expect(settle(graph)).toEqual(settle(graph));
    expect(graph).toEqual(copy);
  });

  it("has each leaf nearer to its own parent than to any other", () => {
    const graph = tree(1 + 10 + 100, 10);
    const places = settle(graph);
    for (const { source, target } of graph.links.slice(10)) {
      const distances = places.slice(1, 11).map((parent) => between(parent, places[target]));
      expect(distances.indexOf(Math.min(...distances)) + 1).toBe(source);
    }
  });
});

describe("the start", () => {
  it("is spread out, not a heap", () => {
    const graph = tree(100, 5);
    const places = placesOf(start(graph), graph);
    expect(extent(places, "x")).toBeGreaterThan(PLOT.width / 2);
    expect(outside(places)).toEqual([]);
  });

  it("sets linked siblings side by side, so that a wheel rests untangled", () => {
    const rim = [1, 5, 2, 7, 4, 8, 3, 6];
    const links = rim.flatMap((node, i) => [link(0, i + 1), link(node, rim[(i + 1) % 8])]);
    const [hub, ...places] = settle({ ...bubbles(9), links });
    const angle = (node) => Math.atan2(places[node - 1].y - hub.y, places[node - 1].x - hub.x);
    const turns = rim.map((node, i) => Math.sign(Math.sin(angle(rim[(i + 1) % 8]) - angle(node))));
    expect(new Set(turns).size).toBe(1);
  });

  it("takes a chain 10,000 deep", () => {
    const graph = tree(10_000, 1);
    expect(outside(placesOf(start(graph), graph))).toEqual([]);
  });
});

describe("forces", () => {
  const pair = (settings) => ({
    nodes: [{ radius: 20 }, { radius: 10 }],
    links: [link(0, 1, settings)],
  });
  const length = (linkSettings, options) => between(...settle(pair(linkSettings), options));
  const alone = { centerStrength: 0, manyBodyStrength: 0 };

  it.each([
    [1, 30],
    [1.5, 45],
    [2, 60],
  ])("rests a link of distance %d at %d px", (distance, pixels) => {
    expect(length({ distance }, alone)).toBeCloseTo(pixels, 0);
  });

  it("stretches a link little by default", () => {
    expect(length({}, {}) / 45).toBeLessThan(1.2);
  });

  it("opens gaps under strong repulsion, and less so with stiffer links", () => {
    const repelled = (strength) => length({ distance: 1, strength }, { manyBodyStrength: -50 });
    expect(repelled(1)).toBeGreaterThan(45);
    expect(repelled(2)).toBeLessThan(repelled(1));
    expect(repelled(6)).toBeLessThan(repelled(2));
  });

  it("packs tighter with more pull, and drives outwards with a negative one", () => {
    const reach = (centerStrength) =>
      settle(bubbles(30), { centerStrength }).reduce(
        (sum, p) => sum + between(p, { x: 300, y: 200 }),
        0,
      );
    expect(reach(5)).toBeLessThan(reach(1.2));
    expect(reach(-5)).toBeGreaterThan(reach(1.2));
  });

  it("gathers the nodes when they attract", () => {
    const width = (manyBodyStrength) =>
      extent(settle(bubbles(30), { centerStrength: 0, manyBodyStrength }), "x");
    expect(width(10)).toBeLessThan(width(0));
    expect(width(-10)).toBeGreaterThan(width(0));
  });

  it("spreads wide in a wide plot and tall in a tall one", () => {
    const wide = settle(tree(80, 4), { plot: { width: 900, height: 300 } });
    const tall = settle(tree(80, 4), { plot: { width: 300, height: 900 } });
    expect(extent(wide, "x")).toBeGreaterThan(2 * extent(wide, "y"));
    expect(extent(tall, "y")).toBeGreaterThan(2 * extent(tall, "x"));
  });

  it("moves nothing at full friction, not even out of an overlap", () => {
    const graph = bubbles(2, 10, { start: { x: 50, y: 60 } });
    expect(settle(graph, { velocityDecay: 1 })).toEqual(Array(2).fill({ x: 50, y: 60, r: 10 }));
  });
});

describe("held nodes", () => {
  it("leaves a fixed node at its start, also in a graph that is scaled down", () => {
    const graph = tree(400, 6);
    graph.nodes[0] = { radius: 20, fixed: true, start: { x: 100, y: 150 } };
    const [root] = settle(graph);
    expect(root.r).toBeLessThan(20);
    expect(between(root, { x: 100, y: 150 })).toBeCloseTo(0);
  });

  it("pulls linked nodes after a dragged one, and takes it back on release", () => {
    const simulation = finish(start(tree(4, 3)));
    const corner = { x: 40, y: 40 };
    const before = between(simulation.position(0), corner);
    simulation.drag(1, corner);
    finish(simulation);
    expect(between(simulation.position(1), corner)).toBeCloseTo(0);
    expect(between(simulation.position(0), corner)).toBeLessThan(before / 2);
    simulation.release(1);
    expect(between(finish(simulation).position(1), corner)).toBeGreaterThan(100);
  });

  it("leaves a fixed node where it is dropped", () => {
    const simulation = finish(start(bubbles(3, 10, { fixed: true })));
    simulation.drag(1, { x: 500, y: 50 });
    simulation.release(1);
    expect(between(finish(simulation).position(1), { x: 500, y: 50 })).toBeCloseTo(0);
  });
});

describe("a resumed run", () => {
  it("keeps anchored nodes in place and grows a new one out of its parent", () => {
    const first = finish(start(tree(40, 4)));
    const before = placesOf(first, tree(40, 4));
    const graph = tree(41, 4);
    before.forEach(({ x, y }, i) => (graph.nodes[i].start = { x, y }));
    const second = start(graph, { resume: first.view, anchored: true });
    expect(between(second.position(40), before[9])).toBeCloseTo(20 * first.view.scale);
    const after = placesOf(finish(second), graph);
    expect(Math.max(...before.map((place, i) => between(place, after[i])))).toBeLessThan(15);
    expect(overlapping(after)).toEqual([]);
  });
});
