import type { Options } from "minisearch";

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

/** The index is written and read with the same options. */
export const INDEX_OPTIONS: Options<Section> = {
  fields: ["title", "heading", "text"],
  storeFields: ["page", "heading", "start"],
  // A plural finds its singular, and "color" finds "colour".
  processTerm: (term) =>
    term
      .toLowerCase()
      .replace("colour", "color")
      .replace(/(?<=\w{3})s$/, ""),
  searchOptions: {
    prefix: true,
    fuzzy: (term) => term.length > 4 && 1,
    combineWith: "AND",
    boost: { title: 8, heading: 4 },
    // The manual explains what the examples show and the reference lists.
    boostDocument: (id: string) => (id.startsWith("docs/") ? 4 : 1),
  },
};
