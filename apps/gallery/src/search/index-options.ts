import type { Options } from "minisearch";
import { termOf } from "./terms.ts";

/** A part of a page, from one heading to the next. */
export interface Section {
  /** Its address, from the top of the site. */
  id: string;
  page: string;
  /** The page's title for its first part, and otherwise empty. */
  title: string;
  heading: string;
  text: string;
  start: string;
}

export const INDEX_FILE = "search.json";

/** Pages that touch on every subject, and so would answer every question. */
const ASIDE = /^docs\/(index|amcharts|architecture|contributing|performance)\./;

/** The index is written and read with the same options. */
export const INDEX_OPTIONS: Options<Section> = {
  fields: ["title", "heading", "page", "text"],
  storeFields: ["page", "heading", "start"],
  processTerm: termOf,
  searchOptions: {
    // The last word may be half typed.
    prefix: (_, i, terms) => i === terms.length - 1,
    fuzzy: (term) => term.length > 5 && 1,
    // Not every word of a question is in its answer. Each one that is raises the rank.
    combineWith: "OR",
    boost: { title: 4, heading: 3, page: 1.5 },
    // The manual explains what the examples show and the reference lists.
    boostDocument: (id: string) => (!id.startsWith("docs/") ? 0.25 : ASIDE.test(id) ? 0.5 : 1),
  },
};
