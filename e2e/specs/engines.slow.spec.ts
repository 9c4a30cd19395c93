import { readdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { startChromium } from "../support/engines/chromium";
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
/** A range as a spreadsheet copies it: with a merged cell, formatted numbers, and a break in a cell. */
const CELLS = {
  "text/plain":
    'Region\tCity\tRevenue\r\nNorth\tLeeds\t1,200.50\r\n\t"York\nand Selby"\t300.00\r\nSouth\tBath\t2,000.00\r\n',
  "text/html": `<html><head><style>td { mso-number-format: General }</style></head><body><table><!--StartFragment-->
    <tr><td>Region<td>City<td>Revenue
    <tr><td rowspan=2>North<td>Leeds<td align=right>1,200.50
    <tr><td>York<br>and Selby<td align=right>300.00
    <tr><td>South<td>Bath<td align=right>2,000.00<!--EndFragment--></table></body></html>`,
};
const NO_TOUCH = "WebKitGTK's driver sends a touch as a mouse's click.";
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

const ENGINES = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit };

for (const [name, start] of Object.entries(ENGINES)) {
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

    const textOf = (selector) =>
      engine.evaluate((selector) => document.querySelector(selector).textContent, selector);

    /** Copies `CELLS` to the engine's own clipboard, and pastes them into an element of the playground. */
    async function pasteCells(selector) {
      await engine.goto(`${server.url}/blank.html`);
      await engine.evaluate((cells) => {
        // The playground must start from its sample, which the paste then replaces.
        indexedDB.deleteDatabase("ramify-playground");
        document.body.innerHTML = "<textarea>Cells</textarea>";
        document.querySelector("textarea").focus();
        document.querySelector("textarea").select();
        addEventListener("copy", (event) => {
          for (const type in cells) event.clipboardData.setData(type, cells[type]);
          event.preventDefault();
        });
      }, CELLS);
      await engine.act({ type: "shortcut", value: "c" });
      await engine.goto(`${server.url}/gallery/playground.html`);
      await engine.evaluate(listen);
      await expect.poll(() => textOf("#total")).toContain("Total");
      const point = await engine.evaluate((selector) => {
        addEventListener("paste", ({ clipboardData }) => {
          globalThis.pastedTypes = [...clipboardData.types].sort();
        });
        const element = document.querySelector(selector);
        element.closest("dialog")?.showModal();
        element.scrollIntoView({ block: "center", behavior: "instant" });
        const { x, y } = element.getBoundingClientRect();
        return { x: x + 10, y: y + 10 };
      }, selector);
      await engine.act(move(point), DOWN, UP);
      await engine.act({ type: "shortcut", value: "v" });
    }

    // In Chromium, the examples' own tests do that.
    const inOthers = name === "Chromium" ? test.skip : test;
    inOthers("draws every example, with no label on another", async () => {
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

    for (const [selector, zoom] of [
      ["body", 1.5],
      ["html", 1.5],
      ["#chart", 0.6],
    ])
      test(`an HTML tooltip is beside the pointer with zoom: ${zoom} on ${selector}`, async () => {
        await draw(TILES);
        await engine.evaluate(
          ([selector, zoom]) => {
            document.getElementById("chart").style.cssText = "width: 560px; height: 320px";
            document.querySelector(selector).style.zoom = zoom;
            chart.tooltip.render = ({ name }) => name;
          },
          [selector, zoom],
        );
        await engine.evaluate(atRest);
        await act(move({ x: 190, y: 100 }), move({ x: 200, y: 110 }));
        // Engines disagree on the box of a zoomed element, but not on what is at a point.
        const corner = await engine.evaluate(() => {
          const tip = document.querySelector("[popover]");
          tip.style.cssText += "pointer-events: auto; border-radius: 0";
          for (let y = 0; y < 400; y += 2)
            for (let x = 150; x < 500; x += 2)
              if (document.elementFromPoint(x, y) === tip) return [x, y];
        });
        expect(Math.hypot(corner[0] - 214, corner[1] - 124)).toBeLessThan(3);
      });

    test("a first tap shows a node's tooltip, and a second turns the node off", async () => {
      test.skip(name === "WebKit", NO_TOUCH);
      await draw(FLOW);
      const tap = async (id) => {
        await act({ type: "tap", ...(await centre(id)) });
        return engine.evaluate(
          (id) => [document.querySelector("[role=tooltip]")?.textContent, chart.find(id).hidden],
          id,
        );
      };
      expect(await tap("B")).toEqual(["B: 1", false]);
      expect(await tap("D")).toEqual(["D: 3", false]);
      expect(await tap("B")).toEqual(["B: 1", false]);
      expect((await tap("B"))[1]).toBe(true);
    });

    test("a tap drills", async () => {
      test.skip(name === "WebKit", NO_TOUCH);
      await draw(TILES);
      await act({ type: "tap", ...(await centre("Grain/Rye")) });
      expect(await engine.evaluate(() => chart.currentItem.name)).toBe("Grain");
    });

    for (const [place, selector] of [
      ["the page", "h1"],
      ["the data's field", "#text"],
    ])
      test(`the playground draws a spreadsheet's cells that are pasted into ${place}`, async () => {
        await pasteCells(selector);
        await expect.poll(() => textOf("#total")).toBe("Total: 3,500.5");
        expect(await textOf("#stage")).toContain("Leeds");
        expect(await engine.evaluate(() => pastedTypes)).toEqual(["text/html", "text/plain"]);
      });

    test("a paste into the site's search leaves the playground's data alone", async () => {
      await pasteCells("#query");
      const valueOf = (id) => engine.evaluate((id) => document.getElementById(id).value, id);
      await expect.poll(() => valueOf("query")).toContain("Leeds");
      expect(await valueOf("text")).not.toContain("Leeds");
    });

    test("embeds the font of an adopted sheet, from the first of its files that is there", async () => {
      await draw(TILES, "font-family: Brand");
      await engine.evaluate(async () => {
        const src = "url(/gone.woff2), url(/fonts/files/inter-latin-900-italic.woff2)";
        const css = `@font-face { font-family: Brand; src: ${src} }`;
        document.adoptedStyleSheets = [await new CSSStyleSheet().replace(css)];
        await document.fonts.load("1em Brand");
      });
      await engine.evaluate(atRest);
      const svg = await engine.evaluate(async () => {
        let file;
        URL.createObjectURL = (blob) => ((file = blob), "#");
        HTMLAnchorElement.prototype.click = () => {};
        await Ramify.download(chart, "svg");
        return file.text();
      });
      expect(svg).toMatch(/@font-face\{[^}]*Brand[^}]*src:url\("data:[^,]*,d09GMg/);
    });

    test("is walked by keys", async () => {
      await draw(TILES);
      const press = (value) =>
        act({ type: "key", value }).then(() =>
          engine.evaluate(() => [
            chart.pipeline.highlighted?.name ?? "",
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
