import type { Page } from "@playwright/test";

declare global {
  var violations: string[];
}

/** Opens a page with Ramify under a strict content security policy. Its global `violations` lists the breaches. */
export async function openStrictPage(page: Page): Promise<void> {
  await page.route("**/strict.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      headers: {
        "content-security-policy": "default-src 'self'; require-trusted-types-for 'script'",
      },
      body: '<!doctype html><link rel="icon" href="/fonts/400.css"><script src="/packages/charts/dist/ramify.umd.js"></script><div id="chart"></div>',
    }),
  );
  await page.goto("/strict.html");
  await page.evaluate(() => {
    globalThis.violations = [];
    addEventListener("securitypolicyviolation", (event) =>
      violations.push(event.violatedDirective),
    );
  });
}
