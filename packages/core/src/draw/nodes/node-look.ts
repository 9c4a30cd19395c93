import type { Color } from "../../base/color/color";
import { paintOver } from "../../base/color/contrast";
import type { Attributes } from "../../output/marks/mark";
import type { Join } from "../layers/batches";
import type { LayoutNode } from "../shapes/layout-node";
import type { Shape } from "../shapes/shape";
import { joinsOf, type Joins } from "./node-joins";

/** How a node is drawn, as plain values. */
export interface NodeLook<Geometry> {
  isShown: boolean;
  /** The fill and the stroke. */
  paint: Attributes;
  outline(geometry: Geometry): string;
  /** The attributes of the node's own path, less its data, unless a path cannot show all of it. */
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

/**
 * Lets the nodes of a look share paths that have some further attributes. `form` names an outline that is
 * not the shape's own.
 */
export function joinable<Geometry>(
  look: NodeLook<Geometry>,
  shape: Shape<Geometry>,
  shared: Attributes,
  form?: string,
): NodeLook<Geometry> {
  const { paint } = look;
  // A gradient is stretched over its whole path.
  if (typeof paint.fill === "object" && paint.fill.tag !== "pattern") return look;
  look.joins = joinsOf({ ...paint, ...shared }, shape, look.outline, form);
  look.join = look.joins(paint.fill);
  return look;
}

/** A look in another colour. It costs far less than working a look out. */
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
