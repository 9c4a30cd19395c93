import type { LabelSlot } from "../labels/choose-fit";
import { centerOf, type Box, type Point } from "../../base/geometry/box";
import { LINE_HEIGHT } from "../../text/markup/text-layout";

/** The slot in the middle of a box, turned by some degrees and scaled until its corners are inside. */
export function boxSlot(box: Box, rotation = 0): LabelSlot[] {
  const { width, height } = box;
  if (width <= 0 || height <= 0) return [];
  if (!rotation) return [{ x: box.x + width / 2, y: box.y + height / 2, width, height, rotation }];
  const angle = (rotation * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const [along, across] = cos >= sin ? [width, height] : [height, width];
  const scale = Math.min(
    width / (along * cos + across * sin),
    height / (along * sin + across * cos),
  );
  return [{ ...centerOf(box), width: along * scale, height: across * scale, rotation }];
}

/** The heights of one, two and three lines of text, for a shape whose width depends on them. */
export function lineHeights(fontSize: number): number[] {
  return [1, 2, 3].map((lines) => lines * fontSize * LINE_HEIGHT);
}

/** The rectangles that a circle holds, from wide and low to a square. */
export function circleSlots(
  { x, y }: Point,
  radius: number,
  fontSize: number,
  rotation?: number,
): LabelSlot[] {
  return [...lineHeights(fontSize), radius * Math.SQRT2]
    .filter((height) => height > 0 && height < 2 * radius)
    .map((height) => {
      const width = Math.sqrt(4 * radius ** 2 - height ** 2);
      return { x, y, width, height, rotation };
    });
}

/** The degrees at which text along a direction reads from left to right. */
export function upright(degrees: number): number {
  return ((((degrees + 90) % 180) + 180) % 180) - 90;
}
