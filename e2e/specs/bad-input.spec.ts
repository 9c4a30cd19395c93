import { expect, harvest, test } from "../support";

const NAMES = [
  "<img src=x>",
  "</text><script>",
  "__proto__",
  "constructor",
  "{value}",
  "[bold]0-18)",
  "R&D \"&amp;\" 'x'",
];

test("a name is only a name, in labels, tooltips and the export", async ({ page, stage }) => {
  await stage.draw({ type: "TreeMap", data: NAMES.map((name) => ({ name, value: 1 })) });
  expect((await stage.texts()).sort()).toEqual(NAMES.toSorted());

  const exported = await page.evaluate(() => {
    const svg = new DOMParser().parseFromString(chart.toSVG(), "image/svg+xml");
    return {
      strays: svg.querySelectorAll("parsererror, img, script").length,
      texts: [...svg.querySelectorAll("text")].map((text) => text.textContent).sort(),
    };
  });
  expect(exported).toEqual({ strays: 0, texts: NAMES.toSorted() });

  for (const name of NAMES) {
    await stage.hover([name]);
    expect(await stage.texts()).toContain(`${name}: 1`);
  }
  await expect(page.locator("#chart img, #chart script")).toHaveCount(0);
});

test("a wrong field shows its message over the last picture, and good data recovers", async ({
  page,
  stage,
  consoleLog,
}) => {
  await stage.draw({
    type: "TreeMap",
    dataFields: { value: "tonnes" },
    data: [{ name: "Oats", tonnes: 6 }],
  });
  const message = await page.evaluate(() => {
    chart.data = [{ name: "Rye", tones: 4 }];
    return chart.whenReady().catch((error) => error.message);
  });
  expect(message).toMatch(/"tonnes".*Did you mean "tones"/);
  expect(await consoleLog.take()).toEqual([expect.stringContaining(message)]);
  expect(await stage.texts()).toEqual(
    expect.arrayContaining(["Oats", expect.stringContaining("tonnes")]),
  );

  await page.evaluate(() => (chart.data = [{ name: "Rye", tonnes: 4 }]));
  await stage.ready();
  expect(await stage.texts()).toEqual(["Rye"]);
});

test("an unknown type is quoted, and the element can still be used", async ({ stage }) => {
  await expect(stage.draw({ ...harvest, type: "TreeMop" })).rejects.toThrow(/"TreeMop"/);
  await stage.draw(harvest);
  expect(await stage.texts()).toContain("Beans");
});
