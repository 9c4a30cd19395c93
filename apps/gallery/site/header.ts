/** What the comment at the top of an example says about it, and the code below that comment. */
export interface Header {
  title: string;
  blurb: string;
  credit: string;
  /** Its place among the examples of its chart. Those with none come last. */
  order: number;
  code: string;
}

/** Reads a title line, a paragraph, a `@credit` and an optional `@order` from an example's source. */
export function readHeader(source: string, file: string): Header {
  const [, comment = "", code = ""] = /^\/\*\*(.*?)\*\/\s*(.*)$/s.exec(source) ?? [];
  const [prose = "", ...tags] = comment.replace(/^ *\* ?/gm, "").split(/^@/m);
  const [title, ...paragraphs] = prose.trim().split(/\n\s*\n/);
  const tag = (name: string) =>
    tags.find((text) => text.startsWith(`${name} `))?.slice(name.length);
  const credit = tag("credit");
  if (!title || paragraphs.length === 0 || !credit) {
    throw new Error(`${file} must begin with a comment holding a title, a paragraph and @credit.`);
  }
  return {
    title: oneLine(title),
    blurb: oneLine(paragraphs.join(" ")),
    credit: oneLine(credit),
    order: Number(tag("order") ?? Number.MAX_SAFE_INTEGER),
    code: code.trimEnd(),
  };
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
