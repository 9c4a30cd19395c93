import { compileDate, NAMES } from "./date-pattern";
import type { Token } from "./pattern";
import { instantOf, readOffset, wallTime, type Zone } from "./time-zone";

const ISO =
  /^([-+]\d{6}|\d{4})-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|[-+]\d\d(?::?\d\d)?)?)?)?$/i;
const OFFSET = /^(?:(?:GMT|UTC)?[-+]\d\d?(?::?\d\d)?|GMT|UTC|Z)/i;
/** The most digits of a code's number, where that is not two. */
const WIDTHS: Record<string, number> = {
  y: 6,
  yyyy: 6,
  YYYY: 6,
  D: 3,
  DD: 3,
  DDD: 3,
  SSS: 3,
  E: 1,
};

/** The numbers that were read, by code letter. `Z` is an offset in milliseconds. */
type Parts = Record<string, number | undefined>;

/** The instant of ISO 8601 text, or `NaN`. Text with no offset is a time in the zone. */
export function parseISO(text: string, zone: Zone): number {
  const match = ISO.exec(text.trim());
  if (!match) return NaN;
  const [y, M, d, H, m, s] = match.slice(1, 7).map((part) => (part ? +part : undefined));
  const S = +(match[7] ?? "").padEnd(3, "0").slice(0, 3);
  return instantFrom({ y, M, d, H, m, s, S, Z: match[8] ? readOffset(match[8]) : undefined }, zone);
}

/** The instant of text in a pattern, or `NaN`. `spellings` gives the accepted forms of a prompt. */
export function parseDate(
  source: string,
  pattern: string,
  zone: Zone,
  spellings: (prompt: string, value?: number) => string[],
): number {
  const tokens = compileDate(pattern.trim());
  const isNumber = (token: Token | undefined): boolean =>
    !!token && !token.literal && !NAMES[token.text] && !/[Zt]/.test(token.text);
  // Numbers that touch, as in "Hmm", leave enough digits for those that follow.
  const reserved: number[] = [];
  for (let i = tokens.length; i--;)
    reserved[i] = isNumber(tokens[i + 1]) ? tokens[i + 1]!.text.length + reserved[i + 1]! : 0;

  const text = source.trim();
  const parts: Parts = {};
  let at = 0;
  const sees = (word: string): boolean =>
    text.slice(at, at + word.length).toLowerCase() === word.toLowerCase();
  for (const [i, token] of tokens.entries()) {
    const { text: code } = token;
    const letter = code[0]!;
    let taken: string | undefined;
    if (token.literal) taken = sees(code) ? code : undefined;
    else if (letter === "Z") {
      taken = OFFSET.exec(text.slice(at, at + 9))?.[0];
      parts.Z = readOffset(taken ?? "");
    } else if (isNumber(token)) {
      const most = WIDTHS[code] ?? 2;
      const [, sign = "", run = ""] = (most === 6 ? /^(-?)(\d*)/ : /^()(\d*)/).exec(
        text.slice(at, at + 1 + most + Math.min(reserved[i]!, 40)),
      )!;
      const digits = run.slice(0, Math.max(1, Math.min(most, run.length - reserved[i]!)));
      const least = /^(yy|yyyy|YYYY|SSS)$/.test(code) ? code.length : 1;
      taken = digits.length >= least ? sign + digits : undefined;
      parts[letter] = +taken! + (code === "yy" ? 2000 : 0);
    } else {
      const options =
        NAMES[code]?.map((prompt) => spellings(prompt)) ??
        Array.from({ length: 31 }, (_, day) => spellings("_dateOrd", day + 1));
      options.forEach((words, index) => {
        for (const word of words)
          if (word.length > (taken?.length ?? -1) && sees(word))
            [taken, parts[letter]] = [word, index + 1];
      });
    }
    if (taken === undefined) return NaN;
    at += taken.length;
  }
  return at === text.length ? instantFrom(parts, zone) : NaN;
}

function instantFrom(
  { y = 1970, M, d, D, H, h, a, m = 0, s = 0, S = 0, Z }: Parts,
  zone: Zone,
): number {
  const hour = H ?? (h === undefined ? 0 : a ? (h % 12) + (a - 1) * 12 : h);
  const byOrdinal = D !== undefined && (M ?? d) === undefined;
  const wall = wallTime(y, M ?? 1, byOrdinal ? D : (d ?? 1), hour, m, s, S);
  const date = new Date(wall);
  const exists =
    date.getUTCFullYear() === y &&
    (byOrdinal || (date.getUTCMonth() + 1 === (M ?? 1) && date.getUTCDate() === (d ?? 1)));
  if (!exists || hour > 23 || m > 59 || s > 59 || h === 0 || h! > 12) return NaN;
  return Z === undefined ? instantOf(wall, zone) : wall - Z;
}
