import type { Join } from "../layers/batches";
import type { Attribute, Attributes } from "../../output/marks/mark";
import type { LayoutNode } from "../shapes/layout-node";
import type { Shape } from "../shapes/shape";

/** How nodes that look alike in all else share a path, for any fill. */
export type Joins<Geometry> = (fill: Attribute) => Join<LayoutNode<Geometry>>;

/** The joins of nodes whose paths have some attributes. `form` names an outline of the element's own. */
export function joinsOf<Geometry>(
  attrs: Attributes,
  shape: Shape<Geometry>,
  outline: (geometry: Geometry) => string,
  form: string | undefined,
): Joins<Geometry> {
  const coatOf = (shared: Attributes): Joins<Geometry> => {
    const rest = JSON.stringify({ ...shared, fill: undefined, form });
    const isOutlined = !!shared.stroke || form !== undefined;
    return (fill) => ({
      key: rest + JSON.stringify(fill),
      draw(nodes) {
        const runs: Geometry[] = [];
        nodes.forEach(({ geometry }) => {
          const merged = runs.length && shape.merge?.(runs.at(-1)!, geometry!, isOutlined);
          if (merged) runs[runs.length - 1] = merged;
          else runs.push(geometry!);
        });
        return { ...shared, fill, d: runs.map((geometry) => outline(geometry)).join("") };
      },
    });
  };
  const whole = coatOf(attrs);
  // Under one opacity a fill does not show through its outline, as it would from a path of its own.
  if (!attrs.stroke || attrs.fill === "none" || attrs.opacity !== undefined) return whole;
  const bare = coatOf(without(attrs, "stroke"));
  const line = coatOf({ ...without(attrs, "fill"), "pointer-events": "none" })("none");
  return (fill) => ({ ...whole(fill), coats: { fill: bare(fill), outline: line } });
}

function without(attrs: Attributes, paint: "fill" | "stroke"): Attributes {
  return Object.fromEntries(Object.entries(attrs).filter(([name]) => !name.startsWith(paint)));
}
