import { circleOutline, group, type Emphasis, type Mark } from "@ramify/core/internal";
import type { ForceDirectedLink } from "./elements/link";
import type { ForceDirectedNode } from "./elements/node";
import type { Names } from "./names/place-names";

/** What a selection or a search lays over the graph. `marks` has the nodes that were drawn by themselves. */
export function drawEmphasis(
  emphasis: Emphasis,
  inView: readonly ForceDirectedNode[],
  marks: ReadonlyMap<ForceDirectedNode, Mark | undefined>,
  links: readonly ForceDirectedLink[],
  names: Names | undefined,
): Mark[] {
  const nodes = inView.filter((node) => !marks.has(node) || marks.get(node));
  const lines = emphasis.draw({
    things: links,
    itemOf: (link) => link.item!,
    outline: (link) => (link.figure.isShown ? link.figure.outline : undefined),
    portion: (link, share) =>
      !link.figure.isShown
        ? undefined
        : [
            {
              ...link.figure.paintAttributes(),
              "stroke-width": link.strokeWidth * share,
              fill: "none",
            },
            link.figure.outline,
          ],
  });
  const bubbles = emphasis.draw({
    things: nodes,
    itemOf: (node) => node.item!,
    outline: (node) => node.figure.outline,
    conceals: (node) => node.figure.isCollapsed,
    portion({ circle, figure: { spot, drawnRadius } }, share) {
      const radius = drawnRadius * spot!.cos * Math.sqrt(share);
      return [circle.figure.paintAttributes(), circleOutline(spot!.x, spot!.y, radius)];
    },
  });
  // A label is part of its node, and was dimmed with it.
  const labels = (emphasis.opacity ? nodes : []).map((node) => {
    if (!emphasis.shareOf(node.item!)) return undefined;
    const mark = marks.get(node);
    const text = mark && labelIn(mark);
    return text
      ? group([emphasis.label(text, node.item!)], { transform: mark.attrs.transform })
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
