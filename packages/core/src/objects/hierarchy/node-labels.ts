import { isClaimed } from "../../draw/nodes/label-layer";
import type { NodeLabels } from "../../draw/nodes/node-style";
import { LabelBullet, type Bullet } from "../elements/bullet";
import { askedRotationOf } from "../elements/label-look";
import { FITTED_LABEL } from "../../style/presets";
import type { Label } from "../elements/label";
import type { Box, Point } from "../../base/geometry/box";
import { transformBox } from "../../base/geometry/transform";
import type { Mark } from "../../output/marks/mark";
import type { NodeElement, Place } from "./node-element";
import { roomySlots } from "../../draw/labels/choose-fit";

const FITTING = {
  wrap: FITTED_LABEL.wrap,
  truncate: FITTED_LABEL.truncate,
  hideOversized: FITTED_LABEL.hideOversized,
};

/** Fits a node's built-in label, or its bullets. A label that would cover an earlier one is left out. */
export function drawLabels<Geometry>(
  element: NodeElement<Geometry>,
  place: Place<Geometry>,
  claimed: readonly Box[],
): NodeLabels {
  const { shape, geometry, node } = place;
  const rtl = !!element.scene?.environment.rtl;
  const marks: (Mark | undefined)[] = [];

  const fit = (label: Label, bullet?: Bullet): void => {
    const rotation = askedRotationOf(label);
    const slotsFor = (isOpen: boolean): ReturnType<typeof shape.labelSlots> =>
      shape.labelSlots(geometry, { fontSize: label.fontSize, rotation, isOpen, rtl });
    const isPinned =
      bullet && (bullet.askedValue("locationX") ?? bullet.askedValue("locationY")) !== undefined;
    let slots = slotsFor(node.isOpen && !isPinned);
    if (bullet && !slots.length) slots = slotsFor(false);
    const { slotRule } = label;
    if (slotRule) {
      const site = { geometry, bounds: shape.bounds(geometry), isOpen: node.isOpen };
      slots = slotRule(roomySlots(slots, label.fontSize), site);
    }
    const mark = label.drawIn(slots, isPinned ? locationOf(bullet) : undefined);
    const { lastPlacement: placement, lastExtent: extent } = label;
    if (!mark || (label.givesWay && isClaimed({ placement, extent }, claimed))) return;
    if (bullet) claimed = [...claimed, transformBox(placement, extent)];
    marks.push(mark);
  };

  const bullets = element.nodeBullets;
  if (!bullets.some((bullet) => bullet instanceof LabelBullet)) fit(element.nodeLabel);
  for (const bullet of bullets) {
    if (bullet instanceof LabelBullet) {
      if (bullet.isDrawable) fit(bullet.label.preset(FITTING), bullet);
      continue;
    }
    const box = shape.bounds(geometry);
    const { x, y } = locationOf(bullet);
    marks.push(
      bullet.drawAt(
        shape.pointAt?.(geometry, { x, y }) ?? {
          x: box.x + box.width * x,
          y: box.y + box.height * y,
        },
        box,
      ),
    );
  }
  return { marks: marks.filter((mark) => !!mark), claimed };
}

function locationOf(bullet: Bullet): Point {
  return { x: bullet.locationX, y: bullet.locationY };
}
