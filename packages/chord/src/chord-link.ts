import type { Row } from "@ramify/core";
import { FlowLinkElement } from "@ramify/core/internal";

/** A link of a chord diagram: a ribbon whose ends are as wide as its value. */
export class ChordLink<R extends Row = Row> extends FlowLinkElement<R> {
  static override readonly typeName: string = "ChordLink";
}
