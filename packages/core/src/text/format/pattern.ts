import { cached } from "../../base/cached";

/** A run of one character that may be a code, or text that is printed as it is. */
export interface Token {
  text: string;
  /** Quoted text or a `[style]` block. */
  literal: boolean;
}

const TOKEN = /''|'([^']*(?:''[^']*)*)'?|(\[[^[\]]*\])|([^'])\3*/gu;

/** Splits any pattern into tokens, in linear time. */
export function scanPattern(pattern: string): Token[] {
  return [...pattern.matchAll(TOKEN)].map(([text, quoted, , code]) => ({
    text: text === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? text),
    literal: code === undefined,
  }));
}

/** Wraps a compiler so that each pattern is scanned and compiled once. */
export function compiler<T>(compile: (tokens: Token[]) => T): (pattern: string) => T {
  return cached((pattern) => compile(scanPattern(pattern)));
}

/** Compiles `positive|negative|zero`, and gives a function that picks the section for a value. */
export function sections<T>(
  tokens: readonly Token[],
  compile: (tokens: Token[]) => T,
): (value: number, base: number) => T {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.literal || token.text[0] !== "|") parts.at(-1)!.push(token);
    else for (let i = Math.min(3, token.text.length); i--;) parts.push([]);
  }
  const first = compile(parts[0]!);
  const [negative, zero] = [parts[1], parts[2]].map((part) =>
    part?.length ? compile(part) : first,
  );
  return (value, base) => (value > base ? first : value < base ? negative! : zero!);
}

/** Changes the start of what shows, passing over any `[style]` blocks before it. */
export function atStart(text: string, change: (first: string) => string): string {
  return text.replace(
    /^((?:\[[^[\]]*\])*)(.?)/su,
    (_, styles: string, first: string) => styles + change(first),
  );
}
