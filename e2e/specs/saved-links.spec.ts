// These links were copied from released playgrounds. Add to them, and never edit one.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "../support";
import { drop, settled, texts } from "../support/playground";

const TESTING = new URL("../../testing/", import.meta.url);
const read = (path) => readFileSync(new URL(path, TESTING));
const files = readdirSync(new URL("saved", TESTING), { recursive: true, encoding: "utf8" }).filter(
  (name) => name.endsWith("playground-links.json"),
);

for (const name of files)
  for (const link of JSON.parse(`${read(`saved/${name}`)}`))
    test(`${name}: the link to ${link.title} opens whole`, async ({ page }) => {
      await page.goto(`/gallery/playground.html${link.fragment}`);
      if (link.text ?? link.file)
        await expect(page.getByRole("log")).toContainText("Drop or paste");
      if (link.text) await page.getByLabel("CSV or JSON text").fill(link.text);
      if (link.file) await drop(page, basename(link.file), [...read(link.file)]);
      await settled(page);
      await expect(page.locator("#types :checked")).toHaveValue(link.type);
      if (link.total) await expect(page.locator("#total")).toContainText(link.total);
      const shown = (await texts(page)).join("\n");
      // A label may shorten a number, which a screen reader is told in full.
      const told = shown + (await page.locator("#stage").ariaSnapshot());
      expect(link.texts.filter((text) => !told.includes(text))).toEqual([]);
      expect(link.absent.filter((text) => shown.includes(text))).toEqual([]);
      for (const [label, value] of Object.entries(link.pickers))
        await expect(page.getByLabel(label, { exact: true })).toHaveValue(`${value}`);
    });
