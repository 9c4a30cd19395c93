import { clamp, type Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import { withoutIsolation } from "./direction";
import { graphemeEnds } from "./graphemes";
import type { Run, TextStyle } from "./markup";

export const LINE_HEIGHT = 1.25;
const ELLIPSIS = "…";
/** A label cut shorter than this says nothing. */
const FEWEST_CHARACTERS = 3;
/** In ems. */
const USUAL_CHARACTER = 0.5;
/** A line may break after a breaking space, a dash, a slash or a CJK character, but not before a mark. */
const BREAK =
  /(?:[^\S\u00a0\u2007\u202f]+|(?<=\p{L})[-–/_]|[\u3040-\u30ff\u3400-\u9fff])(?![\p{M}、。，）」ー])/gu;
/** The joints of a name such as `NodeLinkLayout.java`. */
const JOINT = /\p{Ll}(?=\p{Lu}|\.\p{L})/gu;
/** Up to four ASCII characters with neither a break nor a joint among them. */
const UNBROKEN_START = /^(?:(?!(?<=[a-z])[A-Z.])[!-,.0-^`-~]){1,4}/;

/** A number with its sign, currency and a short suffix. Part of one would read as another number. */
const NUMBER = /[-−+(]?\p{Sc}?\d+(?:[.,'’\u00a0\u202f]\d+)*(?:[a-z%]{1,2}(?![a-z]))?/giu;

export interface TextRules extends Size {
  wrap: boolean;
  truncate: boolean;
  hideOversized: boolean;
  /** Text that would be cut shorter is hidden. Default 3. */
  minCharacters?: number;
  splitWords?: boolean;
}

export interface Typeface {
  fontSize: number;
  measure(text: string, style: TextStyle): number;
}

export interface Line extends Size {
  runs: Run[];
  fontSize: number;
}

export interface TextBlock extends Size {
  lines: Line[];
  /** How many code units of the text are missing. */
  lost: number;
}

/** Fits text to a size: wraps it, then shortens it. Gives nothing if it has to be hidden. */
export function layoutText(
  runs: readonly Run[],
  face: Typeface,
  rules: TextRules,
): TextBlock | undefined {
  const isTooTall = (fontSize = face.fontSize): boolean =>
    fontSize * LINE_HEIGHT > rules.height + 0.01;
  if (
    rules.hideOversized &&
    isTooTall() &&
    runs.every(({ style }) => isTooTall(sizeOf(style, face)))
  )
    return undefined;
  let text = "";
  for (let i = 0; i < runs.length; i++) text += runs[i]!.text;
  const isTidy = !!text && !/^\s|\s$|\s\n/.test(text);
  const whole = isTidy ? wholeLines(runs, text, face, rules) : undefined;
  const isWholeOrHidden = isTidy && rules.hideOversized && !rules.wrap && !rules.truncate;
  return whole || (isWholeOrHidden && !text.includes("\n"))
    ? whole
    : fittedLines(runs, text, face, rules);
}

/** The text as it was written, if it has room for that. Most has, and this is far less work than fitting it. */
function wholeLines(
  runs: readonly Run[],
  text: string,
  face: Typeface,
  room: Size,
): TextBlock | undefined {
  if (text.length >= room.width * 4) return undefined;
  const block: TextBlock = { lines: [], width: 0, height: 0, lost: 0 };
  for (let start = 0; start < text.length;) {
    const end = Math.min(text.length, text.indexOf("\n", start) >>> 0);
    const line = measureLine(sliceRuns(runs, start, end, ""), face);
    block.lines.push(line);
    block.width = Math.max(block.width, line.width);
    block.height += line.height;
    if (block.width > room.width + 0.01 || block.height > room.height + 0.01) return undefined;
    start = end + 1;
  }
  return block;
}

function fittedLines(
  runs: readonly Run[],
  text: string,
  face: Typeface,
  rules: TextRules,
): TextBlock | undefined {
  const last = text.trimEnd().length;
  const lineOf = (start: number, end: number, tail = ""): Line =>
    measureLine(
      sliceRuns(runs, start, start + text.slice(start, end).trimEnd().length, tail),
      face,
    );
  /** The last line that was found to fit, which is mostly the next to be taken. */
  let tried: { start: number; end: number; line: Line } | undefined;
  const fits = (start: number, end: number): boolean => {
    const line = lineOf(start, end);
    const hasRoom = line.width <= rules.width + 0.01;
    if (hasRoom) tried = { start, end, line };
    return hasRoom;
  };

  /** The end of the longest run of whole characters that fits. */
  const cut = (start: number, limit: number, tail: string): number => {
    const most = Math.min(rules.width, limit - start) + 1;
    const ends = graphemeEnds(text.slice(start, Math.min(limit, start + most * 8)), most);
    // Measuring is the cost, so each try is where the last one's mean character would fill the line.
    const tailWidth = tail ? widthOf(tail, styleAt(runs, start), face) : 0;
    let pitch = face.fontSize * USUAL_CHARACTER;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const count = clamp(Math.floor((rules.width - tailWidth) / pitch) || 0, low + 1, high);
      const { width } = lineOf(start, start + ends[count - 1]!, tail);
      if (width <= rules.width + 0.01) low = count;
      else high = count - 1;
      pitch = (width - tailWidth) / count;
    }
    return start + (ends[low - 1] ?? 0);
  };

  /** The end of the longest run of whole words that fits. */
  const wrapAt = (start: number, limit: number, breaks = BREAK): number => {
    let end = start;
    breaks.lastIndex = start;
    while (breaks.test(text) && breaks.lastIndex < limit && fits(start, breaks.lastIndex))
      end = breaks.lastIndex;
    return end === start && rules.splitWords && breaks === BREAK
      ? wrapAt(start, limit, JOINT)
      : end;
  };

  /** Where a line ends if an ellipsis has to follow. */
  const shorten = (start: number, limit: number): number => {
    const end = cut(start, limit, ELLIPSIS);
    if (!/\d/.test(text.slice(start, end + 4))) return end;
    for (const { 0: number, index } of text.slice(start, end + 4).matchAll(NUMBER)) {
      if (start + index < end && end < start + index + number.length) return start + index;
    }
    return end;
  };

  const lines: Line[] = [];
  let height = 0;
  let lost = 0;
  const add = (line: Line): void => {
    lines.push(line);
    height += line.height;
  };

  let start = text.length - text.trimStart().length;
  /** The start of the line before, if it was wrapped into this one. */
  let wrappedFrom: number | undefined;
  for (let limit = -1; start < last;) {
    if (limit < start) limit = Math.min(last, text.indexOf("\n", start) >>> 0);
    // No line holds more characters than four for each pixel, so a huge text is never measured.
    const whole = limit - start < rules.width * 4 + 4 && fits(start, limit);
    let end =
      whole || !(rules.wrap || rules.truncate) ? limit : rules.wrap ? wrapAt(start, limit) : start;
    const stuck = end === start && start < limit;
    if (stuck && !rules.truncate) {
      end = Math.max(
        cut(start, limit, ""),
        start + graphemeEnds(text.slice(start, start + 32), 1)[0]!,
      );
    }
    const line = tried?.start === start && tried.end === end ? tried.line : lineOf(start, end);
    const next = sizeOf(styleAt(runs, end === limit ? end + 1 : end), face);
    const isFinal = height + line.height + next * LINE_HEIGHT > rules.height + 0.01;
    if (rules.truncate && isFinal && end === limit && end < last) {
      // The lines that have no room go whole, and leave this one as it is.
      add(line);
      lost += last - end;
      break;
    }
    if (rules.truncate && (stuck || (isFinal && end < last))) {
      const fewest = rules.minCharacters ?? FEWEST_CHARACTERS;
      // Any cut of a first line as short as this would be a stub.
      if (limit <= fewest && !text.slice(0, start).includes("\n")) return undefined;
      end = shorten(start, limit);
      // A line that is left with nothing of its number goes. If it is the rest of a wrapped line,
      // that one takes the ellipsis.
      const goes = end === start && wrappedFrom === undefined && cut(start, limit, ELLIPSIS) > end;
      if (end === start && wrappedFrom !== undefined) {
        height -= lines.pop()!.height;
        [start, end] = [wrappedFrom, shorten(wrappedFrom, start)];
      }
      const isStub = (from: number): boolean =>
        graphemeEnds(withoutIsolation(text.slice(from, end)).trim(), fewest).length < fewest;
      const paragraph = text.lastIndexOf("\n", start) + 1;
      if (!text.slice(0, paragraph).trim() && isStub(0)) return undefined;
      if (!goes && !(start === paragraph && isStub(start))) add(lineOf(start, end, ELLIPSIS));
      lost += (isFinal ? last : limit) - end + 1;
      if (isFinal) break;
      end = limit;
    } else add(line);
    wrappedFrom = end === limit ? undefined : start;
    start = end === limit ? end + 1 : end;
  }

  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const oversized = width > rules.width + 0.01 || height > rules.height + 0.01;
  if (!lines.length || (oversized && rules.hideOversized)) return undefined;
  return { lines, width, height, lost };
}

/** Whether some line of a block was shortened. */
export function hasEllipsis({ lines }: TextBlock): boolean {
  return lines.some(({ runs }) => runs.at(-1)?.text.endsWith(ELLIPSIS));
}

/** A width under which a truncated label is hidden for sure: that of its first word, or of its shortest cut. */
export function leastWidth({ text, style }: Run, face: Typeface): number {
  const start = UNBROKEN_START.exec(text)?.[0];
  if (!start) return 0;
  const width = widthOf(start, style, face);
  return start.length > FEWEST_CHARACTERS
    ? Math.min(width, widthOf(start.slice(0, -1) + ELLIPSIS, style, face))
    : width;
}

/** The same for a label with room for one line only, which shows all of its start or is hidden as a stub. */
export function leastLineWidth(
  { text, style }: Run,
  face: Typeface,
  minCharacters: number,
): number {
  if (minCharacters <= FEWEST_CHARACTERS) return 0;
  const start = /^[!-~][ -~]*/.exec(text.slice(0, minCharacters))?.[0];
  return start ? widthOf(start.trimEnd(), style, face) : 0;
}

export function widthOf(text: string, style: TextStyle, face: Typeface): number {
  return face.measure(text, style) * (style.scale ?? 1);
}

function sizeOf(style: TextStyle, face: Typeface): number {
  return style["font-size"] ?? face.fontSize * (style.scale ?? 1);
}

function styleAt(runs: readonly Run[], offset: number): TextStyle {
  return runs.find(({ text }) => (offset -= text.length) < 0)?.style ?? {};
}

function sliceRuns(runs: readonly Run[], start: number, end: number, tail: string): Run[] {
  const slices: Run[] = [];
  let offset = 0;
  for (let i = 0; i < runs.length; i++) {
    const { text, style } = runs[i]!;
    const slice = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    if (slice) slices.push({ text: slice, style });
    if ((offset += text.length) >= end) break;
  }
  if (tail && slices.length) slices.at(-1)!.text += tail;
  else if (tail) slices.push({ text: tail, style: {} });
  return slices;
}

function measureLine(runs: Run[], face: Typeface): Line {
  let width = 0;
  let fontSize = runs.length ? 0 : face.fontSize;
  for (let i = 0; i < runs.length; i++) {
    const { text, style } = runs[i]!;
    width += widthOf(text, style, face);
    fontSize = Math.max(fontSize, sizeOf(style, face));
    if (style.scale === undefined) continue;
    const { scale: _, ...rest } = style;
    runs[i] = { text, style: { ...rest, "font-size": round(sizeOf(style, face)) } };
  }
  return { runs, width, height: fontSize * LINE_HEIGHT, fontSize };
}
