import { readFileSync } from "node:fs";
import { join } from "node:path";
import { csvParse } from "d3-dsv";

const folder = process.env.RAMIFY_CORPUS;

/** Whether the public data files are at hand: `describe.skipIf(!hasCorpus)`. */
export const hasCorpus = !!folder;

export const corpusBytes = (name: string) => readFileSync(join(folder!, name));
export const corpusJSON = (name: string) => JSON.parse(corpusBytes(name).toString());
export const corpusCSV = (name: string) => [...csvParse(corpusBytes(name).toString())];
