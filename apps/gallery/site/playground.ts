import { codeBlock, sourceCard } from "./code.ts";
import { html } from "./html.ts";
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
        <label class="button">Choose a file<input id="file" type="file" class="unseen" /></label>
      </header>
      <textarea
        id="text"
        rows="6"
        wrap="off"
        spellcheck="false"
        aria-label="CSV or JSON text"
        placeholder="Paste CSV or JSON here"
      ></textarea>
      <p id="guess" role="status"></p>
    </section>
    <section class="card" id="output" aria-label="Chart">
      <fieldset id="types">
        <legend class="unseen">Kind of chart</legend>
        ${Object.entries(CHARTS).map(
          ([type, title], i) =>
            html`<label
              ><input
                class="unseen"
                type="radio"
                name="type"
                value="${type}"
                ${i === 0 && "checked"}
              />${title}</label
            >`,
        )}
      </fieldset>
      <div id="messages" role="log" aria-label="Diagnostics"></div>
      <div id="stage"></div>
      <footer>
        <output id="total"></output>
        <button type="button" data-format="svg">Download SVG</button>
        <button type="button" data-format="png">Download PNG</button>
      </footer>
    </section>
    <section class="card panel" id="settings" aria-labelledby="config-heading">
      <header>
        <h2 id="config-heading">Config</h2>
        <a href="docs/config.html">How to write one</a>
      </header>
      <textarea id="config" rows="12" spellcheck="false" aria-label="Config, as JSON"></textarea>
    </section>
    ${sourceCard("This chart in your app", codeBlock(""))}
  </div>`,
};
