import MiniSearch, { type SearchResult } from "minisearch";
import { byId } from "../by-id";
import { element } from "../element";
import { INDEX_FILE, INDEX_OPTIONS } from "./index-options";

const MOST_RESULTS = 12;

const field = byId("query") as HTMLInputElement;
const list = byId("results");
const status = byId("found");
const top = document.querySelector<HTMLAnchorElement>(".brand")!.href;

function entry({ id, page, heading, start }: SearchResult): HTMLElement {
  const title = element("strong", { textContent: heading ? `${page} › ${heading}` : page });
  const text = element("span", { textContent: start });
  return element("li", {}, element("a", { href: new URL(id, top).href }, title, text));
}

/** Loads the index, and answers what has been typed so far and from then on. */
export async function startSearch(): Promise<void> {
  const response = await fetch(new URL(INDEX_FILE, top));
  const index = MiniSearch.loadJSON(await response.text(), INDEX_OPTIONS);
  function show(): void {
    const found = index.search(field.value);
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map(entry));
    status.textContent = field.value.trim() && !found.length ? "Nothing was found." : "";
  }
  field.addEventListener("input", show);
  byId("search").addEventListener("keydown", (event) => {
    const stops = [field, ...list.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Enter" && event.target === field) stops[1]?.click();
    else if (step) stops[stops.indexOf(event.target as HTMLInputElement) + step]?.focus();
    else return;
    event.preventDefault();
  });
  show();
}
