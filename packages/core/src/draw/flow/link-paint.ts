import { round } from "../../base/geometry/outlines";
import type { FlowLink } from "../../model/flow/flow-items";
import type { ElementHost } from "./flow-view";
import type { Attributes } from "../../output/marks/mark";
import { colorOfPaint, paintAttribute } from "../../style/paint";
import type { Paint } from "../../objects/sprites/paint";

export type ColorMode = "fromNode" | "toNode" | "solid" | "gradient";

/** Where a link gets its colour. `fill` counts in the solid mode only. */
export interface Tint {
  mode: ColorMode;
  fill: Paint | undefined;
}

/** The fill of a link's source or target. A link with an open end uses the node that it has. */
export const endPaint = (
  { from, to }: FlowLink,
  mode: ColorMode,
  host: ElementHost,
): Paint | undefined => host.paintOf((mode === "toNode" ? (to ?? from) : (from ?? to))!);

/** An opacity half way to opaque, for a link that is pointed at. An unseen band stays unseen. */
export const raised = (opacity: number): number => opacity && round((1 + opacity) / 2);

/** The paint of a link's band. It fades out towards an open end. */
export function bandPaint(link: FlowLink, tint: Tint, host: ElementHost): Attributes[string] {
  const { mode } = tint;
  const start = mode === "solid" ? tint.fill : endPaint(link, mode, host);
  if (!start || (mode !== "gradient" && link.from && link.to)) return paintAttribute(start);
  const end = mode === "gradient" ? endPaint(link, "toNode", host) : start;

  // In the plot's own units, since a gradient over a level hairline's box would have no height.
  const [a, b] = host.view!.endsOf(link);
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
