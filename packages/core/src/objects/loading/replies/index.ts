// All that a data source needs once its request is on its way. One `import()` brings it, since each further
// one would cost a round trip, and split the code that it shares with the chart into more files.

export { readFile } from "../../../read/read-file";
export { appendRows } from "./append-rows";
export { fileOptionsOf, inputReader } from "./for-component";
export { readReply } from "./read-reply";
