import type { Page } from "@playwright/test";
import { corpusText } from "./corpus.ts";

/** The columns to name where a file leaves them open. */
const FIELDS: Record<string, object> = {
  "us-budget-outlays.csv": {
    levels: ["Agency Name", "Bureau Name", "Account Name"],
    value: "2017",
  },
  "titanic.csv": { levels: ["class", "who", "alive"] },
};

/** Reads a public file into the page, once, as the global `config` for a type of chart. */
export async function readCorpusFile(page: Page, file: string, type: string): Promise<void> {
  await page.evaluate(
    `(async ([text, type, dataFields]) => {
      const { data, settings } = await Ramify.importFile(new TextEncoder().encode(text));
      const given = { ...settings, dataFields: { ...settings?.dataFields, ...dataFields } };
      const guessed = Ramify.guessFields(data, type, given).settings;
      globalThis.config = { type, data, ...given, ...guessed, events: { warning() {} } };
    })(${JSON.stringify([corpusText(file), type, FIELDS[file]])})`,
  );
}

/** Draws that config in `#chart`, in place of any chart there. */
export async function drawCorpusFile(page: Page, isEditorial: boolean): Promise<void> {
  await page.evaluate(`globalThis.chart?.dispose?.();
    globalThis.chart = Ramify.createFromConfig({ ...config, themes: ${isEditorial} ? [Ramify.themes.editorial] : [] }, "chart");
    chart.whenReady()`);
}
