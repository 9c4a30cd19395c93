import { expect, test } from "../support";

const data = [2021, 2022, 2023].flatMap((year, i) =>
  ["North", "South"].flatMap((land) => [
    { year, land, name: "Oats", value: 10 + 20 * i },
    { year, land, name: "Rye", value: land === "North" ? 30 : 8 },
  ]),
);

test("a timeline answers the keys, a drag and its button", async ({ page, stage }) => {
  await stage.draw({
    type: "TreeMap",
    data,
    dataFields: { levels: ["land", "name"], period: "year" },
    children: [{ type: "Timeline", interval: 100 }],
  });
  const slider = page.getByRole("slider", { name: "Period" });
  await slider.press("ArrowLeft");
  await expect(slider).toHaveAttribute("aria-valuetext", "2022");
  await expect(slider).toBeFocused();

  const { x, y, width } = await slider.boundingBox();
  await page.mouse.move(x + width / 2, y + 12);
  await page.mouse.down();
  await page.mouse.move(x, y + 12, { steps: 3 });
  await page.mouse.up();
  await expect(slider).toHaveAttribute("aria-valuetext", "2021");

  await page.getByRole("button", { name: "Play" }).click();
  await expect(slider).toHaveAttribute("aria-valuetext", "2023");
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
});

test("a hover in one of some small multiples shows in all", async ({ page, stage }) => {
  await stage.draw({
    type: "SmallMultiples",
    data,
    by: "land",
    chart: { type: "TreeMap", dataFields: { period: "year" } },
  });
  const { x, y } = await page.evaluate(() => chart.panels[0].find("Rye").sprite.bounds);
  const frame = await stage.svg.boundingBox();
  await page.mouse.move(frame.x + x + 10, frame.y + y + 10);
  await expect(page.locator(".ramify-panel-title")).toHaveText([/North\s+30/, /South\s+8/]);
  await expect(page.getByRole("tooltip")).toContainText("Rye: 30");
});
