import type { Entry, Member } from "../../../scripts/api/public-api.ts";
import { html, type Markup } from "./html.ts";
import { markdown } from "./markdown.ts";
import type { Menu, Page } from "./page.ts";

const MEMBER_HEADINGS = { setting: "Settings", property: "Properties", method: "Methods" };
const LISTS = [
  { file: "functions.html", title: "Functions and values", kinds: ["function", "value"] },
  { file: "types.html", title: "Types", kinds: ["type"] },
];

/** A page for each class, one for the functions, one for the types, and an index. */
export function referencePages(api: Entry[]): Page[] {
  const addresses = new Map(api.map((entry) => [entry.name, addressOf(entry)]));
  const classes = api.filter(({ kind }) => kind === "class");
  const packages = [...new Set(api.flatMap(({ from }) => from ?? []))].sort();
  const link = (name: string): Markup => html`<a href="${addresses.get(name)}">${name}</a>`;

  /** Signatures in which the name of each type leads to it. */
  function signatures({ name, signatures }: Entry | Member): Markup[] {
    return signatures.map((text) => {
      const words = text.split(/("[^"]*"|\w+)/).map((word) => {
        if (word === name) return html`<b>${word}</b>`;
        return /^[A-Z]/.test(word) && addresses.has(word) ? link(word) : word;
      });
      return html`<code class="signature">${words}</code>`;
    });
  }

  /** A base class's member stands on the page of each subclass, and is written once. */
  const described = new Map<Member, Markup>();
  function describe(member: Member): Markup {
    const row = html`<dt>${signatures(member)}</dt>
      <dd>${markdown(member.doc)}</dd>`;
    described.set(member, row);
    return row;
  }

  /** What a class has from each of its bases, less what a nearer class declares again. */
  function inherited({ members: own, bases }: Entry): Markup[] {
    const seen = new Set(own.map(({ name }) => name));
    return bases.flatMap((base) => {
      const all = classes.find(({ name }) => name === base)?.members ?? [];
      const list = all.filter(({ name }) => !seen.has(name));
      for (const { name } of list) seen.add(name);
      if (!list.length) return [];
      return html`<details>
        <summary>
          From ${base}
          <small
            >${list
              .map(({ name }) => name)
              .sort()
              .join(", ")}</small
          >
        </summary>
        ${members(list)}
      </details>`;
    });
  }

  function members(list: Member[]): Markup | false {
    const rows = list
      .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
      .map((member) => described.get(member) ?? describe(member));
    return rows.length > 0 && html`<dl>${rows}</dl>`;
  }

  function classPage(entry: Entry): Markup {
    const sections = Object.entries(MEMBER_HEADINGS).map(([kind, heading]) => {
      const list = members(entry.members.filter((member) => member.kind === kind));
      return (
        list &&
        html`<h2>${heading}</h2>
          ${list}`
      );
    });
    const fromBases = inherited(entry);
    return html`<p class="eyebrow">${origin(entry)}</p>
      <h1>${entry.name}</h1>
      ${markdown(entry.doc)} ${signatures(entry)} ${sections}
      ${
        fromBases.length > 0 &&
        html`<h2>Inherited members</h2>
          ${fromBases}`
      }`;
  }

  function listed(entry: Entry): Markup {
    return html`<h2 id="${entry.name}">${entry.name} <small>${origin(entry)}</small></h2>
      ${signatures(entry)} ${markdown(entry.doc)} ${members(entry.members)}`;
  }

  const index = html`<h1>API reference</h1>
    <p>
      Everything that the packages promise, generated from their sources.
      <code>@ramify/charts</code> and its script also export the names of core, the charts, the
      legends and export. A setting can be assigned, animated, themed or written in a config.
    </p>
    ${packages.map(
      (from) =>
        html`<h2>${from}</h2>
          <ul class="names">
            ${api.filter((e) => e.from === from).map(({ name }) => html`<li>${link(name)}</li>`)}
          </ul>`,
    )}`;

  const overview = [
    page("index.html", "API reference", index),
    ...LISTS.map(({ file, title, kinds }) => {
      const entries = api.filter(({ kind }) => kinds.includes(kind));
      return page(
        file,
        title,
        html`<h1>${title}</h1>
          ${entries.map(listed)}`,
      );
    }),
  ];
  const byOrigin = [...packages, undefined].map((from) => ({
    title: from ?? "Parts",
    links: classes
      .filter((entry) => entry.from === from)
      .map((entry) => page(addressOf(entry), entry.name, classPage(entry))),
  }));
  const groups = [{ title: "Reference", links: overview }, ...byOrigin];
  const menu: Menu = { title: "Reference", groups: groups.filter(({ links }) => links.length) };
  return groups.flatMap(({ links }) => links.map((each) => ({ ...each, menu })));
}

function page(file: string, title: string, content: Markup): Page {
  const path = `reference/${file}`;
  return { path, title, content: html`<article class="prose reference">${content}</article>` };
}

function addressOf({ name, kind }: Entry): string {
  const list = LISTS.find(({ kinds }) => kinds.includes(kind));
  return list ? `${list.file}#${name}` : `${name}.html`;
}

function origin({ from }: Entry): string {
  return from ?? "Not exported";
}
