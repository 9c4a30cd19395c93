import { readFileSync } from "node:fs";
import { expect, test } from "../support";

const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
const snippet = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(readme)[1];

test("the README's page draws its chart", async ({ page, stage }) => {
  await stage.open([]);
  await page.route("**/node_modules/@ramify/charts/dist/ramify.umd.js", (route) =>
    route.continue({ url: route.request().url().replace("node_modules/@ramify", "packages") }),
  );
  await page.setContent(snippet("html"));
  await stage.ready();
  const texts = (await stage.texts()).map((text) => text.replace(/\s/g, ""));
  expect(texts.sort()).toEqual(["Fruit40", "Grain60", "Home", "Oats45", "Pears40", "Rye15"]);
});

test("the README's module styles and exports its chart", async ({ page, stage }) => {
  await stage.open();
  const body = snippet("ts").replace(/import (\{.*\}) from .*/g, "const $1 = Ramify;");
  const svg = await page.evaluate(
    `(async () => { ${body}; globalThis.chart = view; return svg; })()`,
  );
  expect(svg).toContain("Pears");
  await stage.svg.locator('path[fill="#008080"]').last().hover();
  await stage.ready();
  expect(await stage.texts()).toContain("Oats: 45 t");
});
