import { joinable, type NodeLook } from "../../draw/nodes/node-look";
import type { Shape } from "../../draw/shapes/shape";
import { addCommonAttributes, isDisplaced, isNamed } from "../sprites/common-attributes";
import { coverOf } from "../sprites/paint-attributes";
import type { NodeElement } from "./node-element";

/** Reads an element's look. Two outlines count as alike if they are for the `reference` geometry. */
export function nodeLookOf<Geometry>(
  element: NodeElement<Geometry>,
  shape: Shape<Geometry>,
  reference: Geometry,
): NodeLook<Geometry> {
  const { isDrawable: isShown, kindClass, ownOutline, paintSource, opacity, className } = element;
  const paint = paintSource.paintAttributes();
  const outline = ownOutline ?? ((geometry: Geometry) => shape.outline(geometry));
  const look: NodeLook<Geometry> = {
    isShown,
    paint,
    outline,
    cover: coverOf(paintSource, opacity),
  };
  if (isDisplaced(element) || element.isElaborate || element.childSprites.length) return look;
  if (isShown && !isNamed(element))
    look.alone = addCommonAttributes(element, { class: kindClass, ...paint });
  const shared = {
    class: className ? `${kindClass}s ${className}` : `${kindClass}s`,
    opacity: opacity < 1 ? opacity : undefined,
    display: isShown ? undefined : "none",
    "pointer-events": element.interactionsEnabled ? undefined : "none",
  };
  return joinable(look, shape, shared, ownOutline?.(reference));
}
