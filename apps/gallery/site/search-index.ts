import MiniSearch from "minisearch";
import { INDEX_OPTIONS, type Section } from "../src/search/index-options.ts";
import type { Page } from "./page.ts";

const plain = (markup: string): string =>
  markup
    .replace(/<(button|footer)\b[^]*?<\/\1\s*>/g, "")
    .replace(/<\/?(span|code|b|a)\b[^>]*>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(+code))
    .replace(/&(\w+);/g, (_, name: string) => ({ lt: "<", gt: ">", amp: "&" })[name] ?? '"')
    .replace(/\s+/g, " ")
    .trim();

/** A page's text, cut at each heading that has an address. Inherited members count for their own class alone. */
function sectionsOf({ path, title, content }: Page): Section[] {
  const parts = content.text.replace(/<details[^]*<\/details>/, "").split(/(?=<h[23] id=)/);
  return parts.map((part) => {
    const [, anchor, heading = ""] = /^<h\d id="([^"]*)">([^]*?)<\/h\d>/.exec(part) ?? [];
    const text = plain(part.replace(/<h[123][^]*?<\/h[123]>/, ""));
    return {
      id: anchor ? `${path}#${anchor}` : path,
      page: title,
      title: anchor ? "" : title,
      heading: plain(heading),
      text,
      start: text.slice(0, 140),
    };
  });
}

/** The file that the site's search loads. */
export function searchIndex(pages: Page[]): string {
  const index = new MiniSearch(INDEX_OPTIONS);
  for (const section of pages.flatMap(sectionsOf)) if (!index.has(section.id)) index.add(section);
  return JSON.stringify(index);
}
