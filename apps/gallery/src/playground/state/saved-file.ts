import * as v from "valibot";
import { parseStored, settings, text } from "./schema";
import type { Source, Work } from "./work";

const FORMAT = "ramify-playground";
const VERSION = 1;
export const EXTENSION = ".ramify.json";

const names = { fileName: text, sample: text };
const base64 = v.pipe(
  v.string(),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    try {
      return Uint8Array.from(atob(dataset.value), (character) => character.charCodeAt(0));
    } catch {
      addIssue({ message: "Expected base64" });
      return NEVER;
    }
  }),
);
const header = { format: v.literal(FORMAT), version: v.literal(VERSION), settings };
const file = v.object({
  ...header,
  data: v.union([v.object({ ...names, text: v.string() }), v.object({ ...names, base64 })]),
});
const kept = v.object({
  ...header,
  source: v.optional(
    v.object({ ...names, content: v.union([v.string(), v.instance(Uint8Array)]) }),
  ),
});

function toBase64(bytes: Uint8Array): string {
  const CHUNK = 0x8000;
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(binary);
}

/** The work as the text of a file, with the data just as it was given. */
export function toFile({ source, settings }: Required<Work>): string {
  const { content, ...named } = source;
  const held = typeof content === "string" ? { text: content } : { base64: toBase64(content) };
  const saved = { format: FORMAT, version: VERSION, settings, data: { ...named, ...held } };
  return `${JSON.stringify(saved, null, 2)}\n`;
}

const decoded = (content: Source["content"]): string =>
  typeof content === "string" ? content : new TextDecoder().decode(content);

/** Whether a file is saved work, and not data. A browser may have renamed it. */
export function isSavedFile({ content, fileName = "" }: Source): boolean {
  const start = new RegExp(String.raw`^\s*\{\s*"format":\s*"${FORMAT}"`);
  return fileName.endsWith(EXTENSION) || start.test(decoded(content.slice(0, 100)));
}

export function fromFile({ content }: Source): Required<Work> {
  const json = (): unknown => JSON.parse(decoded(content));
  const { data, settings } = parseStored("This saved file", json, VERSION, file);
  const { fileName, sample } = data;
  return {
    source: { content: "text" in data ? data.text : data.base64, fileName, sample },
    settings,
  };
}

/** The same format for the browser's storage, which holds bytes as they are. */
export const toKept = (work: Work): object => ({ format: FORMAT, version: VERSION, ...work });

export function fromKept(stored: unknown): Work {
  const { source, settings } = parseStored("The work kept here", () => stored, VERSION, kept);
  return { source, settings };
}
