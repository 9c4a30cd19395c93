import { expect, test } from "./program";

test("a hover lights the links to a node's children and to its parent", async ({ run, stage }) => {
  await run(() => {
    const series = force([{ name: "Farm", children: crops() }]);
    series.links.template.states.create("hover").properties.strokeWidth = 5;
    series.nodes.template.events.on("over", ({ target: { dataItem } }) => {
      dataItem.childLinks.each((link) => (link.isHover = true));
      if (dataItem.parentLink) dataItem.parentLink.isHover = true;
    });
  });
  await stage.hover("Farm/Grain");
  const wide = () =>
    chart.series
      .getIndex(0)
      .links.values.flatMap((link) =>
        link.lastMark?.attrs["stroke-width"] === 5 ? link.target.dataItem.name : [],
      );
  expect((await run(wide)).sort()).toEqual(["Grain", "Oats", "Rye"]);
});

test("a node is active while it is open, and opens all below it with expandAll", async ({
  run,
  stage,
}) => {
  await run(() => {
    const series = force([{ name: "Farm", children: crops() }]);
    series.maxLevels = 1;
    series.nodes.template.expandAll = true;
    series.nodes.template.events.on("hit", ({ target }) =>
      heard.push(target.isActive, !!target.dataItem.children, target.dataItem.node === target),
    );
  });
  await stage.click("Farm");
  expect(await stage.texts()).toHaveLength(7);
  await stage.click("Farm");
  expect([await stage.texts(), await run(() => heard)]).toEqual([
    ["Farm"],
    [true, true, true, false, true, true],
  ]);
});

test("equal values give large, outlined bubbles, and a wide label shows", async ({
  run,
  stage,
}) => {
  await run(() => {
    const series = force(
      ["Ash", "Elm", "A name far wider than its bubble"].map((name) => ({ name, value: 1 })),
    );
    Object.assign(series, { minRadius: 5, maxRadius: 40, strokeWidth: 3 });
  });
  expect((await stage.bounds("Ash")).width).toBeCloseTo(80, 0);
  expect(await stage.texts()).toContain("A name far wider than its bubble");
  const { stroke, fill, "stroke-width": width } = await run(() => drawn("Ash"));
  expect([stroke, width]).toEqual([fill, 3]);
});

test("a label stands below its bubble on request", async ({ run, stage, page }) => {
  await run(() => void (force().nodes.template.label.valign = "bottom"));
  const [label, { height }, { y }] = [
    await page.locator("text", { hasText: "Oats" }).boundingBox(),
    await stage.bounds("Grain/Oats"),
    await stage.centre("Grain/Oats"),
  ];
  expect(label.y).toBeGreaterThan(y + height / 2 - 1);
});

test("cross-links are looked up, added and removed at run time", async ({ run, stage }) => {
  await run(() => {
    const series = (globalThis.series = force([
      { name: "A", value: 1, children: ["B"] },
      { name: "B", value: 2 },
      { name: "C", value: 3 },
    ]));
    series.dataFields = { name: "name", id: "name", value: "value", linkWith: "children" };
    series.linkWithStrength = 0;
    globalThis.node = (id) => series.getDataItemById(series.dataItems, id).node;
  });
  const links = stage.svg.locator(".ramify-link");
  await expect(links).toHaveCount(1);
  expect(
    await run(() => node("A").linkWith(node("C")) === node("C").linksWith.getKey(node("A").uid)),
  ).toBe(true);
  await expect(links).toHaveCount(2);
  await run(() => node("B").unlinkWith(node("A")));
  expect(
    await run(() => [node("B"), node("C")].map(({ uid }) => node("A").linksWith.hasKey(uid))),
  ).toEqual([false, true]);
});

test("the wheel zooms no further than maxZoomLevel, and a click zooms to a node", async ({
  run,
  stage,
  page,
}) => {
  await run(() => {
    force().nodes.template.events.on("hit", ({ target }) =>
      chart.zoomToDataItem(target.dataItem, 1.5, true),
    );
    Object.assign(chart, { zoomable: true, maxZoomLevel: 2 });
  });
  await stage.click("Grain/Oats");
  expect(await run(() => chart.zoomLevel)).toBe(1.5);
  for (let i = 0; i < 4; i++) await page.mouse.wheel(0, -400);
  await expect.poll(() => run(() => chart.zoomLevel)).toBe(2);
});

test("a series from JSON takes new rows through setAll", async ({ run, stage }) => {
  await run(() => {
    const series = [
      {
        type: "ForceDirectedSeries",
        dataFields: { name: "name", value: "value", children: "children" },
        nodes: { label: { text: "{name}!" } },
      },
    ];
    globalThis.chart = am4core.createFromConfig(
      { series },
      "chart",
      am4plugins_forceDirected.ForceDirectedTree,
    );
    chart.series.getIndex(0).data.setAll(crops());
  });
  expect(await stage.texts()).toContain("Plum!");
  await run(() => void chart.series.getIndex(0).data.setAll([{ name: "Fig", value: 1 }]));
  expect(await stage.texts()).toEqual(["Fig!"]);
});

test("a node stays where it is dropped once its item is fixed", async ({ run, stage, page }) => {
  await run(() => {
    const { events } = force().nodes.template;
    events.on("dragstop", ({ target }) => (target.dataItem.fixed = true));
    events.on("down", ({ target }) => (target.dataItem.fixed = false));
  });
  for (const place of [
    { x: 90, y: 90 },
    { x: 700, y: 400 },
  ]) {
    const { x, y } = await stage.centre("Grain/Rye");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(place.x, place.y, { steps: 3 });
    await page.mouse.up();
    await stage.ready();
    const now = await stage.centre("Grain/Rye");
    expect(Math.hypot(now.x - place.x, now.y - place.y)).toBeLessThan(3);
  }
});

test("a label is moved off its bubble, and no tooltip is made up", async ({ run, stage, page }) => {
  await run(() => {
    const series = Object.assign(force([{ name: "Hornbeam" }]), { minRadius: 10 });
    Object.assign(series.nodes.template.label, {
      verticalCenter: "bottom",
      dy: -15,
      truncate: true,
    });
  });
  const label = await page.locator("text", { hasText: "Hornbeam" }).boundingBox();
  expect(label.y + label.height).toBeLessThan((await stage.centre("Hornbeam")).y - 13);
  expect((await stage.bounds("Hornbeam")).width).toBeCloseTo(20, 0);
  await stage.hover("Hornbeam");
  expect(await stage.texts()).toEqual(["Hornbeam"]);
});
