import type { Box, Color } from "@ramify/core";
import {
  type FlowElements,
  group,
  nameRuler,
  neutralOn,
  polar,
  RADIANS,
  round,
  upright,
  type Emphasis,
  type FlowNodeElement,
  type Mark,
  type NameLayer,
} from "@ramify/core/internal";
import type { ChordNode } from "./chord-node";
import {
  centerOfName,
  GAP,
  placeNames,
  type NamePlace,
  type Placing,
  type Surroundings,
} from "./place-names";
import { arcOf, middleOf } from "./ring";
import type { View } from "./view";

/** Fewer pixels than any legible name takes of the ring. */
const LEAST_PITCH = 9;
/** The share of the plot's width that a level name may take, and of its shorter side for a radial one. */
const [WIDEST, LONGEST] = [0.25, 0.22];

/** The names around a ring. They decide how large the ring can be, and so are placed before it is drawn. */
export class Names implements NameLayer {
  readonly boxes: Box[] = [];
  readonly placing: Placing;
  private readonly named: ChordNode[];
  private readonly marks = new Map<FlowNodeElement, Mark>();

  constructor(
    private readonly view: View,
    elements: FlowElements<ChordNode>["nodes"],
    around: Surroundings,
  ) {
    const { width, height } = around.plot;
    const side = Math.min(width, height);
    const candidates = view.nodes
      .toSorted((a, b) => b.size - a.size)
      .slice(0, (Math.PI * side) / LEAST_PITCH);
    const measure = candidates[0] && nameRuler(elements.make(candidates[0]), (node) => node.label);
    const requests = candidates.flatMap((item) => {
      const node = elements.of(item);
      const level = node.visible && !node.disabled && measure!(node, width * WIDEST, 3);
      if (!level || !level.width) return [];
      const line = measure!(node, side * LONGEST, 1);
      return { node, span: view.settled.arcs[item.index]!, weight: item.size, level, line };
    });
    this.named = requests.map(({ node }) => node);
    this.placing = placeNames(requests, around);
  }

  refresh(node: FlowNodeElement): void {
    this.marks.delete(node);
  }

  /** The names wait at their places, and fade in as the nodes arrive. */
  moved(): void {}

  draw(surface: Color, emphasis?: Emphasis): Mark[] {
    return this.named.flatMap((node, i) => {
      const place = this.placing.places[i];
      if (!place || !node.figure.isShown) return [];
      if (!this.marks.has(node)) this.marks.set(node, this.drawName(node, place, surface));
      const mark = this.marks.get(node)!;
      return emphasis?.label(mark, node.item!) ?? mark;
    });
  }

  private drawName(node: ChordNode, place: NamePlace, surface: Color): Mark {
    const { center, radius } = this.placing;
    const { label, opacity, cursor } = node;
    const { angle, size, isRadial } = place;
    const { x, y } = centerOfName(place, center, radius);
    const across = Math.cos(angle * RADIANS);
    const turn = isRadial ? upright(angle) : 0;
    const runsOutwards = isRadial ? Math.cos((angle - turn) * RADIANS) > 0 : across > 0;
    const align = !isRadial && Math.abs(across) < 0.25 ? "middle" : runsOutwards ? "start" : "end";
    label.figure.forget();
    const text = label.figure.drawIn([
      {
        x: x + label.dx,
        y: y + label.dy,
        width: Math.max(size.width, GAP),
        height: size.height,
        rotation: turn + label.rotation,
        align,
      },
    ]);
    const span = this.view.settled.arcs[node.item!.index]!;
    const isAway = Math.abs(angle - middleOf(span)) - arcOf(span) / 2 > 2 / radius / RADIANS;
    const [from, to] = [polar(center, radius, middleOf(span)), polar(center, radius + GAP, angle)];
    const leader = text &&
      isAway && {
        tag: "path",
        attrs: {
          d: `M${round(from.x)},${round(from.y)}L${round(to.x)},${round(to.y)}`,
          stroke: `${neutralOn(surface, 0.6)}`,
          "stroke-width": 0.75,
        },
      };
    return {
      ...group([leader, text], { opacity: opacity < 1 ? round(opacity) : undefined, cursor }),
      key: node,
    };
  }
}
