import type { Row } from "@ramify/charts";
import { nameList } from "@ramify/core/internal";
import type { CellFilter } from "@ramify/core/read";
import * as v from "valibot";
import { answered, partOf } from "./edits";
import { without, withoutNulls } from "./json";
import { config, parseStored, record, settings, text } from "./schema";
import type { Config, Settings, Work } from "./work";

const VERSION = 2;

/** All that a link restores. It holds no rows. */
export interface Linked {
  settings: Settings;
  sample?: string;
  fileName?: string;
}

const names = { sample: text, fileName: text };
const first = v.object({
  ...names,
  version: v.optional(v.undefined()),
  type: v.string(),
  config: v.optional(config),
  picks: v.optional(
    v.object({
      levels: v.optional(v.array(v.string())),
      value: text,
      color: text,
      sheet: text,
      filter: v.optional(record),
      answers: v.optional(v.array(record)),
    }),
    {},
  ),
});
const link = v.variant("version", [
  first,
  v.object({ ...names, version: v.literal(VERSION), settings }),
]);

/** The settings are in the fragment, which a browser sends to no server. */
export function fragmentOf({ source, settings }: Work): string {
  const { sample, fileName } = source ?? {};
  const linked = { version: VERSION, settings: without(settings, ["view"]), sample, fileName };
  return `#${encodeURIComponent(JSON.stringify(linked))}`;
}

export const isLink = (fragment: string): boolean => /^#(%7B|\{)/.test(fragment);

export function fromFragment(fragment: string): Linked {
  const json = (): unknown => JSON.parse(decodeURIComponent(fragment.slice(1)));
  const stored = parseStored("This link", json, VERSION, link);
  const { sample, fileName } = stored;
  return { sample, fileName, settings: stored.version ? stored.settings : fromFirst(stored) };
}

/** Version 1 had the pickers' choices apart from the config, which replaced them once it was edited. */
function fromFirst({ type, picks, config }: v.InferOutput<typeof first>): Settings {
  const { levels, value, color, sheet, filter, answers = [] } = picks;
  const reading = sheet === undefined ? undefined : { sheet };
  if (config) return { config, reading, asWritten: true };
  const dataFields = {
    levels: levels?.length ? levels : null,
    value: value === "" ? false : value,
  };
  return answers.reduce<Settings>(
    (so, answer) => answered(so, answer, partOf(so.config, "filter") as CellFilter),
    { config: withoutNulls({ type, dataFields, filter }) as Config, color, reading },
  );
}

/** What the visitor should know before passing a link on: which of the table's cells it names. */
export function contentsOfLink({ source, settings }: Work, rows: readonly Row[] = []): string {
  if (source?.sample) return "It holds no data of yours.";
  const { config } = settings;
  if (JSON.stringify(config.series ?? "").includes('"data":'))
    return "It holds the rows in its config.";
  const words = new Set<string>();
  JSON.stringify(config, (key, value) => {
    // A node's id is its path.
    for (const text of typeof value === "string" ? [key, value] : [key])
      for (const word of [text, ...text.split("/")]) words.add(word);
    return value;
  });
  const held = new Set<string>();
  JSON.stringify(config.filter, (_, value) => {
    if (typeof value !== "object" && value !== undefined) held.add(`${value}`);
    return value;
  });
  for (const row of rows)
    for (const cell of Object.values(row))
      if (typeof cell === "string" && words.has(cell) && /\p{L}/u.test(cell)) held.add(cell);
  held.delete("");
  if (!held.size) return "It holds no data.";
  return `It holds no rows, but it names ${held.size > 1 ? `these ${held.size} values` : "this value"}: ${nameList([...held], 8)}.`;
}
