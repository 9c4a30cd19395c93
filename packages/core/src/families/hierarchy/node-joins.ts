import type { Join } from "../../chart/batches";
import type { Attribute, Attributes } from "../../output/marks/mark";
import type { LayoutNode } from "./layout-node";
import type { Shape } from "./shape";

/** How nodes that look alike in all else share a path, for any fill. */
export type Joins<Geometry> = (fill: Attribute) => Join<LayoutNode<Geometry>>;

/** An outline that an element has in place of its shape's. Those of one `name` are alike. */
export interface OwnOutline<Geometry> {
  name: string;
  outline(geometry: Geometry): string;
}

const NO_STROKE = {
  stroke: undefined,
  "stroke-width": undefined,
  "stroke-opacity": undefined,
  "stroke-dasharray": undefined,
};
const ONLY_STROKE = { "fill-opacity": undefined, "pointer-events": "none" };

/** The joins of nodes whose paths have some attributes. */
export function joinsOf<Geometry>(
  attrs: Attributes,
  shape: Shape<Geometry>,
  own: OwnOutline<Geometry> | undefined,
): Joins<Geometry> {
  const whole = coatOf(attrs, shape, own);
  // Under one opacity a fill does not show through its outline, as it would from a path of its own.
  if (!attrs.stroke || attrs.fill === "none" || attrs.opacity !== undefined) return whole;
  const bare = coatOf({ ...attrs, ...NO_STROKE }, shape, own);
  const outline = coatOf({ ...attrs, ...ONLY_STROKE }, shape, own)("none");
  return (fill) => Object.assign(whole(fill), { coats: { fill: bare(fill), outline } });
}

function coatOf<Geometry>(
  attrs: Attributes,
  shape: Shape<Geometry>,
  own: OwnOutline<Geometry> | undefined,
): Joins<Geometry> {
  const rest = JSON.stringify({ ...attrs, fill: undefined }) + (own?.name ?? "");
  const isOutlined = !!(attrs.stroke ?? own);
  return (fill) => ({
    key: rest + (typeof fill === "object" ? JSON.stringify(fill) : fill),
    draw(nodes) {
      const runs: Geometry[] = [];
      nodes.forEach(({ geometry }) => {
        const merged = runs.length && shape.merge?.(runs.at(-1)!, geometry!, isOutlined);
        if (merged) runs[runs.length - 1] = merged;
        else runs.push(geometry!);
      });
      return { ...attrs, fill, d: runs.map((run) => (own ?? shape).outline(run)).join("") };
    },
  });
}
