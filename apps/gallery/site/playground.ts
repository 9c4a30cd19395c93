import { codeBlock, sourceCard } from "./code.ts";
import { html, type Markup } from "./html.ts";
import type { Page } from "./page.ts";

const CHARTS = {
  TreeMap: "Treemap",
  Sunburst: "Sunburst",
  Partition: "Partition",
  Pack: "Pack",
  VoronoiTreemap: "Voronoi",
  Tree: "Tree",
  SankeyDiagram: "Sankey",
  ChordDiagram: "Chord",
  ForceDirectedTree: "Force-directed",
};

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
    <hgroup>
      <h1>Playground</h1>
      <p class="lead">
        Drop a CSV, JSON, Excel or other data file anywhere on this page, or paste it. It never
        leaves your browser.
      </p>
    </hgroup>
    <section class="card panel" id="input" aria-labelledby="data-heading">
      <header>
        <h2 id="data-heading">Data</h2>
        <select id="sample" aria-label="Sample data">
          <option value="" disabled>Samples</option>
        </select>
        <label class="button"
          >Choose a file<input id="file" type="file" autocomplete="off" class="unseen"
        /></label>
      </header>
      <textarea
        id="text"
        rows="7"
        wrap="off"
        autocomplete="off"
        spellcheck="false"
        aria-label="CSV or JSON text"
        placeholder="Paste CSV or JSON here"
      ></textarea>
      <div id="pickers"></div>
      <p id="guess" role="status"></p>
    </section>
    <section class="card" id="output" aria-label="Chart">
      ${tabs("types", "Kind of chart", CHARTS)}
      <div id="messages" role="log" aria-label="Diagnostics"></div>
      <div id="stage"></div>
      <footer>
        <output id="total"></output>
        <span id="linked" role="status"></span>
        <button id="link" type="button">Share settings</button>
        <button type="button" data-format="svg">Download SVG</button>
        <button type="button" data-format="png">Download PNG</button>
      </footer>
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
    ${sourceCard(tabs("targets", "Code for", TARGETS), codeBlock(""))}
  </div>`,
};
