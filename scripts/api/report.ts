import type { Entry } from "./public-api.ts";

const HEADING = `# The public API of Ramify. A change to it shows here, where a review can see it.
# After a deliberate change, write this file again with: npm run api
`;

/** The API as text with one signature a line, in an order that only its own changes alter. */
export function report(entries: Entry[]): string {
  const sections = [...new Set(entries.flatMap(({ from }) => from ?? []))].sort();
  const blocks = [...sections, undefined].flatMap((section) => [
    `## ${section ?? "Not exported, but named by the signatures above"}\n`,
    ...entries.filter(({ from }) => from === section).map(block),
  ]);
  return [HEADING, ...blocks].join("\n");
}

function block({ name, signatures, members }: Entry): string {
  const lines = members
    .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
    .flatMap((member) => member.signatures.map((signature) => `  ${signature}`));
  const alias = new RegExp(`\\b${name}\\b`).test(signatures[0]!) ? [] : [`${name} is`];
  return `${[...alias, ...signatures, ...lines].join("\n")}\n`;
}
