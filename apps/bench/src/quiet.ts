import { setTimeout } from "node:timers/promises";
import type { Browser } from "@playwright/test";

const LOOK_MILLISECONDS = 200;
const MOST_LOOKS = 25;
/** The share of one core that a browser at rest may use. */
const AT_REST = 0.06;

/**
 * Waits until a new browser has finished starting. Until then it competes with the page for the cores,
 * and most of all with a library whose script loads quickly.
 */
export async function untilQuiet(browser: Browser): Promise<void> {
  const devtools = await browser.newBrowserCDPSession();
  const busyTime = async (): Promise<number> => {
    const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
    return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  let before = await busyTime();
  for (let look = 0; look < MOST_LOOKS; look++) {
    await setTimeout(LOOK_MILLISECONDS);
    const now = await busyTime();
    if (now - before <= AT_REST * LOOK_MILLISECONDS) return;
    before = now;
  }
  console.error("The browser did not come to rest. This run's times may be too long.");
}
