import { idKey, cellOf, type Row } from "../../model/rows/row";
import { isExcept } from "../../model/table/filter";
import { hasLayout, linksAsLevels, settingsThatSuit } from "../format-settings";
import { guessFields, type FieldGuess, type GuessOptions } from "../guess/guess-fields";
import { takesLinks } from "../guess/roles";
import { filledRows } from "../layout/tidy-file";
import type { FileContents } from "../read-file";
import { captionOf, type CaptionOptions } from "./caption";
import { NEUTRAL, type ColorColumn } from "./color-by";
import type { Answer } from "./partitions";
import type { Question } from "./question";
import { refusalOf } from "./refusal";
import { sizeQuestion } from "./size-question";
import { onePicture, yearsOf, type TimeRoles } from "./time-roles";

type Cell = string | number;

/** A chart's `filter`, as JSON. */
export type CellFilter = Record<string, Cell | Cell[] | { except: Cell[] }>;

/** What the user has settled. */
export interface Asked extends Omit<GuessOptions, "filter" | "dataFields"> {
  dataFields?: GuessOptions["dataFields"] & TimeRoles;
  /** Whether a file that has several years gets them all as periods, in place of the latest alone. */
  playsYears?: boolean;
  filter?: CellFilter;
  fillDown?: boolean;
  /** Whether the sheet of a workbook was named. */
  hasSheet?: boolean;
  /** The name of the chart's locale. Default: English. */
  locale?: string;
}

export interface Proposal extends Omit<FieldGuess, "settings"> {
  settings: Omit<FieldGuess["settings"], "filter"> & {
    dataFields: TimeRoles;
    filter?: CellFilter;
    subtotals?: "keep";
    period?: string;
  };
  /** The chart's subtitle, if anything was chosen for the user. */
  caption?: string;
  /** What to ask before drawing, if the column of sizes is in doubt, or why no columns can be guessed. */
  question?: Question;
}

/** How a chart should read a file. What is asked wins over what the format settles, and that over a guess. */
export function propose(contents: FileContents, type: string, asked: Asked): Proposal {
  const { previous, period, panel, ...dataFields } = asked.dataFields ?? {};
  const roles = Object.fromEntries(
    Object.entries({ previous, period, panel }).filter(([, role]) => role),
  );
  const picture = Object.keys(roles).length
    ? onePicture(contents.data, roles)
    : { data: contents.data };
  const { value = dataFields.value } = picture;
  const [guess, words] = forOnePicture({ ...contents, data: picture.data }, type, {
    ...asked,
    dataFields: value ? { ...dataFields, value } : dataFields,
  });

  const years =
    asked.playsYears && !period && !previous && !picture.value
      ? yearsOf(guess, contents.data)
      : undefined;
  const settings = { ...guess.settings, dataFields: { ...guess.settings.dataFields, ...roles } };
  if (years) Object.assign(settings, { period: years.chosen }).dataFields.period = years.role;
  if (typeof years?.role === "string") {
    const { [years.role]: _picked, ...others } = settings.filter!;
    settings.filter = { ...asked.filter, ...others };
    if (!Object.keys(settings.filter).length) delete settings.filter;
  }
  const isWide = !!picture.value || Array.isArray(years?.role);
  if (isWide) delete settings.dataFields.value;
  return {
    ...guess,
    settings,
    diagnostics: guess.diagnostics.filter(({ code }) => !years || code !== "chosen-year"),
    caption: captionOf(guess, { ...words, hasPeriods: !!(period ?? years), isWide, previous }),
  };
}

/** The same for rows that have one amount each, and how to word its caption. */
function forOnePicture(
  contents: FileContents,
  type: string,
  asked: Asked,
): [Proposal, CaptionOptions] {
  const { data, sheets, diagnostics } = contents;
  const own =
    takesLinks(type) || !Array.isArray(data) ? contents.settings : linksAsLevels(contents.settings);
  const format = settingsThatSuit(own, asked.dataFields ?? {});
  const conditions = Object.entries(asked.filter ?? {});
  const excepted = conditions.flatMap(([key, condition]) =>
    isExcept(condition) ? { key, cells: new Set(condition.except.map(idKey)) } : [],
  );
  const wanted = conditions.filter(([, condition]) => !isExcept(condition));
  const known: GuessOptions = {
    dataFields: { ...format.dataFields, ...asked.dataFields },
    pathSeparator: asked.pathSeparator ?? format.pathSeparator,
    parentValues: asked.parentValues ?? format.parentValues,
    filter: Object.fromEntries(wanted) as GuessOptions["filter"],
    counts: asked.counts,
  };

  let guess = guessFields(data, type, known);
  // Which rows are the same thing in another year shows only once their names are filled in.
  const { dataFields } = guess.settings;
  const rows = hasLayout(contents)
    ? filledRows(data, { dataFields, fillDown: asked.fillDown })
    : data;
  const guessAgain = (some: unknown): FieldGuess => {
    const again = guessFields(some, type, {
      ...known,
      dataFields: { ...dataFields, value: known.dataFields!.value },
    });
    if (guess.choice.guessed.includes("structure")) again.choice.guessed.push("structure");
    return again;
  };
  if (rows !== data) guess = guessAgain(rows);
  // Leaving out a total must not change the columns, so the guess sees it. A year that is left out is no choice.
  const picked = excepted.filter(({ key }) => Object.hasOwn(guess.settings.filter!, key));
  const isLeft = (row: Row): boolean =>
    !picked.some(({ key, cells }) => cells.has(idKey(cellOf(row, key))));
  if (picked.length && Array.isArray(rows)) guess = guessAgain(rows.filter(isLeft));
  const { filter: chosen, ...guessed } = guess.settings;
  const settings = format.subtotals ? { ...guessed, subtotals: format.subtotals } : guessed;
  const filter = { ...asked.filter, ...chosen };

  // A format with a value for each year has picked one of them.
  if (!asked.dataFields?.value && diagnostics.some(({ code }) => code === "chosen-year"))
    guess.choice.guessed.push("value");
  const refusal = hasLayout(contents) ? refusalOf(contents, guess.choice) : undefined;
  return [
    {
      ...guess,
      settings: Object.keys(filter).length ? { ...settings, filter } : settings,
      // A node-link tree sizes nothing.
      question: refusal ?? (type === "Tree" ? undefined : sizeQuestion(guess)),
    },
    {
      type,
      sheet: !asked.hasSheet && sheets && sheets.names.length > 1 ? sheets.chosen : undefined,
      isFirstTable: diagnostics.some(({ code }) => code === "several-tables"),
      isEnglish: /^en/i.test(asked.locale ?? "en"),
    },
  ];
}

/** A filter that also does as an answer says. */
export function withAnswer(
  filter: CellFilter,
  { where, except = {} }: Omit<Answer, "label">,
): CellFilter {
  const conditions = new Map<string, CellFilter[string]>(Object.entries({ ...filter, ...where }));
  for (const [key, cells] of Object.entries(except)) {
    const condition = conditions.get(key) ?? { except: [] };
    const gone = new Set(cells.map(idKey));
    conditions.set(
      key,
      isExcept(condition)
        ? { except: [...condition.except, ...cells] }
        : [condition].flat().filter((cell) => !gone.has(idKey(cell))),
    );
  }
  return Object.fromEntries(conditions);
}

/** The settings that a chart of a file starts from. */
export function chartDefaults(type: string, color?: ColorColumn): Row {
  // A ramp colours a flow's nodes. A link in its source's shade would claim a number that it does not have.
  const links = color?.kind === "numbers" ? { links: { fill: NEUTRAL } } : {};
  if (type === "SankeyDiagram") return { sortBy: "auto", ...links };
  if (type === "ChordDiagram") return links;
  // Only the leaves have a category.
  return type === "TreeMap" && color && color.kind !== "numbers" ? { maxLevels: 10_000 } : {};
}
