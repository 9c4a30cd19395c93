import { checkLabels, expect, test } from "../support";

const data = [
  { name: "Oats", value: 45 },
  { name: "Rye", value: 15 },
];
const LITERAL = [
  "oklch(0.28 0.07 260)",
  "oklab(40% 0.1 -0.1)",
  "lab(30 20 -40)",
  "lch(30 40 280 / 0.9)",
  "hwb(220 5% 60%)",
  "color(display-p3 0.1 0.2 0.4)",
  "color-mix(in oklch, navy 70%, red)",
  "color-mix(in srgb, #000, 20% white)",
  "hsl(0.6turn 80% 20%)",
];
const OF_PAGE = [
  "var(--brand)",
  "hsl(var(--p))",
  "light-dark(navy, white)",
  "currentColor",
  "color-mix(in srgb, var(--brand) 90%, white)",
  "oklch(from navy l c h)",
  "CanvasText",
];
const inkOf = (page, text) => page.locator("text", { hasText: text });

test("every colour that the browser takes is painted, gets readable ink, and is exported in sRGB", async ({
  stage,
  page,
}) => {
  await stage.open();
  await page.addStyleTag({
    content: "#chart { --brand: oklch(0.28 0.07 260); --p: 220 60% 20%; color: #204 }",
  });
  await stage.draw({ type: "TreeMap", data });
  for (const css of [...LITERAL, ...OF_PAGE]) {
    const { ink, exported, painted } = await page.evaluate(async (css) => {
      chart.colors.list = [css];
      await chart.whenReady();
      const pixelOf = (fillStyle) => {
        const context = Object.assign(new OffscreenCanvas(1, 1).getContext("2d"), { fillStyle });
        context.fillRect(0, 0, 1, 1);
        return [...context.getImageData(0, 0, 1, 1).data];
      };
      const exported = /class="ramify-node" fill="([^"]+)"/.exec(chart.toSVG())[1];
      const probe = document.getElementById("chart").appendChild(document.createElement("i"));
      probe.style.color = css;
      const [own, browser] = [exported, getComputedStyle(probe).color].map(pixelOf);
      probe.remove();
      return {
        ink: document.querySelector("text").getAttribute("fill"),
        exported,
        painted: own.every((channel, i) => Math.abs(channel - browser[i]) <= 2),
      };
    }, css);
    expect({ css, ink, exported, painted }).toEqual({
      css,
      ink: "#ffffff",
      exported: expect.stringMatching(/^(#\w{6}|rgba\([\d,.]+\))$/),
      painted: true,
    });
  }
});

for (const [cause, change] of Object.entries({
  "a class on an ancestor": () => document.body.classList.add("dark"),
  "a new style sheet": () =>
    void document.head.append(
      Object.assign(document.createElement("style"), { textContent: "body { --bg: #111 }" }),
    ),
}))
  test(`text follows a variable that ${cause} changes, with no call`, async ({ stage, page }) => {
    await stage.open();
    await page.addStyleTag({
      content: "body { --bg: #fff } body.dark { --bg: #111 } * { transition: none !important }",
    });
    await stage.draw({
      type: "TreeMap",
      data,
      surfaceColor: "var(--bg)",
      titles: [{ text: "Crops" }],
    });
    await expect(inkOf(page, "Crops")).not.toHaveAttribute("fill", "#ffffff");
    await page.evaluate(change);
    await expect(inkOf(page, "Crops")).toHaveAttribute("fill", "#ffffff");
  });

test("a heat rule runs between the page's colours", async ({ stage, page }) => {
  await stage.open();
  await page.addStyleTag({ content: "body { --hot: #f00 } body.dark { --hot: #00f }" });
  await stage.draw({ type: "TreeMap", data, heatRules: [{ min: "white", max: "var(--hot)" }] });
  await expect(page.locator(".ramify-node").first()).toHaveAttribute("fill", "#ff0000");
  await page.evaluate(() => document.body.classList.add("dark"));
  await expect(page.locator(".ramify-node").first()).toHaveAttribute("fill", "#0000ff");
});

const crowd = Array.from({ length: 60 }, (_, i) => ({
  name: `illicit little lilies till ${i}`,
  value: 10,
}));
const addFont = (name) =>
  new FontFace(
    name,
    "local('Liberation Mono'), local('DejaVu Sans Mono'), url(/fonts/files/inter-latin-900-normal.woff2)",
    { sizeAdjust: "150%" },
  )
    .load()
    .then((face) => void document.fonts.add(face));

for (const fontFamily of ["var(--font)", "inherit", "Source Sans 3", "Source Sans 3, serif"])
  test(`labels are measured in the font that ${fontFamily} stands for`, async ({ stage, page }) => {
    await stage.open();
    await page.evaluate(addFont, "Source Sans 3");
    await page.addStyleTag({
      content: `#chart { --font: "Source Sans 3"; ${fontFamily === "inherit" ? "font-family: var(--font)" : ""} }`,
    });
    await stage.draw({ type: "TreeMap", data: crowd, fontFamily });
    expect(await checkLabels(stage.svg)).toEqual({ count: 60, overlaps: [], spills: [] });
    await expect(page.locator("text").first()).toHaveCSS("font-family", /^"Source Sans 3"/);
    expect(await page.evaluate(() => chart.toSVG())).toMatch(
      /<text[^>]* font-family="&#34;Source Sans 3&#34;/,
    );
  });

test("labels are fitted again to a font that is added once it has loaded", async ({
  stage,
  page,
}) => {
  await stage.draw({ type: "TreeMap", data: crowd, fontFamily: "Late, Inter" });
  const before = await stage.svg.innerHTML();
  await page.evaluate(addFont, "Late");
  await expect.poll(() => stage.svg.innerHTML()).not.toBe(before);
  expect((await checkLabels(stage.svg)).spills).toEqual([]);
});
