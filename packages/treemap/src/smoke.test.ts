import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { TreeMap } from "./index";

test("draws, hovers and drills", async () => {
  const data = [
    {
      name: "Grain",
      children: [
        { name: "Oats", value: 45 },
        { name: "Rye", value: 15 },
      ],
    },
    { name: "Beans", value: 40 },
  ];
  const { chart, texts, hover, click, tooltip } = await draw(TreeMap, { data });
  expect(texts()).toEqual(["Grain", "Beans", "Oats", "Rye"]);
  await hover(["Grain", "Rye"]);
  expect(tooltip()).toBe("Grain Rye: 15");
  await click(["Grain", "Rye"]);
  expect(chart.currentItem.name).toBe("Grain");
});
