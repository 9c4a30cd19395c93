export { takeConsole } from "./console-guard";
export { corpusBytes, corpusCSV, corpusJSON, hasCorpus } from "./corpus";
export { draw, stage, type Stage } from "./stage";
