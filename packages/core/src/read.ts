// `@ramify/core/read`: what is inferred about a file, for Ramify's own packages. It may change in any
// release. It stands apart from `internal`, all of which is in core's script.

export {
  guessFields,
  type Choice,
  type FieldGuess,
  type GuessOptions,
} from "./read/guess/guess-fields";
export { hasLayout, settingsThatSuit } from "./read/format-settings";
export { renumbered } from "./read/layout/report";
export { tidyFile, type Tidied, type TidyOptions } from "./read/layout/tidy-file";
