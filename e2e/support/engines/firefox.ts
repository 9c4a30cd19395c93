import { launch } from "puppeteer-core";
import { onPath } from "../apt.ts";
import type { Engine } from "./engine.ts";
import { engineOf } from "./puppeteer.ts";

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
  return engineOf(await launch({ browser: "firefox", executablePath, extraPrefsFirefox: QUIET }));
}
