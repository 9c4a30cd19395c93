import { expect, type Locator, type Page } from "@playwright/test";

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

/** A control, with its group opened. */
export async function control(page: Page, label: string): Promise<Locator> {
  const field = page
    .getByLabel(label, { exact: true })
    .and(page.locator("select, input, textarea"));
  await field.evaluate((element) => element.closest("details")?.setAttribute("open", ""));
  return field;
}

/** Picks from lists, by their labels, and waits for each chart. */
export async function pick(page: Page, choices: Record<string, string>): Promise<void> {
  for (const [label, option] of Object.entries(choices)) {
    await (await control(page, label)).selectOption({ label: option });
    await settled(page);
  }
}

/** Types into a field. Anything but text goes in as JSON. */
export async function fill(page: Page, label: string, value: unknown): Promise<void> {
  const text = typeof value === "string" ? value : JSON.stringify(value);
  await (await control(page, label)).fill(text);
  await settled(page);
}

export const paste = (page: Page, text: string): Promise<void> =>
  fill(page, "CSV or JSON text", text);

/** Ticks values in the filter of a column. */
export async function tick(page: Page, column: string, ...values: string[]): Promise<void> {
  const list = page.getByRole("group", { name: `Values of ${column}` });
  for (const name of values) await list.getByRole("checkbox", { name, exact: true }).check();
  await settled(page);
}

export async function chooseType(page: Page, title: string): Promise<void> {
  await page.locator("#types").getByText(title, { exact: true }).click();
  await settled(page);
}
