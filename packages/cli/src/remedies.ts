import { reworded } from "@ramify/core/read";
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
    "dataFields.previous": "previous",
    "dataFields.period": "period",
    "dataFields.color": "color",
    "dataSource.encoding": "encoding",
    encoding: "encoding",
    delimiter: "delimiter",
    dateFormat: "dateFormat",
    decimalSeparator: "decimal",
    pathSeparator: "separator",
    useColumnNames: "header",
    sheet: "sheet",
    table: "table",
    rowsAt: "rowsAt",
    filter: "where",
    negativeValues: "negative",
    subtotals: "subtotals",
    fillDown: "fillDown",
    parentValues: "parentValues",
  }),
);

/** The library's messages name settings. On the command line, their remedy is a flag. */
export function inTermsOfFlags(message: string, { flags, offered }: Request): string {
  return reworded(message, ({ verb, setting, value, between, other, name, blamed = "" }) => {
    const key = FLAG_OF.get(setting ?? name!);
    const flag = `--${key?.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    if (!key || !offered.has(flag)) return undefined;
    // What is at fault came from --config or from the file, unless the flag was given.
    if (name) return blamed && flags[key] === undefined ? undefined : flag + blamed;
    if (!value) return `${verb === "Set" ? "Use" : "use"} ${flag}`;
    const choice = between ? `${between} ${other ? spelled(flag, other) : "with "}` : "";
    return `${verb === "Set" ? "Add" : "add"} ${spelled(flag, value)}${choice}`;
  });
}

/** A flag as it is typed, for a setting's value in JSON. */
function spelled(flag: string, json: string): string {
  const value: string | number | boolean | object = JSON.parse(json);
  if (typeof value === "boolean") return value ? flag : flag.replace("--", "--no-");
  const text = typeof value === "object" ? Object.entries(value)[0]!.join("=") : `${value}`;
  return `${flag} ${/^[\p{L}\d][\p{L}\w=./-]*$/u.test(text) ? text : JSON.stringify(text)}`;
}
