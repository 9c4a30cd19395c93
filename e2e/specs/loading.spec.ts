import { expect, test } from "../support";

test("each drill into three million flights is answered by the database", async ({
  page,
  stage,
}) => {
  await stage.openExample("data/database");
  const sumBelow = () =>
    page.evaluate(() =>
      (chart.currentItem?.children ?? chart.dataItems).reduce((sum, item) => sum + item.value, 0),
    );
  expect(await sumBelow()).toBe(3_000_000);
  for (const path of [["ORD"], ["ORD", "LGA"], ["ORD", "LGA", "March"]]) {
    const value = await page.evaluate((path) => chart.find(path).value, path);
    await stage.click(path);
    expect([await page.evaluate(() => chart.currentItem.path), await sumBelow()]).toEqual([
      path,
      value,
    ]);
  }
  expect(await page.evaluate(() => chart.currentItem.children.length)).toBe(31);
});

test("the example server takes a name as a value, never as SQL", async ({ request }) => {
  const answer = (...path) =>
    request.get(`/gallery/api/flights?${new URLSearchParams(path.map((name) => ["path", name]))}`);
  expect(await (await answer("O'Hare")).json()).toEqual([]);
  expect((await answer("a", "b", "c", "d")).status()).toBe(400);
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
