import { expect, type Page } from "@playwright/test";

export const settled = (page: Page, state = "ready"): Promise<void> =>
  expect(page.locator("#playground")).toHaveAttribute("data-state", state);

export const texts = (page: Page): Promise<string[]> =>
  page.locator("#stage text").allTextContents();

/** Drops a file on the page. */
export async function drop(page: Page, name: string, bytes: number[]): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, bytes] as const,
  );
  await page.dispatchEvent("h1", "drop", { dataTransfer });
}
