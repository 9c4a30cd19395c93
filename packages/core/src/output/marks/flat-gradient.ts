import { pathBounds } from "../../base/geometry/path-bounds";
import type { Mark } from "./mark";
import { round } from "../../base/geometry/outlines";

/**
 * A gradient spans its shape's box, and paints nothing where that has no height or no width. So a level or an upright line
 * gets its gradient in pixels.
 */
export function withVisibleStroke(mark: Mark): Mark {
  const { stroke, d } = mark.attrs;
  if (
    typeof stroke !== "object" ||
    stroke.tag !== "linearGradient" ||
    stroke.attrs.gradientUnits ||
    typeof d !== "string"
  )
    return mark;
  const { x, y, width, height } = pathBounds(d);
  if (width && height) return mark;
  const [x1, x2] = [stroke.attrs.x1, stroke.attrs.x2].map((share) =>
    round(x + width * Number(share)),
  );
  const [y1, y2] = [stroke.attrs.y1, stroke.attrs.y2].map((share) =>
    round(y + height * Number(share)),
  );
  const gradient = { ...stroke, attrs: { gradientUnits: "userSpaceOnUse", x1, y1, x2, y2 } };
  return Object.assign(Object.create(mark), { attrs: { ...mark.attrs, stroke: gradient } });
}
