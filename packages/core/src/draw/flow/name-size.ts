import type { Size } from "../../base/geometry/box";
import type { Label } from "../../objects/elements/label";
import { hasEllipsis, LINE_HEIGHT } from "../../text/markup/text-layout";

/** The size of a name in some room. With `joinLines`, it keeps to one line unless it may have more. */
export function nameSize(label: Label, room: Size, lines: number): Size | undefined {
  if (!label.isDrawable) return undefined;
  return label.joinLines && lines < 2 ? sizeIn(label, room.width, 1).size : label.extentIn(room);
}

/** What a label makes of a width and a number of lines. */
export function sizeIn(label: Label, width: number, lines: number): { size: Size; isCut: boolean } {
  const height = lines * label.fontSize * LINE_HEIGHT;
  const block = label.linesIn({ x: 0, y: 0, width, height });
  const size = { width: block?.width ?? 0, height: block?.height ?? 0 };
  return { size, isCut: !block || hasEllipsis(block) };
}
