import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlock, EDIT_BUTTONS, sourceCard } from "./code.ts";
import { readHeader, type Header } from "./header.ts";
import { html } from "./html.ts";
import type { Menu, Page } from "./page.ts";

export interface Example extends Header {
  /** The folder and the file name, as in "treemap/drill-down". */
  id: string;
  /** The same with its extension. */
  file: string;
  /** Its page. That lies at the top of the site, where the example's own addresses start. */
  path: string;
  /** Its baseline, once it has one. */
  picture?: string;
}

export interface ExampleGroup {
  title: string;
  links: Example[];
}

/** Other folders follow these, by name. */
const CHARTS = [
  "treemap",
  "sunburst",
  "partition",
  "pack",
  "voronoi",
  "tree",
  "sankey",
  "chord",
  "force-directed",
];

const SOURCE = /\.tsx?$/;

export const examplePath = (id: string): string => `${id.replace("/", "-")}.html`;

/** Every file of `examples/<group>/`, in the order of the menu. */
export function readExamples(root: string): ExampleGroup[] {
  const folder = join(root, "apps/gallery/examples");
  const found = readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? entry.name : []))
    .sort();
  const groups = new Set([...CHARTS.filter((name) => found.includes(name)), ...found]);

  function read(file: string): Example {
    const id = file.replace(SOURCE, "");
    const header = readHeader(readFileSync(join(folder, file), "utf8"), file);
    const hasPicture = existsSync(join(root, `e2e/baselines/${id}.png`));
    return {
      ...header,
      id,
      file,
      path: examplePath(id),
      picture: hasPicture ? `pictures/${id}.png` : undefined,
    };
  }
  return [...groups].map((group) => ({
    title: group === "colors" ? "Colours" : group.replace(/^./, (first) => first.toUpperCase()),
    links: readdirSync(join(folder, group))
      .filter((file) => SOURCE.test(file))
      .map((file) => read(`${group}/${file}`))
      .sort((a, b) => a.order - b.order),
  }));
}

export function examplePages(groups: ExampleGroup[]): Page[] {
  const menu: Menu = { title: "Examples", groups };
  return groups.flatMap((group) =>
    group.links.map(({ id, file, path, title, blurb, credit, code }) => ({
      path,
      title,
      menu,
      content: html`<div class="example">
        <hgroup>
          <p class="eyebrow">${group.title}</p>
          <h1>${title}</h1>
          <p class="lead">${blurb}</p>
        </hgroup>
        <figure class="card">
          <div id="stage" data-example="${id}"></div>
          <figcaption>
            <span id="credit">Data: ${credit}</span><a href="full.html#${id}">Full window</a>
          </figcaption>
        </figure>
        ${sourceCard(html`<span>${file}</span>${EDIT_BUTTONS}`, codeBlock(code, "ts"))}
      </div>`,
    })),
  );
}
