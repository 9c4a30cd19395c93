import { readableOn } from "../../base/color/contrast";
import type { Mark } from "../../output/marks/mark";
import { statesNamed } from "../../objects/sprites/states";
import type { NodeElement } from "../../objects/hierarchy/node-element";

/** Marks the node under the pointer, unless the user has a hover state of their own. */
export function hoverRing<Geometry>(element: NodeElement<Geometry> | undefined): Mark | undefined {
  if (!element?.isHover || !element.isDrawable) return undefined;
  if ([element, element.paintSource].some((each) => statesNamed(each, "hover").length))
    return undefined;
  const attrs = {
    d: element.outlinePath,
    class: "ramify-hover",
    fill: "none",
    stroke: `${readableOn(element.solidSurface)}`,
    "stroke-width": 1.5,
    "stroke-linejoin": "round",
    "pointer-events": "none",
  };
  return { tag: "path", attrs, transient: true };
}
