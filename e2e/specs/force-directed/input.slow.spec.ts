import { expect, test } from "../../support";

const leaves = (prefix) => [1, 2, 3].map((value) => ({ id: `${prefix}${value}`, value }));
const data = { id: "root", children: ["a", "b", "c"].map((id) => ({ id, children: leaves(id) })) };
const config = (series = {}) => ({
  type: "ForceDirectedTree",
  zoomable: true,
  series: [{ data, minRadius: 14, settleFirst: true, ...series }],
});
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
/** The nodes, without the copies that light up the one that is pointed at. */
const nodesOn = (stage) => stage.svg.locator(":not(.ramify-lit) > .ramify-node");
const zoomLevel = (page) => page.evaluate(() => chart.zoomLevel);

/** Puts fingers down on the first set of points, and moves them to the second. */
async function swipe(page, from, to, beforeLifting = async () => {}) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await send("touchStart", from);
  for (const share of [0.25, 0.5, 0.75, 1]) {
    const along = (i, axis) => from[i][axis] + (to[i][axis] - from[i][axis]) * share;
    await send(
      "touchMove",
      from.map((_, i) => ({ x: along(i, "x"), y: along(i, "y") })),
    );
  }
  await beforeLifting();
  await send("touchEnd", []);
}

test("the mouse drags a node without toggling it, and a click then collapses it", async ({
  page,
  stage,
}) => {
  await stage.draw(config());
  const nodes = nodesOn(stage);
  const corner = { x: 90, y: 90 };
  const before = apart(await stage.centre("a1"), corner);
  await stage.hover("a");
  await page.mouse.down();
  await page.mouse.move(corner.x, corner.y, { steps: 4 });
  await stage.ready();
  expect(apart(await stage.centre("a"), corner)).toBeLessThan(1);
  expect(apart(await stage.centre("a1"), corner)).toBeLessThan(before / 2);
  await page.mouse.up();
  await stage.ready();
  expect(apart(await stage.centre("a"), corner)).toBeGreaterThan(50);
  await expect(nodes).toHaveCount(13);
  await stage.click("a");
  await expect(nodes).toHaveCount(10);
});

test("the wheel zooms around the pointer, a drag pans, and the button resets", async ({
  page,
  stage,
}) => {
  await stage.draw(config());
  const [home, at] = [await stage.bounds("b"), await stage.centre("b")];
  await page.mouse.move(at.x, at.y);
  await page.mouse.wheel(0, -400);
  await expect.poll(() => zoomLevel(page)).toBe(2);
  await stage.ready();
  expect(apart(await stage.centre("b"), at)).toBeLessThan(1.5);
  expect((await stage.bounds("b")).width).toBeCloseTo(2 * home.width);

  await page.mouse.move(30, 30);
  await page.mouse.down();
  await page.mouse.move(90, 60, { steps: 3 });
  await page.mouse.up();
  await stage.ready();
  expect(apart(await stage.centre("b"), { x: at.x + 60, y: at.y + 30 })).toBeLessThan(1.5);

  await page.getByRole("button", { name: "Zoom Out" }).click();
  await stage.ready();
  expect(await stage.bounds("b")).toEqual(home);
});

test("a link in a shared path shows its tooltip", async ({ page, stage }) => {
  const links = { interactionsEnabled: true, strokeWidth: 6, tooltipText: "To {name}" };
  await stage.draw(config({ links, maxElements: 1 }));
  const [from, to] = [await stage.centre("root"), await stage.centre("c")];
  await page.mouse.move((from.x + to.x) / 2, (from.y + to.y) / 2);
  await expect(stage.svg.locator(".ramify-tooltip")).toHaveText("To c");
  await expect(stage.svg.locator(".ramify-link")).toHaveCount(0);
});

test("keys alone reach a node and collapse it", async ({ page, stage }) => {
  await stage.draw(config());
  for (const key of ["Tab", "ArrowDown", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await stage.ready();
  await expect(page.getByRole("treeitem", { name: /^b:/ })).toHaveAttribute(
    "aria-expanded",
    "false",
  );
  await expect(nodesOn(stage)).toHaveCount(10);
  await expect(stage.svg.locator(".ramify-focus")).toBeVisible();
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a finger drags a node, and a tap collapses one", async ({ page, stage }) => {
    await stage.draw(config());
    const corner = { x: 90, y: 90 };
    await swipe(page, [await stage.centre("a")], [corner], async () => {
      await stage.ready();
      expect(apart(await stage.centre("a"), corner)).toBeLessThan(1.5);
    });
    await stage.ready();
    await stage.tap("b");
    await expect(nodesOn(stage)).toHaveCount(10);
  });

  test("two fingers zoom, and one then pans", async ({ page, stage }) => {
    await stage.draw(config());
    const pair = (gap) => [-gap, gap].map((dx) => ({ x: 150 + dx, y: 60 }));
    await swipe(page, pair(50), pair(100));
    await stage.ready();
    expect(await zoomLevel(page)).toBeCloseTo(2);
    const before = await stage.centre("root");
    await swipe(page, [{ x: 150, y: 60 }], [{ x: 70, y: 60 }]);
    await stage.ready();
    expect((await stage.centre("root")).x).toBeCloseTo(before.x - 80, 0);
  });

  test("one finger on the background scrolls the page while all is in view", async ({
    page,
    stage,
  }) => {
    await stage.draw(config());
    await page.evaluate(() => (document.body.style.height = "3000px"));
    await swipe(page, [{ x: 40, y: 400 }], [{ x: 40, y: 200 }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
  });
});

test("a legend item takes its branch out and brings it back", async ({ page, stage }) => {
  await stage.draw({ ...config(), legend: {} });
  for (const count of [9, 13]) {
    await page.getByRole("switch").first().click();
    await expect(nodesOn(stage)).toHaveCount(count);
  }
});
