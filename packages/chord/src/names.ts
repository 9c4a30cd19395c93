import type { FlowNode } from "@ramify/core";
import {
  bendLabel,
  labelInLines,
  LINE_HEIGHT,
  nameGroup,
  neutralOn,
  polar,
  RADIANS,
  round,
  senseAt,
  upright,
  type FlowStyles,
  type NameLayer,
} from "@ramify/core/internal";
import { BENT_GAP, centerOfName, GAP, type NameRequest } from "./place-names";
import type { ChordForms, PlacedChord } from "./placed-chord";
import { arcOf, middleOf } from "./ring";

/** Fewer pixels than any legible name takes of the ring. */
const LEAST_PITCH = 9;
/** The share of the plot's width that a level name may take, and of its shorter side for a radial one. */
const [WIDEST, LONGEST] = [0.25, 0.22];

/** What the names of the largest nodes ask for. They decide how large the ring can be. */
export function measureNames(
  { nodes, plot: { width, height }, settled }: PlacedChord,
  styles: FlowStyles<ChordForms>,
): (NameRequest & { index: number })[] {
  const side = Math.min(width, height);
  const candidates = nodes
    .toSorted((a, b) => b.size - a.size)
    .slice(0, (Math.PI * side) / LEAST_PITCH);
  return candidates.flatMap((node) => {
    const name = styles.nameOf(node);
    const level = name && labelInLines(name, width * WIDEST, 3).size;
    if (!level?.width) return [];
    const { look, form, isInsistent } = name!;
    const isOneLine =
      level.height <= look.face.fontSize * LINE_HEIGHT && level.width <= side * LONGEST;
    const line = isOneLine ? level : labelInLines(name!, side * LONGEST, 1).size;
    const whole = isInsistent ? labelInLines(name!, width, 1).size : undefined;
    const { index, size: weight } = node;
    return { index, span: settled.arcs[index]!, weight, level, line, whole, ...form };
  });
}

/** The names wait at their places, and fade in as the nodes arrive. */
export function arcNames(placed: PlacedChord, styles: FlowStyles<ChordForms>): NameLayer {
  const { settledRing: ring, names, settled } = placed;
  const { radius } = ring;
  return {
    named: [...names.keys()],
    draw(node: FlowNode, look) {
      const [name, place] = [look.isShown && styles.nameOf(node), names.get(node)!];
      if (!name) return undefined;
      const { angle, size, isRadial, isBent } = place;
      const { x, y } = centerOfName(place, ring, radius);
      const across = Math.cos(angle * RADIANS);
      const turn = isBent ? angle + senseAt(angle) * 90 : isRadial ? upright(angle) : 0;
      const runsOutwards = isRadial ? Math.cos((angle - turn) * RADIANS) > 0 : across > 0;
      const fitted = name.draw({
        x: x + name.look.dx,
        y: y + name.look.dy,
        width: Math.max(size.width, GAP),
        height: size.height,
        rotation: turn + (name.look.rotation ?? 0),
        align:
          isBent || (!isRadial && Math.abs(across) < 0.25)
            ? "middle"
            : runsOutwards
              ? "start"
              : "end",
      });
      if (fitted && isBent) {
        const bend = { ...ring, radius: radius + BENT_GAP + size.height / 2, angle };
        fitted.mark = bendLabel(fitted.mark, fitted.extent.height, name.look.face, bend);
      }
      const span = settled.arcs[node.index]!;
      const isAway = Math.abs(angle - middleOf(span)) - arcOf(span) / 2 > 2 / radius / RADIANS;
      const [from, to] = [polar(ring, radius, middleOf(span)), polar(ring, radius + GAP, angle)];
      const leader = isAway && {
        d: `M${round(from.x)},${round(from.y)}L${round(to.x)},${round(to.y)}`,
        stroke: `${neutralOn(styles.backdrop, 0.6)}`,
      };
      return nameGroup(name, look, fitted, leader);
    },
  };
}
