import { readdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { startFirefox } from "../support/engines/firefox";
import { startWebKit } from "../support/engines/webkit";
import { labelsIn } from "../support/labels";
import { startServer } from "../support/server";

const EXAMPLES = readdirSync(new URL("../../apps/gallery/examples", import.meta.url), {
  recursive: true,
  encoding: "utf8",
})
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => name.replace(/\.tsx?$/, ""));
const TILES = {
  type: "TreeMap",
  data: [
    {
      name: "Grain",
      children: [
        { name: "Oats", value: 45 },
        { name: "Rye", value: 15 },
      ],
    },
    { name: "Beans", value: 40 },
  ],
};
const FLOW = {
  type: "SankeyDiagram",
  zoomable: true,
  data: [
    { from: "A", to: "B", value: 1 },
    { from: "B", to: "C", value: 1 },
    { from: "D", to: "E", value: 3 },
  ],
};
const [DOWN, UP] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
const move = ({ x, y }) => ({ type: "pointerMove", x, y });

/** These drivers report no console, so the page keeps its own list. */
function listen() {
  const faults = (globalThis.faults = []);
  for (const level of ["warn", "error"])
    console[level] = (...parts) => faults.push(parts.join(" "));
  addEventListener("error", ({ message }) => faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => faults.push(`${reason}`));
}

async function atRest() {
  do {
    await document.fonts.ready;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    await Promise.all((globalThis.charts ?? [chart]).map((each) => each.whenReady()));
  } while (document.fonts.status === "loading");
}

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test.describe(name, () => {
    test.describe.configure({ mode: "default" });
    let engine, server;
    test.beforeAll(async () => ([engine, server] = [await start(), await startServer()]));
    test.afterAll(() => (server?.close(), engine?.close()));
    test.afterEach(async () => expect(await engine.evaluate(() => globalThis.faults)).toEqual([]));

    async function draw(config, style = "") {
      await engine.goto(`${server.url}/blank.html`);
      await engine.evaluate(listen);
      await engine.evaluate(
        async ([config, style]) => {
          const script = Object.assign(document.createElement("script"), {
            src: "/packages/charts/dist/ramify.umd.js",
          });
          await new Promise((onload) => document.head.append(Object.assign(script, { onload })));
          document.body.style.cssText += style;
          globalThis.chart = Ramify.createFromConfig(config, "chart");
        },
        [config, style],
      );
      await engine.evaluate(atRest);
    }
    const act = async (...steps) => (await engine.act(...steps), engine.evaluate(atRest));
    const centre = (id) =>
      engine.evaluate((id) => {
        const [{ x, y, width, height }, svg] = [
          chart.find(id).sprite.bounds,
          document.querySelector("svg"),
        ];
        const seen = svg.getBoundingClientRect();
        const scale = seen.width / svg.getAttribute("width");
        return { x: seen.x + (x + width / 2) * scale, y: seen.y + (y + height / 2) * scale };
      }, id);

    test("draws every example, with no label on another", async () => {
      await engine.goto(`${server.url}/gallery/full.html`);
      await engine.evaluate(listen);
      const faulty = {};
      for (const id of EXAMPLES) {
        const state = await engine.evaluate(async (id) => {
          const stage = document.getElementById("stage");
          stage.dataset.state = "";
          if (location.hash === `#${id}`) dispatchEvent(new HashChangeEvent("hashchange"));
          location.hash = id;
          while (!/ready|failed/.test(stage.dataset.state))
            await new Promise(requestAnimationFrame);
          return stage.dataset.state;
        }, id);
        await engine.evaluate(atRest);
        const { count, overlaps } = await engine.evaluate(
          `() => (${labelsIn})(document.querySelector("#stage svg"))`,
        );
        if (state !== "ready" || !count || overlaps.length) faulty[id] = { state, count, overlaps };
      }
      expect(faulty).toEqual({});
    });

    test("shows a tooltip on a hover, and drills on a click", async () => {
      await draw(TILES);
      await act(move(await centre("Grain/Rye")));
      expect(
        await engine.evaluate(() => document.querySelector("[role=tooltip]").textContent),
      ).toBe("Grain Rye: 15");
      await act(DOWN, UP);
      expect(await engine.evaluate(() => chart.currentItem.name)).toBe("Grain");
    });

    for (const [place, style] of [
      ["a plain page", ""],
      ["a scaled ancestor", "transform: scale(0.5); transform-origin: 40px 20px"],
    ])
      test(`a node follows a drag in ${place}`, async () => {
        await draw(FLOW, style);
        const { x, y } = await centre("C");
        await act(move({ x, y }), DOWN, move({ x, y: y + 20 }), move({ x, y: y + 80 }), UP);
        expect(Math.abs((await centre("C")).y - y - 80)).toBeLessThan(2);
      });

    test("is walked by keys", async () => {
      await draw(TILES);
      const press = (value) =>
        act({ type: "key", value }).then(() =>
          engine.evaluate(() => [
            chart.figure.highlighted?.name ?? "",
            chart.currentItem?.name ?? "",
          ]),
        );
      expect(await press("Tab")).toEqual(["Grain", ""]);
      expect((await press("Enter"))[1]).toBe("Grain");
    });

    test("zooms by the wheel, and follows a resize", async () => {
      await draw(FLOW);
      await act({ type: "scroll", x: 300, y: 200, deltaY: -200 });
      await expect.poll(() => engine.evaluate(() => chart.zoomLevel)).toBeGreaterThan(1.1);
      await engine.evaluate(() => void (document.getElementById("chart").style.width = "400px"));
      await expect
        .poll(() => engine.evaluate(() => document.querySelector("svg").getAttribute("width")))
        .toBe("400");
    });

    test("exports a PNG in the page's modern colours, and follows their change", async () => {
      await draw(
        { ...TILES, colors: { list: ["var(--brand)"], reuse: true } },
        "--brand: oklch(0.28 0.07 260)",
      );
      const pixel = async () => {
        const bitmap = await createImageBitmap(await Ramify.toPNG(chart, { scale: 1 }));
        const context = Object.assign(document.createElement("canvas"), {
          width: 800,
          height: 500,
        }).getContext("2d");
        context.drawImage(bitmap, 0, 0);
        return [
          ...context.getImageData(780, 480, 1, 1).data,
          [...document.querySelectorAll("text")]
            .find((text) => text.textContent === "Beans")
            .getAttribute("fill"),
        ];
      };
      expect(await engine.evaluate(pixel)).toEqual([19, 40, 75, 255, "#ffffff"]);
      await engine.evaluate(() => document.body.style.setProperty("--brand", "lab(100 0 0)"));
      expect((await engine.evaluate(pixel)).at(-1)).not.toBe("#ffffff");
    });
  });
}
