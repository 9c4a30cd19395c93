import { LabelBullet, type Bullet } from "../../scene/elements/bullet";
import { FITTED_LABEL, type Label } from "../../scene/elements/label";
import type { Box, Point } from "../../base/geometry/box";
import { transformBox } from "../../base/geometry/transform";
import type { Mark } from "../../output/marks/mark";
import type { NodeElement, Place } from "./node-element";

/** The labels and bullets of one node. */
export interface NodeLabels {
  marks: Mark[];
  /** Boxes that the labels of the node's descendants have to keep out of. */
  claimed: readonly Box[];
}

const FITTING = {
  wrap: FITTED_LABEL.wrap,
  truncate: FITTED_LABEL.truncate,
  hideOversized: FITTED_LABEL.hideOversized,
};

function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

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
    const rotation = label.specified("rotation") === undefined ? undefined : label.rotation;
    const slotsFor = (isOpen: boolean): ReturnType<typeof shape.labelSlots> =>
      shape.labelSlots(geometry, { fontSize: label.fontSize, rotation, isOpen, rtl });
    const isPinned =
      bullet && (bullet.specified("locationX") ?? bullet.specified("locationY")) !== undefined;
    let slots = slotsFor(node.isOpen && !isPinned);
    if (bullet && !slots.length) slots = slotsFor(false);
    const mark = label.drawIn(slots, isPinned ? locationOf(bullet) : undefined);
    const box =
      mark && (bullet || claimed.length) && transformBox(label.placement, label.lastExtent);
    if (box && claimed.some((other) => overlaps(box, other))) return;
    if (box && bullet) claimed = [...claimed, box];
    marks.push(mark);
  };

  const bullets = element.nodeBullets;
  if (!bullets.some((bullet) => bullet instanceof LabelBullet)) fit(element.nodeLabel);
  for (const bullet of bullets) {
    if (bullet instanceof LabelBullet) {
      if (bullet.isShown) fit(bullet.label.preset(FITTING), bullet);
      continue;
    }
    const box = shape.bounds(geometry);
    const { x, y } = locationOf(bullet);
    marks.push(
      bullet.draw(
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
