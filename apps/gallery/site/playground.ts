import { CHARTS } from "../src/playground/chart-types.ts";
import { codeBlock, sourceCard } from "./code.ts";
import { html, type Markup } from "./html.ts";
import type { Page } from "./page.ts";

const TYPES = Object.fromEntries(Object.entries(CHARTS).map(([type, { title }]) => [type, title]));
const FORMATS = ["SVG", "PNG", "PDF", "HTML"];
const TARGETS = { script: "Script tag", npm: "npm", react: "React", command: "Command" };

function tabs(id: string, legend: string, titles: Record<string, string>): Markup {
  return html`<fieldset id="${id}" class="tabs">
    <legend class="unseen">${legend}</legend>
    ${Object.entries(titles).map(
      ([value, title], i) =>
        html`<label
          ><input
            class="unseen"
            type="radio"
            name="${id}"
            autocomplete="off"
            value="${value}"
            ${i === 0 && "checked"}
          />${title}</label
        >`,
    )}
  </fieldset>`;
}

/** A browser must not restore the fields on a reload: they would pass for what the visitor just gave. */
export const playgroundPage: Page = {
  path: "playground.html",
  title: "Playground",
  content: html`<div id="playground">
    <header>
      <h1>Playground</h1>
      <p class="lead">Drop or paste a table anywhere on this page. It never leaves your browser.</p>
      <div role="group" aria-label="Your work">
        <button id="undo" type="button" disabled>Undo</button>
        <button id="redo" type="button" disabled>Redo</button>
        <button
          id="save"
          type="button"
          disabled
          title="Save the data and the settings as a file, to drop here later"
        >
          Save
        </button>
        <button id="clear" type="button" title="Forget the work that this browser keeps">
          Clear
        </button>
      </div>
    </header>
    <p id="unkept" role="alert" hidden>
      This browser would not keep your work. Use Save before you leave the page.
    </p>
    <section class="card" id="output" aria-label="Chart">
      ${tabs("types", "Kind of chart", TYPES)}
      <div id="messages" role="log" aria-label="Diagnostics"></div>
      <div id="frame">
        <div id="stage"></div>
        <div id="busy">
          <progress aria-label="Drawing"></progress>
          <button id="stop" type="button">Stop</button>
        </div>
      </div>
      <footer>
        <output id="total"></output>
        <button id="link" type="button">Share settings</button>
        <div role="group" aria-label="Files">
          <span aria-hidden="true">Download</span>
          ${FORMATS.map(
            (name) =>
              html`<button
                type="button"
                data-format="${name.toLowerCase()}"
                aria-label="Download ${name}"
                disabled
              >
                ${name}
              </button>`,
          )}
        </div>
        <span id="linked" role="status"></span>
      </footer>
    </section>
    <section class="card panel" id="input" aria-labelledby="data-heading">
      <header>
        <h2 id="data-heading">Data</h2>
        <select id="sample" aria-label="Sample data">
          <option value="" disabled>Samples</option>
        </select>
        <label class="button"
          >Open a file<input id="file" type="file" autocomplete="off" class="unseen"
        /></label>
      </header>
      <textarea
        id="text"
        rows="5"
        wrap="off"
        autocomplete="off"
        spellcheck="false"
        aria-label="CSV or JSON text"
        placeholder="Paste CSV or JSON here"
      ></textarea>
      <p id="guess" role="status"></p>
      <div id="pickers"></div>
    </section>
    <section class="card panel" id="table" aria-labelledby="table-heading">
      <header>
        <h2 id="table-heading">Table</h2>
        <span id="rows"></span>
      </header>
      <div tabindex="0"><table id="preview"></table></div>
    </section>
    <section class="card panel" id="settings" aria-labelledby="config-heading">
      <header>
        <h2 id="config-heading">Config</h2>
        <a href="docs/config.html">How to write one</a>
      </header>
      <textarea
        id="config"
        autocomplete="off"
        rows="12"
        spellcheck="false"
        aria-label="Config, as JSON"
      ></textarea>
    </section>
    ${sourceCard(html`${tabs("targets", "Code for", TARGETS)}<button id="data-file" type="button" hidden></button>`, codeBlock(""))}
  </div>`,
};
