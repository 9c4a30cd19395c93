import type { Box, Point } from "../../base/geometry/box";

/** Who gets the pointer's and the keyboard's events for a mark. */
export interface Target {
  /** Where it is in the SVG. */
  readonly bounds: Box;
}

/**
 * An attribute's value. A mark as a value is a definition, such as a gradient or a clip path:
 * the output stores it once and writes a `url(#id)` reference, so nothing else deals in ids.
 */
export type Attribute = string | number | Mark | undefined;

export type Attributes = Record<string, Attribute>;

/**
 * One SVG element, described once for both outputs. A mark is never changed after it has been
 * drawn, so an output may skip one that it has seen.
 */
export interface Mark {
  tag: string;
  attrs: Attributes;
  children?: readonly Mark[];
  text?: string;
  /** Tells siblings apart from one frame to the next. The default is `target`, then position. */
  key?: unknown;
  /** Who gets the pointer events, or a function of the point for a joined path. */
  target?: Target | ((point: Point) => Target | undefined);
  /** Feedback such as the tooltip, which an exported picture leaves out. */
  transient?: boolean;
  /** What an exported picture shows in the place of a transient mark. */
  still?(): Mark | undefined;
  /** What an exported picture says in words of this mark. */
  describe?(): string;
}

/** A `<g>` around those of the marks that exist. */
export function group(
  children: readonly (Mark | undefined | false)[],
  attrs: Attributes = {},
): Mark {
  return { tag: "g", attrs, children: children.filter((child) => !!child) };
}

/** A definition that clips to an outline, as the value of a `clip-path` attribute. */
export function clipTo(outline: string): Mark {
  return { tag: "clipPath", attrs: {}, children: [{ tag: "path", attrs: { d: outline } }] };
}

/** The mark of an item that has no target yet. One is made once the pointer, or anything else, asks for it. */
export class PlainMark implements Mark {
  readonly tag: string;
  readonly attrs: Attributes;
  readonly children?: readonly Mark[];
  readonly text?: string;
  key?: unknown;

  constructor(
    { tag, attrs, children, text, key }: Mark,
    readonly targetOf: () => Target,
  ) {
    this.tag = tag;
    this.attrs = attrs;
    this.children = children;
    this.text = text;
    this.key = key;
  }

  get target(): Target {
    return this.targetOf();
  }
}

/** A mark with other attributes or children. Unlike a spread, it neither makes nor loses the target of a plain one. */
export function altered(
  mark: Mark,
  changes: Partial<Pick<Mark, "attrs" | "children" | "text" | "key">>,
): Mark {
  const copy = { ...mark, ...changes };
  return mark instanceof PlainMark ? new PlainMark(copy, mark.targetOf) : copy;
}
