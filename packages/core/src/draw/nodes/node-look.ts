import type { Join } from "../layers/batches";
import type { Attributes } from "../../output/marks/mark";
import { addCommonAttributes, isDisplaced, isNamed } from "../../objects/sprites/common-attributes";
import { coverOf } from "../../objects/sprites/paint-attributes";
import type { LayoutNode } from "../shapes/layout-node";
import type { NodeElement } from "../../objects/hierarchy/node-element";
import { joinsOf, type Joins } from "./node-joins";
import type { Shape } from "../shapes/shape";
import type { Color } from "../../base/color/color";
import { paintOver } from "../../base/color/contrast";

/** How a node is drawn, as plain values. */
export interface NodeLook<Geometry> {
  isShown: boolean;
  /** The fill and the stroke. */
  paint: Attributes;
  outline(geometry: Geometry): string;
  /** The attributes of the node's own path, less its data, unless that takes a sprite. */
  alone?: Attributes;
  /** How the node can share a path, if it can. */
  join?: Join<LayoutNode<Geometry>>;
  /** The same for any other fill. */
  joins?: Joins<Geometry>;
  /** The colour that the fill comes to, and how much shows of it. */
  cover?: { fill: Color; opacity: number };
  /** Where this is another look in a colour of its own: that look. */
  base?: NodeLook<Geometry>;
}

/** A look in another colour. It costs far less than reading an element again. */
export function tinted<Geometry>(base: NodeLook<Geometry>, color: Color): NodeLook<Geometry> {
  const { paint, alone, joins, cover } = base;
  const fill = `${color}`;
  return {
    ...base,
    paint: { ...paint, fill },
    alone: alone && { ...alone, fill },
    join: joins?.(fill),
    cover: { fill: color, opacity: cover!.opacity },
    base,
  };
}

/** A look's fill, laid over the colour behind it. */
export function coverOver(below: Color, { cover }: Pick<NodeLook<unknown>, "cover">): Color {
  return cover ? paintOver(below, cover.fill, cover.opacity) : below;
}

/** Reads an element's look. Two outlines count as alike if they are for the `reference` geometry. */
export function nodeLookOf<Geometry>(
  element: NodeElement<Geometry>,
  shape: Shape<Geometry>,
  reference: Geometry,
): NodeLook<Geometry> {
  const { isDrawable: isShown, kindClass, ownOutline } = element;
  const paint = element.paintSource.paintAttributes();
  const outline = ownOutline ?? ((geometry: Geometry) => shape.outline(geometry));
  const cover = coverOf(element.paintSource, element.opacity);
  const look: NodeLook<Geometry> = { isShown, paint, outline, cover };
  const hasChildren = element.hasPart("children") && element.children.length > 0;
  if (isDisplaced(element) || element.isElaborate || hasChildren) return look;
  if (isShown && !isNamed(element))
    look.alone = addCommonAttributes(element, { class: kindClass, ...paint });
  // A gradient is stretched over its whole path.
  if (typeof paint.fill === "object" && paint.fill.tag !== "pattern") return look;

  const { opacity, className } = element;
  const attrs = {
    ...paint,
    class: className ? `${kindClass}s ${className}` : `${kindClass}s`,
    opacity: opacity < 1 ? opacity : undefined,
    display: isShown ? undefined : "none",
    "pointer-events": element.interactionsEnabled ? undefined : "none",
  };
  look.joins = joinsOf(attrs, shape, outline, ownOutline?.(reference));
  look.join = look.joins(paint.fill);
  return look;
}
