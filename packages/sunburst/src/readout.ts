import type { LayoutNode, TreeItem } from "@ramify/core";
import {
  circleOutline,
  clamp,
  drawLabel,
  group,
  readableOn,
  round,
  type Mark,
  type TreeStyles,
} from "@ramify/core/internal";
import type { Sector } from "./layout";

/** The radius that a wheel with no hole of its own keeps free for the text. */
export function holeFor(radius: number): number {
  return Math.min(radius / 2, Math.max(36, radius / 4));
}

/** An item's share of the whole and its name, in the middle of the wheel. `nodes` starts with the view's root. */
export function drawShare(
  item: TreeItem,
  nodes: readonly LayoutNode<Sector>[],
  styles: TreeStyles<Sector>,
): Mark {
  const { x, y, radius: middle } = nodes[0]!.geometry!;
  const radius = nodes[1]?.geometry!.innerRadius ?? middle;
  const { surface } = styles;
  const size = Math.round(clamp(radius * 0.42, 8, 30));
  const font = { "font-size": size, "font-weight": 600, "text-anchor": "middle" };
  const share: Mark = {
    tag: "text",
    attrs: { x: round(x), y: round(y), ...font, fill: `${readableOn(surface)}` },
    text: styles.textOf(item, "{percentOfTotal}%"),
  };
  const look = styles.looseLabel(item)?.look;
  const room = { width: radius * 1.5, height: radius * 0.55 };
  const name =
    look &&
    drawLabel({ look: { ...look, minCharacters: 3 }, runs: [{ text: item.name, style: {} }] }, [
      { x, y: y + 3 + room.height / 2, ...room, valign: "top" },
    ]);
  const disc = { tag: "path", attrs: { d: circleOutline(x, y, radius), fill: `${surface}` } };
  return group([disc, share, name?.mark], { class: "ramify-share", "pointer-events": "none" });
}
