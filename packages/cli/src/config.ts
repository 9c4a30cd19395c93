import { RamifyError, type Row } from "@ramify/core";
import { isRecord, quote } from "@ramify/core/internal";
import { readInput, type Input } from "./files";
import type { Flags } from "./flags";
import { parseJSON } from "./parse";
import type { Streams } from "./terminal";
import type { themes } from "@ramify/charts";

/** A chart's JSON form. */
export type Config = Row;

/** Lays configs over each other. Objects merge, and anything else is replaced. */
export function merge(...layers: Config[]): Config {
  const merged = new Map<string, unknown>();
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const below = merged.get(key);
    const nests = key !== "data" && isRecord(below) && isRecord(value);
    if (value !== undefined) merged.set(key, nests ? merge(below, value) : value);
  }
  return Object.fromEntries(merged);
}

export function parseConfig(input: Input): Config {
  const data = parseJSON(input);
  if (isRecord(data)) return data;
  throw new RamifyError(
    "bad-config",
    `${input.name} holds ${quote(data)}. A config is a JSON object.`,
  );
}

/** What `--config` gives, as text or in a file. */
export async function extraConfig({ config }: Flags, stdin: Streams["stdin"]): Promise<Config> {
  if (config === undefined) return {};
  const isText = /^\s*[{[]/.test(config);
  return parseConfig(
    isText ? { name: "--config", bytes: Buffer.from(config) } : await readInput(config, stdin),
  );
}

/** The settings that the flags for the look stand for, but for the legend, the theme and the locale. */
export function lookOf({ title, subtitle, source, numberFormat }: Flags): Config {
  return {
    title,
    titles: title === undefined ? undefined : [],
    subtitle,
    source,
    numberFormatter: numberFormat === undefined ? undefined : { numberFormat },
  };
}

/** The config of the legend that `--legend` asks for. */
export function legendOf({ legend }: Flags): Config | undefined {
  return legend && (legend === true ? {} : { position: legend });
}

/** The themes to draw with, weakest first. `editorial` is among them unless `plain` is asked for. */
export function themesOf({ theme = [] }: Flags): (keyof typeof themes)[] {
  const named = theme.filter((name) => name !== "plain" && name !== "editorial");
  return theme.includes("plain") ? named : ["editorial", ...named];
}
