import { parseColor } from "../../base/color/color";
import { isolate } from "./direction";
import { cached } from "../../base/cached";

/** How a stretch of text looks. The keys are SVG attributes, but for `scale`. */
export interface TextStyle {
  fill?: string;
  opacity?: number;
  "font-size"?: number;
  /** The size in ems of the label's font, where `font-size` is unset. Layout turns it into pixels. */
  scale?: number;
  "font-family"?: string;
  "font-weight"?: string;
  "font-style"?: string;
  "text-decoration"?: string;
}

/** A stretch of text in one style. */
export interface Run {
  text: string;
  style: TextStyle;
}

/** A placeholder's value. Only a formatter's output, whose pattern the author wrote, is markup. */
export interface Inserted {
  text: string;
  markup?: boolean;
  /** Whether its direction is kept from the text around it. */
  isolated?: boolean;
}

type Insert = (placeholder: string) => Inserted;

// Neither body can pass its own opening bracket, so scanning takes linear time.
const TOKEN = /\[\[|\]\]|\{\{|\}\}|\[([^[\]]*)\]|\{([^{}]*)\}/g;
const STYLE_WORD =
  /([a-z-]{1,20}) ?: ?((?<=family ?: ?)[^;]+|(?:\{[^{}]*\}|\([^()]*\)|[^\s;])+)|((?:\{[^{}]*\}|\([^()]*\)|[^\s;])+)/g;
const LONGEST_STYLE = 300;

const KEYWORDS = new Map<string, TextStyle>([
  ["bold", { "font-weight": "bold" }],
  ["italic", { "font-style": "italic" }],
  ["underline", { "text-decoration": "underline" }],
]);

/** What `text-transform` may be. The text itself is changed, since SVG has no attribute for it. */
const CASES = new Map<string, (text: string, before: string) => string>([
  ["none", (text) => text],
  ["uppercase", (text) => text.toUpperCase()],
  ["lowercase", (text) => text.toLowerCase()],
  [
    "capitalize",
    (text, before) =>
      text.replace(/(?<![\p{L}\p{N}\p{M}'’])\p{Ll}/gu, (letter, at: number) =>
        !at && /[\p{L}\p{N}]$/u.test(before) ? letter : letter.toUpperCase(),
      ),
  ],
]);

/**
 * Turns a template into styled runs. The template is split first and values are inserted after, so
 * nothing in a value is ever read as markup. A block that is not a style, like `[kg]`, is printed.
 * A line whose placeholders are all empty is left out.
 */
export function parseMarkup(template: string, insert: Insert): Run[] {
  const runs: Run[] = [];
  const open = [OUTERMOST];

  const print = (given: string): void => {
    if (!given) return;
    const last = runs.at(-1);
    const { style, transform } = open.at(-1)!;
    const text = transform ? CASES.get(transform)!(given, last?.text ?? "") : given;
    if (last?.style === style) last.text += text;
    else runs.push({ text, style });
  };

  /** Where the last line that stays ends, and what the placeholders have given since. */
  let kept: [runs: number, length: number] | undefined;
  let line: "fixed" | "empty" | "filled" = "fixed";
  const endLine = (): void => {
    if (line !== "empty") kept = [runs.length, runs.at(-1)?.text.length ?? 0];
    else {
      runs.length = kept?.[0] ?? 0;
      const last = runs.at(-1);
      if (last) last.text = last.text.slice(0, kept![1]);
    }
    line = "fixed";
  };
  const printLines = (text: string): void => {
    if (!text.includes("\n")) return print(text);
    text.split("\n").forEach((piece, i) => {
      if (i) endLine();
      print(i && kept ? `\n${piece}` : piece);
    });
  };

  const scan = (source: string, placeholders: boolean): void => {
    const printWritten = placeholders ? printLines : print;
    let done = 0;
    for (const token of tokensOf(source)) {
      const { block, placeholder, index } = token;
      printWritten(source.slice(done, index));
      done = index + token.text.length;
      if (placeholder !== undefined && placeholders) {
        const { text, markup, isolated } = insert(placeholder.trim());
        if (line !== "filled") line = text ? "filled" : "empty";
        const depth = open.length;
        const value = isolated ? isolate(text) : text;
        if (markup && /[[\]{}]/.test(value)) scan(value, false);
        else print(value);
        open.length = Math.min(open.length, depth);
      } else if (block === undefined)
        print(placeholder === undefined ? token.text[0]! : token.text);
      else if (block.startsWith("/")) open.length = Math.max(1, open.length - 1);
      else {
        const inner = opened(token, open.at(-1)!, insert);
        if (inner) open.push(inner);
        else scan(`[[${block}]]`, placeholders);
      }
    }
    printWritten(source.slice(done));
  };

  scan(template, true);
  endLine();
  return runs;
}

/** What a block says. */
type Declared = TextStyle & { "text-transform"?: string };

/** What holds inside a block. */
interface Block {
  style: TextStyle;
  transform?: string;
}

const OUTERMOST: Block = { style: {} };

/** What holds inside a token's block, if that is a style. */
function opened(token: Token, outer: Block, insert: Insert): Block | undefined {
  if (token.last?.outer === outer) return token.last.inner;
  const declared = parseStyle(token.block!, insert);
  const { "text-transform": transform = outer.transform, ...style } = declared ?? {};
  const inner = declared && { style: nested(outer.style, style), transform };
  if (!token.block!.includes("{")) token.last = { outer, inner };
  return inner;
}

/** A size in ems is of the size around it. */
function nested(outer: TextStyle, inner: TextStyle): TextStyle {
  const { scale, ...style } = { ...outer, ...inner };
  if (scale === undefined || inner["font-size"] !== undefined) return style;
  const around = outer["font-size"];
  if (around !== undefined) return { ...style, "font-size": around * scale };
  return { ...style, scale: (outer.scale ?? 1) * (inner.scale ?? 1) };
}

/** An escaped bracket, a `[block]` or a `{placeholder}`. */
interface Token {
  text: string;
  index: number;
  block: string | undefined;
  placeholder: string | undefined;
  /** What a block with no placeholder last opened. */
  last?: { outer: Block; inner: Block | undefined };
}

/** One template serves many labels. */
const tokensOf = cached((source): Token[] =>
  Array.from(source.matchAll(TOKEN), ({ 0: text, 1: block, 2: placeholder, index }) => ({
    text,
    index,
    block,
    placeholder,
  })),
);

/** Makes text safe to use as a template: it will print exactly so. */
export function escapeMarkup(text: string): string {
  return text.replace(/[[\]{}]/g, "$&$&");
}

export function plainText(runs: readonly Run[]): string {
  return runs
    .map((run) => run.text)
    .join("")
    .trim();
}

function parseStyle(block: string, insert: Insert): Declared | undefined {
  if (block.length > LONGEST_STYLE) return undefined;
  let style: Declared | undefined;
  for (const [, name = "fill", setting, word] of block.matchAll(STYLE_WORD)) {
    const source = setting ?? word!;
    const value = source.replace(
      /\{([^{}]*)\}/g,
      (_, placeholder: string) => insert(placeholder).text,
    );
    const found = KEYWORDS.get(word!) ?? styleOf(name, value.trim());
    // `[bold {color}]` stays a style for a node that has no colour.
    if (!found && !(style && source !== value)) return undefined;
    style = { ...style, ...found };
  }
  return style;
}

function styleOf(name: string, value: string): Declared | undefined {
  if (name === "text-transform") return CASES.has(value) ? { [name]: value } : undefined;
  if (name === "fill" || name === "color") {
    const fill = parseColor(value)?.toString();
    return fill ? { fill } : undefined;
  }
  const relative = name === "font-size" && /^(\d*\.?\d+)(em|%)$/.exec(value);
  if (relative) return { scale: +relative[1]! / (relative[2] === "%" ? 100 : 1) };
  if (name === "font-size" || name === "opacity") {
    return /^\d+(\.\d+)?(px)?$|^\.\d+$/.test(value) ? { [name]: parseFloat(value) } : undefined;
  }
  return /^(font-(family|weight|style)|text-decoration)$/.test(name)
    ? { [name]: value }
    : undefined;
}
