import { expect, test } from "./program";

test("labels and the legend of a sunburst show percents", async ({ run, stage }) => {
  await run(() => void (sunburst().legend = new am4charts.Legend()));
  expect((await stage.texts()).map((text) => text.replace(/\s/g, ""))).toEqual(
    expect.arrayContaining(["Oats:75.0%", "Grain", "60.0%"]),
  );
});

test("cloned levels keep an adapter that measures the slice, and the labels keep their direction", async ({
  run,
  stage,
}) => {
  await run(() => void sunburst());
  const directions = () =>
    stage.svg
      .locator("text")
      .evaluateAll((all) => all.map((text) => Math.round(text.getCTM().b * 10)));
  const before = await directions();
  await run(() => {
    const first = new am4plugins_sunburst.SunburstSeries();
    chart.seriesTemplates.setKey("0", first);
    first.labels.template.adapter.add("rotation", (rotation, { dataItem }) => {
      heard.push(
        `${dataItem.sunburstDataItem.name} ${Math.round(dataItem.slice.arc * am4core.math.RADIANS * am4core.math.DEGREES)}`,
      );
      return rotation;
    });
    chart.seriesTemplates.setKey("1", first.clone()).fillOpacity = 0.75;
  });
  expect(await run(() => heard)).toEqual(expect.arrayContaining(["Grain 216", "Oats 162"]));
  expect(await directions()).toEqual(before);
  expect(await run(() => drawn("Grain/Oats")["fill-opacity"])).toBe(0.75);
});

test("a button of the program's own has states, and goes home", async ({ run, page }) => {
  await run(() => {
    sunburst().zoomToChartDataItem(chart.dataItems.getIndex(0));
    chart.zoomOutButton.disabled = true;
    const button = chart.seriesContainer.createChild(am4core.ZoomOutButton);
    Object.assign(button, { horizontalCenter: "middle", verticalCenter: "middle" });
    button.background.states.getKey("hover").properties.fill =
      new am4core.InterfaceColorSet().getFor("alternativeBackground");
    button.events.on("hit", () => chart.zoomToChartDataItem(chart.homeDataItem));
  });
  const button = page.getByRole("button", { name: "Zoom Out" });
  const [box, svg] = [await button.boundingBox(), await page.locator("svg").boundingBox()];
  expect(box.x + box.width / 2 - svg.x).toBeCloseTo(400, 0);
  await button.hover();
  await expect(button.locator("path").first()).not.toHaveAttribute("fill", /^#[ef]/);
  await button.click();
  expect(await run(() => chart.currentLevel)).toBe(0);
});

test("a responsive chart moves its legend as it shrinks, and follows the program's rules", async ({
  run,
  stage,
}) => {
  await run(() => {
    sunburst().legend = Object.assign(new am4charts.Legend(), { position: "right" });
    chart.responsive.enabled = true;
    chart.responsive.rules.push({
      relevant: am4core.ResponsiveBreakpoints.widthM,
      state: (target, id) =>
        target instanceof am4charts.Chart
          ? Object.assign(target.states.create(id), { properties: { fontSize: 8 } })
          : null,
    });
  });
  const look = () => run(() => [chart.legend.position, chart.fontSize]);
  expect(await look()).toEqual(["right", 16]);
  await stage.resize({ width: 380, height: 500 });
  expect(await look()).toEqual(["bottom", 8]);
});

test("a click is left to the program, and a single top row is the first ring", async ({
  run,
  stage,
  page,
}) => {
  await run(() => {
    sunburst([
      { name: "Farm", children: crops() },
    ]).seriesTemplates.template.slices.template.events.on("hit", ({ target: { dataItem } }) =>
      heard.push(dataItem.sunburstDataItem.level),
    );
  });
  await stage.click("Farm/Fruit/Plum");
  expect(await run(() => [heard, chart.currentLevel])).toEqual([[3], 0]);
  await expect(page.locator("text", { hasText: /Farm:\s*100.0%/ })).toBeVisible();
});

test("sprites with a place lie over the plot, which keeps its room", async ({
  run,
  stage,
  page,
}) => {
  await run(() => {
    sunburst().legend = Object.assign(new am4charts.Legend(), { position: "left", width: 60 });
    chart.legend.valueLabels.template.disabled = true;
    chart.paddingTop = chart.paddingBottom = -10;
    chart.radius = am4core.percent(100);
    const link = chart.chartContainer.createChild(am4core.TextLink);
    Object.assign(link, { text: "Source", x: 700, y: 40 });
    const middle = chart.seriesContainer.createChild(am4core.Label);
    Object.assign(middle, { text: "Middle", horizontalCenter: "middle" });
  });
  const across = (text) =>
    page.locator("text", { hasText: text }).evaluate((label) => {
      const { x, width } = label.getBoundingClientRect();
      return [x, x + width / 2].map((at) =>
        Math.round(at - label.ownerSVGElement.getBoundingClientRect().x),
      );
    });
  expect([(await across("Source"))[0], (await across("Middle"))[1]]).toEqual([
    700,
    expect.closeTo(450, -1.1),
  ]);
  expect((await stage.bounds("Grain/Oats")).y).toBeCloseTo(-10, 0);
  await expect(page.locator(".ramify-legend-item").first()).toHaveText(/^G/);
});

test("the labels of the outer ring stand beside the wheel when `inside` is off", async ({
  run,
  page,
}) => {
  await run(() => {
    sunburst().radius = 150;
    chart.seriesTemplates.create("1").labels.template.inside = false;
  });
  const reach = (name) =>
    page.locator("text", { hasText: name }).evaluate((label) => {
      const [box, all] = [label, label.ownerSVGElement].map((each) => each.getBoundingClientRect());
      return Math.hypot(
        box.x + box.width / 2 - (all.x + all.width / 2),
        box.y + box.height / 2 - (all.y + all.height / 2),
      );
    });
  for (const name of ["Oats", "Rye", "Plum", "Pear"])
    expect(await reach(name)).toBeGreaterThan(150);
  expect(await reach("Grain")).toBeLessThan(100);
});
