import { expect, it } from "vitest";
import { diagram, rows } from "../test/diagram";

async function focused(data, ...rest) {
  const stage = await diagram(data, ...rest);
  stage.host.focus(stage.chart.plotArea);
  await stage.ready();
  const at = () => stage.chart.pipeline.highlighted?.id;
  /** Where the focus is after each key. */
  const walk = async (keys) => {
    const stops = [];
    for (const key of keys.split(" ")) {
      await stage.press(/^(Up|Down|Left|Right)$/.test(key) ? `Arrow${key}` : key);
      stops.push(at());
    }
    return stops.join(" ");
  };
  return { ...stage, at, walk };
}

const MIXER = "a>m:6 b>m:2 m>x:4 m>y:4";

it("walks along columns and links, and back the way it came", async () => {
  const { at, walk, traced } = await focused(MIXER);
  expect([at(), traced()]).toEqual(["a", { "a→m": 6, "m→x": 3, "m→y": 3 }]);
  expect(await walk("Down Right Right Left Up Left")).toBe("b b→m m b→m a→m a");
  expect(await walk("m Right End Right Home")).toBe("m m→x m→y y x");
});

it("turns the arrows with the flow", async () => {
  expect(await (await focused(MIXER, { orientation: "vertical" })).walk("Right Down")).toBe(
    "b b→m",
  );
  expect(await (await focused(MIXER, {}, { rtl: true })).walk("Left")).toBe("a→m");
});

it("toggles with Enter, and still reaches a node that is off", async () => {
  const { chart, walk, host } = await focused("a>b b>c");
  await walk("b Enter");
  expect([chart.find("b").hidden, host.announcement]).toEqual([true, "b hidden"]);
  expect(await walk("Right Left Enter Right")).toBe("c b b b→c");
});

it("keeps the focus through new data", async () => {
  const { chart, ready, walk, at } = await focused(MIXER);
  await walk("Down Right");
  chart.data = rows("z>b b>x");
  await ready();
  expect(at()).toBe("b");
});

it("tells a screen reader of the whole, of nodes and of links", async () => {
  const { marks, walk } = await focused(MIXER);
  const said = (role) =>
    marks(({ attrs }) => attrs.role === role).map(({ attrs }) => attrs["aria-label"]);
  expect(said("tree")).toEqual(["Sankey diagram. Nodes: 5. Links: 4. Largest: m: 8, 100%."]);
  expect(said("treeitem")).toEqual(["a: 6, 75%", "b: 2, 25%"]);
  await walk("m Right");
  expect(said("treeitem")).toEqual(["From m to x: 4, 50%", "From m to y: 4, 50%"]);
});
