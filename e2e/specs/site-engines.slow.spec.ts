import { expect, test } from "@playwright/test";
import { startChromium } from "../support/engines/chromium";
import { startFirefox } from "../support/engines/firefox";
import { startWebKit } from "../support/engines/webkit";
import { startServer } from "../support/server";

const SHOPS = "town,shop,takings\nAsh,Oak,30\nAsh,Elm,14\nBay,Fir,21\nBay,Yew,6";
const [DOWN, UP] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));

/** Gives a field, found by its label, a value as typing or picking would. */
function enter([name, value]) {
  const label = [...document.querySelectorAll("label")].find((each) => each.textContent === name);
  const field = label?.control ?? document.querySelector(`[aria-label="${name}"]`);
  // React notes what is assigned to a field, and would then see no change.
  Reflect.set(Object.getPrototypeOf(field), "value", value, field);
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}

const ENGINES = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit };

for (const [name, start] of Object.entries(ENGINES)) {
  test.describe(name, () => {
    test.describe.configure({ mode: "default" });
    let engine, server;
    test.beforeAll(async () => ([engine, server] = [await start(), await startServer()]));
    test.afterAll(() => (server?.close(), engine?.close()));

    const open = (path) => engine.goto(`${server.url}/gallery/${path}`);
    const textOf = (selector) =>
      expect.poll(
        () => engine.evaluate((each) => document.querySelector(each)?.textContent ?? "", selector),
        { timeout: 60_000 },
      );
    const ready = () => textOf('[data-state="ready"] #total').toContain("Total");

    async function click(selector, text = "") {
      const point = await engine.evaluate(
        ([selector, text]) => {
          const all = [...document.querySelectorAll(selector)];
          const element = all.find((each) => each.textContent.includes(text));
          element.scrollIntoView({ block: "center", behavior: "instant" });
          const { x, y, width, height } = element.getBoundingClientRect();
          return { x: x + width / 2, y: y + height / 2 };
        },
        [selector, text],
      );
      await engine.act({ type: "pointerMove", ...point }, DOWN, UP);
    }

    test("the playground keeps a filtered, drilled figure, saves it and opens it", async () => {
      await open("playground.html");
      await ready();
      for (const entry of [
        ["CSV or JSON text", SHOPS],
        ["Level 2", "shop"],
        ["Currency", "EUR"],
        ["Filter", "shop"],
        ["The ticked values", "except"],
      ]) {
        await engine.evaluate(enter, entry);
        await ready();
      }
      await click(".values label", "Yew");
      await textOf("#total").toBe("Total: 65");
      await ready();
      await click("#stage text", "Ash");
      await textOf("#stage").not.toContain("Fir");

      await open("playground.html");
      await textOf("#total").toBe("Total: 65");
      await textOf("#stage").toMatch(/^(?!.*Fir).*€\s?30/s);

      await engine.evaluate(() => {
        URL.createObjectURL = (blob) => ((globalThis.saved = blob), "#");
        HTMLAnchorElement.prototype.click = () => {};
      });
      await click("#save");
      await click("#clear");
      await textOf("#total").toBe("Total: 306,300");
      await engine.evaluate(() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([saved], "chart.ramify.json"));
        dispatchEvent(Object.assign(new Event("drop"), { dataTransfer }));
      });
      await textOf("#total").toBe("Total: 65");
      await click("#undo");
      await textOf("#total").toBe("Total: 306,300");
    });

    test("the manual answers a question, and its editor gives the line of a mistake", async () => {
      await open("docs/numbers.html");
      await click("#open-search");
      await engine.evaluate(enter, ["Search the site", "use it in Vue"]);
      await textOf("#results a").toContain("Frameworks › Vue");
      await click("#search button");

      await click(".edit");
      await textOf(".cm-content").toContain("Rent");
      await engine.evaluate(() => void document.execCommand("insertText", false, "\nnothing();"));
      await textOf(".problems").toMatch(/^Line 2: .*nothing/);
      await click(".reset");
      await textOf(".problems").toBe("");
      await textOf(".stage").toContain("$14,400.00");
    });
  });
}
