import { corpusCSV, expect, test } from "../support";

const data = [
  { name: "Oats", value: 6, page: "#oats" },
  { name: "Rye", value: 3 },
];
const tip = (page) => page.getByRole("tooltip");
const inWindow = async (page) => {
  const [box, window] = [await tip(page).boundingBox(), page.viewportSize()];
  return (
    box.x >= 0 &&
    box.y >= 0 &&
    box.x + box.width <= window.width &&
    box.y + box.height <= window.height
  );
};
/** Whether the tooltip's middle is what the window shows at that point. */
const isOnTop = (page) =>
  tip(page).evaluate((element) => {
    element.style.pointerEvents = "auto";
    const { right, bottom } = element.getBoundingClientRect();
    const top = element.getRootNode().elementFromPoint(right - 5, bottom - 5);
    element.style.pointerEvents = "none";
    return element.contains(top);
  });

test.describe("the dashboard", () => {
  const middleOf = (page, index, id) =>
    page.evaluate(
      ([index, id]) => {
        const { x, y, width, height } = charts[index].find(id).sprite.bounds;
        const svg = document.querySelectorAll("#stage svg")[index];
        const { left, top } = svg.getBoundingClientRect();
        return [left + x + width / 2, top + y + height / 2];
      },
      [index, id],
    );
  const selectedOf = (page, index, id) =>
    page.evaluate(([index, id]) => charts[index].find(id).selectedValue, [index, id]);
  test.beforeEach(({ stage }) => stage.openExample("apps/dashboard"));

  test("shows a selection of either chart in the other, and in a React tooltip", async ({
    page,
    stage,
  }, info) => {
    await page.mouse.click(...(await middleOf(page, 1, "Sex/FEMALE")));
    expect(await selectedOf(page, 0, "Dream/Chinstrap")).toBe(34);
    await page.mouse.move(...(await middleOf(page, 0, "Dream/Chinstrap")));
    await expect(tip(page)).toHaveText("Chinstrap68 penguins34 selected");
    await page.screenshot({ path: info.outputPath("linked.png") });

    await page.mouse.click(...(await middleOf(page, 0, "Torgersen/Adelie")));
    await stage.ready();
    expect(await selectedOf(page, 1, "Species/Adelie")).toBe(47);
    await expect(page.locator(".ramify-selected")).toHaveCount(1);
    await expect(page.locator(".ramify-emphasis path").first()).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(tip(page)).toHaveCount(0);
  });

  test("searches both charts, and gives a species one colour", async ({ page, stage }, info) => {
    const colors = await page.evaluate(() =>
      [
        charts[0].find("Dream/Adelie"),
        charts[0].find("Biscoe/Adelie"),
        charts[1].find("Species/Adelie"),
      ].map(({ color }) => color.hex),
    );
    expect(new Set(colors).size).toBe(1);
    await page.getByPlaceholder("Search").fill("gent");
    await stage.ready();
    for (const svg of await page.locator("#stage svg").all())
      await expect(svg.locator(".ramify-emphasis path").first()).toBeVisible();
    await page.screenshot({ path: info.outputPath("search.png") });
  });
});

test("the survivors of the Titanic add up on every level and column", async ({
  page,
  stage,
}, info) => {
  const rows = corpusCSV("titanic.csv");
  await stage.open();
  const sums = await page.evaluate((data) => {
    const holder = document.getElementById("chart");
    holder.style.cssText =
      "display:grid;grid:repeat(2,350px)/repeat(3,1fr);width:1260px;height:700px";
    const make = (type, levels) =>
      Ramify.createFromConfig(
        { type, data, dataFields: { levels }, selectable: "single" },
        holder.appendChild(document.createElement("div")),
      );
    const trees = ["TreeMap", "Sunburst", "Partition", "Pack", "ForceDirectedTree"].map((type) =>
      make(type, ["class", "who"]),
    );
    const flow = make("SankeyDiagram", ["class", "who", "alive"]);
    Ramify.linkCharts((globalThis.charts = [...trees, flow]));
    flow.selection = ["alive/yes"];
    const sumsOf = (items, placeOf) =>
      Object.values(Object.groupBy(items, placeOf)).map((some) =>
        some.reduce((sum, item) => sum + item.selectedValue, 0),
      );
    return [
      ...trees.flatMap((chart) =>
        sumsOf(
          chart.dataItems.flatMap((item) => [item, ...item.children]),
          (item) => item.level,
        ),
      ),
      ...sumsOf(flow.nodeItems, ({ id }) => id.split("/")[0]),
      ...sumsOf(flow.dataItems, ({ id }) => id.split("/")[0]),
    ];
  }, rows);
  expect(sums).toEqual(Array(15).fill(342));
  await stage.ready();
  await page.screenshot({ path: info.outputPath("titanic.png"), fullPage: true });
});

test.describe("a tooltip of the user's own", () => {
  const PLACES = {
    "a scrolling parent": `const box = document.body.appendChild(document.createElement("div"));
      box.style.cssText = "position:fixed;right:0;bottom:0;overflow:auto;transform:translateX(0)"; box`,
    "a modal dialog": `const box = document.body.appendChild(document.createElement("dialog")); box.showModal(); box`,
    "a shadow root": `document.body.insertBefore(document.createElement("div"), document.body.firstChild).attachShadow({ mode: "open" })`,
  };

  for (const [place, make] of Object.entries(PLACES)) {
    test(`shows whole in ${place}, and goes with the pointer`, async ({ page, stage }) => {
      await stage.open();
      await (
        await page.evaluateHandle(make)
      ).evaluate((parent, data) => {
        const element = parent.appendChild(document.createElement("div"));
        element.style.cssText = "width:160px;height:90px";
        globalThis.chart = Ramify.createFromConfig({ type: "TreeMap", data }, element);
        chart.tooltip.render = ({ name }) =>
          Object.assign(document.createElement("p"), {
            textContent: name,
            style: "width:250px;height:200px;margin:0",
          });
      }, data);
      await stage.ready();
      await page.locator(".ramify-node").last().hover();
      await expect(tip(page)).toHaveText("Rye");
      expect([await inWindow(page), await isOnTop(page)]).toEqual([true, true]);
      await page.mouse.move(400, 3);
      await expect(tip(page)).toHaveCount(0);
    });
  }

  test("shows a string as text, also for the keyboard", async ({ page, stage }) => {
    await stage.draw({ type: "TreeMap", data });
    await page.evaluate(() => void (chart.tooltip.render = ({ name }) => `<b>${name}</b>`));
    await page.keyboard.press("Tab");
    await expect(tip(page)).toHaveText("<b>Oats</b>");
  });
});

test.describe("a node with a url", () => {
  const config = { type: "TreeMap", data, dataFields: { url: "page" } };
  const many = [
    data[0],
    ...Array.from({ length: 3000 }, (_, i) => ({ name: `n${i}`, value: 6, page: `#n${i}` })),
  ];

  test("is a link for the pointer and the keyboard", async ({ page, stage }) => {
    await stage.draw(config);
    await expect(page.locator("svg a")).toHaveAttribute("href", "#oats");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/#oats$/);
    await page.evaluate(() => (location.hash = "away"));
    await stage.click("Oats");
    await expect(page).toHaveURL(/#oats$/);
  });

  test("stays put when a handler says so", async ({ page, stage }) => {
    await stage.draw(config);
    await page.evaluate(() => void chart.events.on("itemhit", (event) => event.preventDefault()));
    await stage.click("Oats");
    expect(page.url()).not.toContain("#");
  });

  test.describe(() => {
    test.use({ hasTouch: true });
    test("is followed on a tap where it is joined", async ({ page, stage }) => {
      await stage.draw({ ...config, data: many });
      await expect(page.locator("svg a")).toHaveCount(0);
      await stage.tap("n1500");
      await expect(page).toHaveURL(/#n1500$/);
    });
  });
});

test("a double click drills where a click selects", async ({ page, stage }) => {
  await stage.draw({
    type: "TreeMap",
    selectable: "single",
    data: [
      { name: "Grain", children: data },
      { name: "Hay", value: 5 },
    ],
  });
  await stage.click("Grain/Oats");
  expect(await page.evaluate(() => chart.viewState)).toMatchObject({
    current: null,
    selection: ["Grain/Oats"],
  });
  const { x, y } = await stage.centre("Grain/Rye");
  await page.mouse.dblclick(x, y);
  expect(await page.evaluate(() => chart.viewState.current)).toBe("Grain");
});
