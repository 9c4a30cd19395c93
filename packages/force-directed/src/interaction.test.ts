import { draw } from "ramify-testing";
import { describe, expect, it, vi } from "vitest";
import { ForceDirectedTree } from "./index";

const tree = (extra = {}) => ({
  id: "root",
  children: [
    {
      id: "a",
      ...extra,
      children: [
        { id: "a1", children: [{ id: "deep", value: 2 }] },
        { id: "a2", value: 2, linkWith: ["b"] },
      ],
    },
    { id: "b", value: 3 },
    { id: "c", value: 1 },
  ],
});

async function drawSeries(config = {}) {
  const drawn = await draw(ForceDirectedTree, { series: [{ data: tree(), ...config }] });
  const centre = (id) => {
    const { x, y, width } = drawn.sprite(id).bounds;
    return { x: x + width / 2, y: y + width / 2 };
  };
  return {
    ...drawn,
    centre,
    series: drawn.chart.series.getIndex(0),
    /** A node that is lit is drawn twice. */
    shown: () =>
      [...new Set(drawn.withClass("ramify-node"))]
        .map(({ target }) => target.dataItem.id)
        .join(" "),
    async drag(id, point) {
      drawn.pointer("down", id);
      drawn.pointer("move", id, { point });
      await drawn.ready();
    },
    async drop(id) {
      for (const kind of ["up", "click"]) drawn.pointer(kind, id);
      await drawn.ready();
    },
  };
}
const near = ({ x, y }) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

describe("toggling", () => {
  it("hides a clicked node's descendants and their links, and draws its ring in", async () => {
    const { click, hover, shown, withClass, sprite, host } = await drawSeries();
    const open = sprite("a").outerCircle.radius;
    await click("a");
    const links = new Set(withClass("ramify-link").map(({ target }) => target));
    expect([shown(), links.size]).toEqual(["root a b c", 3]);
    expect(sprite("a").outerCircle.radius).toBeLessThan(open);
    expect(host.announcement).toBe("Collapsed a");
    await click("a");
    await hover();
    expect([shown(), withClass("ramify-link").length]).toEqual(["root a b c a1 a2 deep", 7]);
  });

  it("passes over leaves, and over all nodes that are not togglable, but still fires hit", async () => {
    const [hit, toggled] = [vi.fn(), vi.fn()];
    const { series, click, shown } = await drawSeries({ nodes: { events: { hit, toggled } } });
    await click("b");
    series.nodes.template.togglable = false;
    await click("a");
    expect(shown()).toContain("deep");
    expect([hit.mock.calls.length, toggled.mock.calls.length]).toEqual([2, 0]);
  });

  it("starts with maxLevels, and opens one further level a click", async () => {
    const { click, shown } = await drawSeries({ maxLevels: 2 });
    expect(shown()).toBe("root a b c");
    await click("a");
    expect(shown()).toBe("root a b c a1 a2");
  });

  it("starts collapsed where the row says so, in the active state", async () => {
    const { shown, sprite } = await drawSeries({
      data: tree({ collapsed: true }),
      circles: { states: { active: { fillOpacity: 0.5 } } },
    });
    expect([shown(), sprite("a").isActive, sprite("a").circle.fillOpacity]).toEqual([
      "root a b c",
      true,
      0.5,
    ]);
  });

  it("survives new data, as a hidden branch does", async () => {
    const { series, chart, click, ready, shown } = await drawSeries();
    await click("a1");
    chart.find("b").hide();
    series.data = tree({ value: 20 });
    await ready();
    expect(shown()).toBe("root a c a1 a2");
  });
});

describe("legend sources", () => {
  it("are the first level with several nodes, less those kept out", async () => {
    const names = async (data) =>
      (await drawSeries({ data })).chart.pipeline.legendItems().map(({ name }) => name);
    expect(await names(tree())).toEqual(["a", "b", "c"]);
    expect(await names(tree({ hiddenInLegend: true }))).toEqual(["b", "c"]);
    expect(await names([tree(), { id: "other" }])).toEqual(["root", "other"]);
  });

  it("hide and show a branch, with the colours kept", async () => {
    const { chart, ready, shown } = await drawSeries();
    const [a, b] = chart.pipeline.legendItems();
    const color = `${b.color}`;
    a.hide();
    await ready();
    expect([shown(), `${b.color}`]).toEqual(["root b c", color]);
    a.show();
    await ready();
    expect(shown()).toContain("deep");
  });
});

describe("dragging", () => {
  it("holds the node under the pointer, does not toggle it, and hands it back to the forces", async () => {
    const { drag, drop, centre, shown } = await drawSeries();
    const before = centre("root");
    await drag("a", { x: 350, y: 60 });
    expect(centre("a")).toEqual(near({ x: 350, y: 60 }));
    expect(centre("root").x).toBeGreaterThan(before.x + 20);
    await drop("a");
    expect(centre("a").x).toBeLessThan(300);
    expect(shown()).toContain("deep");
  });

  it("goes on through new data", async () => {
    const { series, drag, ready, centre } = await drawSeries();
    await drag("b", { x: 350, y: 60 });
    series.data = tree({ value: 20 });
    await ready();
    expect(centre("b")).toEqual(near({ x: 350, y: 60 }));
  });
});

describe("fixed nodes", () => {
  const nodes = { propertyFields: { x: "x", y: "y" } };

  it("sit at pixels or percents of the plot, at any size", async () => {
    const { centre, host, ready } = await drawSeries({
      nodes,
      data: tree({ fixed: true, x: "25%", y: 80 }),
    });
    expect(centre("a")).toEqual(near({ x: 100, y: 80 }));
    host.change({ width: 800, height: 500 });
    await ready();
    expect(centre("a")).toEqual(near({ x: 200, y: 80 }));
  });

  it("stay where they are dropped, until their row moves them", async () => {
    const at = (x, value) => tree({ fixed: true, x, y: 80, value });
    const { series, drag, drop, centre, ready } = await drawSeries({ nodes, data: at(100, 5) });
    await drag("a", { x: 300, y: 200 });
    await drop("a");
    series.data = at(100, 6);
    await ready();
    expect(centre("a")).toEqual(near({ x: 300, y: 200 }));
    series.data = at(120, 6);
    await ready();
    expect(centre("a")).toEqual(near({ x: 120, y: 80 }));
  });

  it("keep the place that the chart picked, whatever the forces", async () => {
    const { series, centre, ready } = await drawSeries({ data: tree({ fixed: true }) });
    const [a, c] = [centre("a"), centre("c")];
    series.manyBodyStrength = -50;
    await ready();
    expect(centre("a")).toEqual(near(a));
    expect(centre("c")).not.toEqual(near(c));
  });
});

describe("the keyboard", () => {
  async function walk(drawn, keys) {
    const visited = [];
    for (const key of keys.split(" ")) {
      await drawn.press(key.length > 1 && key !== "End" && key !== "Enter" ? `Arrow${key}` : key);
      visited.push(
        [...drawn.series.nodes].find((node) => node.ownStates.includes("focus")).dataItem.id,
      );
    }
    return visited.join(" ");
  }

  it("follows siblings, children, parents and cross-links, and finds a name", async () => {
    expect(
      await walk(await drawSeries(), "Down Down End Left Left Down Right Down Up Up Up d Up"),
    ).toBe("root a c b a a1 a2 b a2 a root deep a1");
  });

  it("goes from neighbour to neighbour in a network, and back the same way", async () => {
    const drawn = await drawSeries({
      data: ["ab", "cd", "ac", "bc"].map(([from, to]) => ({ from, to })),
    });
    expect(await walk(drawn, "Down Down Right Down Up Up")).toBe("a b c d c a");
  });

  it("toggles on Enter, lights neighbours, and tells a screen reader", async () => {
    const drawn = await drawSeries();
    await walk(drawn, "Down Down Enter");
    expect(drawn.shown()).toBe("root a b c");
    const lit = drawn.withClass("ramify-lit")[0].children;
    expect(lit.map(({ target }) => target.dataItem.name)).toEqual(["a", "root", "a"]);
    const labelled = (role) => drawn.marks(({ attrs }) => attrs.role === role)[0].attrs;
    expect(labelled("tree")["aria-label"]).toBe(
      "Network chart. Nodes: 4. Links: 3. Largest: root.",
    );
    expect(labelled("treeitem")).toMatchObject({
      "aria-label": "a: 4, 50%. Links: 1",
      "aria-level": 2,
      "aria-expanded": "false",
    });
  });

  it("keeps its place through new data", async () => {
    const drawn = await drawSeries();
    await walk(drawn, "Down Down Down");
    drawn.series.data = tree({ value: 20 });
    await drawn.ready();
    expect(await walk(drawn, "Right Up")).toBe("a2 a");
  });
});
