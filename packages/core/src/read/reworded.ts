const TEXT = String.raw`"(?:[^"\\]|\\.)*"`;
const VALUE = String.raw`${TEXT}|true|false|\d+\b|\{ ${TEXT}: ${TEXT} \}`;
/** `Set x to "a" for this, or to "b"`. */
const ASSIGNMENT = String.raw`\b(?<verb>[Ss]et) (?:the parser's )?(?<setting>[\w.]*\w)(?: to (?<value>${VALUE})(?:(?<between>[^."]*\bor) to (?<other>${VALUE})?)?)?`;
/** A setting such as `filter` is also a plain word, so only the names that are no words count. */
const NAME = String.raw`\b(?<name>data\w+\.\w+|[a-z]+[A-Z]\w*)(?<blamed> is\b| names\b)?`;
/** Quoted text is the user's own, and is matched only to be passed over. */
const MENTION = new RegExp(`${TEXT}|${ASSIGNMENT}|${NAME}`, "g");
const ONLY_FOR_PROGRAMS = /, or assign that list as the data| Give an array of objects, or .*/;

/** Where a message names a setting: as `Set x to "a" for this, or to "b"`, or by its `name` alone. */
export interface Mention {
  verb?: "Set" | "set";
  setting?: string;
  /** As JSON, like `other`. */
  value?: string;
  /** The words after the value, up to "or". */
  between?: string;
  other?: string;
  name?: string;
  /** " is" or " names", where the setting is at fault and no remedy. */
  blamed?: string;
}

/** A message of the library's, for someone who has flags or controls in place of settings. */
export function reworded(message: string, word: (mention: Mention) => string | undefined): string {
  return message.replace(ONLY_FOR_PROGRAMS, "").replace(MENTION, (whole, ...rest) => {
    const mention: Mention = rest.at(-1);
    return ((mention.setting ?? mention.name) && word(mention)) || whole;
  });
}
