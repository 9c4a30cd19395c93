import { expect, test } from "./program";

test("a chart whose hidden opacity is 0 fades in", async ({ run, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await run(() =>
    am4core.ready(() => {
      treemap().hiddenState.properties.opacity = 0;
      const { render } = chart.scene.host;
      chart.scene.host.render = (svg) => (
        heard.push(svg.children[0].attrs.opacity ?? 1),
        render.call(chart.scene.host, svg)
      );
    }),
  );
  const opacities = await run(() => heard);
  expect([opacities[0], opacities.at(-1), opacities]).toEqual([0, 1, opacities.toSorted()]);
});

test("themes give palettes and a dark look with no background, and a function sees each new object", async ({
  run,
  stage,
}) => {
  const fills = await run(() =>
    [am4themes_material, am4themes_frozen, am4themes_dataviz, am4themes_kelly].map(
      (theme) => (am4core.useTheme(theme), new am4core.ColorSet().next().hex),
    ),
  );
  expect(new Set(fills).size).toBe(4);
  await run(() => {
    am4core.unuseAllThemes();
    am4core.useTheme(am4themes_dark);
    am4core.useTheme((target) => {
      if (target instanceof am4core.ColorSet) target.list = [am4core.color("#123456")];
    });
    sankey();
  });
  expect(
    await run(() => [
      drawn("Wages").fill,
      chart.opaque,
      am4core.colors.isLight(new am4core.InterfaceColorSet().getFor("background").rgb),
    ]),
  ).toEqual(["#123456", false, false]);
  await expect(stage.svg.locator("text").first()).toHaveAttribute("fill", "#ffffff");
});

test("colours convert, and a set is walked", async ({ run }) => {
  const found = await run(() => {
    const [colors, teal] = [
      new am4core.ColorSet(),
      am4core.color({ r: 0, g: 128, b: 128, a: 0.5 }),
    ];
    const walked = [colors.next(), colors.next(), (colors.reset(), colors.next())].map(String);
    return [
      teal.rgba,
      teal.brighten(-1).hex,
      am4core.color("#f00", 0.25).rgb,
      walked[0] === walked[2],
      walked[0] === walked[1],
    ];
  });
  expect(found).toEqual([
    "rgba(0,128,128,0.5)",
    "#000000",
    { r: 255, g: 0, b: 0, a: 0.25 },
    true,
    false,
  ]);
});

test("any locale gives its numbers and dates, and a formatter takes a root before its settings", async ({
  run,
}) => {
  const texts = await run(() => {
    treemap().language.locale = am4lang_sv_SE;
    const formatters = [
      am4core.NumberFormatter.new(chart, { numberFormat: "#.00" }),
      new am4core.NumberFormatter({}, { numberFormat: "#a" }),
    ];
    return [
      chart.numberFormatter.format(1234.5),
      chart.dateFormatter.format(new Date(2024, 2, 1), "MMMM"),
      chart.language.translate("Zoom Out"),
      ...formatters.map((each) => each.format(2000)),
    ];
  });
  expect(texts).toEqual(["1\u00a0234,5", "Mars", "Zoom Out", "2000.00", "2K"]);
});

test("the registry lists the live charts, and the preloader can be switched off", async ({
  run,
  stage,
}) => {
  await run(() => {
    am4core.options.autoDispose = true;
    sankey();
    treemap([]).loading = true;
  });
  expect([await run(() => am4core.registry.baseSprites.length), await stage.texts()]).toEqual([
    1,
    ["Loading…"],
  ]);
  await run(() => void (chart.preloader.disabled = true));
  expect(await stage.texts()).toEqual([]);
  expect(
    await run(
      () => (am4core.disposeAllCharts(), [am4core.registry.baseSprites.length, chart._disposed]),
    ),
  ).toEqual([0, true]);
});

test("a chart that Ramify lacks says so, and so does a setting with no effect", async ({
  run,
  consoleLog,
}) => {
  await expect(run(() => am4core.create("chart", am4charts.XYChart))).rejects.toThrow(
    /XYChart is not in Ramify/,
  );
  await expect(run(() => am4core.createFromConfig({}, "chart", "PieChart"))).rejects.toThrow(
    /PieChart is not in Ramify/,
  );
  await run(
    () =>
      void Object.assign(sunburst().seriesTemplates.create("0").labels.template, {
        maxChars: 5,
        turncate: true,
      }),
  );
  expect((await consoleLog.take()).join()).toMatch(
    /maxChars is not in @ramify\/compat.*Did you mean "truncate"/,
  );
});

test("Ramify's own charts keep their behaviour on the same page", async ({ run, page }) => {
  await page.addScriptTag({ url: "/packages/charts/dist/ramify.umd.js" });
  const found = await run(async () => {
    am4core.useTheme(am4themes_kelly);
    treemap();
    const element = document.body.appendChild(document.createElement("div"));
    element.style.height = "300px";
    const own = Ramify.createFromConfig({ type: "TreeMap", data: crops() }, element);
    await own.whenReady();
    const rowOf = (each) => each.find("Grain/Oats").sprite.dataItem.dataContext;
    return [
      rowOf(own).code,
      rowOf(chart).dataContext.code,
      "hiddenState" in own,
      element.textContent.includes("Oats"),
      own.colors.getIndex(0).hex,
    ];
  });
  expect(found).toEqual(["o", "o", false, true, "#3a6ea8"]);
});
