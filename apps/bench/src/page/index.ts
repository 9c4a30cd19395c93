import { flow, tree, type Kind } from "../data.ts";
import type { Data, Drawn } from "./contender.ts";
import { echartsWith } from "./echarts.ts";
import { plainD3 } from "./plain-d3.ts";
import { plotly } from "./plotly.ts";
import { ramify } from "./ramify.ts";

const CONTENDERS = {
  Ramify: ramify,
  d3: plainD3,
  "ECharts canvas": echartsWith("canvas"),
  "ECharts SVG": echartsWith("svg"),
  Plotly: plotly,
};

export type Library = keyof typeof CONTENDERS;

/** Milliseconds from the start of some work until the frame with its result is on screen. */
async function timeToScreen(work: () => unknown): Promise<number> {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const start = performance.now();
  await work();
  // Element Timing reports when the frame that first shows this text was presented.
  const marker = Object.assign(document.createElement("p"), { textContent: "." });
  marker.setAttribute("elementtiming", "marker");
  marker.style.cssText = "position: fixed; top: 0; margin: 0";
  const shown = new Promise<number>((resolve) => {
    new PerformanceObserver((entries, observer) => {
      observer.disconnect();
      resolve(entries.getEntries()[0]!.startTime);
    }).observe({ type: "element" });
  });
  document.body.append(marker);
  return (await shown) - start;
}

function prepare(library: Library, kind: Kind, size: number) {
  const [first, second] = [1, 2].map((seed): Data =>
    (kind === "sankey" ? flow : tree)(size, seed),
  ) as [Data, Data];
  const element = document.getElementById("chart")!;
  let drawn: Drawn;
  return {
    paint: () =>
      timeToScreen(async () => (drawn = await CONTENDERS[library](element, kind, first))),
    update: () => timeToScreen(() => drawn.update(second)),
    drill: () => timeToScreen(() => drawn.drill()),
  };
}

declare global {
  var prepareTrial: typeof prepare;
  var trial: ReturnType<typeof prepare>;
}

globalThis.prepareTrial = prepare;
