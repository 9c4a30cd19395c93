// Node reads the colours of modern CSS with culori, and a browser by itself. They must agree,
// but for a channel that lies half way between two whole numbers.
import { expect, test } from "@playwright/test";
import { color } from "@ramify/charts";
import { startChromium } from "../support/engines/chromium";
import { startFirefox } from "../support/engines/firefox";
import { startWebKit } from "../support/engines/webkit";
import { startServer } from "../support/server";

const LITERAL = [
  "oklch(0.5 0.1 260)",
  "OKLCH(0.28 0.07 260)",
  "oklch(0.7 0.4 150)",
  "oklch(0.5 0.1 260 / 0)",
  "oklab(40% 0.1 -0.1)",
  "lab(30 20 -40)",
  "lch(30 40 280 / 0.9)",
  "hwb(215 5% 60%)",
  "hsl(0.6turn 80% 20%)",
  "rgb(none 20 30)",
  "color(display-p3 0.1 0.2 0.4)",
  "color(srgb 0.1 0.2 0.4 / 25%)",
  "color-mix(in srgb, red, blue)",
  "color-mix(in srgb, #000, 20% white)",
  "color-mix(in srgb, red 20%, blue 30%)",
  "color-mix(in oklab, teal 40%, transparent)",
  "color-mix(in oklch, navy 70%, red)",
  "color-mix(in lab, color-mix(in srgb, red, gold), oklch(0.5 0.1 260))",
];
const OF_PAGE = [
  "color-mix(in srgb, currentColor, red)",
  "color-mix(in srgb, light-dark(navy, white), red)",
  "color-mix(in srgb, var(--brand, teal), red)",
];
const BAD = ["oklch(a b c)", "color-mix(in srgb, red, reddish)"];
const ALL = [...LITERAL, ...OF_PAGE, ...BAD];

function readAll(color, texts) {
  return texts.map((text) => {
    try {
      const { hex, alpha, variable } = color(text);
      return `${text}: ${hex} ${+alpha.toFixed(2)}${variable ? " from the page" : ""}`;
    } catch (error) {
      return `${text}: ${error.code}`;
    }
  });
}

const ENGINES = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit };

for (const [name, start] of Object.entries(ENGINES)) {
  test(`${name} reads colours as Node does, in a page and in a worker`, async () => {
    const [engine, server] = [await start(), await startServer()];
    try {
      await engine.goto(`${server.url}/blank.html`);
      const found = await engine.evaluate(
        async ([src, reading]) => {
          const scriptOf = (code) =>
            URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
          const script = Object.assign(document.createElement("script"), { src });
          await new Promise((onload) => document.head.append(Object.assign(script, { onload })));
          const worker = new Worker(scriptOf(`importScripts("${src}"); postMessage(${reading})`));
          const { data, message } = await new Promise((onmessage) =>
            Object.assign(worker, { onmessage, onerror: onmessage }),
          );
          const inPage = await import(scriptOf(`export default ${reading}`));
          return { page: inPage.default, worker: data ?? message };
        },
        [
          `${server.url}/packages/core/dist/core.umd.js`,
          `(${readAll})(Ramify.color, ${JSON.stringify(ALL)})`,
        ],
      );
      const inNode = readAll(color, ALL);
      expect(inNode.filter((line) => line.endsWith("bad-color"))).toHaveLength(BAD.length);
      expect(found).toEqual({ page: inNode, worker: inNode });
    } finally {
      server.close();
      await engine.close();
    }
  });
}
