import { FlowLink, type Row } from "@ramify/core";
import type { Contents } from "@ramify/core/internal";

/** For the rows of links that were folded, the link to or from "Other" that is drawn in their place. */
export function jointsOf({ everything }: Contents): Map<Row, FlowLink> {
  const joints = everything.filter(
    (item): item is FlowLink =>
      item instanceof FlowLink && !!(item.from?.isGroup || item.to?.isGroup),
  );
  return new Map(joints.flatMap((link) => link.sources.map(([row]) => [row, link] as const)));
}
