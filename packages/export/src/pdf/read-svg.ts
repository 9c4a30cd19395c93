// @ts-expect-error -- saxen ships no declarations
import { Parser } from "saxen";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** An element of an SVG that Ramify wrote. It has text or children, never both. */
export interface SVGNode {
  tag: string;
  attrs: Attributes;
  children: SVGNode[];
  text: string;
}

export interface Picture {
  root: SVGNode;
  /** What a value such as `url(#id)` refers to. */
  definitionOf(value: string | undefined): SVGNode | undefined;
}

const decoded = (text: string): string =>
  text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

export function readSVG(svg: string): Picture {
  const open: SVGNode[] = [{ tag: "", attrs: {}, children: [], text: "" }];
  const definitions = new Map<string | undefined, SVGNode>();
  const parser = new Parser();
  parser.on("openTag", (tag: string, attributes: () => Record<string, string>) => {
    const attrs = attributes();
    for (const name in attrs) attrs[name] = decoded(attrs[name]!);
    const node = { tag, attrs, children: [], text: "" };
    if (attrs.id) definitions.set(`url(#${attrs.id})`, node);
    open.at(-1)!.children.push(node);
    open.push(node);
  });
  parser.on("closeTag", () => open.pop());
  parser.on("text", (text: string) => (open.at(-1)!.text += decoded(text)));
  parser.parse(svg);
  return { root: open[0]!.children[0]!, definitionOf: (value) => definitions.get(value) };
}

/** The numbers in a list such as `"3, 2"`. */
export function numbersIn(list = ""): number[] {
  return list.match(/-?[\d.]+(e[-+]?\d+)?/g)?.map(Number) ?? [];
}
