import { circleOutline, group, type Emphasis, type Mark } from "@ramify/core/internal";
import type { Names } from "../names/place-names";
import { paintOf } from "./lines";
import type { PlacedLink } from "./placed-link";
import type { PlacedNode } from "./placed-node";
import type { BubbleStyle } from "./styles";

/** What a selection or a search lays over the graph. `marks` has the nodes that were drawn by themselves. */
export function drawEmphasis(
  emphasis: Emphasis,
  inView: readonly PlacedNode[],
  marks: ReadonlyMap<PlacedNode, Mark | undefined>,
  links: readonly PlacedLink[],
  names: Names | undefined,
  style: BubbleStyle,
): Mark[] {
  const nodes = inView.filter((node) => !marks.has(node) || marks.get(node));
  const lines = emphasis.draw({
    things: links.filter((link) => link.look.mark),
    itemOf: (link) => link.item,
    outline: (link) => link.outline,
    portion(link, share) {
      const paint = Object.entries(paintOf(link)!).filter(([name]) => name.startsWith("stroke"));
      const width = link.look.width * share;
      return [{ fill: "none", ...Object.fromEntries(paint), "stroke-width": width }, link.outline];
    },
  });
  const bubbles = emphasis.draw({
    things: nodes,
    itemOf: (node) => node.item,
    outline: (node) => node.outline,
    conceals: (node) => node.isFolded,
    portion: (node, share) => [
      style.lookOf(node.item).paint,
      circleOutline(node.spot!.x, node.spot!.y, node.reach * Math.sqrt(share)),
    ],
  });
  // A label is part of its node, and was dimmed with it.
  const labels = (emphasis.opacity ? nodes : []).map((node) => {
    if (!emphasis.shareOf(node.item)) return undefined;
    const mark = marks.get(node);
    const text = mark && labelIn(mark);
    return text
      ? group([emphasis.label(text, node.item)], { transform: mark.attrs.transform })
      : names?.beside.get(node);
  });
  return [
    lines.lit,
    lines.rings,
    bubbles.lit,
    bubbles.rings,
    group(labels, { "pointer-events": "none" }),
  ];
}

function labelIn(mark: Mark): Mark | undefined {
  return mark.tag === "text" ? mark : mark.children?.map(labelIn).findLast(Boolean);
}
