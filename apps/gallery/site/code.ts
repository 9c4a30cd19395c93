import { highlight, type LanguageName } from "sugar-high";
import { html, Markup } from "./html.ts";

const LANGUAGES: Record<string, LanguageName> = {
  js: "javascript",
  jsx: "javascript",
  ts: "typescript",
  tsx: "typescript",
  sh: "shell",
  json: "json",
  html: "html",
  css: "css",
  sql: "sql",
  vue: "vue",
  svelte: "svelte",
};

/** A block of coloured code. `language` is as a Markdown fence names it. */
export function codeBlock(code: string, language = ""): Markup {
  const lang = LANGUAGES[language];
  return html`<pre
    tabindex="0"
  ><code>${lang ? new Markup(highlight(code, { lang })) : code}</code></pre>`;
}

export const EDIT_BUTTONS = html`<button class="edit" type="button">Edit</button
  ><button class="reset" type="button" hidden>Reset</button>`;
const COPY_BUTTON = html`<button class="copy" type="button" aria-live="polite">Copy</button>`;

/** A block of code among text, with a button that copies it. */
export function copyableBlock(code: string, language?: string): Markup {
  return html`<div class="copyable">${codeBlock(code, language)}${COPY_BUTTON}</div>`;
}

/** Code under a heading, with a button that copies it. */
export function sourceCard(heading: Markup, code: Markup): Markup {
  return html`<section class="card source" aria-label="Source">
    <header>${heading}${COPY_BUTTON}</header>
    ${code}
  </section>`;
}

/** An example of the manual, with a place for its chart. */
export function liveCard(code: string): Markup {
  return html`<div class="card source live">
    ${codeBlock(code, "js")}
    <div class="stage"></div>
    <footer><span>The chart, up to this step</span>${EDIT_BUTTONS}${COPY_BUTTON}</footer>
  </div>`;
}
