import type { Change } from "../../testing/manuals/changes.ts";

const inOneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** A released page with its deliberate changes made. Each must fit the page, and be in the changelog. */
export function applyChanges(text: string, changes: readonly Change[], log: string): string {
  for (const { page, was, now, changelog } of changes) {
    const pieces = text.split(was);
    if (pieces.length !== 2)
      throw new Error(`${page} holds "${was}" ${pieces.length - 1} times. A change needs it once.`);
    if (!changelog.trim() || !inOneLine(log).includes(inOneLine(changelog)))
      throw new Error(`CHANGELOG.md does not say "${changelog}", which a change to ${page} cites.`);
    text = pieces.join(now);
  }
  return text;
}
