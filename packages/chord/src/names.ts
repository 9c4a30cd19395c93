import type { Box, Color, FlowNode } from "@ramify/core";
import {
  type FlowElements,
  group,
  LINE_HEIGHT,
  neutralOn,
  polar,
  RADIANS,
  round,
  sizeIn,
  upright,
  type Emphasis,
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
  private readonly named: FlowNode[];
  private readonly marks = new Map<FlowNode, Mark | undefined>();
  private surface?: Color;

  constructor(
    private readonly view: View,
    private readonly elements: FlowElements<ChordNode>,
    around: Surroundings,
  ) {
    const { width, height } = around.plot;
    const side = Math.min(width, height);
    const candidates = view.nodes
      .toSorted((a, b) => b.size - a.size)
      .slice(0, (Math.PI * side) / LEAST_PITCH);
    const requests = candidates.flatMap((item) =>
      elements.anyNode.read(item, ({ visible, disabled, label }) => {
        const level = visible && !disabled && sizeIn(label, width * WIDEST, 3).size;
        if (!level || !level.width) return [];
        const isOneLine =
          level.height <= label.fontSize * LINE_HEIGHT && level.width <= side * LONGEST;
        const line = isOneLine ? level : sizeIn(label, side * LONGEST, 1).size;
        return [{ item, span: view.settled.arcs[item.index]!, weight: item.size, level, line }];
      }),
    );
    this.named = requests.map(({ item }) => item);
    this.placing = placeNames(requests, around);
  }

  refresh(node: FlowNode): void {
    this.marks.delete(node);
  }

  adopt(node: FlowNode): void {
    if (this.marks.delete(node)) this.markOf(node, this.placing.places[this.named.indexOf(node)]!);
  }

  /** The names wait at their places, and fade in as the nodes arrive. */
  moved(): void {}

  draw(surface: Color, emphasis?: Emphasis): Mark[] {
    this.surface = surface;
    return this.named.flatMap((item, i) => {
      const place = this.placing.places[i];
      const mark = place && this.markOf(item, place);
      return mark ? (emphasis?.label(mark, item) ?? mark) : [];
    });
  }

  private markOf(item: FlowNode, place: NamePlace): Mark | undefined {
    const draw = (node: ChordNode): Mark | undefined =>
      node.isDrawable ? this.drawName(node, place, this.surface!) : undefined;
    const mark = this.marks.get(item) ?? this.elements.anyNode.draw(item, draw);
    this.marks.set(item, mark);
    return mark;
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
    label.forgetDrawing();
    const text = label.drawIn([
      {
        x: x + label.dx,
        y: y + label.dy,
        width: Math.max(size.width, GAP),
        height: size.height,
        rotation: turn + label.rotation,
        align,
      },
    ]);
    if (text) text.key = "text";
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
      key: this.elements.nodes.keys.of(node.item!),
    };
  }
}
