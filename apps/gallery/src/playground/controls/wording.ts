import { reworded } from "@ramify/core/read";
import { isSame } from "../state/json";
import { JOURNEYS, LAYOUT, READING, ROLES, type Choice } from "./choices";

type Control = Pick<Choice, "label" | "options">;

/** A group that starts closed is named too. */
const under = (group: string, choices: Choice[]): [string, Control][] =>
  choices.map(({ path, label, options }) => [
    path.replace(/^\w+\./, ""),
    { label: `${group} › ${label}`, options },
  ]);

/** The control for each setting that a message may name. */
const CONTROLS = new Map<string, Control>([
  ...under("Layout", LAYOUT),
  ...under("Journeys", JOURNEYS),
  ...under("Reading", READING),
  ...Object.entries(ROLES).map(([role, label]) => [`dataFields.${role}`, { label }] as const),
  ["dataFields.value", { label: "Size", options: [[false, "Number of rows"]] }],
  ["dataFields.levels", { label: "Level" }],
  ["dataFields.color", { label: "Colour" }],
  ["dataFields.previous", { label: "Change › Earlier amounts" }],
  ["dataFields.period", { label: "Change › Period" }],
  ["colorBy", { label: "Colour" }],
  ["filter", { label: "Filter" }],
  ["sheet", { label: "Sheet" }],
]);

/** The library's messages name settings. Here their remedy is a control, or else the config. */
export function inTermsOfControls(message: string): string {
  // A file is read before there is a config.
  const limited = message
    .replace(/^by is /, "“Change › A panel for each” is ")
    .replace(/, or raise limits\.(bytes|cells)\.$/, ".")
    .replace(/(?<=raise limits\.\w+)\.$/, " in the Config.");
  return reworded(limited, ({ verb, setting, value, between, other, name, blamed = "" }) => {
    const control = CONTROLS.get(setting ?? name!);
    if (!control && name) return /^data\w+\./.test(name) ? `the Config's ${name}${blamed}` : "";
    if (!control && !value && !/[A-Z.]/.test(setting!)) return "";
    const label = control ? `“${control.label}”` : `the Config's ${setting}`;
    if (name) return label + blamed;
    if (!value) return `${verb} ${label}`;
    const second = between ? `${between} to ${other ? spelled(other, control) : ""}` : "";
    return `${verb} ${label} to ${spelled(value, control)}${second}`;
  });
}

/** A setting's value, given as JSON, as its control shows it. */
function spelled(json: string, control: Control | undefined): string {
  const value: unknown = JSON.parse(json);
  const option = control?.options?.find(([each]) => isSame(each, value));
  if (option) return `“${option[1]}”`;
  if (typeof value !== "object" || !control) return json;
  const [column, cell] = Object.entries(value!)[0]!;
  return `keep ${JSON.stringify(cell)} of ${JSON.stringify(column)}`;
}
