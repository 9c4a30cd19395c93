import type { Length, Row } from "@ramify/core";
import { FlowLinkElement, kinds, property } from "@ramify/core/internal";
import { BAND } from "../options";
import type { SankeyForms } from "../placed-sankey";

/** A link of a Sankey diagram: a band as thick as its value. Its children sit at its midpoint. */
export class SankeyLink<R extends Row = Row> extends FlowLinkElement<R> {
  static override readonly typeName: string = "SankeyLink";

  /** From 0 to 1. Higher is straighter; at 1 the band is straight segments. Default 0.8. */
  @property(kinds.fraction, BAND.tension) declare tension: number;
  /** The part of the way that runs straight out of a node before the bend begins. Default 0.2. */
  @property(kinds.fraction, BAND.controlPointDistance) declare controlPointDistance: number;
  /** The length of a link with an open end. Default: half the gap between columns. */
  @property(kinds.length, undefined, "layout") declare maxWidth: Length | undefined;
  /** The same in a vertical diagram. */
  @property(kinds.length, undefined, "layout") declare maxHeight: Length | undefined;

  /** @internal */
  override get linkForm(): SankeyForms["link"] {
    const { tension, controlPointDistance, maxWidth, maxHeight } = this;
    return { tension, controlPointDistance, maxWidth, maxHeight };
  }
}
