import { expect, test } from "../../support";
import { openStrictPage } from "../../support/strict-page";

const COUNT = 3000;
const data = Array.from({ length: 2 * COUNT }, (_, i) => {
  const from = i % COUNT;
  const to =
    i % 23 ? from - (from % 100) + ((i * i + 7 * (i >= COUNT) + 31 * i) % 97) : (i * 7919) % COUNT;
  return { from: `n${from}`, to: `n${to}` };
});
const config = { type: "ForceDirectedTree", data, zoomable: true, savesLayout: true };

test("is laid out in slices under a strict policy, shows its progress, and ends where it does in one go", async ({
  page,
}) => {
  await openStrictPage(page);
  const { shown, sliced, whole } = await page.evaluate(async (config) => {
    document.getElementById("chart").style.cssText = "width: 800px; height: 500px";
    const chart = Ramify.createFromConfig(config, "chart");
    const shown = new Set();
    const watch = () => {
      shown.add(/\d+%/.exec(document.getElementById("chart").textContent)?.[0]);
      requestAnimationFrame(watch);
    };
    watch();
    await chart.whenReady();
    const { width, height } = document.getElementById("chart").getBoundingClientRect();
    const headless = Ramify.createFromConfig(config, new Ramify.HeadlessHost({ width, height }));
    await headless.whenReady();
    return {
      shown: [...shown].filter(Boolean),
      sliced: chart.viewState.positions,
      whole: headless.viewState.positions,
    };
  }, config);
  expect(shown.length).toBeGreaterThan(1);
  expect(sliced).toHaveLength(COUNT);
  expect(sliced).toEqual(whole);
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test("stops being laid out on dispose", async ({ page, stage }) => {
  await stage.open();
  const asked = await page.evaluate(async (config) => {
    const chart = Ramify.createFromConfig(config, "chart");
    await new Promise((resolve) => chart.events.on("progress", resolve));
    chart.dispose();
    const request = requestAnimationFrame;
    let asked = 0;
    globalThis.requestAnimationFrame = (callback) => (asked++, request(callback));
    for (let frame = 0; frame < 5; frame++) await new Promise((resolve) => request(resolve));
    return asked;
  }, config);
  expect(asked).toBe(0);
});

test("at rest, a hover, a zoom and a pan leave the paths of all nodes and links alone", async ({
  page,
  stage,
}) => {
  await stage.open();
  await stage.draw(config);
  await page.evaluate(() => {
    globalThis.paths = [...document.querySelectorAll(".ramify-nodes, .ramify-links")];
    globalThis.changes = 0;
    const observer = new MutationObserver((records) => (globalThis.changes += records.length));
    for (const path of globalThis.paths) observer.observe(path, { attributes: true });
  });
  await stage.hover(["n5"]);
  await expect(page.locator(".ramify-tooltip")).toContainText("n5:");
  for (const id of ["n5", "n900"]) {
    await page.evaluate((id) => (chart.zoomToDataItem(id, 2, true), chart.whenReady()), id);
  }
  const kept = await page.evaluate(() => [
    globalThis.paths.length > 0,
    globalThis.paths.every((path) => path.isConnected),
    globalThis.changes,
  ]);
  expect(kept).toEqual([true, true, 0]);
  expect(await stage.svg.locator(".ramify-node").count()).toBeLessThan(100);
});
