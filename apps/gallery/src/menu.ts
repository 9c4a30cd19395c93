import type { Example } from "./examples";

/** Fills `nav` with a heading for each group and a link for each example, marking the current one. */
export function renderMenu(nav: HTMLElement, examples: Example[], current: Example): void {
  if (!nav.hasChildNodes()) {
    for (const group of new Set(examples.map((example) => example.group))) {
      const heading = document.createElement("h2");
      heading.textContent = group;
      nav.append(heading, ...examples.filter((example) => example.group === group).map(link));
    }
  }
  for (const a of nav.querySelectorAll("a")) {
    a.ariaCurrent = a.hash === `#${current.id}` ? "page" : null;
  }
}

function link({ id, title }: Example): HTMLAnchorElement {
  return Object.assign(document.createElement("a"), { href: `#${id}`, textContent: title });
}
