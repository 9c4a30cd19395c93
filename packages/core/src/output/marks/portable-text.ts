import type { Mark } from "./mark";

/** Unicode's isolates: one from the right, one that follows its first letter, and the end of either. */
const [FROM_RIGHT, VALUE, END] = ["\u2067", "\u2068", "\u2069"];
/** An unseen letter from the right. With none after it, a last space would move to the right end. */
const RIGHT_MARK = "\u200f";
const OTHER_SIDE: Record<string, string> = { start: "end", middle: "middle" };
const RIGHT_LETTER = /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/gu;
/** What keeps its own order in a line from the right: a value, words from the left, or a number. `\0` stands for a letter from the right. */
const PHRASE =
  /\u2068[^\u2069]*\u2069?|\p{L}(?:(?:\u2068[^\u2069]*\u2069|[^\0\u2068])*[\p{L}\p{N}])?|\p{N}+(?:[.,]\p{N}+)*%?/gu;

/**
 * A `<text>` that looks the same with no `direction`. resvg ignores that attribute, and librsvg
 * orders a line's spans by nothing else. So the spans of a line from the right are put in the order
 * in which they are seen, and state their direction in Unicode's own marks.
 */
export function withoutDirection(text: Mark): Mark {
  if (text.attrs.direction !== "rtl") return text;

  /** How many values are open. One may be cut short, or go on in the next span or line. */
  let open = 0;
  const isolated = (spans: Mark[]): Mark[] =>
    spans.map(({ text = "", ...span }, i) => {
      const start = i ? "" : FROM_RIGHT + VALUE.repeat(open);
      open = Math.max(0, open + text.split(VALUE).length - text.split(END).length);
      const end = spans[i + 1] ? "" : END.repeat(open) + RIGHT_MARK + END;
      return { ...span, text: start + text + end };
    });
  const arranged = (mark: Mark): Mark => {
    const { children: parts } = mark;
    if (!parts) return isolated([mark])[0]!;
    const areLines = parts[0]?.attrs.y !== undefined;
    const children = areLines ? parts.map(arranged) : phrases(parts).map(isolated).reverse().flat();
    return { ...mark, children };
  };
  const anchor = OTHER_SIDE[`${text.attrs["text-anchor"] ?? "start"}`];
  return arranged({
    ...text,
    attrs: { ...text.attrs, direction: undefined, "text-anchor": anchor },
  });
}

/** The spans of a line in groups, each of those that one phrase runs through. */
function phrases(spans: readonly Mark[]): Mark[][] {
  const line = spans.map(({ text }) => text).join("");
  const found = [...line.replace(RIGHT_LETTER, "\0").matchAll(PHRASE)];
  const groups: Mark[][] = [];
  let at = 0;
  for (const span of spans) {
    const goesOn = found.some(({ 0: phrase, index }) => index < at && at < index + phrase.length);
    if (goesOn) groups.at(-1)!.push(span);
    else groups.push([span]);
    at += span.text!.length;
  }
  return groups;
}
