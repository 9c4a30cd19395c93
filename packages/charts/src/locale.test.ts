import de_DE from "@ramify/core/lang/de_DE";
import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { TreeMap } from "./index";

test("a locale switches one live chart's texts, and keeps its view, its names and its own formats", async () => {
  const data = [9000.5, 2, 1].map((value, i) => ({ group: i ? "" : "Home", name: `n${i}`, value }));
  const config = { data, dataFields: { levels: ["group", "name"] }, navigationBar: {} };
  const [one, other] = await Promise.all([draw(TreeMap, config), draw(TreeMap, config)]);
  one.chart.dateFormatter.dateFormat = "yyyy";
  one.chart.drillTo(["(blank)"]);
  await one.ready();
  one.chart.language.locale = de_DE;
  await one.ready();
  expect(one.texts()).toEqual(expect.arrayContaining(["Start", "(leer)", "n1"]));
  expect(one.attrs(one.chart.zoomOutButton)["aria-label"]).toBe("Herauszoomen");
  expect(one.marks(({ attrs }) => attrs.role === "tree")[0].attrs["aria-label"]).toMatch(
    /^Hierarchiediagramm/,
  );
  expect(one.chart.dateFormatter.dateFormat).toBe("yyyy");

  one.chart.drillUp();
  await one.ready();
  await Promise.all([one, other].map(({ hover }) => hover(["Home", "n0"])));
  expect([one.tooltip(), other.tooltip()]).toEqual(["Home n0: 9.000,5", "Home n0: 9,000.5"]);
});
