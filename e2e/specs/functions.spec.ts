import { expect, test } from "../support";

const data = [
  { region: "North", city: "Leeds", revenue: 5000 },
  { region: "North", city: "York", revenue: 4000 },
  { region: "South", city: "Bath", revenue: 3500 },
  { region: "South", city: "Hove", revenue: 3000 },
];
const given = { data, dataFields: { levels: ["region", "city"], value: "revenue" } };
const NAMES = "Treemap Sunburst Partition Pack Voronoi Tree Sankey Chord Force".split(" ");

async function draw({ page, stage }, name) {
  await stage.open();
  await page.evaluate(
    ([name, given]) => {
      const fill = (item) => (item.name === "Leeds" ? "teal" : undefined);
      Object.assign(globalThis, { chart: Ramify[`draw${name}`]("chart", { ...given, fill }) });
    },
    [name, given],
  );
  await stage.ready();
}

for (const name of NAMES) {
  test(`draw${name} serves the keyboard, follows its element and leaves it empty`, async ({
    page,
    stage,
  }) => {
    await draw({ page, stage }, name);
    await page.keyboard.press("Tab");
    await expect(page.locator("#chart :focus")).toHaveAttribute("aria-activedescendant", /./);
    await expect(page.locator(".ramify-tooltip")).toContainText(/\d,\d00/);
    await stage.resize({ width: 420, height: 380 });
    expect(await stage.svg.boundingBox()).toMatchObject({ width: 420, height: 380 });
    await page.evaluate(() => chart.dispose());
    await expect(page.locator("#chart")).toBeEmpty();
  });
}

test("a function's tiles glide into a drill, and its button leads back", async ({
  page,
  stage,
}) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await draw({ page, stage }, "Treemap");
  const leeds = stage.svg.locator('path[fill="#008080"]');
  await leeds.evaluate((path) => {
    const outlines = (globalThis.outlines = new Set());
    const note = () => outlines.add(path.getAttribute("d"));
    new MutationObserver(note).observe(path, { attributeFilter: ["d"] });
  });
  await leeds.click();
  await stage.ready();
  expect(await page.evaluate(() => chart.viewState.current)).toBe("North");
  expect(await page.evaluate(() => globalThis.outlines.size)).toBeGreaterThan(1);
  await page.getByRole("button", { name: "Zoom Out" }).click();
  await stage.ready();
  expect((await stage.texts()).join()).toContain("Bath");
});

test("a function shows an element as its tooltip, and follows a dark page", async ({
  page,
  stage,
}) => {
  await draw({ page, stage }, "Pack");
  await page.evaluate(() => {
    const tooltip = (item) => Object.assign(document.createElement("b"), { textContent: item.id });
    chart.update({ tooltip, dark: "auto" });
  });
  await stage.svg.locator('path[fill="#008080"]').hover();
  await expect(page.getByRole("tooltip")).toHaveText("North/Leeds");
  const light = await page.evaluate(() => chart.toSVG());
  await page.emulateMedia({ colorScheme: "dark" });
  await page.addStyleTag({ content: ":root { color-scheme: dark }" });
  await expect.poll(() => page.evaluate(() => chart.toSVG())).not.toBe(light);
});
