import type { Example, ExampleGroup } from "./examples.ts";
import { html, type Markup } from "./html.ts";
import type { Page } from "./page.ts";

const HERO = "treemap/drill-down";

export function homePage(groups: ExampleGroup[]): Page {
  const hero = groups.flatMap(({ links }) => links).find(({ id }) => id === HERO)!;
  return {
    path: "index.html",
    title: "Hierarchy and flow charts in SVG",
    content: html`<div class="home">
      <div class="hero">
        <div>
          <h1>Hierarchy and flow charts in SVG</h1>
          <p class="lead">
            Give Ramify a plain table or a nested tree. It draws a labelled treemap, sunburst,
            partition, pack, tree, Sankey or chord diagram, or network that works by pointer, touch
            and keyboard. MIT-licensed, and written in TypeScript.
          </p>
          <p class="actions">
            <a class="button primary" href="playground.html">Chart your own file</a>
            <a class="button" href="docs/getting-started.html">Get started</a>
          </p>
        </div>
        <figure class="card">
          <div id="stage" data-example="${hero.id}"></div>
          <figcaption>
            <span>Click a tile. Data: ${hero.credit}</span><a href="${hero.path}">See the code</a>
          </figcaption>
        </figure>
      </div>
      ${groups.map(
        ({ title, links }) =>
          html`<section>
            <h2>${title}</h2>
            <ul class="thumbnails">
              ${links.map(thumbnail)}
            </ul>
          </section>`,
      )}
    </div>`,
  };
}

function thumbnail({ path, title, picture }: Example): Markup {
  return html`<li>
    <a class="card" href="${path}">
      ${picture && html`<img src="${picture}" alt="" width="900" height="560" loading="lazy" />`}
      <span>${title}</span>
    </a>
  </li>`;
}
