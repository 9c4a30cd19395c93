import { circleSlots, type Color, type LabelSlot, type TreeItem } from "@ramify/core";
import {
  altered,
  circleOutline,
  drawHatching,
  drawLabel,
  group,
  isCutShort,
  isNegative,
  PlainMark,
  round,
  asLink,
  type Attributes,
  type Mark,
} from "@ramify/core/internal";
import type { PlacedNode } from "./placed-node";
import type { BubbleStyle, Content } from "./styles";

/** The furthest that a ring reaches beyond its bubble, in pixels. */
export const RING_REACH = 5;

/** Pixels kept between a label's corners and the rim. */
const LABEL_INSET = 1;

/** No three characters fit in a smaller bubble, at any size that can be read. */
const LEAST_LABEL_RADIUS = 6;

/** The ring around a node that has children. It draws in close, and thickens, while they are hidden. */
export function ringAround(radius: number, isFolded: boolean): { radius: number; width: number } {
  const reach = Math.min(RING_REACH, radius * 0.4);
  return {
    radius: radius + reach * (isFolded ? 0.5 : 0.8),
    width: reach * (isFolded ? 0.5 : 0.25),
  };
}

/** The markup of a node's tooltip: its name and its value, as far as it has them. */
export function tooltipOf(item: TreeItem | undefined): string {
  const line = [item?.name !== "" && "{name}", (!item || item.value !== undefined) && "{value}"]
    .filter(Boolean)
    .join(": ");
  return item?.comparison ? `${line}\n{changeLine}\n{goneLine}` : line;
}

/** Whether a bubble is large enough for any label. */
export function mayHoldLabel(radius: number): boolean {
  return radius >= LEAST_LABEL_RADIUS;
}

export function labelSlotsIn(radius: number, fontSize: number): LabelSlot[] {
  return circleSlots({ x: 0, y: 0 }, radius - LABEL_INSET, fontSize);
}

/** The group of a node's parts, with the hatching of a negative one. */
export function assemble(
  { item, drawnRadius }: PlacedNode,
  parts: Record<"ring" | "bubble" | "label", Mark | undefined | false>,
  ground: () => Color,
  children: readonly (Mark | undefined)[] = [],
): Mark {
  const { ring, bubble, label } = parts;
  const hatching =
    bubble &&
    isNegative(item) &&
    drawHatching([{ outline: circleOutline(0, 0, drawnRadius), fill: ground() }]);
  // The parts keep their SVG elements when the node comes to draw itself.
  for (const [key, mark] of Object.entries({ ...parts, hatching })) if (mark) mark.key = key;
  return group([ring, bubble, hatching, ...children, label], { class: "ramify-node" });
}

/** A node's mark, less the label on its bubble. */
export function withoutLabel(mark: Mark): Mark {
  const children = mark.children?.filter(({ key }) => key !== "label");
  if (!children || mark.tag === "text") return mark;
  return altered(mark, { children: children.map(withoutLabel) });
}

/** Draws a node from its look. */
export function drawBubble(node: PlacedNode, style: BubbleStyle): Content {
  const { item, drawnRadius: radius } = node;
  const look = style.lookOf(item);
  if (!look.group) return { mark: undefined, zIndex: 0, isOpaque: true, holdsName: true };
  const circle = (part: "circle" | "outerCircle", r: number, attrs: Attributes): Mark =>
    new PlainMark({ tag: "circle", attrs: { r: round(r), ...attrs } }, () =>
      style.targetOf(item, part),
    );
  const around = look.ring && ringAround(radius, node.isFolded);
  const width = look.ring?.stroke && (look.ring["stroke-width"] ?? around!.width);
  const text = mayHoldLabel(radius) && style.labelOf(item, look.ground);
  const fitted = text && drawLabel(text, labelSlotsIn(radius, text.look.face.fontSize))?.mark;
  const parts = {
    ring: around && circle("outerCircle", around.radius, { ...look.ring, "stroke-width": width }),
    bubble: look.bubble && circle("circle", radius, look.bubble),
    label: fitted && new PlainMark(fitted, () => style.targetOf(item, "label")),
  };
  const whole = { ...assemble(node, parts, () => look.ground), attrs: { ...look.group } };
  return {
    mark: asLink(new PlainMark(whole, () => style.targetOf(item)), item),
    zIndex: 0,
    isOpaque: look.isOpaque,
    holdsName: !!fitted && !isCutShort(fitted),
  };
}
