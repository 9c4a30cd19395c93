// These files were saved by released playgrounds. Add to them, and never edit one.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "../support";
import { drop, settled, texts } from "../support/playground";

const SAVED = new URL("../../testing/saved/", import.meta.url);
const lists = readdirSync(SAVED, { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith("playground/expected.json"),
);

for (const list of lists.map((name) => new URL(name, SAVED)))
  for (const { file, ...expected } of JSON.parse(readFileSync(list, "utf8")))
    test(`the saved ${file} opens whole`, async ({ page }) => {
      await page.goto("/gallery/playground.html");
      await settled(page);
      await drop(page, basename(file), [...readFileSync(new URL(file, list))]);
      await expect(page.locator("#total")).toHaveText(expected.total);
      await expect(page.locator("#types :checked")).toHaveValue(expected.type);
      const shown = (await texts(page)).join("\n");
      expect(expected.texts.filter((text) => !shown.includes(text))).toEqual([]);
      expect(expected.absent.filter((text) => shown.includes(text))).toEqual([]);
      for (const [label, value] of Object.entries(expected.pickers))
        await expect(page.getByLabel(label, { exact: true })).toHaveValue(`${value}`);
    });
