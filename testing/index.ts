export { takeConsole } from "./console-guard";
export { corpusBytes, corpusCSV, corpusJSON, hasCorpus } from "./corpus";
export { draw, stage, type Stage } from "./stage";
export { formatCases, runFormatCase } from "./format-cases";
export { serve } from "./server";
export { CHART_TYPES, menu, nodesOf } from "./every-chart";
