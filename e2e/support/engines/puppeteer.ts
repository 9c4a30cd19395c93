import type { Browser } from "puppeteer-core";
import type { Engine } from "./engine.ts";

/** A browser that Puppeteer has launched, with one page. */
export async function engineOf(browser: Browser): Promise<Engine> {
  const page = await browser.newPage();
  await page.setViewport({ width: 900, height: 560 });
  return {
    goto: async (url) => void (await page.goto(url)),
    evaluate: (work, argument) => page.evaluate(`(${work})(${JSON.stringify(argument)})`) as never,
    async act(...steps) {
      for (const step of steps) {
        if (step.type === "tap") await page.touchscreen.tap(step.x, step.y);
        else if ("x" in step) await page.mouse.move(step.x, step.y);
        if (step.type === "pointerDown") await page.mouse.down();
        if (step.type === "pointerUp") await page.mouse.up();
        if (step.type === "scroll") await page.mouse.wheel({ deltaY: step.deltaY });
        if (step.type === "key") await page.keyboard.press(step.value);
        if (step.type === "shortcut") {
          await page.keyboard.down("Control");
          await page.keyboard.press(step.value);
          await page.keyboard.up("Control");
        }
      }
    },
    close: () => browser.close(),
  };
}
