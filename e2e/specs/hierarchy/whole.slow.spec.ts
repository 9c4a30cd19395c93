import { expect, test } from "../../support";

const data = Array.from({ length: 43 }, (_, id) => ({
  id: `p${id}`,
  name: `Person ${id}`,
  parent: id ? `p${Math.floor((id - 1) / 6)}` : null,
}));
const config = { type: "Tree", nodeShape: "card", orientation: "vertical", data };

test("a PNG and a PDF of the whole tree are as wide as the tree", async ({ page, stage }) => {
  await stage.draw(config);
  const [view, all, png, pdf] = await page.evaluate(async () => {
    const widthOf = (svg) => +/width="(\d+)"/.exec(svg)[1];
    const extent = "all";
    const image = await createImageBitmap(await Ramify.toPNG(chart, { extent, scale: 1 }));
    const file = await (await Ramify.toPDF(chart, { extent })).text();
    const [, width, height] = /MediaBox \[0 0 ([\d.]+) ([\d.]+)/.exec(file);
    const svgs = [chart.toSVG(), chart.toSVG({ extent })];
    return [...svgs.map(widthOf), image.width, (+width / +height) * image.height];
  });
  expect(all).toBeGreaterThan(3 * view);
  expect([png, Math.round(pdf)]).toEqual([all, all]);
});

test("printExtent puts the whole tree on paper, and the view back after", async ({
  page,
  stage,
}) => {
  await stage.draw({ ...config, printExtent: "all" });
  await page.evaluate(() => chart.reveal("p7"));
  await stage.ready();
  const names = () => stage.svg.locator("text").count();
  const inView = await names();
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    const svg = document.querySelector("#chart svg");
    const found = [svg.querySelectorAll("text").length, svg.getBoundingClientRect().width];
    dispatchEvent(new Event("afterprint"));
    return found;
  });
  await stage.ready();
  expect(inView).toBeLessThan(43);
  expect([...printed, await names()]).toEqual([43, 800, inView]);
});
