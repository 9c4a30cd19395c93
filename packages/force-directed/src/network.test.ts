import { themes } from "@ramify/core";
import { boxAround, boxesOverlap } from "@ramify/core/internal";
import { Legend } from "@ramify/legend";
import { draw, stage } from "ramify-testing";
import { describe, expect, it } from "vitest";
import { communities, ForceDirectedTree } from "./index";
import { seededRandom } from "./layout/random";

const PLOT = { width: 800, height: 500 };
const clique = (ids) => ids.flatMap((from, i) => ids.slice(i + 1).map((to) => ({ from, to })));
const TWO_CLIQUES = [...clique([..."abcdef"]), ...clique([..."uvwxyz"]), { from: "a", to: "w" }];
const centre = ({ bounds: { x, y, width } }) => ({ x: x + width / 2, y: y + width / 2 });

/** Groups of 100, with two links from each node, 95% of them inside its group. */
function clustered(count) {
  const random = seededRandom();
  const rows = Array.from({ length: 2 * count }, (_, i) => {
    const from = i % count;
    const to = random() < 0.95 ? from - (from % 100) + random() * 100 : random() * count;
    return { from: `n${from}`, to: `n${Math.floor(to)}`, order: random() };
  });
  return rows.sort((a, b) => a.order - b.order);
}
const placesOf = ({ sprite }, count) =>
  Array.from({ length: count }, (_, i) => centre(sprite(`n${i}`)));

describe("colours", () => {
  /** The nodes, in one word for each colour. */
  const byColor = ({ sprite }) => {
    const words = {};
    for (const id of "abcdefuvwxyz")
      words[sprite(id).fill.hex] = (words[sprite(id).fill.hex] ?? "") + id;
    return Object.values(words);
  };

  it("follow communities(), which the legend names after their hubs", async () => {
    const drawn = await draw(
      ForceDirectedTree,
      { data: TWO_CLIQUES, colorBy: communities() },
      PLOT,
    );
    expect(byColor(drawn)).toEqual(["abcdef", "uvwxyz"]);
    const before = drawn.texts().length;
    drawn.chart.legend = new Legend();
    await drawn.ready();
    expect(drawn.texts()).toHaveLength(before + 2);
    expect(
      ["a", "b", "w"].map((name) => drawn.texts().filter((text) => text === name).length),
    ).toEqual([2, 1, 2]);
  });

  it("under the editorial theme, follow a group field, or else the communities", async () => {
    const drawn = await draw(ForceDirectedTree, { data: TWO_CLIQUES }, PLOT);
    expect(byColor(drawn)).toHaveLength(12);
    drawn.chart.themes = [themes.editorial];
    await drawn.ready();
    expect(byColor(drawn)).toEqual(["abcdef", "uvwxyz"]);
    const nodes = [..."abcdefuvwxyz"].map((id, i) => ({ id, group: i % 2 }));
    const grouped = await draw(
      ForceDirectedTree,
      { data: { nodes, links: TWO_CLIQUES }, themes: [themes.editorial] },
      PLOT,
    );
    expect(byColor(grouped)).toEqual(["aceuwy", "bdfvxz"]);
  });
});

describe("the layout", () => {
  it("keeps clusters apart", async () => {
    const places = placesOf(await draw(ForceDirectedTree, { data: clustered(1500) }, PLOT), 1500);
    const shares = places.map((place, i) => {
      const byDistance = places
        .map(({ x, y }, j) => [Math.hypot(x - place.x, y - place.y), j])
        .sort((a, b) => a[0] - b[0]);
      return (
        byDistance.slice(1, 11).filter(([, j]) => Math.floor(j / 100) === Math.floor(i / 100))
          .length / 10
      );
    });
    expect(shares.reduce((a, b) => a + b) / shares.length).toBeGreaterThan(0.85);
  });

  it.each([4, 7, 12, 20])("opens up a ring of %i, so that no links cross", async (count) => {
    const data = Array.from({ length: count }, (_, i) => ({
      from: `n${i}`,
      to: `n${(i + 1) % count}`,
    }));
    const places = placesOf(await draw(ForceDirectedTree, { data }, PLOT), count);
    const lines = places.map((place, i) => [place, places[(i + 1) % count]]);
    const side = ([a, b], p) => Math.sign((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x));
    const parts = (line, [p, q]) => side(line, p) * side(line, q) < 0;
    expect(lines.filter((a) => lines.some((b) => parts(a, b) && parts(b, a)))).toEqual([]);
  });

  it("packs components side by side, inside the plot", async () => {
    const parts = [[..."abcdefgh"], [..."ijk"], [..."lm"], [..."no"], [..."pq"]];
    const { sprite } = await draw(ForceDirectedTree, { data: parts.flatMap(clique) }, PLOT);
    const corners = ({ bounds: { x, y, width } }) => [
      { x, y },
      { x: x + width, y: y + width },
    ];
    const boxes = parts.map((ids) => boxAround(ids.flatMap((id) => corners(sprite(id)))));
    expect(boxes.filter((a) => boxes.some((b) => a !== b && boxesOverlap(a, b)))).toEqual([]);
    for (const { x, y, width, height } of boxes) {
      expect(
        Math.min(x, y, PLOT.width - x - width, PLOT.height - y - height),
      ).toBeGreaterThanOrEqual(0);
    }
  });

  it.each([
    ["network", clustered(1200)],
    ["tree", Array.from({ length: 1100 }, (_, i) => ({ path: `${i % 30}/${i}`, value: 1 }))],
  ])("tells of its progress with a large %s, up to the end", async (kind, data) => {
    const dataFields = kind === "tree" ? { path: "path" } : {};
    const { chart, ready } = stage(ForceDirectedTree, { data, dataFields }, PLOT);
    const shares = [];
    chart.events.on("progress", ({ progress }) => shares.push(progress));
    await ready();
    expect(shares.length).toBeGreaterThan(3);
    expect([shares, shares.at(-1)]).toEqual([shares.toSorted(), 1]);
  });
});

describe("a large network in a page", () => {
  function inPage() {
    const staged = stage(
      ForceDirectedTree,
      { data: clustered(1100), colorBy: communities() },
      PLOT,
    );
    staged.host.page = {};
    return staged;
  }
  const atOnce = () =>
    draw(ForceDirectedTree, { data: clustered(1100), colorBy: communities() }, PLOT);

  it("is read and laid out over several frames, to the same picture and legend", async () => {
    const whole = await atOnce();
    const sliced = inPage();
    for (const { chart } of [sliced, whole]) chart.legend = new Legend();
    await sliced.frames(1);
    const { model } = sliced.chart.series.getIndex(0).pipeline;
    expect([sliced.texts(), model.categories]).toEqual([["Loading… 0%"], undefined]);
    await Promise.all([sliced.ready(), whole.ready()]);
    const paths = ({ withClass }) => withClass("ramify-nodes").map(({ attrs }) => attrs.fill);
    const entries = ({ withClass }) =>
      withClass("ramify-legend-item").map(({ attrs }) => `${attrs["aria-label"]}`);
    expect(new Set(entries(whole)).size).toBeGreaterThan(5);
    expect([paths(sliced), entries(sliced)]).toEqual([paths(whole), entries(whole)]);
  });

  it("is first drawn a frame after it comes to rest, and has settled only then", async () => {
    const { chart, frames, ready, withClass } = inPage();
    const isDrawn = () => withClass("ramify-nodes").length > 0;
    const drawnWhenSettled = [];
    chart.events.on("settled", () => drawnWhenSettled.push(isDrawn()));
    let progress = 0;
    chart.events.on("progress", (event) => (progress = event.progress));
    while (progress < 1) await frames(1);
    expect([isDrawn(), drawnWhenSettled]).toEqual([false, []]);
    await ready();
    expect(drawnWhenSettled).toEqual([true]);
  });

  it("gives a node's final colour to a program that asks sooner", async () => {
    const [one, other] = [inPage(), inPage()];
    const early = [one.chart.find("n7").color.hex, other.sprite("n7").fill.hex];
    await one.ready();
    expect(early).toEqual([one.sprite("n7").fill.hex, one.sprite("n7").fill.hex]);
  });
});

describe("savesLayout", () => {
  it("adds places and zoom, from which a graph opens with no layout", async () => {
    const config = () => ({ data: clustered(1200), savesLayout: true });
    const first = await draw(ForceDirectedTree, config(), PLOT);
    first.chart.zoomToDataItem("n5", 2, true);
    await first.ready();
    const second = stage(ForceDirectedTree, config(), PLOT);
    const shares = [];
    second.chart.events.on("progress", ({ progress }) => shares.push(progress));
    second.chart.viewState = JSON.parse(JSON.stringify(first.chart.viewState));
    await second.ready();
    expect([shares, second.chart.zoomLevel]).toEqual([[], 2]);
    const [before, after] = [first, second].map((drawn) => placesOf(drawn, 1200));
    expect(
      Math.max(...before.map(({ x, y }, i) => Math.hypot(x - after[i].x, y - after[i].y))),
    ).toBeLessThan(0.5);
  });

  it("is off by default, and passes over what it cannot read", async () => {
    const { chart, ready, withClass } = await draw(ForceDirectedTree, { data: TWO_CLIQUES }, PLOT);
    expect(chart.viewState).not.toHaveProperty("positions");
    chart.viewState = {
      version: 1,
      zoom: ["x"],
      scale: -1,
      positions: [["a", 9, null], ["gone", 0, 0], 3, ["b", 0.5, 0.5]],
    };
    await ready();
    expect([chart.zoomLevel, withClass("ramify-node").length]).toEqual([1, 12]);
  });
});
