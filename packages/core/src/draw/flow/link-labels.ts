import { boxContains, boxesOverlap, type Box, type Point } from "../../base/geometry/box";
import type { Mark } from "../../output/marks/mark";
import { drawLabel, labelSize, type LabelText } from "../labels/label-text";

/** How far along its link a label is moved to find room, nearest first. */
const SHIFTS = [0, 0.08, -0.08, 0.16, -0.16, 0.25, -0.25, 0.34, -0.34];

/** Links cross in the middle, and names stand at their start. Near its end, a label is plainly one link's. */
const NEAR_TARGET = 0.84;

/** Hands out room along the links, so that no label covers another, a name or a node. */
export class LinkRoom {
  constructor(
    private readonly taken: Box[],
    private readonly bounds: Box,
  ) {}

  /** The free location nearest to the wanted one, for a label that covers `box` around its point. */
  claim(wanted: number, box: Box, pointAt: (location: number) => Point): number | undefined {
    for (const shift of SHIFTS) {
      const location = wanted + shift;
      if (shift && (location < 0 || location > 1)) continue;
      const { x, y } = pointAt(location);
      const there = { ...box, x: x + box.x, y: y + box.y };
      const corners = [there, { x: there.x + there.width, y: there.y + there.height }];
      const isInside = corners.every((corner) => boxContains(this.bounds, corner));
      if (!isInside || this.taken.some((other) => boxesOverlap(there, other))) continue;
      this.taken.push(there);
      return location;
    }
    return undefined;
  }
}

/** A link's label, at the free place that is nearest to its target. */
export function drawLinkLabel(
  label: LabelText,
  pointAt: (location: number) => Point,
  room: LinkRoom,
): Mark | undefined {
  const size = labelSize(label, { width: 200, height: 100 });
  const box = { ...size, x: -size.width / 2, y: -size.height / 2 };
  const at = room.claim(NEAR_TARGET, box, pointAt);
  return at === undefined ? undefined : drawLabel(label, [{ ...size, ...pointAt(at) }])?.mark;
}
