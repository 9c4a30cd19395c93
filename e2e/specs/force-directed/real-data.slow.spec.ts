import { checkLabels, corpusJSON, expect, test } from "../../support";

for (const [file, nodes, links] of [
  ["flare.json", 252, 251],
  ["miserables.json", 77, 254],
  ["blocks.json", 1238, 2602],
]) {
  test(`${file} rests inside the plot, with nodes and labels apart`, async ({ stage }) => {
    const series = { data: corpusJSON(file), settleFirst: true };
    await stage.draw({ type: "ForceDirectedTree", series: [series] }, { width: 880, height: 540 });
    const found = await stage.svg.evaluate((svg) => {
      const frame = svg.getBoundingClientRect();
      // The bubbles of a large network share paths, which are taken apart to be measured.
      const joined = [...svg.querySelectorAll(".ramify-nodes")].flatMap((path) =>
        path
          .getAttribute("d")
          .match(/M[^M]+/g)
          .map((d) => {
            const one = path.parentNode.appendChild(path.cloneNode());
            one.setAttribute("d", d);
            return one;
          }),
      );
      const bubbles = joined.length
        ? joined
        : [...svg.querySelectorAll(".ramify-node > circle:last-of-type")];
      const boxes = bubbles.map((bubble) => bubble.getBoundingClientRect());
      const gap = (a, b) =>
        Math.hypot(a.x + a.width / 2 - b.x - b.width / 2, a.y + a.width / 2 - b.y - b.width / 2) -
        (a.width + b.width) / 2;
      const paths = [...svg.querySelectorAll(".ramify-link, .ramify-links")];
      return {
        nodes: boxes.length,
        links: paths.flatMap((path) => path.getAttribute("d").match(/M/g)).length,
        outside: boxes.filter(
          (b) =>
            b.left < frame.left ||
            b.top < frame.top ||
            b.right > frame.right ||
            b.bottom > frame.bottom,
        ).length,
        // Coordinates are written to a hundredth of a pixel.
        overlapping: boxes.filter((a, i) => boxes.some((b, j) => j < i && gap(a, b) < -0.03))
          .length,
      };
    });
    expect(found).toEqual({ nodes, links, outside: 0, overlapping: 0 });
    expect(await checkLabels(stage.svg)).toMatchObject({ overlaps: [], spills: [] });
  });
}

test("miserables.json shows 50 of its 77 names or more, whole and apart", async ({ stage }) => {
  const data = corpusJSON("miserables.json");
  await stage.draw({ type: "ForceDirectedTree", data }, { width: 900, height: 550 });
  const names = new Set(data.nodes.map(({ id, name }) => name ?? id));
  expect((await stage.texts()).filter((text) => names.has(text)).length).toBeGreaterThanOrEqual(50);
  expect(await checkLabels(stage.svg)).toMatchObject({ overlaps: [], spills: [] });
});

test("a large network leaves the page its turns while it settles, and then asks for no frames", async ({
  page,
  stage,
}) => {
  await stage.open();
  const counts = await page.evaluate(async (data) => {
    const request = window.requestAnimationFrame;
    let [frames, turns] = [0, 0];
    window.requestAnimationFrame = (callback) => (frames++, request(callback));
    const chart = Ramify.createFromConfig(
      { type: "ForceDirectedTree", series: [{ data, settleFirst: true }] },
      "chart",
    );
    const timer = setInterval(
      () => (turns += +!document.querySelector(".ramify-node, .ramify-nodes")),
    );
    await chart.whenReady();
    clearInterval(timer);
    frames = 0;
    for (let i = 0; i < 5; i++) await new Promise((done) => request(done));
    return { turns, framesAtRest: frames };
  }, corpusJSON("blocks.json"));
  expect(counts.turns).toBeGreaterThan(1);
  expect(counts.framesAtRest).toBe(0);
});

test("a graph that is watched rests where it does with no page", async ({ page, stage }) => {
  const config = { type: "ForceDirectedTree", data: corpusJSON("miserables.json") };
  await stage.draw(config);
  const [watched, headless] = await page.evaluate(async (config) => {
    const other = Ramify.createFromConfig(
      config,
      new Ramify.HeadlessHost({ width: 800, height: 500 }),
    );
    await other.whenReady();
    return [chart, other].map(({ dataItems }) => dataItems.map(({ sprite }) => sprite.bounds));
  }, config);
  expect(watched).toHaveLength(77);
  expect(watched).toEqual(headless);
});
