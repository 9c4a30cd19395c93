import { themes } from "@ramify/core";
import { polygonContains } from "d3-polygon";
import fc from "fast-check";
import { draw, takeConsole } from "ramify-testing";
import { expect, it } from "vitest";
import { communities, ForceDirectedTree } from "./index";

const PLOT = { width: 800, height: 500 };
const TEAMS = ["Sales", "Design", "Legal"];
/** Each is linked only to people of other teams, so that nothing but `clusterBy` can gather a team. */
const staff = (count, teamOf = (i) => TEAMS[i % 3]) => ({
  nodes: Array.from({ length: count }, (_, i) => ({
    id: `p${i}`,
    team: teamOf(i),
    value: 1 + (i % 5),
  })),
  links: Array.from({ length: count - 1 }, (_, i) => ({ from: `p${i}`, to: `p${i + 1}` })),
});

async function drawClusters(series, more = {}) {
  const drawn = await draw(
    ForceDirectedTree,
    { series: [{ clusterBy: "team", ...series }], ...more },
    PLOT,
  );
  const rimOf = ({ bounds: { x, y, width } }) =>
    [
      [0, 0.5],
      [1, 0.5],
      [0.5, 0],
      [0.5, 1],
    ].map(([dx, dy]) => [x + dx * width, y + dy * width]);
  return {
    ...drawn,
    series: drawn.chart.series.getIndex(0),
    names: () =>
      drawn
        .withClass("ramify-cluster-name")
        .map(({ text }) => text)
        .sort(),
    /** By the name of each outline, the nodes that lie in it, wholly or with `some` in part. */
    inside(how = "every") {
      const nodes = [...drawn.chart.series.getIndex(0).nodes].filter(({ bounds }) => bounds.width);
      const outlines = drawn.withClass("ramify-cluster").map(({ key, attrs }) => {
        const hull = attrs.d
          .slice(1, -1)
          .split(" ")
          .map((pair) => pair.split(",").map(Number));
        const held = nodes.filter((node) =>
          rimOf(node)[how]((point) => polygonContains(hull, point)),
        );
        return [key, held.map(({ dataItem }) => dataItem.id)];
      });
      return Object.fromEntries(outlines);
    },
  };
}

const byTeam = ({ nodes }) => {
  const teams = {};
  for (const { id, team } of nodes) if (team) (teams[team] ??= []).push(id);
  return teams;
};

it("outlines just the nodes of each group, whatever the groups and the links", async () => {
  const teams = fc.array(fc.constantFrom(...TEAMS, "Ops", undefined), {
    minLength: 2,
    maxLength: 40,
  });
  await fc.assert(
    fc.asyncProperty(teams, async (all) => {
      const data = staff(all.length, (i) => (i ? all[i] : "Ops"));
      const { inside } = await drawClusters({ data });
      expect([inside(), inside("some")]).toEqual([byTeam(data), byTeam(data)]);
    }),
    { seed: 42, numRuns: 12 },
  );
});

it("names the groups as text, unless told not to", async () => {
  const data = staff(30, (i) => [...TEAMS, "[bold]{x}"][i % 4]);
  const { series, names, inside, ready } = await drawClusters({ data });
  expect(names()).toEqual(["Design", "Legal", "Sales", "[bold]{x}"]);
  series.setAll({ clusterNames: false });
  await ready();
  expect([names(), inside()]).toEqual([[], byTeam(data)]);
  series.setAll({ clusterNames: true, clusterOutlines: false });
  await ready();
  expect([names().length, inside()]).toEqual([4, {}]);
});

it("follows a node to its new group, and drops the outline of one that is toggled off", async () => {
  const { chart, series, inside, ready } = await drawClusters({ data: staff(60), colorBy: "team" });
  const data = staff(60, (i) => TEAMS[(i || 1) % 3]);
  series.data = data;
  await ready();
  expect(inside("some")).toEqual(byTeam(data));
  chart.viewState = { hiddenCategories: ["Legal"] };
  await ready();
  expect(inside()).toEqual({ ...byTeam(data), Legal: undefined });
});

it("hands a group down a tree, and up where the children agree", async () => {
  const data = [
    { id: "a", team: "Sales", children: [{ id: "a1" }, { id: "a2", team: "Legal" }] },
    { id: "b", children: [{ id: "b1", team: "Legal" }] },
    {
      id: "c",
      children: [
        { id: "c1", team: "Sales" },
        { id: "c2", team: "Legal" },
      ],
    },
  ];
  const { inside } = await drawClusters({ data });
  expect(inside("some")).toEqual({ Sales: ["a", "a1", "c1"], Legal: ["b", "a2", "b1", "c2"] });
});

it("puts a node of link rows in the group that all its rows name", async () => {
  const data = ["ab Sales", "bc Legal", "cd Legal"].map((text) => ({
    from: text[0],
    to: text[1],
    team: text.slice(3),
  }));
  expect((await drawClusters({ data })).inside("some")).toEqual({
    Sales: ["a"],
    Legal: ["c", "d"],
  });
});

it("takes communities(), and under the editorial theme colours by the groups", async () => {
  const clique = (ids) => ids.flatMap((from, i) => ids.slice(i + 1).map((to) => ({ from, to })));
  const data = [...clique([..."abcd"]), ...clique([..."wxyz"]), { from: "a", to: "w" }];
  const { inside, sprite, withClass } = await drawClusters(
    { data, clusterBy: communities() },
    { themes: [themes.editorial] },
  );
  expect(inside()).toEqual({ a: [..."abcd"], w: [..."wxyz"] });
  const fills = withClass("ramify-cluster").map(({ attrs }) => attrs.fill);
  expect([new Set(fills).size, fills]).toEqual([2, ["d", "z"].map((id) => sprite(id).fill.hex)]);
});

it("warns of a field that no row has, and draws the graph as it is", async () => {
  const { inside, withClass } = await drawClusters({ data: staff(6), clusterBy: "taem" });
  expect(takeConsole()).toEqual([expect.stringMatching(/clusterBy is "taem".*"team"/)]);
  expect([inside(), withClass("ramify-node").length]).toEqual([{}, 6]);
});
