import { round } from "../../base/geometry/outlines";
import type { FlowLink, FlowNode } from "../../model/flow/flow-items";
import type { Attribute } from "../../output/marks/mark";
import { colorOfPaint, paintAttribute, type Ink } from "../../style/paint";
import type { PlacedFlow } from "./placed-flow";

export type ColorMode = "fromNode" | "toNode" | "solid" | "gradient";

/** Where a link gets its colour. `fill` counts in the solid mode only. */
export interface Tint {
  mode: ColorMode;
  fill: Ink | undefined;
}

type Fills = (node: FlowNode) => Ink | undefined;

/** The colour that a link starts with. One with an open end uses the node that it has. */
export function startInk({ from, to }: FlowLink, tint: Tint, fillOf: Fills): Ink | undefined {
  if (tint.mode === "solid") return tint.fill;
  return fillOf((tint.mode === "toNode" ? (to ?? from) : (from ?? to))!);
}

/** An opacity half way to opaque, for a link that is pointed at. An unseen band stays unseen. */
export const raised = (opacity: number): number => opacity && round((1 + opacity) / 2);

/** The paint of a link's band. It fades out towards an open end. */
export function bandPaint(
  link: FlowLink,
  tint: Tint,
  fillOf: Fills,
  placed: PlacedFlow,
): Attribute {
  const isBlend = tint.mode === "gradient";
  const start = startInk(link, tint, fillOf);
  if (!start || (!isBlend && link.from && link.to)) return paintAttribute(start);
  const end = isBlend ? fillOf((link.to ?? link.from)!) : start;

  // In the plot's own units, since a gradient over a level hairline's box would have no height.
  const [a, b] = placed.endsOf(link);
  const line = { x1: round(a.x), y1: round(a.y), x2: round(b.x), y2: round(b.y) };
  return {
    tag: "linearGradient",
    attrs: { gradientUnits: "userSpaceOnUse", ...line },
    children: [start, end].map((paint, offset) => ({
      tag: "stop",
      attrs: {
        offset,
        "stop-color": colorOfPaint(paint)?.toString(),
        "stop-opacity": (offset ? link.to : link.from) ? undefined : 0,
      },
    })),
  };
}
