import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { bisectRight } from "d3";
import { FROM_SOURCES } from "./libraries.ts";

export type Place = [file: string, line: number];

export interface SourcePlaces {
  /** Both count from 0. */
  at(line: number, column: number): Place | undefined;
  atOffset(offset: number): Place | undefined;
}

/** Traces a position in the bundle of Ramify's sources back to its file. */
export function sourcePlaces(): SourcePlaces {
  const read = (file: string): string => readFileSync(join(import.meta.dirname, file), "utf8");
  const map = new SourceMap(JSON.parse(read(`${FROM_SOURCES}.map`)));
  const lineStarts = [0, ...[...read(FROM_SOURCES).matchAll(/\n/g)].map(({ index }) => index + 1)];
  const at: SourcePlaces["at"] = (line, column) => {
    const entry = map.findEntry(line, column);
    if (!("originalSource" in entry)) return undefined;
    return [
      entry.originalSource.replace(/.*(packages|node_modules)\//, ""),
      entry.originalLine + 1,
    ];
  };
  return {
    at,
    atOffset(offset) {
      const line = bisectRight(lineStarts, offset) - 1;
      return at(line, offset - lineStarts[line]!);
    },
  };
}
