import type { Answer, Question } from "@ramify/core/read";

/** The command stops for this, since a wrong reading would change the total. */
export class Unanswered extends Error {
  constructor(readonly question: Question) {
    super(question.message);
  }
}

/** More values of one column than this are given as one list. */
const MOST_FLAGS = 3;

/** What to print: each reading, and the command that gives it. `args` is the command line so far. */
export function readingsOf({ answers }: Question, args: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return answers.flatMap((answer) => {
    const words = [...args.slice(0, end), ...flagsOf(answer), ...args.slice(end)];
    return ["", `${answer.label}:`, `  ramify ${words.map(inShell).join(" ")}`];
  });
}

function flagsOf({ where = {}, except = {}, subtotals, parentValues, value }: Answer): string[] {
  const lists = Object.entries(except).flatMap(([key, cells]) => {
    const isList = cells.length > MOST_FLAGS && cells.every((cell) => cell && !cell.includes(","));
    return (isList ? [cells.join()] : cells).map((cell) => `${key}=${cell}`);
  });
  return [
    ...Object.entries(where).flatMap(([key, cell]) => ["--where", `${key}=${cell}`]),
    ...lists.flatMap((condition) => ["--except", condition]),
    ...(value === undefined ? [] : value ? ["--value", value] : ["--count"]),
    ...(subtotals ? ["--subtotals", subtotals] : []),
    ...(parentValues ? ["--parent-values", parentValues] : []),
  ];
}

/** Double quotes are read alike by the shells of Unix and of Windows, unless the word has something to expand. */
function inShell(word: string): string {
  if (/^[\p{L}\w=,./:+-]+$/u.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}
