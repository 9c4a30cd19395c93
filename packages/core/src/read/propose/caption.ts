import type { FieldGuess } from "../guess/guess-fields";

/** Names that say no more than a column's role or its position. */
const EMPTY_NAME = /^(col\d+|id|name|label|path|from|to|source|target)$/i;
const PERIOD = /^(FY ?)?(19|20)\d\d([-/–]?\d{2,4})?$/i;

/** Text as one line, for a subtitle. */
export const captionLine = (text: string): string => text.replace(/\s+/g, " ");

export interface CaptionOptions {
  /** The class of the chart. */
  type: string;
  /** The sheet, if one of several was taken unasked. */
  sheet?: string;
  /** Whether the first of several tables was taken unasked. */
  isFirstTable?: boolean;
  /** Whether the chart speaks English. In any other language, the line has no words but the file's. */
  isEnglish: boolean;
  /** Whether the chart has periods, in which case its timeline names the one that shows. */
  hasPeriods?: boolean;
  /** Whether each period or panel has a column of its own, so that no one name says what is measured. */
  isWide?: boolean;
  /** What the amounts are compared with. */
  previous?: string;
}

/** The subtitle that says what was chosen for the user: "Debit by Details", or "Population, 2024". */
export function captionOf(
  {
    choice,
    settings,
  }: Pick<FieldGuess, "choice"> & { settings: Pick<FieldGuess["settings"], "dataFields"> },
  { type, sheet, isFirstTable, isEnglish, hasPeriods, isWide, previous }: CaptionOptions,
): string | undefined {
  const { value, year, span, only = [], guessed } = choice;
  const { levels, path, parent, fromName } = settings.dataFields;
  const table = isFirstTable && (isEnglish ? "first table" : "#1");
  const when = !hasPeriods && (year?.value ?? span);
  const against = previous && `${isEnglish ? "against" : "Δ"} ${previous}`;
  const cells = [...only.map((cell) => cell.value), when, sheet, table, against].filter(Boolean);
  const tells = guessed.includes("structure") && !choice.by.every((key) => EMPTY_NAME.test(key));
  const by = tells ? choice.by.filter((key) => !/^col\d+$/.test(key)) : [];
  // A node-link tree sizes nothing, and any chart takes a column called "value" unasked.
  const isSized = type !== "Tree" && (!!value || type !== "ForceDirectedTree");
  const isChosen = isSized && guessed.includes("value") && value !== "value";
  if (!isChosen && !by.length && !cells.length) return undefined;

  const counted = fromName ? "links" : levels || path ? "rows" : parent ? "leaves" : "items";
  const column = value?.replace(/^col(\d+)$/, (_, i) => `${isEnglish ? "Column " : "#"}${+i + 1}`);
  // A column for each year is named for when, and not for what.
  const period = column !== undefined && PERIOD.test(column) ? column : undefined;
  const measure = column ?? (isSized && (isEnglish ? `Number of ${counted}` : "n"));
  const subject = [!isWide && measure, ...cells].filter(Boolean).join(", ");
  const names = isEnglish
    ? by.length && `by ${new Intl.ListFormat("en-GB").format(by)}`
    : by.join(fromName ? " → " : " › ");
  const parts = period ? [names, subject] : [subject, names];
  const text = parts.filter(Boolean).join(!isEnglish ? " · " : cells.length || period ? ", " : " ");
  return captionLine(text.replace(/^by /, "By ")) || undefined;
}
