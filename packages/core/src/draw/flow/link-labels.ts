import { boxContains, boxesOverlap, type Box, type Point } from "../../base/geometry/box";
import type { FlowLink } from "../../model/flow/flow-items";
import type { Mark } from "../../output/marks/mark";
import { Label } from "../../objects/elements/label";
import { LINE_HEIGHT } from "../../text/markup/text-layout";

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

/** A label on each link that is thick enough to carry it. `links` has the thickest first. */
export function drawLinkLabels(
  links: readonly { link: FlowLink; width: number; pointAt(location: number): Point }[],
  template: Label,
  room: LinkRoom,
): Mark[] {
  const least = template.fontSize * LINE_HEIGHT * 0.8;
  return links.flatMap(({ link, width, pointAt }) => {
    if (width < least) return [];
    const label = Object.assign(template.instantiate(), { owner: template.owner, item: link });
    const size = label.extentIn({ width: 200, height: 100 });
    const location = room.claim(
      NEAR_TARGET,
      { ...size, x: -size.width / 2, y: -size.height / 2 },
      pointAt,
    );
    return (location !== undefined && label.drawIn([{ ...size, ...pointAt(location) }])) || [];
  });
}

/** The template of labels that a chart places itself, and that the pointer passes through. */
export function labelTemplate(settings: Record<string, unknown>): Label {
  return Object.assign(new Label().preset({ ...settings, interactionsEnabled: false }), {
    isModel: true,
  });
}
