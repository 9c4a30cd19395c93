import { themes } from "@ramify/core";
import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { Tree } from "./index";

const STAFF = { data: [{ name: "Ann", children: [{ name: "Bo" }, { name: "Cy" }] }] };
const PAID = {
  data: [{ name: "Ann", children: ["Bo", "Cy"].map((name) => ({ name, value: 1 })) }],
};
const CALLS = {
  data: ["Bo", "Bo", "Cy"].map((to) => ({ from: "Ann", to })),
  dataFields: { levels: ["from", "to"] },
};

test.each([
  ["no values", STAFF, "Bo", "Ann / Bo"],
  ["values", PAID, "Bo: 1", "Ann / Bo\n1 · 50%"],
  ["rows to count", CALLS, "Bo: 2", "Ann / Bo\n2 · 66.7%"],
])("a tooltip has numbers only where they say something: %s", async (_, config, ...expected) => {
  const said = [];
  for (const look of [[], [themes.editorial]]) {
    const { hover, tooltip } = await draw(Tree, { ...config, themes: look });
    await hover(["Ann", "Bo"]);
    said.push(tooltip());
  }
  expect(said).toEqual(expected);
});

test("a tooltip of the user's may still give the count of leaves", async () => {
  const seriesTemplates = { template: { nodes: { tooltipText: "{value}" } } };
  const { hover, tooltip } = await draw(Tree, { ...STAFF, seriesTemplates });
  await hover(["Ann"]);
  expect(tooltip()).toBe("2");
});
