import { launch } from "puppeteer-core";
import { onPath } from "../apt.ts";
import type { Engine } from "./engine.ts";

/** Turns off what Firefox would fetch by itself. */
const QUIET = {
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
};

/** Firefox through WebDriver BiDi. */
export async function startFirefox(): Promise<Engine> {
  const executablePath = process.env.RAMIFY_FIREFOX ?? onPath(["firefox-esr", "firefox"])[0];
  if (!executablePath)
    throw new Error("Install firefox-esr, or set RAMIFY_FIREFOX to the path of a Firefox.");
  const browser = await launch({ browser: "firefox", executablePath, extraPrefsFirefox: QUIET });
  const page = await browser.newPage();
  await page.setViewport({ width: 900, height: 560 });
  return {
    goto: async (url) => void (await page.goto(url)),
    evaluate: (work, argument) => page.evaluate(`(${work})(${JSON.stringify(argument)})`) as never,
    async act(...steps) {
      for (const step of steps) {
        if ("x" in step) await page.mouse.move(step.x, step.y);
        if (step.type === "pointerDown") await page.mouse.down();
        if (step.type === "pointerUp") await page.mouse.up();
        if (step.type === "scroll") await page.mouse.wheel({ deltaY: step.deltaY });
        if (step.type === "key") await page.keyboard.press(step.value);
      }
    },
    close: () => browser.close(),
  };
}
