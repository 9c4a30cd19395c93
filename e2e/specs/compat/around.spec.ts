import { readFile } from "node:fs/promises";
import { expect, test } from "./program";

test("a click opens a popup, which the next one replaces and a button closes", async ({
  run,
  stage,
  page,
}) => {
  await run(() => {
    treemap().zoomable = false;
    chart.seriesTemplates.template.columns.template.events.on("hit", ({ target }) => {
      chart.closeAllPopups();
      const popup = chart.openPopup(`<b>${target.dataItem.name}</b>`, "Crop");
      Object.assign(popup, { left: 0, top: 0 }).events.on("closed", () => heard.push("closed"));
    });
  });
  await stage.click("Grain/Oats");
  await stage.click("Fruit/Pear");
  const popup = page.getByRole("dialog", { name: "Crop" });
  await expect(popup.locator("b")).toHaveText("Pear");
  expect((await popup.boundingBox()).x).toBe((await stage.svg.boundingBox()).x);
  await popup.getByRole("button", { name: "Close" }).click();
  expect(await run(() => heard)).toEqual(["closed", "closed"]);

  await run(() => void chart.openModal("Wait"));
  await expect(page.getByRole("dialog")).toContainText("Wait");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("the export menu has the program's entries, and pictures have its background", async ({
  run,
  page,
}) => {
  await run(() => {
    sunburst().exporting.menu = new am4core.ExportMenu();
    chart.exporting.backgroundColor = am4core.color("#00f");
    chart.exporting.adapter.add("filePrefix", ({ filePrefix }) => ({
      filePrefix: `${filePrefix}-2`,
    }));
    const own = { type: "custom", label: "Share", options: { callback: () => heard.push("own") } };
    chart.exporting.menu.items = [
      { menu: [{ label: "Image", menu: [{ type: "pdf", label: "Page" }] }, own] },
    ];
  });
  const choose = async (name) => {
    await page.getByRole("button", { name: "Export" }).click();
    await page.getByRole("menuitem", { name }).click();
  };
  await choose("Share");
  const [file] = await Promise.all([page.waitForEvent("download"), choose("Page")]);
  const pdf = await readFile(await file.path(), "latin1");
  expect([file.suggestedFilename(), await run(() => heard)]).toEqual(["chart-2.pdf", ["own"]]);
  expect(pdf).toContain("/MediaBox [0 0 600 375]");
  expect(pdf).toContain("/FontFile2");

  const corner = await run(async () => {
    const image = Object.assign(new Image(), { src: await chart.exporting.getImage("jpg") });
    await image.decode();
    const pen = new OffscreenCanvas(1, 1).getContext("2d");
    pen.drawImage(image, 0, 0);
    return [image.src.slice(0, 15), ...pen.getImageData(0, 0, 1, 1).data.map((n) => n >> 7)];
  });
  expect(corner).toEqual(["data:image/jpeg", 0, 0, 1, 1]);
});

test("a tooltip takes the padding of its label", async ({ run, stage }) => {
  await run(() => void treemap().tooltip.label.padding(40, 0));
  await stage.hover("Grain/Oats");
  expect((await stage.svg.locator(".ramify-tooltip").boundingBox()).height).toBeGreaterThan(80);
});

test("all text inherits the page's font", async ({ run, stage }) => {
  await run(() => {
    document.body.style.font = "18px serif";
    sankey().legend = new am4charts.Legend();
    chart.titles.create().text = "Money";
  });
  await stage.hover("Budget→Rent");
  const fonts = await stage.svg
    .locator("text")
    .evaluateAll((all) =>
      all
        .map((text) => getComputedStyle(text))
        .map((css) => `${css.fontWeight} ${css.fontSize} ${css.fontFamily}`),
    );
  expect(fonts).toEqual(Array(12).fill("400 18px serif"));
});

test("a sprite gives its SVG element, and a chart its container and its dialogs", async ({
  run,
}) => {
  await run(() => void sankey());
  const found = await run(() => {
    const node = chart.nodes.getKey("Rent");
    chart.openPopup("One");
    chart.openModal("Two");
    const open = chart.popups.length;
    chart.closeModal();
    return [
      chart.dom.tagName,
      Math.round(node.dom.getBoundingClientRect().height - node.bounds.height),
      chart.svgContainer.htmlElement.id,
      [open, chart.popups.length, chart.modal.content],
    ];
  });
  expect(found).toEqual(["svg", 0, "chart", [2, 1, "Two"]]);
});
