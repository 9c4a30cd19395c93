import type { Color } from "@ramify/core";
import { neutralOn, type ShapeLook } from "@ramify/core/internal";
import type { Knot } from "./layout";

// How a tree looks by default, for `drawTree` and for the elements of a `Tree` alike.

/** A circle is a small target, so its label takes the pointer too. */
export const LABEL = { interactionsEnabled: true, strokeWidth: 3, strokeOpacity: 0.85 };
export const CROSS_LINK = { strokeDasharray: "4 3", strokeWidth: 1.25 };

export function isCard(knot: Knot | undefined): boolean {
  return !!knot?.width;
}

/** A card is outlined in its own colour. */
export function outlineInk<Ink, Page>(
  knot: Knot | undefined,
  fill: () => Ink,
  surface: Page,
): Ink | Page {
  return isCard(knot) ? fill() : surface;
}

/** A line has its node's colour. The links of cards share stretches, where several colours would mix. */
export function lineInk<Ink>(knot: Knot | undefined, color: Ink, surface: Color): Ink | Color {
  return isCard(knot) ? neutralOn(surface, 0.42) : color;
}

export function crossLinkInk(surface: Color): Color {
  return neutralOn(surface, 0.6);
}

/** A halo keeps a label readable over the links. One on a card needs none. */
export function haloOf<Ink>(knot: Knot | undefined, surface: Ink): Ink | undefined {
  return isCard(knot) ? undefined : surface;
}

export const NODE: ShapeLook<Knot> = {
  className: "ramify-node",
  inksOf: (knot, fill, surface) => ({ fill, stroke: outlineInk(knot, () => fill, surface) }),
};

export const LINK: ShapeLook<Knot> = {
  className: "ramify-link",
  isInert: true,
  inksOf: (knot, color, surface) => ({ stroke: lineInk(knot, color, surface) }),
};

export const RING: ShapeLook<Knot> = { ...LINK, className: "ramify-ring" };
