import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "@playwright/test";
import { csvParse, type DSVRowString } from "d3-dsv";

/** A file of the folder that RAMIFY_CORPUS names. Without that setting, the test is skipped. */
export function corpusText(file: string): string {
  const folder = process.env.RAMIFY_CORPUS ?? "";
  test.skip(!folder, "RAMIFY_CORPUS is not set");
  return readFileSync(join(folder, file), "utf8");
}

export function corpusJSON(file: string): unknown {
  return JSON.parse(corpusText(file));
}

export function corpusCSV(file: string): DSVRowString[] {
  return csvParse(corpusText(file));
}
