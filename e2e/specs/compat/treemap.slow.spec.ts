import { expect, test } from "./program";

test("a treemap has no labels or headers until it gets bullets, and ignores keys that no row has", async ({
  run,
  stage,
}) => {
  await run(() => {
    treemap().dataFields.id = "guid";
    chart.dataFields.color = "tint";
    chart.logo.disabled = true;
    am4core.addLicense("anything");
    am4core.options.commercialLicense = true;
  });
  expect(await stage.texts()).toEqual([]);
  expect((await stage.bounds("Grain/Oats")).y).toBe((await stage.bounds("Grain")).y);
  await run(
    () =>
      void (chart.seriesTemplates.create("1").bullets.push(new am4charts.LabelBullet()).label.text =
        "{parentName}: {treeMapDataItem.name}"),
  );
  expect(await stage.texts()).toContain("Grain: Oats");
});

test("a click finds the node, the row and the lists behind a tile", async ({ run, stage }) => {
  await run(() => {
    treemap().maxLevels = 1;
    chart.zoomable = false;
    chart.seriesTemplates.create("0").columns.template.events.on("hit", ({ target }) => {
      const node = target.dataItem.dataContext;
      heard.push(
        node.name,
        node.dataContext.code,
        node.children.getIndex(1).name,
        node.children.getIndex(1).children,
      );
      heard.push(
        target._dataItem.treeMapDataItem === node,
        node.properties.name,
        node._dataContext === chart.data[0],
        target._disposed,
      );
    });
  });
  await stage.click("Grain");
  expect(await run(() => [...heard, chart.currentLevel])).toEqual([
    "Grain",
    "g",
    "Rye",
    undefined,
    true,
    "Grain",
    true,
    false,
    0,
  ]);
});

test("a hover colour follows the resting one, and a state has filters of its own", async ({
  run,
  stage,
}) => {
  await run(() => {
    treemap().colors.list = [am4core.color("0x297373")];
    const hover = chart.seriesTemplates.create("1").columns.template.states.create("hover");
    hover.adapter.add("fill", (fill) => am4core.color(am4core.colors.brighten(fill.rgb, -0.2)));
    hover.filters.push(new am4core.DropShadowFilter());
  });
  await expect(stage.svg.locator("[filter]")).toHaveCount(0);
  await stage.hover("Grain/Oats");
  await expect(stage.svg.locator("[filter] path")).toHaveAttribute("fill", "#125c5c");
});

test("a level has a tooltip of its own, in its tile's colour or not", async ({
  run,
  stage,
  page,
}) => {
  await run(() => {
    const level = treemap().seriesTemplates.create("1");
    level.tooltipText = "{name} weighs {value}";
    Object.assign(level.tooltip, {
      pointerOrientation: "down",
      animationDuration: 0,
      dy: -5,
    });
    level.tooltip.label.fontSize = 17;
    level.tooltip.background.cornerRadius = 0;
  });
  await stage.hover("Grain/Oats");
  const tip = page.getByRole("tooltip");
  await expect(tip.locator("text")).toHaveText("Oats weighs 45");
  await expect(tip.locator("text")).toHaveAttribute("font-size", "17");
  await expect(tip.locator("path")).toHaveAttribute(
    "fill",
    await run(() => drawn("Grain/Oats").fill),
  );
  const box = await tip.boundingBox();
  expect(box.y + box.height).toBeLessThan((await stage.centre("Grain/Oats")).y - 10);
  await run(() => void (chart.seriesTemplates.getKey("1").tooltip.getFillFromObject = false));
  await expect(tip.locator("path")).toHaveAttribute("fill", "#ffffff");
});

test("an HTML tooltip keeps data as text, in attributes and addresses too", async ({
  run,
  stage,
  page,
  consoleLog,
}) => {
  await run(() => {
    const name = `"><img src=x onerror=heard.push(1)>`;
    treemap([{ name, value: 1, link: "javascript:heard.push(2)", query: "a&b=c" }]);
    chart.seriesTemplates.create("0").columns.template.tooltipHTML =
      `<b title={name}>{name}</b><a id="bad" href="{link}">x</a><a id="good" href="/find?q={query}" onclick="go('{name}')">y</a>`;
  });
  await page.mouse.move(200, 200);
  const tip = page.getByRole("tooltip");
  await expect(tip.locator("b")).toHaveText(/^"><img src=x/);
  await expect(tip.locator("b")).toHaveAttribute("title", /^"><img src=x/);
  await expect(tip.locator("img, [onclick], #bad[href]")).toHaveCount(0);
  await expect(tip.locator("#good")).toHaveAttribute("href", "/find?q=a%26b%3Dc");
  await stage.ready();
  expect((await consoleLog.take()).join()).toMatch(/"href".*"onclick"/);
});

test("an adapter gives the HTML of a tooltip, and another the finished text of a label", async ({
  run,
  stage,
  page,
}) => {
  await run(() => {
    const level = treemap().seriesTemplates.create("1");
    level.columns.template.adapter.add(
      "tooltipHTML",
      (_, { dataItem }) => `<i>{name}</i> ${dataItem.value * 2}`,
    );
    const { label } = level.bullets.push(new am4charts.LabelBullet());
    label.text = "{name}";
    label.adapter.add("textOutput", (text) => text.toUpperCase());
  });
  await stage.hover("Grain/Rye");
  await expect(page.getByRole("tooltip")).toHaveText("Rye 30");
  expect(await stage.texts()).toContain("OATS");
});

test("a level's bullets stay after a drill only if their container shows while hidden", async ({
  run,
  stage,
}) => {
  await run(() => {
    const level = treemap().seriesTemplates.create("0");
    level.bullets.push(new am4charts.LabelBullet()).label.text = "{name}";
    chart.zoomToChartDataItem(chart.dataItems.getIndex(1));
  });
  expect(await stage.texts()).toEqual([]);
  await run(
    () =>
      void (chart.seriesTemplates.getKey("0").bulletsContainer.hiddenState.properties.opacity = 1),
  );
  expect(await stage.texts()).toEqual(["Fruit"]);
});

test("a timer that writes a value resizes the tile, and leaves the row alone", async ({
  run,
  stage,
}) => {
  await run(() => void treemap());
  await run(
    () =>
      new Promise((done) =>
        setTimeout(() => done((chart.dataItems.getIndex(0).children.getIndex(1).value += 100))),
      ),
  );
  const { width, height } = await stage.bounds("Grain/Rye");
  expect((width * height) / (800 * 500)).toBeCloseTo(115 / 200, 1);
  expect(await run(() => chart.data[0].children[1].value)).toBe(15);
});

test("rows are appended and read again, and a series added by hand does no harm", async ({
  run,
  consoleLog,
}) => {
  const names = await run(() => {
    treemap().series.push(new am4charts.TreeMapSeries()).dataFields.value = "value";
    chart.addData({ name: "Total", value: 100 });
    chart.data[0].name = "Corn";
    chart.invalidateData();
    chart.validateData();
    return chart.dataItems.values.map((item) => `${item.name} ${item.value}`);
  });
  expect(names).toEqual(["Corn 60", "Fruit 40", "Total 100"]);
  expect(await consoleLog.take()).toEqual([expect.stringContaining("series.push")]);
});

test("breadcrumbs come from the program's own rows", async ({ run, page }) => {
  await run(() => {
    const bar = treemap().createChild(am4charts.NavigationBar);
    bar.data = [
      { name: "World", step: 0 },
      { name: "Europe", step: 1 },
    ];
    bar.links.template.events.on("hit", ({ target }) =>
      heard.push(target.dataItem.dataContext.step),
    );
  });
  await page.getByText("World").click();
  expect(await run(() => heard)).toEqual([0]);
});

test("an image in a tile finds its node, and a heat rule may name its target", async ({
  run,
  stage,
}) => {
  await run(() => {
    const { template } = treemap().seriesTemplates.create("1").columns;
    template
      .createChild(am4core.Image)
      .adapter.add(
        "href",
        (_, { parent }) => `data:image/svg+xml,${parent.dataItem.treeMapDataItem.name}`,
      );
    chart.seriesTemplates.getKey("1").heatRules.push({
      target: template,
      property: "fill",
      min: am4core.color("#fff"),
      max: am4core.color("#000"),
    });
  });
  await expect(stage.svg.locator("image").first()).toHaveAttribute("href", /Oats$/);
  expect(await run(() => [drawn("Grain/Oats").fill, drawn("Fruit/Plum").fill])).toEqual([
    "#000000",
    "#ffffff",
  ]);
});

test("a JSON config has states by their short names, a legend and a menu", async ({
  run,
  stage,
  page,
}) => {
  await run(() => {
    const config = {
      data: crops(),
      dataFields: { name: "name", value: "value", children: "children" },
      hiddenState: { properties: { opacity: 0 } },
      seriesTemplates: {
        1: {
          columns: { hoverState: { properties: { fillOpacity: 0.5 } } },
          bullets: [{ type: "LabelBullet", label: { text: "{name}" } }],
        },
      },
      legend: { type: "Legend" },
      exporting: { menu: {}, filePrefix: "crops" },
    };
    globalThis.chart = am4core.createFromConfig(config, "chart", "TreeMap");
  });
  await stage.hover("Fruit/Pear");
  expect(await run(() => drawn("Fruit/Pear")["fill-opacity"])).toBe(0.5);
  await page.getByRole("button", { name: "Export" }).click();
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "CSV" }).click(),
  ]);
  expect(file.suggestedFilename()).toBe("crops.csv");
});

test("a tile takes its hover state while the pointer is on a child", async ({ run, stage }) => {
  await run(() => {
    const { template } = treemap().seriesTemplates.create("0").columns;
    template.states.create("hover").properties.fill = am4core.color("#102030");
  });
  const fills = () => run(() => ["Grain", "Fruit"].map((id) => drawn(id).fill === "#102030"));
  await stage.hover("Grain/Oats");
  expect(await fills()).toEqual([true, false]);
  await stage.hover("Fruit/Pear");
  expect(await fills()).toEqual([false, true]);
});

test("text takes CSS for its case and size, and colours step on from a list", async ({
  run,
  stage,
}) => {
  await run(() => {
    const { label } = treemap()
      .seriesTemplates.create("1")
      .bullets.push(new am4charts.LabelBullet());
    label.text = "[text-transform: uppercase; fontSize: 1.5em]{name}";
    chart.colors.list = [am4core.color("#f00")];
    chart.colors.stepOptions = { hue: 1 / 3 };
  });
  await expect(stage.svg.locator("text", { hasText: /^OATS$/ })).toHaveAttribute("font-size", "24");
  const colors = () => [0, 1].map((n) => chart.colors.getIndex(n).hex);
  expect(await run(colors)).toEqual(["#ff0000", "#00ff00"]);
  await run(() => void Object.assign(chart.colors, { startIndex: 1, saturation: 0.5 }));
  expect(await run(colors)).toEqual(["#40bf40", "#4040bf"]);
});

test("a label sizes itself by its tile's room, and an id keeps its type", async ({
  run,
  stage,
}) => {
  await run(() => {
    treemap([{ name: "Oats", value: 1, code: 7 }]).dataFields.id = "code";
    const { label } = chart.seriesTemplates.create("0").bullets.push(new am4charts.LabelBullet());
    label.adapter.add(
      "text",
      (_, { availableWidth, nothing }) =>
        `[font-size: ${Math.round(availableWidth / 20)}px]{name}[font-size: ${nothing / 2}px]!`,
    );
  });
  await expect(stage.svg.locator("tspan", { hasText: /^Oats$/ })).toHaveAttribute(
    "font-size",
    "40",
  );
  expect([await stage.texts(), await run(() => chart.dataItems.getIndex(0).id)]).toEqual([
    ["Oats!"],
    7,
  ]);
});

test("a level's labels show once they have a text, and its tiles take heat rules", async ({
  run,
  stage,
}) => {
  await run(() => {
    const { labels, columns } = treemap().seriesTemplates.create("1");
    labels.template.text = "{name}!";
    const target = columns.template;
    target.heatRules.push({ target, property: "fill", min: "#ffffff", max: "#000000" });
  });
  expect((await stage.texts()).sort()).toEqual(["Oats!", "Pear!", "Plum!", "Rye!"]);
  expect(await run(() => [drawn("Grain/Oats").fill, drawn("Fruit/Plum").fill])).toEqual([
    "#000000",
    "#ffffff",
  ]);
});
