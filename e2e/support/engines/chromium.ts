import { launch } from "puppeteer-core";
import { QUIET_FLAGS } from "../browser/flags.ts";
import type { Engine } from "./engine.ts";
import { engineOf } from "./puppeteer.ts";

/** The Chromium of the other tests, for those that run alike in every engine. */
export async function startChromium(): Promise<Engine> {
  const args = [...QUIET_FLAGS, "--no-sandbox"];
  return engineOf(await launch({ executablePath: process.env.RAMIFY_CHROMIUM, args }));
}
