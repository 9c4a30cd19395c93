import { parseColor, type Color } from "../../base/color/color";
import { Entity } from "../entity/entity";
import * as kinds from "../../base/kinds";
import type { Mark } from "../../output/marks/mark";

/** A paint or filter that SVG stores once, and that any number of sprites can refer to. */
export abstract class Definition extends Entity {
  /** @internal */
  abstract toMark(): Mark;
}

/** A gradient or a pattern. */
export abstract class PaintServer extends Definition {
  /** @internal The one colour that best stands for it, for contrast and legends. */
  abstract get mainColor(): Color | undefined;
}

/** What a `fill` or a `stroke` reads as. */
export type Paint = Color | PaintServer;

/** A colour, a gradient or a pattern; or an array of them, which is kept to be read in place. */
export const paint: kinds.Kind = {
  expects: `${kinds.color.expects}, or an array of colours`,
  perSibling: true,
  parse(value) {
    if (!(value instanceof PaintServer)) return Array.isArray(value) ? value : parseColor(value);
    // Any chart may use it, so a change has to reach them all.
    value.isSharedPart = true;
    return value;
  },
};

/** The base of other packages' filters. The API report describes `Definition`, which it would not if `internal.ts` exported that. */
export const FilterBase: typeof Definition = Definition;
