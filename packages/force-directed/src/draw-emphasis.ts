import { circleOutline, group, type Emphasis, type Mark } from "@ramify/core/internal";
import type { ForceDirectedLink } from "./elements/link";
import type { ForceDirectedNode } from "./elements/node";

/** What a selection or a search lays over the graph. `marks` has the nodes in view. */
export function drawEmphasis(
  emphasis: Emphasis,
  marks: ReadonlyMap<ForceDirectedNode, Mark | undefined>,
  links: readonly ForceDirectedLink[],
): Mark[] {
  const nodes = [...marks.keys()].filter((node) => marks.get(node));
  const lines = emphasis.draw({
    things: links.filter((link) => link.isShown),
    itemOf: (link) => link.dataItem,
    outline: (link) => link.outline,
    portion: (link, share) => [
      { ...link.paintAttributes(), "stroke-width": link.strokeWidth * share, fill: "none" },
      link.outline,
    ],
  });
  const bubbles = emphasis.draw({
    things: nodes,
    itemOf: (node) => node.dataItem,
    outline: (node) => node.outline,
    conceals: (node) => node.isActive,
    portion({ spot, drawnRadius, circle }, share) {
      const radius = drawnRadius * spot!.cos * Math.sqrt(share);
      return [circle.paintAttributes(), circleOutline(spot!.x, spot!.y, radius)];
    },
  });
  // A label is part of its node, and was dimmed with it.
  const labels = (emphasis.opacity ? nodes : []).map((node) => {
    const mark = marks.get(node)!;
    const text = emphasis.shareOf(node.dataItem) > 0 && labelIn(mark);
    return (
      text && group([emphasis.label(text, node.dataItem)], { transform: mark.attrs.transform })
    );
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
