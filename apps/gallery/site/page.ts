import { html, type Markup } from "./html.ts";

/** One page of the site, less the frame that all pages share. */
export interface Page {
  /** From the top of the site, such as "docs/data.html". */
  path: string;
  title: string;
  content: Markup;
  /** The links beside the content. */
  menu?: Menu;
}

export interface Menu {
  title: string;
  groups: { title: string; links: { path: string; title: string }[] }[];
}

const SECTIONS = [
  { title: "Examples", path: "index.html" },
  { title: "Playground", path: "playground.html" },
  { title: "Manual", path: "docs/index.html" },
  { title: "Reference", path: "reference/index.html" },
];

/** Fills the template with a page. Every address is relative, so the site works in any folder. */
export function render(page: Page, template: string): string {
  const top = "../".repeat(page.path.split("/").length - 1) || "./";
  const title = html`<title>${page.title} · Ramify</title>`;
  return template
    .replace(/(src|href)="\.\//g, `$1="${top}`)
    .replace(/<title>.*<\/title>/, () => title.text)
    .replace("<!-- page -->", () => frame(page, top).text);
}

function frame({ path, content, menu }: Page, top: string): Markup {
  const link = (to: { path: string; title: string }, current: string): Markup =>
    html`<a href="${top}${to.path}" aria-current="${current}">${to.title}</a>`;
  const isHere = (to: { path: string }): string => (to.path === path ? "page" : "false");
  return html`
    <header class="bar">
      <a class="skip" href="#content">Skip to the content</a>
      <a class="brand" href="${top}index.html">
        <img src="${top}logo.svg" alt="" width="24" height="24" />Ramify
      </a>
      <nav aria-label="Site">
        ${SECTIONS.map((to) => link(to, to.title === menu?.title ? "true" : isHere(to)))}
      </nav>
      <button id="open-search" type="button" aria-haspopup="dialog">Search</button>
      <button id="theme" type="button" role="switch" aria-checked="false">Dark theme</button>
    </header>
    <dialog id="search" aria-label="Search">
      <div>
        <input
          id="query"
          type="text"
          aria-label="Search the site"
          placeholder="Search, or ask: how do I add a title?"
          autocomplete="off"
        />
        <button type="button">Close</button>
      </div>
      <p id="found" role="status"></p>
      <ul id="results"></ul>
    </dialog>
    <div class="columns">
      ${
        menu &&
        html`<nav class="menu" aria-label="${menu.title}">
          <button id="menu-button" type="button" aria-controls="menu" aria-expanded="false">
            Contents
          </button>
          <div id="menu">
            ${menu.groups.map(
              ({ title, links }) =>
                html`<p>${title}</p>
                  <ul>
                    ${links.map((to) => html`<li>${link(to, isHere(to))}</li>`)}
                  </ul>`,
            )}
          </div>
        </nav>`
      }
      <main id="content">${content}</main>
    </div>
  `;
}
