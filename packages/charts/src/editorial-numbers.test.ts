import { draw, serve } from "ramify-testing";
import { expect, test } from "vitest";
import german from "@ramify/core/lang/de_DE";
import { SankeyDiagram, themes, TreeMap } from "./index";
import { registerAll } from "./register-all";
import { shownOnly } from "./shown/shown-only";

const editorial = { themes: [themes.editorial] };
const rows = (...values) => values.map((value, i) => ({ name: "AB"[i], value, year: 2024 }));

test.each([
  [[17_405_602_882, 9e9], {}, "17.4B", "17,405,602,882"],
  [["$1,234,567", "$900,000"], {}, "$1.23M", "$1,234,567"],
  [["1387 kg", "1 t"], {}, "1,390\u00a0kg", "1,387\u00a0kg"],
  [["$1.2345M", "$900K"], {}, "$1.23M", "$1,234,500"],
  [["12.34%", "9%"], {}, "12.3%", "12.34%"],
  [
    ["1.234.567 €", "900.000 €"],
    { language: { locale: german } },
    "1,23\u00a0Mio.\u00a0€",
    "1.234.567\u00a0€",
  ],
  [[1_234_567, 9e5], { numberFormatter: { prefix: "£" } }, "£1.23M", "£1,234,567"],
  [["$1,234,567", "$900,000"], { numberFormatter: { numberFormat: "#" } }, "1234567", "1234567"],
])("%j under %j reads %s in a label and %s in its tooltip", async (values, config, short, full) => {
  const { texts, hover, tooltip } = await draw(TreeMap, {
    data: rows(...values),
    ...editorial,
    ...config,
  });
  expect(texts()).toContain(`A\n${short}`);
  await hover("A");
  expect(tooltip()).toContain(`\n${full} · `);
});

test("a flow's nodes have the unit of its links", async () => {
  const data = [{ from: "A", to: "B", value: "$25,400" }];
  const { texts } = await draw(SankeyDiagram, { data, ...editorial });
  expect(texts().join()).toContain("$25.4K");
});

test("a field that is no amount keeps its digits, and a size in ems follows the font", async () => {
  const labels = { text: "{name}\n[font-size: 0.5em]{year}[/]", fontSize: 20, maxFontSize: 0 };
  const { chart } = await draw(TreeMap, {
    data: rows(1),
    seriesTemplates: { template: { labels } },
    ...editorial,
  });
  expect(chart.toSVG()).toMatch(/font-size="10"[^>]*>2,024</);
});

test.each([
  ["a plain list", "item,cost\nRent,$1200\nFood,$300"],
  [
    "an outline that is rebuilt",
    "item,cost\nHome,$1500\nRent,$1200\nFood,$300\nCar,$711\nFuel,$504\nTax,$207\nTotal,$2211",
  ],
])("the unit of a file's column shows, and is handed on with the sums: %s", async (_, csv) => {
  registerAll();
  const config = { type: "TreeMap", dataFields: { name: "item", value: "cost" } };
  const more = { ...editorial, events: { warning() {} } };
  const { url } = await serve(csv);
  const was = await draw(TreeMap, { ...config, ...more, dataSource: { url } });
  const is = await draw(TreeMap, { ...shownOnly(was.chart, config).config, ...more });
  for (const { texts } of [was, is]) expect(texts().join()).toContain("$300");
});
