import { countHas, quote } from "@ramify/core/internal";
import type { Reading } from "../reading";

/** A format is known by this many lines from the top, within this many characters. */
const [SAMPLE_LINES, SAMPLE_LENGTH] = [200, 500_000];

/** What a terminal shows besides a tool's output: the command as typed, and the tool's complaints. */
const PROMPT = /^\$ \w/;
const COMPLAINT = /^g?(du|wc|find): /;

/** Text as its lines that are not blank. */
export class Lines {
  /** The first lines, by which a format knows its files. */
  readonly sample: string[] = [];

  constructor(
    readonly text: string,
    private readonly reading: Reading,
  ) {
    for (const [line, , end] of linesOf(text)) {
      if (end > SAMPLE_LENGTH || this.sample.length === SAMPLE_LINES) break;
      if (!COMPLAINT.test(line)) this.sample.push(line);
    }
  }

  /** What `parse` makes of each line. One that it gives nothing for is left out, with a warning. */
  read<T>(kind: string, parse: (line: string) => T | undefined, comment?: RegExp): T[] {
    const parsed: T[] = [];
    for (const [line, number] of linesOf(this.text)) {
      this.reading.countRow();
      if (comment?.test(line)) continue;
      const result = COMPLAINT.test(line) ? undefined : parse(line);
      if (result !== undefined) parsed.push(result);
      else {
        this.reading.warn(
          "unread-line",
          (count) =>
            `${countHas(count, "line")} another form than ${kind} and went unused (first: line ${number}, ${quote(line)}). Correct or remove it.`,
        );
      }
    }
    return parsed;
  }
}

/** Each line that holds something, with its number from 1 and its end in the text. */
export function* linesOf(
  text: string,
): Generator<[line: string, number: number, end: number], void> {
  let isFirst = true;
  for (let at = 0, number = 1; at < text.length; number++) {
    let end = at;
    while (end < text.length && text[end] !== "\n" && text[end] !== "\r") end++;
    const line = text.slice(at, end).trimEnd();
    at = end + (text.startsWith("\r\n", end) ? 2 : 1);
    if (!line) continue;
    if (!(isFirst && PROMPT.test(line))) yield [line, number, end];
    isFirst = false;
  }
}

/** Whether more than half of the items pass. */
export function most<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return items.filter(test).length * 2 > items.length;
}

/** Whether lines are the records of a delimited table. */
export function areDelimited(lines: readonly string[]): boolean {
  return [..."\t,;|"].some((mark) => most(lines, (line) => line.includes(mark)));
}

/** The words of a line, up to `limit` of them. Quotes keep a name with spaces together. */
export function wordsOf(line: string, limit: number): string[] {
  const words: string[] = [];
  for (const [word, quoted] of line.matchAll(/"([^"]{0,1000})"(?=\s|$)|\S+/g))
    if (words.push(quoted ?? word) === limit) break;
  return words;
}

export function isNumeral(word: string | undefined = ""): boolean {
  return /^[-+]?[\d.]/.test(word) && Number.isFinite(+word);
}
