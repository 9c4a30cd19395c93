import { expect, test } from "../support";

test("each drill into three million flights is one request, and filters the Sankey", async ({
  page,
  stage,
}) => {
  await stage.openExample("data/database");
  const sums = () =>
    page.evaluate(() => {
      const sum = (items) => items.reduce((total, item) => total + item.value, 0);
      const origins = charts[1].data.links.filter(({ from }) => from.startsWith("origin/"));
      return [sum(chart.currentItem?.children ?? chart.dataItems), sum(origins)];
    });
  expect(await sums()).toEqual([3_000_000, 3_000_000]);
  const asked = [];
  page.on("request", (request) => asked.push(new URL(request.url()).pathname.split("/").at(-1)));
  for (const path of [["ORD"], ["ORD", "LGA"], ["ORD", "LGA", "March"]]) {
    const value = await page.evaluate((path) => chart.find(path).value, path);
    await stage.click(path);
    expect(await page.evaluate(() => chart.currentItem.path)).toEqual(path);
    expect(await sums()).toEqual([value, value]);
    expect(asked.splice(0).sort()).toEqual(["flow", "tree"]);
  }
  expect(await page.evaluate(() => chart.currentItem.children.length)).toBe(31);
});

test("a site with no server says how to start one", async ({ page }) => {
  await page.route("**/api/flights/*", (route) => route.fulfill({ body: "<!doctype html>" }));
  await page.goto("/gallery/full.html#data/database");
  await expect(page.locator("#stage")).toContainText("run npm start");
  await expect(page.locator("#stage")).toHaveAttribute("data-state", "ready");
});

test("a live feed appends rows and keeps their count", async ({ page, stage }) => {
  await stage.openExample("data/live-feed");
  const before = await page.evaluate(() => chart.data);
  await page.getByRole("button", { name: "Play" }).click();
  const after = await page.evaluate(
    () => new Promise((resolve) => chart.dataSource.events.once("done", () => resolve(chart.data))),
  );
  expect(after).toHaveLength(600);
  expect(after.slice(0, 400)).not.toEqual(before.slice(0, 400));
  expect(after).toContainEqual(before.at(-1));
});

test("another origin that does not allow the page gives an error", async ({
  page,
  stage,
  baseURL,
  consoleLog,
}) => {
  await stage.open();
  const message = await page.evaluate(
    (url) => {
      const source = new Ramify.DataSource().set("url", url);
      source.load();
      return new Promise((resolve) => source.events.on("error", (event) => resolve(event.message)));
    },
    `${baseURL.replace("127.0.0.1", "localhost")}/gallery/data/flare.json`,
  );
  expect(message).toContain("CORS");
  expect((await consoleLog.take()).join()).toContain("CORS policy");
});
