import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { Resvg } from "@resvg/resvg-js";
import { expect, test } from "../../support";

const FONT = "DejaVu Sans";
const SIZE = { width: 800, height: 500 };
const RENDERERS = {
  librsvg: (svg) => execFileSync("rsvg-convert", ["--background-color=white"], { input: svg }),
  resvg: (svg) => new Resvg(svg, { background: "white" }).render().asPng(),
  async Chromium(svg, page) {
    await page.setContent(
      `<link rel="icon" href="data:,"><body dir="rtl" style="margin: 0">${svg}`,
    );
    return page.locator("svg").screenshot();
  },
};

const labels = (text, names, more = {}) => ({
  type: "TreeMap",
  data: names.map((name) => ({ name, value: 130 })),
  seriesTemplates: {
    0: {
      columns: { fill: "#fff", stroke: "#fff" },
      labels: { text, fill: "#000", fontSize: 22, ...more },
    },
  },
});
const flow = (a, b, c) => ({
  type: "SankeyDiagram",
  nodes: { nameLabel: { label: { text: "[bold]{name}[/] [#00f]{value}" } } },
  fontSize: 22,
  data: [
    { from: a, to: b, value: 90 },
    { from: a, to: c, value: 40 },
  ],
});
const HEBREW = ["שלום עולם (1)", "דגן 2024!", "Oats, rye", "שיבולת ABC שועל"];
const CASES = {
  "a name beside its value": flow("Grain", "Mill", "Feed"),
  "Hebrew names beside their values": flow("דגן", "טחנת קמח", "מספוא (יבש)"),
  "Arabic names beside their values": flow("حبوب", "مطحنة الدقيق", "علف"),
  "spaces at the edges of styles": labels("[bold]{name}[/] [#00f]is[/] at [bold]{value} [/]t", [
    "Grain",
    "Rye",
  ]),
  ...Object.fromEntries(
    ["start", "middle", "end"].map((textAlign) => [
      `lines aligned to the ${textAlign}`,
      labels("{name}\n{value}", HEBREW, { textAlign }),
    ]),
  ),
  "plain names": labels("{name}", HEBREW),
  "styles in a line from the right": labels("שם: [bold]{name}[/], [#00f]{value}[/] טון.", HEBREW),
  "names that wrap or are cut short": labels(
    "[#00f]{value}[/] של {name}",
    ["אחת שתיים שלוש (ארבע) חמש שש שבע שמונה, תשע עשר.", "ארוכה".repeat(12), "דגן", "קמח"],
    { wrap: true, truncate: true },
  ),
};

/** How many pixels of dark ink in either picture have no ink within a pixel of them in the other. */
async function strayInk(files) {
  const [a, b] = await Promise.all(
    files.map(async (base64) => {
      const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
      const bitmap = await createImageBitmap(new Blob([bytes]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      context.drawImage(bitmap, 0, 0);
      return context.getImageData(0, 0, bitmap.width, bitmap.height);
    }),
  );
  const around = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => 4 * (y * a.width + x)));
  const stray = ({ data: own }, { data: other }) =>
    own.filter((red, i) => i % 4 === 0 && red < 100 && around.every((d) => other[i + d] > red + 90))
      .length;
  return stray(a, b) + stray(b, a);
}

for (const dir of ["ltr", "rtl"])
  for (const [title, config] of Object.entries(CASES))
    test(`other renderers draw ${title} as a page does, in ${dir}`, async ({ page, stage }) => {
      await stage.open();
      await page.evaluate(
        ([dir, font]) => void Object.assign(document.body, { dir, style: `font-family: ${font}` }),
        [dir, FONT],
      );
      await stage.draw(config, SIZE);
      expect((await stage.texts()).length).toBeGreaterThan(1);
      const live = await stage.svg.screenshot({ path: test.info().outputPath("live.png") });
      const svg = await page.evaluate(() => chart.toSVG());
      for (const [name, render] of Object.entries(RENDERERS)) {
        const png = await render(svg, page);
        writeFileSync(test.info().outputPath(`${name}.png`), png);
        const files = [live, png].map((file) => file.toString("base64"));
        expect.soft(await page.evaluate(strayInk, files), name).toBeLessThan(10);
      }
    });
