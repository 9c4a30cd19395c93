import type { Color } from "../base/color/color";
import { readableOn } from "../base/color/contrast";
import { isFlowLink } from "../model/flow/flow-kinds";
import type { DataItem, Part } from "../model/rows/data-item";
import { group, type Attributes, type Mark } from "../output/marks/mark";

/** The items that a search found. */
export interface Matches {
  items: ReadonlySet<DataItem>;
  /** The branches that have a match inside. */
  branches: ReadonlySet<DataItem>;
}

/** How much shows of what a search or a linked selection leaves out. */
const DIMMED = 0.25;
const DIMMED_TEXT = 0.55;

/** How a picture draws its shapes again. A `Thing` is whatever it keeps for an item. */
export interface EmphasisSource<Thing> {
  /** Lowest first. */
  things: Iterable<Thing>;
  itemOf(thing: Thing): DataItem;
  outline(thing: Thing): string | undefined;
  /** The paint and the path data of a share of a shape's area. There is none if children cover it. */
  portion?(thing: Thing, share: number): [paint: Attributes, d: string] | undefined;
  /** In its place, all that stands out, for shapes that are translucent and cross. */
  lit?(shareOf: (item: DataItem) => number): Mark[];
  /** Whether the item has children that do not show. */
  conceals?(thing: Thing): boolean;
}

/**
 * What a selection and a search make of a picture. The picture is dimmed as a whole, and what stands out
 * is drawn again above it, so no shape changes and joined ones stay joined.
 */
export class Emphasis {
  constructor(
    /** The selected items that have no look of the user's own. */
    private readonly ringed: ReadonlySet<DataItem>,
    readonly matches: Matches | undefined,
    private readonly parts: ReadonlyMap<DataItem, Part> | undefined,
    private readonly surface: Color,
    /** Further items that stand out, such as the ancestors of one. */
    readonly way?: ReadonlySet<DataItem>,
  ) {}

  /** The same, with a way lit. */
  along(way: ReadonlySet<DataItem>): Emphasis {
    return new Emphasis(this.ringed, this.matches, this.parts, this.surface, way);
  }

  /** The opacity of the picture beneath. */
  get opacity(): number | undefined {
    return (this.matches ?? this.parts ?? this.way) && DIMMED;
  }

  /** How much of an item stands out, from 0 to 1. */
  shareOf(item: DataItem): number {
    if (!this.way?.has(item) && (this.matches ? !this.isMatch(item) : this.way)) return 0;
    const size = this.parts?.get(item)?.size;
    return !this.parts ? 1 : size ? Math.min(1, size / item.sizeShown) : 0;
  }

  /** `lit` goes above the dimmed shapes, and `rings` above all shapes. */
  draw<Thing>(source: EmphasisSource<Thing>): { lit: Mark; rings: Mark } {
    const { matches, way, opacity } = this;
    const paths = new Map<unknown, Attributes>();
    // Paints that come out alike share a path. Most are the very same object.
    const keys = new Map<Attributes, unknown>();
    const add = (paint: Attributes, d: string): void => {
      if (!keys.has(paint)) keys.set(paint, JSON.stringify(paint));
      const key = keys.get(paint);
      const path = paths.get(key);
      if (path) path.d += d;
      else paths.set(key, { ...paint, d });
    };
    const [selected, found, hiding]: [string[], string[], string[]] = [[], [], []];
    for (const thing of source.things) {
      const item = source.itemOf(thing);
      const share = opacity ? this.shareOf(item) : 0;
      const [paint, d] = (share && source.portion?.(thing, share)) || [];
      if (paint) add(paint, d!);

      let ring = this.ringed.has(item) ? selected : undefined;
      if (matches?.branches.has(item) && source.conceals?.(thing)) ring ??= hiding;
      // A match has a ring where it cannot be lit, and where the way to it is lit too.
      const isRinged = paint ? way && matches?.items.has(item) : (matches ?? way);
      if (share && isRinged && !source.lit) ring ??= found;
      ring?.push(source.outline(thing) ?? "");
    }
    const lit =
      (opacity && source.lit?.((item) => this.shareOf(item))) ||
      [...paths.values()].map((attrs): Mark => ({ tag: "path", attrs }));
    const rings = [
      this.ring(hiding, "ramify-hides-match", 1.5, "4 3"),
      this.ring(found, "ramify-match", 1.5),
      this.ring(selected, "ramify-selected", 2.5),
    ];
    const inert = { "pointer-events": "none" };
    return {
      lit: group(lit, { class: "ramify-emphasis", ...inert }),
      rings: group(rings, { fill: "none", "stroke-linejoin": "round", ...inert }),
    };
  }

  /** A label whose ink was chosen for its shape's full colour, made readable on what shows of that now. */
  label(mark: Mark, item: DataItem): Mark {
    const share = this.opacity ? this.shareOf(item) : 1;
    if (share === 1) return mark;
    const { tag, children, text, key, attrs } = mark;
    const opacity = share ? attrs.opacity : DIMMED_TEXT * Number(attrs.opacity ?? 1);
    const ink = tag === "text" && {
      fill: `${readableOn(this.surface)}`,
      "pointer-events": "none",
      ...(share && { stroke: `${this.surface}`, "stroke-width": 2.5, "stroke-opacity": 0.85 }),
      "stroke-linejoin": "round",
      "paint-order": "stroke",
    };
    return { tag, children, text, key, attrs: { ...attrs, ...ink, opacity } };
  }

  /** A link stands out with either of its nodes. */
  private isMatch(item: DataItem): boolean {
    const { items } = this.matches!;
    return items.has(item) || (isFlowLink(item) && (items.has(item.from!) || items.has(item.to!)));
  }

  /** Two tones, so that one of them stands out on any fill. */
  private ring(outlines: string[], name: string, width: number, dashes?: string): Mark | undefined {
    if (!outlines.length) return undefined;
    const { surface } = this;
    const d = outlines.join("");
    const line = { class: name, stroke: `${readableOn(surface)}`, "stroke-dasharray": dashes };
    return group([
      { tag: "path", attrs: { d, stroke: `${surface}`, "stroke-width": width + 2 } },
      { tag: "path", attrs: { d, ...line, "stroke-width": width } },
    ]);
  }
}
