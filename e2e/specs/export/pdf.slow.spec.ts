import { execFileSync } from "node:child_process";
import { expect, harvest, test } from "../../support";
import { ramify } from "./command";

const poppler = (program, input, ...args) =>
  execFileSync(program, args, { input, maxBuffer: Infinity });
const textOf = (pdf) => `${poppler("pdftotext", pdf, "-", "-")}`;
/** The name of each font, if it is embedded. */
const fontsOf = (pdf) =>
  `${poppler("pdffonts", pdf, "-")}`
    .trim()
    .split("\n")
    .slice(2)
    .map((line) => / yes yes yes /.test(line) && /\+(\S+)/.exec(line)[1]);
const save = async (page) =>
  Buffer.from(await page.evaluate(async () => [...(await (await Ramify.toPDF(chart)).bytes())]));

/** The share of pixels in which a PDF, as poppler draws it, differs from the chart. Both are blurred, for their smoothing differs. */
async function difference(page, stage, pdf) {
  const pictures = [await stage.svg.screenshot(), poppler("pdftoppm", pdf, "-png", "-r", "96")];
  return page.evaluate(
    async (pictures) => {
      const [live, saved] = await Promise.all(
        pictures.map(async (bytes) => {
          const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
          const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
          context.filter = "blur(1.5px)";
          context.drawImage(bitmap, 0, 0);
          return context.getImageData(0, 0, bitmap.width, bitmap.height).data;
        }),
      );
      return live.filter((value, i) => !(Math.abs(value - saved[i]) < 32)).length / live.length;
    },
    pictures.map((bytes) => [...bytes]),
  );
}

const flows = [
  { from: "Oats", to: "Mill", value: 6 },
  { from: "Rye", to: "Mill", value: 4 },
  { from: "Mill", to: "Bread", value: 9 },
];
const titles = [{ text: "Урожай, σοδειά, żniwa & [bold]harvest[/]" }];
const logo = { type: "Image", href: "/gallery/logo.svg", width: 90, height: 90 };

for (const [name, config, word] of [
  ["a treemap with an image", { ...harvest, children: [logo] }, "Apples"],
  [
    "a hatched sunburst",
    {
      ...harvest,
      type: "Sunburst",
      data: [
        { name: "Gain", value: 5 },
        { name: "Loss", value: -3 },
      ],
    },
    "Loss",
  ],
  [
    "a Sankey diagram with gradients",
    { type: "SankeyDiagram", data: flows, links: { colorMode: "gradient" } },
    "Mill",
  ],
  ["a network with a legend", { type: "ForceDirectedTree", data: flows, legend: {} }, "Bread"],
]) {
  test(`the PDF of ${name} looks like it, and has its text in the page's font`, async ({
    page,
    stage,
  }) => {
    await stage.draw({ ...config, titles });
    const pdf = await save(page);
    expect(await difference(page, stage, pdf)).toBeLessThan(0.002);
    expect(textOf(pdf)).toContain("Урожай, σοδειά, żniwa & harvest");
    expect(textOf(pdf).split(word).length - 1).toBe(
      (await stage.texts()).filter((text) => text === word).length,
    );
    expect(fontsOf(pdf).filter((font) => !/^Inter/.test(font))).toEqual([]);
  });
}

test("a font of the system gives way to Arimo, and a letter that is lost is reported", async ({
  page,
  stage,
  consoleLog,
}) => {
  await stage.draw({ ...harvest, fontFamily: "serif", titles: [{ text: "米" }] });
  expect(fontsOf(await save(page)).sort()).toEqual(["Arimo-Bold", "Arimo-Regular"]);
  await stage.ready();
  expect((await consoleLog.take()).join()).toContain("No font of the PDF has 米");
});

test("the command writes vectors and text, with the same bytes each time", () => {
  const write = () =>
    ramify(["treemap", "--format", "pdf"], "name,value\nOats,17405602882\nمرحبا,9000000000");
  const pdf = write();
  expect(textOf(pdf)).toMatch(/Oats\s+17\.4B/);
  expect(textOf(pdf)).toContain("مرحبا");
  expect(fontsOf(pdf)).not.toContain(false);
  expect(`${poppler("pdfimages", pdf, "-list", "-")}`.trim().split("\n")).toHaveLength(2);
  expect(write().equals(pdf)).toBe(true);
});
