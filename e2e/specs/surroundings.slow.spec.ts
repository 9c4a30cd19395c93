import { CHART_TYPES, menu, nodesOf } from "ramify-testing/every-chart";
import { expect, test, watchActivity } from "../support";
import { openStrictPage } from "../support/strict-page";

/** Each puts a 400 × 300 element somewhere awkward, and returns it. */
const PLACES = {
  "a shadow root": (box, element) => box.attachShadow({ mode: "closed" }).appendChild(element),
  "an iframe": async (box, element) => {
    const frame = box.appendChild(
      Object.assign(document.createElement("iframe"), {
        src: "/blank.html",
        width: 500,
        height: 400,
      }),
    );
    await new Promise((loaded) => (frame.onload = loaded));
    frame.contentDocument.body.replaceChildren(element);
  },
  "a scrolled box": (box, element) => {
    box.style.cssText = "width: 380px; height: 280px; overflow: auto; margin: 40px";
    box.append(element);
    box.scrollTo(20, 20);
  },
  "a dialog": (box, element) =>
    box.appendChild(document.createElement("dialog")).appendChild(element).parentNode.showModal(),
  "a scaled box": (box, element) =>
    (box.appendChild(element).style.transform = "translate(150px, 90px) scale(1.5)"),
  "a zoomed page": (box, element) => {
    document.documentElement.style.zoom = "1.6";
    box.append(element);
  },
};

for (const [name, place] of Object.entries(PLACES)) {
  test(`in ${name}, the pointer hits the right node of every chart and the tooltip stays whole`, async ({
    page,
    stage,
  }) => {
    await stage.open();
    await page.evaluate(`globalThis.element = document.createElement("div"); element.style.cssText = "width: 400px; height: 300px";
      globalThis.nodesOf = ${nodesOf}; (${place})(document.getElementById("chart"), element); null`);
    await page.waitForFunction(() => element.isConnected);
    for (const type of CHART_TYPES) {
      // With so few elements allowed, a hit on a hierarchy has to go through its geometry.
      const config = { type, ...menu, ...(CHART_TYPES.indexOf(type) < 4 && { maxElements: 1 }) };
      await page.evaluate(
        (config) => void (globalThis.chart = Ramify.createFromConfig(config, element)),
        config,
      );
      await stage.ready();
      const point = await page.evaluate(() => {
        const { sprite } = nodesOf(chart).find((node) => node.name === "Miso");
        const label = [...element.querySelectorAll("text")].find(
          (text) => text.textContent === "Miso",
        );
        const svg = element.querySelector("svg").getBoundingClientRect();
        const { x, y, width, height } = sprite.bounds;
        const scale = svg.width / 400;
        const box =
          chart instanceof Ramify.Sunburst
            ? label.getBoundingClientRect()
            : new DOMRect(svg.x + x * scale, svg.y + y * scale, width * scale, height * scale);
        const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect();
        return [
          box.x + box.width / 2 + (frame ? frame.x + 2 : 0),
          box.y + box.height / 2 + (frame ? frame.y + 2 : 0),
        ];
      });
      await page.mouse.move(...point);
      await stage.ready();
      const tooltip = await page.evaluate(() => {
        const tip = element.querySelector("[role=tooltip]");
        const [inner, ...outers] = [tip, element, element.parentElement ?? element].map((each) =>
          each.getBoundingClientRect(),
        );
        const clips = element.parentElement?.scrollTop ? outers : outers.slice(0, 1);
        const whole = clips.every(
          (outer) =>
            inner.left >= outer.left &&
            inner.top >= outer.top &&
            inner.right <= outer.right &&
            inner.bottom <= outer.bottom,
        );
        return { text: tip.textContent, whole };
      });
      expect(tooltip, type).toEqual({ text: expect.stringContaining("Miso"), whole: true });
      await page.evaluate(() => chart.dispose());
    }
  });
}

test("every chart draws under a strict content security policy", async ({ page, stage }) => {
  await openStrictPage(page);
  for (const type of CHART_TYPES) {
    await stage.draw({ type, ...menu, legend: {} });
    await page.mouse.move(300, 200);
    await stage.ready();
    expect(await stage.texts(), type).toContain("Soup");
    await page.evaluate(() => chart.dispose());
  }
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test("two charts, and two copies of the library, share a page without clashing ids", async ({
  page,
  stage,
}) => {
  await stage.open();
  await page.evaluate(() => void Object.assign(globalThis, { First: Ramify, Ramify: undefined }));
  await page.addScriptTag({ url: "/packages/charts/dist/ramify.umd.js?again" });
  const ids = await page.evaluate(async (menu) => {
    const make = (library) =>
      library.createFromConfig(
        { type: "TreeMap", ...menu, themes: [library.themes.patterns] },
        document.body.appendChild(document.createElement("div")),
      );
    await Promise.all([First, First, Ramify].map((library) => make(library).whenReady()));
    return [
      First.TreeMap !== Ramify.TreeMap,
      ...[...document.querySelectorAll("svg [id]")].map(({ id }) => id),
    ];
  }, menu);
  expect([ids[0], ids.length > 9, new Set(ids).size]).toEqual([true, true, ids.length]);
});

test("a chart that is moved to another place in the page follows it", async ({ page, stage }) => {
  await stage.draw({ type: "TreeMap", ...menu });
  await page.evaluate(() => (globalThis.element = document.getElementById("chart")).remove());
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  await page.evaluate(() => void (document.body.appendChild(element).style.width = "500px"));
  await stage.click(["Soup", "Leek"]);
  expect((await stage.bounds(["Soup"])).width).toBe(500);
});

test.describe("on touch", () => {
  test.use({ hasTouch: true });

  for (const type of CHART_TYPES) {
    test(`the page scrolls over ${type}`, async ({ page, stage }) => {
      await stage.draw({ type, ...menu });
      await page.evaluate(() => (document.body.style.height = "3000px"));
      const devtools = await page.context().newCDPSession(page);
      const touch = (type, y?) =>
        devtools.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 60, y }] : [] });
      await touch("touchStart", 480);
      for (let y = 460; y > 200; y -= 20) await touch("touchMove", y);
      await touch("touchEnd");
      await page.waitForFunction(() => scrollY > 100);
      expect(await page.evaluate(() => chart.currentItem)).toBeUndefined();
    });
  }
});

test("a thousand lives, some ended in mid-animation or mid-drag, leave nothing behind", async ({
  page,
  stage,
}) => {
  test.slow();
  await stage.open();
  await page.locator("#chart").evaluate(() => {});
  const activity = await watchActivity(page);
  const devtools = await page.context().newCDPSession(page);
  const live = (count) =>
    page.evaluate(
      async ([types, menu, count]) => {
        const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
        for (let done = 0; done < count; done += 50) {
          const elements = Array.from({ length: 50 }, () =>
            document.body.appendChild(document.createElement("div")),
          );
          const charts = elements.map((element, i) =>
            Ramify.createFromConfig(
              { type: types[i % 7], ...menu, legend: {}, transitionDuration: 500 },
              element,
            ),
          );
          await frame();
          for (const chart of charts) chart.data = menu.data.slice(1);
          for (const element of elements) {
            const node = element.querySelector(".ramify-node");
            for (const [type, clientX] of [
              ["pointerdown", 0],
              ["pointermove", 30],
            ])
              node?.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX, buttons: 1 }));
          }
          await frame();
          for (const chart of charts) chart.dispose();
          for (const element of elements) element.remove();
        }
        await frame();
      },
      [CHART_TYPES, menu, count],
    );
  const counts = async () => {
    for (let i = 0; i < 3; i++) await devtools.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
    return { nodes, jsEventListeners, live: await activity.evaluate(({ live }) => live()) };
  };
  const heap = async () => (await devtools.send("Runtime.getHeapUsage")).usedSize;

  await live(200);
  const [before, heapBefore] = [await counts(), await heap()];
  await live(1000);
  expect(await counts()).toEqual(before);
  // One chart holds over 50 kB, so this is less than one life in fifty. The rest is compiled code.
  expect((await heap()) - heapBefore).toBeLessThan(1_000_000);
});
