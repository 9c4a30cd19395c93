import { expect, type Page } from "@playwright/test";
import { svgSnapshot } from "./svg-snapshot.ts";

/** Room for another machine's anti-aliasing, and too little for a moved or repainted tile. */
const TOLERANCE = { threshold: 0.1, maxDiffPixels: 100 };

/** Compares the window with `baselines/<id>.png`. */
export async function expectPicture(page: Page, id: string): Promise<void> {
  // A control does not inherit the page's font, and its own is whatever the machine has.
  for (const control of await page.locator("input, button, select, textarea").all())
    await expect(control).toHaveCSS("font-family", /^Inter\b/);
  expect(await page.screenshot()).toMatchSnapshot(`${id}.png`.split("/"), TOLERANCE);
}

/** Compares the `toSVG()` of the page's charts with `baselines/<id>.svg.txt`. */
export async function expectMarkup(page: Page, id: string): Promise<void> {
  const drawings = await page.evaluate(() => (globalThis.charts ?? [chart]).map((c) => c.toSVG()));
  expect(drawings.map(svgSnapshot).join("\n")).toMatchSnapshot(`${id}.svg.txt`.split("/"));
}
