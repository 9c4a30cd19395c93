import { expect, harvest, test } from "../support";

/** Puts the exported string in the place of the live drawing, away from the page's styles. */
async function expectSamePicture(page, stage) {
  const live = await stage.svg.screenshot();
  const copy = await page.evaluateHandle(() => {
    const svg = new DOMParser().parseFromString(chart.toSVG(), "image/svg+xml").documentElement;
    const copy = document.createElement("div");
    copy.style.cssText =
      "all: initial; position: fixed; inset: 0; background: white; display: flex";
    copy.attachShadow({ mode: "open" }).append(svg);
    return document.body.appendChild(copy);
  });
  const exported = await page.screenshot({ clip: await stage.svg.boundingBox() });
  await copy.evaluate((element) => element.remove());
  expect(exported.equals(live), "The export has the pixels of the live chart").toBe(true);
}

const styled = {
  ...harvest,
  titles: [{ text: "[bold]Harvest[/] & [italic #a23b72]more[/]" }],
  seriesTemplates: {
    1: {
      columns: {
        fillOpacity: 0.8,
        stroke: ["teal", "#a05195"],
        strokeDasharray: "4 2",
        column: { cornerRadiusTopLeft: 12 },
        filters: [{ type: "DropShadowFilter" }],
      },
    },
  },
};

for (const [name, config] of Object.entries({ plain: harvest, styled })) {
  test(`the DOM and toSVG() give the same ${name} picture, after every change`, async ({
    page,
    stage,
  }) => {
    // An export has no button.
    await stage.draw({ ...config, zoomOutButton: { disabled: true } });
    await expectSamePicture(page, stage);
    for (const change of [
      () => chart.drillTo(["Grain"]),
      () => (chart.colors.list = ["#16324f", "#f2c14e"]),
      () =>
        (chart.data = [
          { name: "Hops", value: 2 },
          { name: "Beans", value: 5 },
        ]),
    ]) {
      await page.evaluate(`void (${change})()`);
      await stage.ready();
      await expectSamePicture(page, stage);
    }
  });
}
