import type { Box, Size } from "../../base/geometry/box";
import { round } from "../../base/geometry/outlines";
import type { FlowNode } from "../../model/flow/flow-items";
import { group, type Attributes, type Mark } from "../../output/marks/mark";
import type { FittedLabel } from "../labels/fit-label";
import { labelInLines, labelSize, type LabelText } from "../labels/label-text";
import type { FlowNodeLook, Name } from "./flow-style";

/** A name at its place. */
export interface DrawnName {
  mark: Mark;
  fitted: FittedLabel | undefined;
}

/** Where the names of one layout go, in one style. */
export interface NameLayer {
  /** The nodes whose names have a place. */
  readonly named: readonly FlowNode[];
  /** Notes that a node or its name changed, and says whether that has moved the others. */
  refresh?(node: FlowNode): boolean;
  draw(node: FlowNode, look: FlowNodeLook): DrawnName | undefined;
  /** What else is written among the names. */
  drawTitles?(): Mark | undefined;
}

/** The size of a name in some room. With `joinLines`, it keeps to one line unless it may have more. */
export function nameSize(name: LabelText, room: Size, lines: number): Size {
  return name.look.joinLines && lines < 2
    ? labelInLines(name, room.width, 1).size
    : labelSize(name, room);
}

/** A name's text, with the line that leads to it and whatever else it holds in `box`. */
export function nameGroup(
  name: Name,
  node: FlowNodeLook,
  fitted: FittedLabel | undefined,
  leader: Attributes | false,
  box?: Box,
): DrawnName {
  if (fitted) fitted.mark.key = "text";
  const line = fitted && leader && { tag: "path", attrs: { ...leader, "stroke-width": 0.75 } };
  const opacity = node.opacity * name.opacity;
  const marks = [line, fitted?.mark, ...((box && name.content?.(box)) ?? [])];
  const attrs = { opacity: opacity < 1 ? round(opacity) : undefined, cursor: node.cursor };
  return { mark: group(marks, attrs), fitted };
}
