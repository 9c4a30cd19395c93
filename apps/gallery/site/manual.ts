import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { examplePath } from "./examples.ts";
import { html } from "./html.ts";
import { markdown } from "./markdown.ts";
import type { Menu, Page } from "./page.ts";

/** Where a file of the repository is on the site, from inside `docs/`. */
const PLACES: [RegExp, (name: string) => string][] = [
  [/^(README)\.md$/, () => "index.html"],
  [/^(CONTRIBUTING)\.md$/, () => "contributing.html"],
  [/^docs\/(.+)\.md$/, (name) => `${name}.html`],
  [/^e2e\/baselines\/(.+\.png)$/, (name) => `../pictures/${name}`],
  [/^apps\/gallery\/examples\/(.+)\.tsx?$/, (id) => `../${examplePath(id)}`],
];

/** The README, the pages of `docs/` and the guide for contributors. */
export function manualPages(root: string): Page[] {
  const read = (file: string): string => readFileSync(join(root, file), "utf8");
  const docs = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  const files = ["README.md", ...docs.map((name) => `docs/${name}`), "CONTRIBUTING.md"];
  const pages = new Map(
    files.map((file) => {
      const source = read(file);
      const title = file === "README.md" ? "Overview" : (/^# (.+)/m.exec(source)?.[1] ?? file);
      const text = markdown(source, (href) => locate(href, file));
      const content = html`<article class="prose">${text}</article>`;
      return [file, { path: `docs/${placeOf(file)}`, title: title.replaceAll("`", ""), content }];
    }),
  );

  // Each row of the README's table of pages is a group of the menu.
  const rows = [...read("README.md").matchAll(/^\| (\w[^|]*?) +\|(.*\(docs\/.*)$/gm)];
  const groups = rows.map(([, title = "", cell = ""]) => ({
    title,
    links: [...cell.matchAll(/\]\(([^)]+)\)/g)].flatMap(([, file]) => pages.get(file!) ?? []),
  }));
  const others = [...pages.values()].filter((page) => !groups.some((g) => g.links.includes(page)));
  const menu: Menu = { title: "Manual", groups: [{ title: "Ramify", links: others }, ...groups] };
  return [...pages.values()].map((page) => ({ ...page, menu }));
}

function locate(href: string, from: string): string | undefined {
  if (/^([a-z]+:|#)/.test(href)) return href;
  const [file = "", fragment] = href.split("#");
  const place = placeOf(posix.join(from, "..", file));
  return place && fragment ? `${place}#${fragment}` : place;
}

function placeOf(file: string): string | undefined {
  const [pattern, place] = PLACES.find(([each]) => each.test(file)) ?? [];
  return place?.(pattern!.exec(file)![1]!);
}
