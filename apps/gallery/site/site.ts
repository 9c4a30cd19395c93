import { publicApi } from "../../../scripts/api/public-api.ts";
import { readSources } from "../../../scripts/api/sources.ts";
import { examplePages, readExamples } from "./examples.ts";
import { homePage } from "./home.ts";
import { manualPages } from "./manual.ts";
import type { Page } from "./page.ts";
import { playgroundPage } from "./playground.ts";
import { referencePages } from "./reference.ts";

let reference: Page[] | undefined;

/** The pages of the site, or those of one folder. The reference is slow, so it is made once. */
export function sitePages(root: string, folder?: string): Page[] {
  const folders: Record<string, () => Page[]> = {
    ".": () => {
      const examples = readExamples(root);
      return [homePage(examples), playgroundPage, ...examplePages(examples)];
    },
    docs: () => manualPages(root),
    reference: () => (reference ??= referencePages(publicApi(readSources(root)))),
  };
  return Object.entries(folders).flatMap(([name, pages]) =>
    name === (folder ?? name) ? pages() : [],
  );
}
