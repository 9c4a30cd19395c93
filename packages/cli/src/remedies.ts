import type { Flags } from "./flags";
import type { Request } from "./program";

/** The settings that a flag stands for. */
const FLAG_OF = new Map(
  Object.entries<keyof Flags>({
    "dataFields.levels": "levels",
    "dataFields.path": "path",
    "dataFields.id": "id",
    "dataFields.parent": "parent",
    "dataFields.children": "children",
    "dataFields.outline": "outline",
    "dataFields.fromName": "from",
    "dataFields.toName": "to",
    "dataFields.value": "value",
    "dataFields.name": "name",
    "dataFields.color": "color",
    "dataSource.encoding": "encoding",
    encoding: "encoding",
    delimiter: "delimiter",
    decimalSeparator: "decimal",
    pathSeparator: "separator",
    useColumnNames: "header",
    sheet: "sheet",
    rowsAt: "rowsAt",
    filter: "where",
    negativeValues: "negative",
    subtotals: "subtotals",
    fillDown: "fillDown",
    parentValues: "parentValues",
  }),
);

const TEXT = String.raw`"(?:[^"\\]|\\.)*"`;
const VALUE = String.raw`${TEXT}|true|false|\{ ${TEXT}: ${TEXT} \}`;
/** `Set x to "a" for this, or to "b"`. */
const ASSIGNMENT = String.raw`\b(?<verb>[Ss]et) (?:the parser's )?(?<setting>[\w.]*\w)(?: to (?<value>${VALUE})(?:(?<between>[^."]*\bor) to (?<other>${VALUE})?)?)?`;
/** A setting such as `filter` is also a plain word, so only the names that are no words count. */
const NAME = String.raw`\b(?<name>data\w+\.\w+|[a-z]+[A-Z]\w*)(?<blamed> is\b| names\b)?`;
/** Quoted text is the user's own, and is matched only to be passed over. */
const MENTION = new RegExp(`${TEXT}|${ASSIGNMENT}|${NAME}`, "g");
const ONLY_FOR_PROGRAMS = /, or assign that list as the data| Give an array of objects, or .*/;

/** The library's messages name settings. On the command line, their remedy is a flag. */
export function inTermsOfFlags(message: string, { flags, offered }: Request): string {
  return message.replace(ONLY_FOR_PROGRAMS, "").replace(MENTION, (whole, ...rest) => {
    const { verb, setting, value, between, other, name, blamed = "" } = rest.at(-1);
    const key = FLAG_OF.get(setting ?? name);
    const flag = `--${key?.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    if (!key || !offered.has(flag)) return whole;
    // What is at fault came from --config or from the file, unless the flag was given.
    if (name) return blamed && flags[key] === undefined ? whole : flag + blamed;
    if (!value) return `${verb === "Set" ? "Use" : "use"} ${flag}`;
    const choice = between ? `${between} ${other ? spelled(flag, other) : "with "}` : "";
    return `${verb === "Set" ? "Add" : "add"} ${spelled(flag, value)}${choice}`;
  });
}

/** A flag as it is typed, for a setting's value in JSON. */
function spelled(flag: string, json: string): string {
  const value: string | boolean | object = JSON.parse(json);
  if (typeof value === "boolean") return value ? flag : flag.replace("--", "--no-");
  const text = typeof value === "string" ? value : Object.entries(value)[0]!.join("=");
  return `${flag} ${/^[\p{L}\d][\p{L}\w=./-]*$/u.test(text) ? text : JSON.stringify(text)}`;
}
