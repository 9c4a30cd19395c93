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

/** Code under a heading, with a button that copies it. */
export function sourceCard(title: string, code: Markup): Markup {
  return html`<section class="card source" aria-label="Source">
    <header>
      <span>${title}</span>
      <button class="copy" type="button" aria-live="polite">Copy</button>
    </header>
    ${code}
  </section>`;
}
