// `@ramify/core/read`: what is inferred about a file, for Ramify's own packages. It may change in any
// release. It stands apart from `internal`, all of which is in core's script.

export {
  guessFields,
  type Choice,
  type FieldGuess,
  type GuessOptions,
} from "./read/guess/guess-fields";
export { hasLayout } from "./read/format-settings";
export { renumbered } from "./read/layout/report";
export { tidyFile, type Tidied, type TidyOptions } from "./read/layout/tidy-file";
export { colorBy, colorColumn, type ColorColumn } from "./read/propose/color-by";
export {
  chartDefaults,
  propose,
  withAnswer,
  type CellFilter,
  type Proposal,
} from "./read/propose/propose";
export type { Answer } from "./read/propose/partitions";
export { questionOf, type Question } from "./read/propose/question";
export { reworded, type Mention } from "./read/reworded";
export { captionLine } from "./read/propose/caption";
export { rowsPassing } from "./model/table/filter";
export type { TimeRoles } from "./read/propose/time-roles";
export {
  decimalMarkOf,
  inPanels,
  severalAmounts,
  withTimeline,
} from "./read/propose/time-settings";
