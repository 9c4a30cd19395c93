import { RamifyError } from "@ramify/core";
// @ts-expect-error -- saxen ships no declarations
import { Parser } from "saxen";
import { damaged } from "../reading";

/** An open element. Its name, like those of its attributes, has no namespace prefix. */
export interface Element {
  name: string;
  parent?: Element;
  /** Can be read only as the element opens. */
  attribute(name: string): string | undefined;
}

export interface Visitor {
  open?(element: Element): void;
  /** `text` is what the element holds after its last child. */
  close?(element: Element, text: string): void;
}

type Attributes = Record<string, string>;

interface SaxParser {
  on(event: "openTag", listener: (name: string, attributes: () => Attributes) => void): void;
  on(event: "closeTag" | "text" | "cdata" | "attention", listener: (text: string) => void): void;
  on(event: "warn", listener: (error: Error) => void): void;
  parse(xml: string): void;
}

const MOST_DEPTH = 1000;
const ENTITIES: Record<string, string> = { amp: "&", apos: "'", gt: ">", lt: "<", quot: '"' };

/** The encoding that an XML file's first line names. One that reads as ASCII cannot be in UTF-16. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  return /^\s*<\?xml\s[^>]*encoding\s*=\s*["'](?!utf-?16)([\w.:-]+)/i.exec(start)?.[1];
}

/** Whether text is XML whose root is likely to be of this name. */
export function hasRoot(text: string, name: string): boolean {
  const start = text.slice(0, 20_000);
  return /^\s*</.test(start) && new RegExp(`<(\\w{1,20}:)?${name}[\\s>]`).test(start);
}

/**
 * Visits the elements of a document, of which `kind` is the name for messages. Nothing is fetched,
 * and a document that declares entities of its own is refused.
 */
export function walkXML(xml: string, kind: string, { open, close }: Visitor): void {
  const parser = new Parser() as SaxParser;
  let current: Element | undefined;
  let [depth, text] = [0, ""];

  parser.on("openTag", (name, attributes) => {
    if (++depth > MOST_DEPTH) throw new Error("its elements nest too deeply");
    const attribute = (key: string): string | undefined => find(attributes(), key);
    current = { name: localName(name), parent: current, attribute };
    text = "";
    open?.(current);
  });
  parser.on("closeTag", () => {
    close?.(current!, text);
    current = current!.parent;
    text = "";
    depth--;
  });
  parser.on("text", (more) => (text += decode(more)));
  parser.on("cdata", (more) => (text += more));
  parser.on("attention", (declaration) => {
    if (!declaration.includes("<!ENTITY")) return;
    throw new RamifyError(
      "xml-entity",
      `The ${kind} declares XML entities, which are never expanded. Write their text in their place, as xmllint --noent --dropdtd does.`,
    );
  });
  parser.on("warn", (error) => {
    // An attribute that cannot be read would go missing unseen. Text around the root does no harm.
    if (current) throw error;
  });
  try {
    parser.parse(xml);
  } catch (error) {
    throw damaged(kind, error);
  }
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

function find(attributes: Attributes, name: string): string | undefined {
  if (Object.hasOwn(attributes, name)) return decode(attributes[name]!);
  for (const key in attributes) if (localName(key) === name) return decode(attributes[key]!);
  return undefined;
}

/** saxen's own decoder breaks the characters above U+FFFF. */
function decode(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(amp|apos|gt|lt|quot|#\d{1,7}|#x[\da-fA-F]{1,6});/g, (_, name: string) =>
    name[0] === "#" ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : ENTITIES[name]!,
  );
}
